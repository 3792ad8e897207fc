import { EvidenceFault } from '../evidence-fault.js';
import { Frontier } from '../merkle/frontier.js';
import { hashLength, joinSubtrees } from '../merkle/hashes.js';
import { consistencySpans, inclusionSpans, subtreesOf, type Span, type Subtree } from '../merkle/spans.js';
import type { Sql } from '#database/transaction';

export interface Leaf {
  /** The event's place in commit order, from 0. Unlike a position, it is the same on any store. */
  index: number;
  eventId: string;
  /** What `Frontier.add` gave for it, joined. So one row an event holds the whole tree. */
  hashes: Buffer;
}

export function hashAt({ hashes }: Pick<Leaf, 'hashes'>, level: number): Buffer {
  return hashes.subarray(level * hashLength, (level + 1) * hashLength);
}

/** The Merkle tree in the table `evidence_leaves`. It vouches for nothing: only a checkpoint does. */
export class StoredTree {
  constructor(private readonly sql: Sql) {}

  async add(leaves: readonly Leaf[]): Promise<void> {
    await this.sql.query(
      `INSERT INTO evidence_leaves (leaf_index, event_id, hashes)
       SELECT * FROM unnest($1::bigint[], $2::uuid[], $3::bytea[])`,
      (['index', 'eventId', 'hashes'] as const).map((column) => leaves.map((leaf) => leaf[column])),
    );
  }

  /** Only for leaves whose events are lost. Inside a transaction; it fails rather than hold others up. */
  async cutAt(size: number): Promise<void> {
    await this.sql.query(
      'SET LOCAL lock_timeout = 1200; ALTER TABLE evidence_leaves DISABLE TRIGGER append_only',
    );
    await this.sql.query('DELETE FROM evidence_leaves WHERE leaf_index >= $1', [size]);
    await this.sql.query('ALTER TABLE evidence_leaves ENABLE TRIGGER append_only');
  }

  async leavesIn({ start, end }: Span): Promise<Leaf[]> {
    const leaves = await this.select('leaf_index >= $1 AND leaf_index < $2', [start, end]);
    if (leaves.length === end - start) return leaves;
    const gap = leaves.findIndex((leaf, offset) => leaf.index !== start + offset);
    throw missing(start + (gap < 0 ? leaves.length : gap));
  }

  leavesOf(eventIds: readonly string[]): Promise<Leaf[]> {
    return this.select('event_id = ANY($1::uuid[])', [eventIds]);
  }

  async frontier(size: number): Promise<Frontier> {
    const [edge] = await this.hashesOf([subtreesOf({ start: 0, end: size })]);
    return new Frontier(size, edge);
  }

  async inclusionProofs(indexes: readonly number[], size: number): Promise<Buffer[][]> {
    const paths = indexes.map((index) => inclusionSpans(index, size));
    const nodes = await this.nodes(paths.flat());
    return paths.map((path) => nodes.splice(0, path.length));
  }

  consistencyProof(earlier: number, later: number): Promise<Buffer[]> {
    return this.nodes(consistencySpans(earlier, later));
  }

  private async nodes(spans: Span[]): Promise<Buffer[]> {
    return (await this.hashesOf(spans.map(subtreesOf))).map(joinSubtrees);
  }

  private async hashesOf(groups: Subtree[][]): Promise<Buffer[][]> {
    const wanted = new Set(groups.flat().map(({ lastLeaf }) => lastLeaf));
    const leaves = await this.select('leaf_index = ANY($1::bigint[])', [[...wanted]]);
    const byIndex = new Map(leaves.map((leaf) => [leaf.index, leaf]));
    return groups.map((group) =>
      group.map(({ lastLeaf, level }) => {
        const leaf = byIndex.get(lastLeaf);
        if (!leaf) throw missing(lastLeaf);
        return hashAt(leaf, level);
      }),
    );
  }

  private async select(condition: string, values: unknown[]): Promise<Leaf[]> {
    const { rows } = await this.sql.query<Leaf>(
      `SELECT leaf_index::float8 AS index, event_id AS "eventId", hashes
       FROM evidence_leaves WHERE ${condition} ORDER BY leaf_index`,
      values,
    );
    return rows;
  }
}

function missing(index: number): EvidenceFault {
  return new EvidenceFault(`The tree's record of event no. ${index + 1} was removed.`);
}
