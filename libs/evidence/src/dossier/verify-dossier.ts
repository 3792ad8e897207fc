import { attachmentIn, nameEvent, readEnvelope } from '../envelope.js';
import { EvidenceFault } from '../evidence-fault.js';
import { hashLeaf } from '../merkle/hashes.js';
import { provesInclusion } from '../merkle/proofs.js';
import { openCheckpoint, type Checkpoint } from '../notes/checkpoint.js';
import { PublicKey } from '../notes/public-key.js';
import { longestNote, openNote } from '../notes/signed-note.js';
import { dossierFiles as files, formatLine, signedText, type ProofLine } from './format.js';
import type { ZipReader } from './zip-reader.js';

export interface DossierVerdict {
  checkpoint: Checkpoint;
  events: number;
  attachments: number;
  files: number;
}

/** The key that the dossier names for itself. A forger would have put their own there. */
export async function enclosedKey(zip: ZipReader): Promise<PublicKey> {
  const text = (await zip.small(files.key, longestNote)).toString();
  try {
    return PublicKey.parse(text);
  } catch {
    throw new EvidenceFault(`The file ${files.key} was changed.`);
  }
}

/** Rejects with an `EvidenceFault` that names the first event or file that is not as it was signed. */
export async function verifyDossier(zip: ZipReader, keys: readonly PublicKey[]): Promise<DossierVerdict> {
  const sums = await signedSums(zip, keys);
  const checkFile = async (name: string): Promise<void> => {
    if (!sums.has(name)) throw new EvidenceFault(`The file ${name} was added.`);
    if ((await zip.sha256(name)) !== sums.get(name)) throw new EvidenceFault(`The file ${name} was changed.`);
  };

  await checkFile(files.checkpoint);
  await checkFile(files.proofs);
  const checkpoint = openCheckpoint(await zip.small(files.checkpoint, longestNote), keys);
  const counts = await checkEvents(zip, checkpoint, new Set(sums.values()));

  const unlisted: string[] = [files.sums, files.signature];
  for (const name of new Set([...sums.keys(), ...zip.names])) {
    if (!unlisted.includes(name)) await checkFile(name);
  }
  return { checkpoint, ...counts, files: zip.names.length };
}

async function signedSums(zip: ZipReader, keys: readonly PublicKey[]): Promise<Map<string, string>> {
  const note = await zip.small(files.signature, longestNote);
  const text = openNote(note, keys, `The file ${files.signature}`);
  if (!text.startsWith(`${formatLine}\n`)) {
    throw new EvidenceFault(
      `The file ${files.signature} is not of "${formatLine}". A newer Footplate may read it.`,
    );
  }
  if (text !== signedText(await zip.sha256(files.sums))) {
    throw new EvidenceFault(`The file ${files.sums} was changed.`);
  }
  const sums = new Map<string, string>();
  for await (const line of zip.lines(files.sums)) {
    sums.set(line.toString('utf8', 66), line.toString('utf8', 0, 64));
  }
  return sums;
}

async function checkEvents(
  zip: ZipReader,
  checkpoint: Checkpoint,
  enclosed: ReadonlySet<string>,
): Promise<Pick<DossierVerdict, 'events' | 'attachments'>> {
  const counts = { events: 0, attachments: 0 };
  const events = zip.lines(files.events);
  const proofs = proofsIn(zip);
  let lastIndex = -1;
  for await (const expected of proofs) {
    const name = nameEvent(expected.index, expected.id);
    const subject = `Event ${name}, line ${++counts.events} of ${files.events},`;
    const { value: bytes } = (await events.next()) as { value?: Buffer };
    if (!bytes) throw new EvidenceFault(`${subject} was removed.`);
    if (!isEvent(bytes, expected)) {
      throw new EvidenceFault(`${subject} ${await fateOf(expected, bytes, events, proofs)}.`);
    }
    const proof = expected.proof.map((hash) => Buffer.from(hash, 'base64'));
    if (!provesInclusion(checkpoint, { index: expected.index, hash: hashLeaf(bytes) }, proof)) {
      throw new EvidenceFault(`${subject} was changed: the checkpoint does not hold it.`);
    }
    if (expected.index <= lastIndex) throw new EvidenceFault(`${subject} was reordered.`);
    lastIndex = expected.index;

    const file = attachmentIn(readEnvelope(bytes));
    if (file && !enclosed.has(file.sha256)) {
      throw new EvidenceFault(`The attachment "${file.name}" of event ${name} was changed or removed.`);
    }
    if (file) counts.attachments++;
  }
  if (!(await events.next()).done) {
    throw new EvidenceFault(`Line ${counts.events + 1} of ${files.events} was added.`);
  }
  return counts;
}

async function* proofsIn(zip: ZipReader): AsyncGenerator<ProofLine> {
  for await (const line of zip.lines(files.proofs)) yield JSON.parse(line.toString()) as ProofLine;
}

const isEvent = (bytes: Buffer, { leafHash }: ProofLine): boolean =>
  hashLeaf(bytes).toString('base64') === leafHash;

/** What became of the expected event, given the line found in its place and all that follows. */
async function fateOf(
  expected: ProofLine,
  found: Buffer,
  laterEvents: AsyncIterable<Buffer>,
  laterProofs: AsyncIterable<ProofLine>,
): Promise<string> {
  let comesLater = false;
  for await (const bytes of laterEvents) comesLater ||= isEvent(bytes, expected);
  let foundBelongs = false;
  for await (const proof of laterProofs) foundBelongs ||= isEvent(found, proof);
  if (comesLater) return foundBelongs ? 'was reordered' : 'has a line added before it';
  return foundBelongs ? 'was removed' : 'was changed';
}
