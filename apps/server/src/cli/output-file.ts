import { accessSync, constants, lstatSync } from 'node:fs';
import path from 'node:path';
import { causeOf, Mistake } from './mistake.js';

/** Typing `backup` for `restore`, or `export` for `import`, must not overwrite the only good copy. */
export function refuseBadPlace(file: string, force: boolean | undefined): void {
  try {
    accessSync(path.dirname(file), constants.W_OK);
  } catch (error) {
    throw new Mistake(`Cannot write ${file}: ${causeOf(error)}`);
  }
  const existing = lstatSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new Mistake(`${file} is not a plain file. Name a new file.`);
  if (existing && !force) throw new Mistake(`${file} exists. Name a new file, or replace it with --force.`);
}
