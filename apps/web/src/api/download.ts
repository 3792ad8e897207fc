import { send } from './client.js';
import { noAnswer } from './problem.js';

export async function fetchFile(path: string): Promise<Blob> {
  return (await send(path)).blob().catch(() => Promise.reject(noAnswer()));
}

/** A plain link would not carry the token. */
export async function download(path: string, name: string): Promise<void> {
  saveFile(await fetchFile(path), name);
}

export function saveFile(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
