import { PublicKey } from '../notes/public-key.js';
import type { Sql } from '#database/transaction';

/** What the one row of `evidence_head` says. Nothing in it is believed until the signature is checked. */
export interface LogHead {
  publicKey: PublicKey;
  /** Keys that were replaced, the oldest first. */
  formerKeys: PublicKey[];
  /** The latest checkpoint. */
  note: string;
}

/** Null until a server has started the log. */
export async function readHead(sql: Sql): Promise<LogHead | null> {
  const { rows } = await sql.query<{ public_key: string; former_keys: string; checkpoint: string }>(
    'SELECT public_key, former_keys, checkpoint FROM evidence_head',
  );
  const [row] = rows;
  if (!row) return null;
  const formerKeys = row.former_keys.split('\n').filter(Boolean).map(PublicKey.parse);
  return { publicKey: PublicKey.parse(row.public_key), formerKeys, note: row.checkpoint };
}

export async function writeHead(sql: Sql, { publicKey, formerKeys, note }: LogHead): Promise<void> {
  await sql.query(
    `INSERT INTO evidence_head (public_key, former_keys, checkpoint) VALUES ($1, $2, $3)
     ON CONFLICT (only_row) DO UPDATE SET public_key = $1, former_keys = $2, checkpoint = $3`,
    [publicKey.toString(), formerKeys.join('\n'), note],
  );
}

/** Only the transaction that holds this lock may change the head or the tree. */
export async function lockLog(sql: Sql): Promise<void> {
  await sql.query("SELECT pg_advisory_xact_lock(hashtext('footplate: evidence'))");
}
