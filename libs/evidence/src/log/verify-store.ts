import type { EventStore, Position, StoredEvent } from '#event-store/event-store';
import { AttachmentFault, type AttachmentStore } from '../attachments/attachment-store.js';
import { attachmentIn, nameEvent, readEnvelope } from '../envelope.js';
import { EvidenceFault } from '../evidence-fault.js';
import { Frontier } from '../merkle/frontier.js';
import { hashLeaf, type TreeHead } from '../merkle/hashes.js';
import { hashAt, type Leaf, type StoredTree } from './stored-tree.js';

const batchSize = 1000;

export interface Stored {
  store: EventStore;
  tree: StoredTree;
  attachments: AttachmentStore;
}

export interface StoreVerdict {
  sealed: number;
  /** Newer than the checkpoint, so nothing vouches for them yet. */
  unsealed: number;
  attachments: number;
}

/**
 * Hashes every event again and compares the roots with checkpoints whose signatures the caller has checked.
 * The stored tree only helps to name what differs. Rejects with an `EvidenceFault` at the first difference.
 */
export async function verifyStore(
  stored: Stored,
  { latest, earlier }: { latest: TreeHead; earlier?: TreeHead },
  onProgress: (share: number) => void = () => undefined,
): Promise<StoreVerdict> {
  const frontier = new Frontier();
  const verdict = { sealed: latest.size, unsealed: 0, attachments: 0 };
  const compareRoots = (): void => {
    if (frontier.size === earlier?.size) refuseOtherRoot(frontier, earlier, 'the earlier checkpoint');
    if (frontier.size === latest.size) refuseOtherRoot(frontier, latest, 'the stored checkpoint');
  };

  compareRoots();
  for await (const events of batchesOf(stored.store, null)) {
    const start = Math.min(frontier.size, latest.size);
    const leaves = await stored.tree.leavesIn({ start, end: Math.min(start + events.length, latest.size) });
    for (const [offset, event] of events.entries()) {
      const [index, leaf] = [frontier.size, leaves[offset]];
      const hashes = frontier.add(hashLeaf(event.bytes));
      if (!leaf) verdict.unsealed++;
      else if (!hashes[0]!.equals(hashAt(leaf, 0))) throw await explain(stored, leaf, event);
      if (await checkEvent(stored, index, event)) verdict.attachments++;
      if (leaf) refuseOtherNodes(leaf, event, hashes);
      compareRoots();
    }
    onProgress(Math.min(1, frontier.size / Math.max(1, latest.size)));
  }

  if (frontier.size < latest.size) {
    const [leaf] = await stored.tree.leavesIn({ start: frontier.size, end: frontier.size + 1 });
    throw new EvidenceFault(`Event ${nameEvent(leaf!.index, leaf!.eventId)} was removed.`);
  }
  if (earlier && frontier.size < earlier.size) {
    throw new EvidenceFault(
      `Event no. ${frontier.size + 1} was removed: the earlier checkpoint holds ${earlier.size} events, and the log ${frontier.size}.`,
    );
  }
  return verdict;
}

async function* batchesOf(store: EventStore, after: Position | null): AsyncGenerator<StoredEvent[]> {
  // A busy log would otherwise never end.
  const head = (await store.head()) ?? -1n;
  while (after === null || after < head) {
    const events = await store.readAll(after, batchSize);
    if (events.length === 0) return;
    yield events;
    after = events.at(-1)!.position;
  }
}

/** Says whether the event attached a file. */
async function checkEvent({ attachments }: Stored, index: number, event: StoredEvent): Promise<boolean> {
  const envelope = readEnvelope(event.bytes);
  // A store finds events by these, so changing one would hide an event without touching its bytes.
  const moved = (['id', 'stream', 'revision', 'type'] as const).find((key) => envelope[key] !== event[key]);
  if (moved) {
    const name = nameEvent(index, String(envelope.id ?? event.id));
    throw new EvidenceFault(`Event ${name} was changed: it is filed under another ${moved}.`);
  }
  const file = attachmentIn(envelope);
  if (!file) return false;
  await attachments.check(file.sha256).catch((error: unknown) => {
    if (!(error instanceof AttachmentFault)) throw error;
    throw new EvidenceFault(
      `The attachment "${file.name}" (SHA-256 ${file.sha256}) of event ${nameEvent(index, event.id)} was ${error.fate}.`,
    );
  });
  return true;
}

/** Why `found` stands where the tree has `leaf`. */
async function explain({ store, tree }: Stored, leaf: Leaf, found: StoredEvent): Promise<EvidenceFault> {
  const name = nameEvent(leaf.index, leaf.eventId);
  const foundId = String(readEnvelope(found.bytes).id);
  let comesLater = false;
  for await (const events of batchesOf(store, found.position)) {
    comesLater = events.some(({ bytes }) => hashLeaf(bytes).equals(hashAt(leaf, 0)));
    if (comesLater) break;
  }
  if (!comesLater) {
    const isSame = found.id === leaf.eventId || foundId === leaf.eventId;
    return new EvidenceFault(`Event ${name} was ${isSame ? 'changed' : 'removed'}.`);
  }
  const ownLeaves = await tree.leavesOf([found.id]);
  return ownLeaves.length > 0
    ? new EvidenceFault(`Event ${name} was reordered: ${foundId} stands in its place.`)
    : new EvidenceFault(`Event ${found.id} was inserted before event ${name}.`);
}

function refuseOtherNodes(leaf: Leaf, event: StoredEvent, hashes: Buffer[]): void {
  if (leaf.eventId === event.id && Buffer.concat(hashes).equals(leaf.hashes)) return;
  const level = hashes.findIndex((hash, at) => !hash.equals(hashAt(leaf, at)));
  const last = nameEvent(leaf.index, event.id);
  throw new EvidenceFault(
    level < 0
      ? `The tree's record of event ${last} was changed.`
      : `The tree was changed, perhaps to hide a change among events no. ${leaf.index + 2 - 2 ** level} to ${last}.`,
  );
}

function refuseOtherRoot(frontier: Frontier, signed: TreeHead, what: string): void {
  if (frontier.head().root.equals(signed.root)) return;
  throw new EvidenceFault(
    `The first ${signed.size} events are not those that ${what} signed: events and tree were rewritten together.`,
  );
}
