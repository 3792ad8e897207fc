import { randomUUID } from 'node:crypto';
import { query } from './database.js';

/** Appends to a PostgreSQL log as another program would, with a time of its own choosing. */
export const rawAppender =
  (url: string, actor: string) =>
  async (stream: string, revision: number, type: string, data: object, recordedAt: string) => {
    const id = randomUUID();
    const when = { occurredAt: recordedAt, recordedAt };
    const envelope = {
      id,
      stream,
      revision,
      type,
      schemaVersion: 1,
      ...when,
      actor,
      actorRoles: ['depot'],
      data,
    };
    const bytes = Buffer.from(JSON.stringify(envelope));
    await query(url, 'SELECT append_events($1, $2, $3, $4, $5, $6, true)', [
      [id],
      [stream],
      [revision],
      [type],
      [bytes.length],
      bytes,
    ]);
  };
