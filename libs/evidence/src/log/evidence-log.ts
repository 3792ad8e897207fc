import { randomBytes } from 'node:crypto';
import type pg from 'pg';
import type { EventStore, Position, StoredEvent } from '#event-store/event-store';
import { nameEvent } from '../envelope.js';
import { EvidenceFault } from '../evidence-fault.js';
import { Frontier } from '../merkle/frontier.js';
import { hashLeaf, type TreeHead } from '../merkle/hashes.js';
import { provesConsistency } from '../merkle/proofs.js';
import { openCheckpoint, signCheckpoint, type Checkpoint } from '../notes/checkpoint.js';
import { Signer } from '../notes/signed-note.js';
import { inTransaction, type Sql } from '#database/transaction';
import { readCursor, writeCursor, type Cursor } from './cursor.js';
import { KeyUnusable, readKeyFile, readOrCreateKeyFile } from './key-file.js';
import { lockLog, readHead, writeHead, type LogHead } from './log-head.js';
import { hashAt, StoredTree, type Leaf } from './stored-tree.js';

const batchSize = 1000;

/** A checkpoint, and the position in this store up to which its events are known to reach. */
export interface Progress {
  checkpoint: Checkpoint;
  position: Position | null;
  /** False while the store is being compared with a tree that came from a backup. */
  matched: boolean;
}

/**
 * Rejects while the log may lack acknowledged events. Otherwise it gives, for each loss that the operator has
 * accepted, the checkpoint that the database held then.
 */
export type AcceptedLosses = () => Promise<(string | null)[]>;

export function reaches({ position, matched }: Progress, target: Position | null): boolean {
  return matched && (target === null || (position !== null && position >= target));
}

/**
 * Seals events: adds them to the tree, and signs the new root in the same transaction. It builds only on
 * a tree that leads to its own last signature, so rewriting the tables does not get a forgery signed.
 */
export class EvidenceLog {
  readonly tree: StoredTree;
  private knownSigner?: Signer;
  private lastSeen?: Checkpoint;
  private lossesWhenLastSeen = 0;

  constructor(
    private readonly pool: pg.Pool,
    private readonly store: EventStore,
    private readonly keyFile: string,
    private readonly acceptedLosses: AcceptedLosses = async () => [],
  ) {
    this.tree = new StoredTree(pool);
  }

  /** Seals all that the store holds now. */
  async sealAll(): Promise<Checkpoint> {
    const target = await this.store.head();
    for (;;) {
      const progress = await this.sealBatch();
      if (reaches(progress, target)) return progress.checkpoint;
    }
  }

  /** Rejects with `KeyUnusable` without the log's key, and with `EvidenceFault` rather than sign a lie. */
  async sealBatch(): Promise<Progress> {
    const progress = await inTransaction(this.pool, async (sql) => {
      await lockLog(sql);
      const accepted = await this.acceptedLosses();
      // What this server saw signed may be among what the operator has given up.
      if (accepted.length !== this.lossesWhenLastSeen || accepted.includes(this.lastSeen?.note ?? '')) {
        [this.lastSeen, this.lossesWhenLastSeen] = [undefined, accepted.length];
      }
      const head = (await readHead(sql)) ?? (await this.begin(sql));
      return this.grow(sql, head, accepted.includes(head.note));
    });
    this.lastSeen = progress.checkpoint;
    return progress;
  }

  /** How far any server has got. Needs no private key. Null until the log has begun. */
  progress(): Promise<Progress | null> {
    return inTransaction(this.pool, async (sql) => {
      await lockLog(sql);
      const head = await readHead(sql);
      if (!head) return null;
      const checkpoint = openCheckpoint(head.note, [head.publicKey], 'The stored checkpoint');
      const { count, position } = await readCursor(sql, this.store, checkpoint.size);
      return { checkpoint, position, matched: count === checkpoint.size };
    });
  }

  head(): Promise<LogHead | null> {
    return readHead(this.pool);
  }

  /** Reads the file again until it holds the right key, so putting that right needs no restart. */
  async signer({ publicKey }: Pick<LogHead, 'publicKey'>): Promise<Signer> {
    if (this.knownSigner?.publicKey.toString() === publicKey.toString()) return this.knownSigner;
    const key = await readKeyFile(this.keyFile);
    if (!key || !publicKey.belongsTo(key)) {
      const found = key ? 'holds another key' : 'is missing';
      throw new KeyUnusable(`This log is signed with ${publicKey.label}, but ${this.keyFile} ${found}.`);
    }
    return (this.knownSigner = new Signer(publicKey.name, key));
  }

