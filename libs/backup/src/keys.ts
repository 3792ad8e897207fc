import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { causeOf, OperatorError } from '#database/errors';
import type { KeyFile } from './format.js';
import { syncFolder } from '#database/sync-folder';

/** Links are followed, because mounted secrets are links. Hidden files and folders are left out. */
export async function readKeys(folder: string): Promise<KeyFile[]> {
  const keys: KeyFile[] = [];
  for (const name of existsSync(folder) ? (await readdir(folder)).sort() : []) {
    const file = path.join(folder, name);
    if (!name.startsWith('.') && (await stat(file)).isFile())
      keys.push({ name, bytes: await readFile(file) });
  }
  return keys;
}

/** Another key of the same name is moved into a subfolder, because no key may be lost. */
export async function writeKeys(folder: string, keys: KeyFile[]): Promise<void> {
  try {
    for (const { name, bytes } of keys) {
      const file = path.join(folder, name);
      if (existsSync(file)) {
        if (bytes.equals(await readFile(file))) continue;
        const replaced = path.join(folder, 'replaced');
        await mkdir(replaced, { recursive: true, mode: 0o700 });
        await rename(file, path.join(replaced, `${Date.now()}-${name}`));
      }
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(file, bytes, { flag: 'wx', mode: 0o600, flush: true });
      await syncFolder(folder);
    }
  } catch (error) {
    throw new OperatorError(`Cannot write the keys to ${folder} (FOOTPLATE_KEYS_DIR): ${causeOf(error)}`);
  }
}
