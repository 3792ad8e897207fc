import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { ZipFile } from 'yazl';
import { scratchFolder } from '../support/command.js';

export function saved(name: string, content: Buffer | string) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

export async function unzip(bytes: Buffer): Promise<Map<string, Buffer>> {
  const zip = await promisify(yauzl.fromBuffer)(bytes, {});
  const entries = [];
  await new Promise((resolve) => zip.on('entry', (entry) => entries.push(entry)).on('end', resolve));
  const files = new Map();
  for (const entry of entries) {
    files.set(entry.fileName, await buffer(await promisify(zip.openReadStream.bind(zip))(entry)));
  }
  return files;
}

export function zipUp(files: Iterable<[string, Buffer | string]>): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, content] of files) {
    if (name.endsWith('/')) zip.addEmptyDirectory(name);
    else zip.addBuffer(Buffer.from(content), name);
  }
  zip.end();
  return buffer(zip.outputStream);
}