  /** The name is random, so a tree that was wiped and begun again cannot pass for the old log. */
  private async begin(sql: Sql): Promise<LogHead> {
    const { rowCount } = await sql.query('SELECT FROM evidence_leaves LIMIT 1');
    if (rowCount || this.lastSeen) throw new EvidenceFault('The stored checkpoint was removed.');
    const name = `footplate/${randomBytes(8).toString('hex')}`;
    const signer = new Signer(name, await readOrCreateKeyFile(this.keyFile));
    const { note } = signCheckpoint(new Frontier().head(), signer);
    const head = { publicKey: signer.publicKey, formerKeys: [], note };
    await writeHead(sql, head);
    return head;
  }

  private async grow(sql: Sql, head: LogHead, mayHaveLost: boolean): Promise<Progress> {
    const tree = new StoredTree(sql);
    const signer = await this.signer(head);
    let checkpoint = openCheckpoint(head.note, [signer.publicKey], 'The stored checkpoint');
    const frontier = await tree.frontier(checkpoint.size);
    if (!frontier.head().root.equals(checkpoint.root)) {
      throw new EvidenceFault('The tree was changed: it does not lead to the stored checkpoint.');
    }
    const cursor = await readCursor(sql, this.store, checkpoint.size);
    await this.refuseRollback(tree, checkpoint, cursor);

    const events = await this.store.readAll(cursor.position, batchSize);
    const unmatched = checkpoint.size - cursor.count;
    const mismatch =
      unmatched > 0 ? await firstMismatch(tree, cursor.count, events.slice(0, unmatched)) : undefined;
    if (mismatch) {
      // The tree has outlived events of another database. One that was changed or moved is no loss.
      const found = events[mismatch.index - cursor.count];
      if (!mayHaveLost || (found && (await tree.leavesOf([found.id])).length > 0))
        throw new EvidenceFault(
          `The store does not hold event ${nameEvent(mismatch.index, mismatch.eventId)} as sealed.`,
        );
      checkpoint = signCheckpoint((await tree.frontier(mismatch.index)).head(), signer);
      await tree.cutAt(mismatch.index);
      await writeHead(sql, { ...head, note: checkpoint.note });
      return { checkpoint, position: cursor.position, matched: false };
    }

    const leaves = events.slice(unmatched).map(({ id, bytes }) => ({
      index: frontier.size,
      eventId: id,
      hashes: Buffer.concat(frontier.add(hashLeaf(bytes))),
    }));
    if (leaves.length > 0) {
      checkpoint = signCheckpoint(frontier.head(), signer);
      await tree.add(leaves);
      await writeHead(sql, { ...head, note: checkpoint.note });
    }
    const count = cursor.count + events.length;
    const position = events.at(-1)?.position ?? cursor.position;
    if (events.length > 0) await writeCursor(sql, { count, position });
    return { checkpoint, position, matched: count === checkpoint.size };
  }

  /** An old checkpoint, put back with its tree, has a good signature too. */
  private async refuseRollback(tree: StoredTree, stored: TreeHead, cursor: Cursor): Promise<void> {
    const seen = this.lastSeen;
    if (!seen || seen.size === 0 || seen.root.equals(stored.root)) return;
    const proof = seen.size < stored.size ? await tree.consistencyProof(seen.size, stored.size) : [];
    if (provesConsistency(seen, stored, proof)) return;
    if (cursor.count === stored.size && (await this.growsBackTo(seen, tree, cursor))) return;
    throw new EvidenceFault(
      `The tree no longer begins with the ${seen.size} events that were signed before.`,
    );
  }

  /** A standby may have had every event and lacked only the last of the tree. That is the same history. */
  private async growsBackTo(seen: TreeHead, tree: StoredTree, { count, position }: Cursor): Promise<boolean> {
    const frontier = await tree.frontier(count);
    while (frontier.size < seen.size) {
      const events = await this.store.readAll(position, Math.min(batchSize, seen.size - frontier.size));
      if (events.length === 0) return false;
      for (const { bytes } of events) frontier.add(hashLeaf(bytes));
      position = events.at(-1)!.position;
    }
    return frontier.head().root.equals(seen.root);
  }
}

async function firstMismatch(
  tree: StoredTree,
  start: number,
  events: StoredEvent[],
): Promise<Leaf | undefined> {
  const leaves = await tree.leavesIn({ start, end: start + Math.max(events.length, 1) });
  return leaves.find((leaf, offset) => {
    const event = events[offset];
    return event?.id !== leaf.eventId || !hashLeaf(event.bytes).equals(hashAt(leaf, 0));
  });
}
