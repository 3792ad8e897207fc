import type { ClientBase, Pool } from 'pg';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { digest } from './secrets.js';
import texts from './texts.json' with { type: 'json' };
import { usernameKey } from './usernames.js';

/** A count of wrong passwords, which starts again `minutes` after the first of them. */
export interface Bucket {
  key: string;
  usernameHash: string | null;
  allowed: number;
  minutes: number;
  /** Whether the right password clears the count. Counts shared with strangers are never cleared. */
  own: boolean;
}

// Hashed, because people type their password into the username's box.
const hashOf = (username: string): string => digest(usernameKey(username));

/** The one count for a caller who has already proved who they are, from a known device or in a session. */
export function ownBucket(username: string, source: string): Bucket {
  const usernameHash = hashOf(username);
  return { key: digest(`${usernameHash} ${source}`), usernameHash, allowed: 10, minutes: 15, own: true };
}

/** One address runs out of guesses well before it can use up what the username is allowed from everywhere. */
export function strangerBuckets(username: string, address: string): Bucket[] {
  const usernameHash = hashOf(username);
  return [
    { key: digest(`address ${address}`), usernameHash: null, allowed: 300, minutes: 15, own: false },
    ownBucket(username, `address ${address}`),
    { key: usernameHash, usernameHash, allowed: 100, minutes: 60, own: false },
  ];
}

export async function forgetAttempts(client: ClientBase, username: string): Promise<void> {
  await client.query('DELETE FROM sign_in_attempts WHERE username_hash = $1', [hashOf(username)]);
}

/** Counts a guess before it is checked, so that guesses sent at once to any servers cannot pass the limit. */
export async function throttled(
  pool: Pool,
  buckets: Bucket[],
  guess: () => Promise<boolean>,
): Promise<boolean> {
  for (const [index, bucket] of buckets.entries()) {
    if (await count(pool, bucket)) continue;
    for (const counted of buckets.slice(0, index)) await giveBack(pool, counted);
    throw tooManyAttempts(await secondsLeft(pool, bucket));
  }
  if (!(await guess())) return false;
  for (const bucket of buckets) await (bucket.own ? clear : giveBack)(pool, bucket);
  return true;
}

async function count(pool: Pool, { key, usernameHash, allowed, minutes }: Bucket): Promise<boolean> {
  const { rowCount } = await pool.query(
    `INSERT INTO sign_in_attempts AS old VALUES ($1, $2, 1, now() + make_interval(mins => $3))
     ON CONFLICT (bucket) DO UPDATE SET
       attempts = CASE WHEN old.expires_at <= now() THEN 1 ELSE old.attempts + 1 END,
       expires_at = CASE WHEN old.expires_at <= now() THEN excluded.expires_at ELSE old.expires_at END
     WHERE old.expires_at <= now() OR old.attempts < $4`,
    [key, usernameHash, minutes, allowed],
  );
  return rowCount === 1;
}

async function giveBack(pool: Pool, { key }: Bucket): Promise<void> {
  await pool.query('UPDATE sign_in_attempts SET attempts = attempts - 1 WHERE bucket = $1 AND attempts > 0', [
    key,
  ]);
}

async function clear(pool: Pool, { key }: Bucket): Promise<void> {
  await pool.query('DELETE FROM sign_in_attempts WHERE bucket = $1', [key]);
}

async function secondsLeft(pool: Pool, { key }: Bucket): Promise<number> {
  const { rows } = await pool.query<{ seconds: number }>(
    `SELECT ceil(extract(epoch FROM expires_at - now()))::integer AS seconds
     FROM sign_in_attempts WHERE bucket = $1`,
    [key],
  );
  return Math.max(1, rows[0]?.seconds ?? 1);
}

function tooManyAttempts(seconds: number): Refusal {
  const minutes = Math.ceil(seconds / 60);
  return new Refusal(429, 'too-many-attempts', fill(texts.tooManyWrongPasswords, { minutes }), {
    retryAfterSeconds: seconds,
  });
}
