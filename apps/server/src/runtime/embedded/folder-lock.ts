import { constants, open, type FileHandle } from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '#database/errors';
import { runProgram } from './run-program.js';

/** Flags of `open` that Node passes on but has no names for. */
const exclusiveLock = { bsd: 0x20, windows: 0x1000_0000 };

/**
 * Takes the kernel's lock on a folder, or gives null if somebody has it. The lock belongs to the open file: it
 * lasts until the last process that has inherited that file has ended, in whichever container, and no longer.
 */
export async function tryLockFolder(folder: string): Promise<FileHandle | null> {
  if (process.platform === 'linux') return withFlock(await open(folder, 'r'));
  try {
    return await (process.platform === 'win32'
      ? open(path.join(folder, 'footplate-in-use'), constants.O_CREAT | exclusiveLock.windows)
      : open(folder, constants.O_NONBLOCK | exclusiveLock.bsd));
  } catch (error) {
    if (codeOf(error) === 'EAGAIN' || codeOf(error) === 'EBUSY') return null;
    throw error;
  }
}

/** Node has no flock(2). The program of util-linux or BusyBox locks the very file that we keep open. */
async function withFlock(file: FileHandle): Promise<FileHandle | null> {
  const { status, output } = await runProgram('flock', ['-n', '3'], { inherit: file.fd }).catch(
    (error: Error) => ({ status: null, output: `${error.message}. Install util-linux.` }),
  );
  if (status === 0) return file;
  await file.close();
  if (status === 1 && output === '') return null;
  throw new Error(`it cannot be locked: ${output}`);
}
