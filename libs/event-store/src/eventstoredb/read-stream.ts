import { StreamNotFoundError } from '@eventstore/db-client';
import type { LogRecord, NodeConnection } from './client-internals.js';

/** The client parses what is marked as JSON, and `eventData` marks only what gives the same bytes again. */
export async function readWholeStream(
  node: NodeConnection,
  stream: string,
  fromRevision: number,
): Promise<LogRecord[]> {
  const records: LogRecord[] = [];
  try {
    for await (const { event } of node.readStream(stream, {
      fromRevision: BigInt(fromRevision),
      requiresLeader: true,
    })) {
      const { id, type, revision, position, isJson, data } = event!;
      const bytes = isJson ? Buffer.from(JSON.stringify(data)) : Buffer.from(data);
      records.push({ id, stream, type, revision: Number(revision), position: position!, bytes });
    }
  } catch (error) {
    if (!(error instanceof StreamNotFoundError)) throw error;
  }
  return records;
}
