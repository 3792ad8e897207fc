import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { scratchFolder } from '../../../test/support/command.js';
import { OperatorError } from '#database/errors';
import { BackupFile } from './backup-file.js';
import { writeBackupFile } from './write-backup-file.js';

const file = path.join(scratchFolder(), 'backup');
const header = { createdAt: '2026-03-14T05:42:00.000Z', footplate: '0.1.0', migrations: ['Events1'] };
const event = {
  id: '0b0c1f0e-5a3c-4d2e-9f10-3a5b7c9d1e2f',
  stream: 'shift-1',
  revision: 0,
  type: 'ShiftStarted',
};
const envelope = Buffer.from('{ "text" : "ő\\u0171" }\n');

// Built by hand from docs/backup-format.md, so that the reader is held to the page and not to the writer.
function frame(letter: string, description: object, bytes: string | Buffer = '') {
  const payload = Buffer.concat([Buffer.from(`${JSON.stringify(description)}\n`), Buffer.from(bytes)]);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(payload.length);
  return Buffer.concat([Buffer.from(letter), length, payload]);
}
function sealed(packed: Buffer, version = 1) {
  const body = Buffer.concat([Buffer.from(`footplate backup ${version}\n`), packed]);
  return Buffer.concat([body, createHash('sha256').update(body).digest()]);
}
const backupOf = (...frames: Buffer[]) => sealed(gzipSync(Buffer.concat(frames)));

const [H, K, T, R, E, Z] = [
  frame('H', header),
  frame('K', { name: 'signing.key' }, 'key'),
  frame('T', { name: 'accounts', columns: ['id', 'name'] }),
  frame('R', {}, '1\tŐry\n'),
  frame('E', event, envelope),
  frame('Z', { events: 1 }),
];
const unpacked = Buffer.concat([H, K, T, R, E, Z]);
const whole = backupOf(unpacked);

async function read(bytes?: Buffer) {
  if (bytes) writeFileSync(file, bytes);
  const backup = await BackupFile.open(file);
  try {
    await backup.check(() => undefined);
    const frames = [];
    for await (const each of backup.frames(() => undefined)) frames.push(each);
    return frames;
  } finally {
    await backup.close();
  }
}

describe('a backup file', () => {
  it('is read and written as the format page says', async () => {
    const frames = await read(whole);
    expect(frames).toEqual([
      { kind: 'header', ...header },
      { kind: 'key', name: 'signing.key', bytes: Buffer.from('key') },
      { kind: 'table', name: 'accounts', columns: ['id', 'name'] },
      { kind: 'rows', bytes: Buffer.from('1\tŐry\n') },
      { kind: 'event', ...event, bytes: envelope },
      { kind: 'end', events: 1 },
    ]);
    await writeBackupFile(file, frames);
    expect(gunzipSync(readFileSync(file).subarray(19, -32))).toEqual(unpacked);
    expect(statSync(file).mode & 0o077).toBe(0);
  });

  it('carries frames that are larger than what it reads at once', async () => {
    const bytes = createHash('shake256', { outputLength: 700_000 }).digest();
    const frames = await read(backupOf(H, frame('E', event, bytes), E, frame('Z', { events: 2 })));
    expect(frames[1].bytes.equals(bytes)).toBe(true);
    expect(frames[2].bytes).toEqual(envelope);
  });

  it('leaves no file behind when writing fails half way', async () => {
    const folder = scratchFolder();
    function* failing() {
      yield { kind: 'header', ...header };
      throw new Error('the database went away');
    }
    await expect(writeBackupFile(path.join(folder, 'backup'), failing())).rejects.toThrow('went away');
    expect(readdirSync(folder)).toEqual([]);
  });

  it('is rejected when it is cut off at any byte, or has any byte changed', async () => {
    for (let at = 0; at < whole.length; at++) {
      await expect(read(whole.subarray(0, at))).rejects.toThrow(OperatorError);
      await expect(read(Buffer.from(whole.with(at, whole[at] ^ (1 << (at % 8)))))).rejects.toThrow(
        OperatorError,
      );
    }
  });

  it.each([
    ['another kind of file', Buffer.from('PK\x03\x04'), /is not a Footplate backup/],
    ['a later format', sealed(gzipSync(unpacked), 2), /format 2.*newer Footplate/],
    ['bytes after the checksum', Buffer.concat([whole, Buffer.from('\n')]), /checksum does not match/],
    ['no end', backupOf(H, E), /end is missing/],
    ['a lost event', backupOf(H, Z), /0 of 1 events/],
    ['rows of no table', backupOf(H, R, E, Z), /"rows" follows "header"/],
    ['a frame after the end', backupOf(H, E, Z, E), /"event" follows "end"/],
    ['a frame of 4 GB', backupOf(H, Buffer.from('R\xff\xff\xff\xff', 'latin1')), /claims 4294967295 bytes/],
    ['a key outside its folder', backupOf(H, frame('K', { name: '../key' }), E, Z), /"key" cannot be read/],
  ])('says what is wrong with %s', async (_, bytes, cause) => {
    await expect(read(bytes)).rejects.toThrow(cause);
  });

  it('is read whole or refused in plain words, whatever lies under a right checksum', async () => {
    const edit = fc.record({ at: fc.nat(), remove: fc.nat(6), insert: fc.uint8Array({ maxLength: 6 }) });
    const edited = (bytes: Buffer, { at, remove, insert }) =>
      Buffer.concat([
        bytes.subarray(0, at % bytes.length),
        insert,
        bytes.subarray((at % bytes.length) + remove),
      ]);
    const files = fc.oneof(
      fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => backupOf(edits.reduce(edited, unpacked))),
      edit.map((one) => sealed(edited(gzipSync(unpacked), one))),
      fc.array(fc.constantFrom(H, K, T, R, E, Z)).map((frames) => backupOf(...frames)),
      fc.tuple(fc.constantFrom(...'HKTREZ'), fc.jsonValue()).map((odd) => backupOf(H, frame(...odd), E, Z)),
    );
    await fc.assert(
      fc.asyncProperty(files, (bytes) =>
        read(bytes).then(
          (frames) => frames[0].kind === 'header' && frames.at(-1).kind === 'end',
          (error) =>
            error instanceof OperatorError && /^[^\n]+ is damaged or cut off: [^\n]+$/.test(error.message),
        ),
      ),
      { seed: 431_001, numRuns: 600 },
    );
  });
});
