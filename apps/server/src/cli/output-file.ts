import { accessSync, constants, lstatSync } from 'node:fs';
import path from 'node:path';
import { causeOf, OperatorError } from '#database/errors';

/** Typing `backup` for `restore`, or `export` for `import`, must not overwrite the only good copy. */
export function refuseBadPlace(file: string, force: boolean | undefined): void {
  try {
    accessSync(path.dirname(file), constants.W_OK);
  } catch (error) {
    throw new OperatorError(`Cannot write ${file}: ${causeOf(error)}`);
  }
  const existing = lstatSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile())
    throw new OperatorError(`${file} is not a plain file. Name a new file.`);
  if (existing && !force)
    throw new OperatorError(`${file} exists. Name a new file, or replace it with --force.`);
}
