import { randomUUID } from 'node:crypto';
import path from 'node:path';
import pg from 'pg';
import { PostgresStore } from '#event-store/postgres/postgres-store';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { verifyStore } from '#evidence/log/verify-store';
import { openCheckpoint } from '#evidence/notes/checkpoint';
import { Events1790000000001 } from '../../migrations/1790000000001-events.js';
import { Evidence1790000000020 } from '../../migrations/1790000000020-evidence.js';
import { scratchFolder } from '../support/command.js';
import { createDatabase } from '../support/database.js';

export const newKeyFile = () => path.join(scratchFolder(), 'keys', 'evidence.pem');

/** SQL as the database's owner, who can switch the guards off. */
export const asOwner = (sql: string) => `
  ALTER TABLE events DISABLE TRIGGER USER;
  ALTER TABLE evidence_leaves DISABLE TRIGGER USER;
  ALTER TABLE attachment_chunks DISABLE TRIGGER USER;
  ${sql}`;

export function newEvent(type = 'Noted', data: object = { text: 'Áramszedő' }) {
  const keys = { id: randomUUID(), stream: `note-${randomUUID()}`, revision: 0, type };
  return { ...keys, bytes: Buffer.from(JSON.stringify({ ...keys, data })) };
}

/** The evidence library on real PostgreSQL, with no server around it. */
export async function bareLog() {
  const pool = new pg.Pool({ connectionString: await createDatabase() });
  const store = new PostgresStore(pool);
  const attachments = new AttachmentStore(pool);
  const keyFile = newKeyFile();
  const server = (file = keyFile) => new EvidenceLog(pool, store, file);
  const migrate = async () => {
    await new Events1790000000001().up(pool);
    await new Evidence1790000000020().up(pool);
  };
  await migrate();

  return {
    pool,
    store,
    attachments,
    keyFile,
    server,
    async reset() {
      await pool.query('DROP SCHEMA public CASCADE; CREATE SCHEMA public');
      await migrate();
    },
    async record(count: number) {
      const events = Array.from({ length: count }, () => newEvent());
      await store.appendInOrder(events);
      return events;
    },
    async attach(name: string, bytes: Buffer) {
      const event = newEvent('FileAttached', {
        name,
        ...(await attachments.receive([bytes], (file, keep) => keep().then(() => file))),
      });
      await store.append(event);
      return event;
    },
    tamper: (sql: string) => pool.query(asOwner(sql)),
    async verify(earlier?) {
      const { note, publicKey } = await server().head();
      const latest = openCheckpoint(note, [publicKey]);
      return verifyStore({ store, attachments, tree: server().tree }, { latest, earlier });
    },
  };
}
