import type { Pool } from 'pg';
import { z } from 'zod';
import { accountOf, accountSchema, type AccountRow } from './account.js';
import { digest, newSecret } from './secrets.js';

/** A 12-hour shift, with time to sign in before it and to write reports after it. */
const sessionHours = 16;

export const sessionSchema = z
  .object({ expiresAt: z.iso.datetime(), account: accountSchema })
  .meta({ id: 'Session' });
export type Session = z.infer<typeof sessionSchema>;

export const newSessionSchema = z
  .object({ token: z.string(), ...sessionSchema.shape })
  .meta({ id: 'NewSession' });
export type NewSession = z.infer<typeof newSessionSchema>;

type SessionRow = AccountRow & { expires_at: Date };

const sessionOf = (row: SessionRow): Session => ({
  expiresAt: row.expires_at.toISOString(),
  account: accountOf(row),
});

export class Sessions {
  constructor(private readonly pool: Pool) {}

  /**
   * Gives null if the account is disabled, has no role, or no longer has the password that was checked.
   * FOR SHARE makes a change that is under way either stop this session or end it.
   */
  async open(accountId: string, checkedPasswordHash: string | null): Promise<NewSession | null> {
    const token = newSecret('fps_');
    const { rows } = await this.pool.query<SessionRow>(
      `WITH account AS (
         SELECT * FROM accounts
         WHERE id = $1 AND password_hash IS NOT DISTINCT FROM $2 AND NOT disabled AND roles <> '{}' FOR SHARE
       ), session AS (
         INSERT INTO sessions SELECT $3, id, now() + make_interval(hours => $4) FROM account RETURNING expires_at
       )
       SELECT * FROM account, session`,
      [accountId, checkedPasswordHash, digest(token), sessionHours],
    );
    return rows[0] ? { token, ...sessionOf(rows[0]) } : null;
  }

  async find(token: string): Promise<Session | null> {
    const { rows } = await this.pool.query<SessionRow>(
      `SELECT accounts.*, expires_at FROM sessions JOIN accounts ON id = account_id
       WHERE token_hash = $1 AND expires_at > now()`,
      [digest(token)],
    );
    return rows[0] ? sessionOf(rows[0]) : null;
  }

  /** Gives the session as it ended, or null if there was none. */
  async end(token: string): Promise<Session | null> {
    const { rows } = await this.pool.query<SessionRow>(
      `DELETE FROM sessions USING accounts WHERE token_hash = $1 AND id = account_id
       RETURNING accounts.*, now() AS expires_at`,
      [digest(token)],
    );
    return rows[0] ? sessionOf(rows[0]) : null;
  }

  /** Only frees space: whatever has expired already counts for nothing. */
  async sweep(): Promise<void> {
    for (const table of ['sessions', 'sign_in_attempts', 'sign_in_devices', 'sign_in_codes']) {
      await this.pool.query(`DELETE FROM ${table} WHERE expires_at <= now()`);
    }
  }
}
