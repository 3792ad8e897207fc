import type { Position as LogPosition } from '@eventstore/db-client';
import { mostReadBytes, type Position, sizeOf } from '../event-store.js';
import type { LogRecord, NodeConnection } from './client-internals.js';

/** Up to the record at `end`, the log holds no event of ours past `head`. */
interface Searched {
  end: LogPosition;
  head: Position | null;
}

/** One installation's events among all that the cluster's log holds. */
export class OwnLog {
  /** Kept by connection: after a fault, the same address may serve another log. */
  private readonly searched = new WeakMap<NodeConnection, Searched>();

  constructor(private readonly streamPrefix: string) {}

  /** The server's own types begin with `$`. It puts one into a stream of ours when that is deleted. */
  owns(record: LogRecord): boolean {
    return record.stream.startsWith(this.streamPrefix) && !record.type.startsWith('$');
  }

  /** One short read, unless others have written since the last call; then only their new records are searched. */
  async head(node: NodeConnection): Promise<Position | null> {
    const before = this.searched.get(node);
    const last = await node.lastRecord();
    if (!last) return null;

    let head: Position | null;
    if (this.owns(last)) head = last.position.commit;
    else if (before && (await this.nothingNew(node, before, last.position))) head = before.head;
    else head = (await this.read(node, 'end', 1, true))[0]?.position.commit ?? null;

    this.searched.set(node, { end: last.position, head });
    return head;
  }

  async after(node: NodeConnection, after: Position | null, limit: number): Promise<LogRecord[]> {
    // A reader that has caught up asks again and again. It must not search the same records each time.
    const isPast = (head: Position | null): boolean => head === null || (after !== null && after >= head);
    const known = this.searched.get(node);
    if ((!known || isPast(known.head)) && isPast(await this.head(node))) return [];
    return this.read(node, after === null ? 'start' : at(after), limit);
  }

  before(node: NodeConnection, before: Position | null, limit: number): Promise<LogRecord[]> {
    return this.read(node, before === null ? 'end' : at(before), limit, true);
  }

  private async nothingNew(node: NodeConnection, before: Searched, end: LogPosition): Promise<boolean> {
    if (end.commit < before.end.commit) return false;
    return isSame(end, before.end) || (await this.read(node, before.end, 1)).length === 0;
  }

  /** Up to `limit` of our next events in that direction, leaving out the one at `from`. */
  private async read(
    node: NodeConnection,
    from: LogPosition | 'start' | 'end',
    limit: number,
    backwards = false,
  ): Promise<LogRecord[]> {
    const found: LogRecord[] = [];
    while (found.length < limit) {
      const start = from;
      const inclusive = typeof start === 'object' && !backwards;
      const count = limit - found.length + Number(inclusive);
      const page = await node.readLog(
        { from, backwards, count, streamPrefix: this.streamPrefix },
        mostReadBytes,
      );
      for (const record of page) {
        if (this.owns(record) && !(inclusive && isSame(record.position, start))) found.push(record);
      }
      const filled = sizeOf(page) >= mostReadBytes;
      if (filled ? found.length > 0 : page.length < count) break;
      from = page.at(-1)!.position;
    }
    return found.slice(0, limit);
  }
}

/** Our events are appended outside any transaction, so their two positions are the same. */
export const at = (position: Position): LogPosition => ({ commit: position, prepare: position });

const isSame = (a: LogPosition, b: LogPosition): boolean => a.commit === b.commit && a.prepare === b.prepare;
