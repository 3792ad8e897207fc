import type { Pool } from 'pg';
import { Refusal } from '#rulebook/refusal';
import { managedByProvider } from './account-refusals.js';
import {
  rowByIdOrUsername,
  rowByUsername,
  updatePassword,
  withAccountsLocked,
  requireRow,
} from './account-rows.js';
import { type Account, accountOf, type AccountRow } from './account.js';
import { hashPassword, passwordMatches } from './passwords.js';
import { digest } from './secrets.js';
import type { NewSession, Sessions } from './sessions.js';
import { signInQueue } from './sign-in-queue.js';
import texts from './texts.json' with { type: 'json' };
import { type Bucket, ownBucket, strangerBuckets, throttled } from './throttle.js';

export const deviceDays = 180;
const devicesPerAccount = 20;

export interface Attempt {
  username: string;
  password: string;
  address: string;
  /** A secret that the browser keeps. Once its owner has signed in with it, strangers cannot lock it out. */
  device: string;
}

export class PasswordSignIn {
  // A guess counts as wrong until it is checked. Taking turns keeps a rush of right ones under the limit.
  private readonly guesses = signInQueue(2, 400);

  constructor(
    private readonly pool: Pool,
    private readonly sessions: Sessions,
  ) {}

  /** Gives null alike for a wrong password, an unknown username and a disabled account. */
  async signIn({ username, password, address, device }: Attempt): Promise<NewSession | null> {
    const row = await rowByUsername(this.pool, username);
    const buckets = (await this.knowsDevice(row, device))
      ? [ownBucket(username, `device ${device}`)]
      : strangerBuckets(username, address);
    const stored = row && !row.disabled ? row.password_hash : null;
    if (!(await this.guess(buckets, stored, password)) || !row) return null;
    await this.rememberDevice(row, device);
    return this.sessions.open(row.id, stored);
  }

  /** Ends every session of the account but the one with `token`. */
  async changePassword(
    id: string,
    token: string,
    currentPassword: string,
    newPassword: string,
  ): Promise<Account> {
    const row = await requireRow(this.pool, id);
    if (row.password_hash === null) throw managedByProvider('newPassword');
    if (!(await this.guess([ownBucket(row.username, 'session')], row.password_hash, currentPassword))) {
      throw wrongCurrentPassword();
    }
    const passwordHash = await hashPassword(newPassword, 'newPassword');
    return withAccountsLocked(this.pool, async (client) => {
      const latest = await rowByIdOrUsername(client, id);
      if (latest?.password_hash !== row.password_hash) throw wrongCurrentPassword();
      return accountOf(await updatePassword(client, id, passwordHash, id, digest(token)));
    });
  }

  private guess(buckets: Bucket[], stored: string | null, password: string): Promise<boolean> {
    return this.guesses(() => throttled(this.pool, buckets, () => passwordMatches(stored, password)));
  }

  /** Asks even when there is no such account, to take the same time. */
  private async knowsDevice(row: AccountRow | undefined, device: string): Promise<boolean> {
    const { rowCount } = await this.pool.query(
      'SELECT FROM sign_in_devices WHERE account_id = $1 AND device_hash = $2 AND expires_at > now()',
      [row?.id, digest(device)],
    );
    return rowCount === 1;
  }

  private async rememberDevice({ id }: AccountRow, device: string): Promise<void> {
    await this.pool.query(
      `INSERT INTO sign_in_devices VALUES ($1, $2, now() + make_interval(days => $3))
       ON CONFLICT (account_id, device_hash) DO UPDATE SET expires_at = excluded.expires_at`,
      [id, digest(device), deviceDays],
    );
    await this.pool.query(
      `DELETE FROM sign_in_devices WHERE account_id = $1 AND device_hash IN
         (SELECT device_hash FROM sign_in_devices WHERE account_id = $1 ORDER BY expires_at DESC OFFSET $2)`,
      [id, devicesPerAccount],
    );
  }
}

const wrongCurrentPassword = (): Refusal =>
  new Refusal(422, 'wrong-password', texts.currentPasswordWrong, { field: 'currentPassword' });
