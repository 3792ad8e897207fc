import type { ClientBase, Pool } from 'pg';
import { checkChange, oldRevision, usernameTaken } from './account-refusals.js';
import {
  type Changed,
  differences,
  enabledLocalAdmins,
  insertAccount,
  requireRow,
  rowByUsername,
  updateAccount,
  updatePassword,
  withAccountsLocked,
} from './account-rows.js';
import { type Account, type AccountChange, accountOf, type AccountRow, type PersonRole } from './account.js';
import { generatePassword, hashPassword } from './passwords.js';
import { forgetAttempts } from './throttle.js';
import { checkUsername, isId, usernameKey } from './usernames.js';

export interface NewAccount {
  username: string;
  password: string;
  name: string;
  roles: readonly PersonRole[];
}

/** People's accounts. `by` is the acting account's id, or null for whoever runs the server. */
export class Accounts {
  constructor(private readonly pool: Pool) {}

  async create(account: NewAccount, by: string | null): Promise<Account> {
    checkUsername(account.username);
    const passwordHash = await hashPassword(account.password);
    return withAccountsLocked(this.pool, async (client) => {
      if (await rowByUsername(client, account.username)) throw usernameTaken(account.username);
      await forgetAttempts(client, account.username);
      return accountOf(await insertAccount(client, account, { passwordHash }, by));
    });
  }

  /** Creates `admin` where there has never been one. Gives its password only if it made that up. */
  async ensureAdmin(password?: string): Promise<string | null> {
    const needed = async (database: Pool | ClientBase): Promise<boolean> =>
      (await enabledLocalAdmins(database)).length === 0 && !(await rowByUsername(database, 'admin'));
    if (!(await needed(this.pool))) return null;
    const chosen = password ?? generatePassword();
    const passwordHash = await hashPassword(chosen);
    return withAccountsLocked(this.pool, async (client) => {
      if (!(await needed(client))) return null;
      const admin = { username: 'admin', name: 'Admin', roles: ['admin'] } as const;
      await insertAccount(client, admin, { passwordHash }, null);
      return password === undefined ? chosen : null;
    });
  }

  async change(
    idOrUsername: string,
    { password, expectedRevision, ...wanted }: Changed & { password?: string; expectedRevision?: number },
    by: string | null,
  ): Promise<Account> {
    const passwordHash = password === undefined ? undefined : await hashPassword(password);
    return withAccountsLocked(this.pool, async (client) => {
      const row = await requireRow(client, idOrUsername);
      if (expectedRevision !== undefined && expectedRevision !== row.revision)
        throw oldRevision(row.revision);
      const changed = differences(row, wanted);
      checkChange(row, changed, passwordHash !== undefined, by, await enabledLocalAdmins(client));
      const next = await updateAccount(client, row, changed, 'changed', by);
      if (passwordHash === undefined) return accountOf(next);
      await forgetAttempts(client, row.username);
      return accountOf(await updatePassword(client, row.id, passwordHash, by));
    });
  }

  async get(idOrUsername: string): Promise<Account> {
    return accountOf(await requireRow(this.pool, idOrUsername));
  }

  async findByUsername(username: string): Promise<Account | null> {
    const row = await rowByUsername(this.pool, username);
    return row ? accountOf(row) : null;
  }

  /** In the order of their usernames, starting after the username `after`. */
  async list(limit: number | null = null, after = ''): Promise<Account[]> {
    const { rows } = await this.pool.query<AccountRow>(
      'SELECT * FROM accounts WHERE username_key > $1 ORDER BY username_key LIMIT $2',
      [usernameKey(after), limit],
    );
    return rows.map(accountOf);
  }

  /** Oldest first, starting after the revision `after`. */
  async changes(idOrUsername: string, limit: number | null = null, after = -1): Promise<AccountChange[]> {
    const { id } = await this.get(idOrUsername);
    const { rows } = await this.pool.query<Omit<AccountChange, 'at'> & { at: Date }>(
      `SELECT revision, at, action, changed,
         (SELECT json_build_object('id', id, 'name', name) FROM accounts WHERE id = by_account_id) AS by
       FROM account_changes WHERE account_id = $1 AND revision > $2 ORDER BY revision LIMIT $3`,
      [id, after, limit],
    );
    return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
  }

  /** Today's names of accounts and API keys, disabled and revoked ones too. Unknown ids are left out. */
  async names(ids: Iterable<string>): Promise<Map<string, string>> {
    const wanted = [...new Set(ids)].filter(isId);
    if (wanted.length === 0) return new Map();
    const { rows } = await this.pool.query<{ id: string; name: string }>({
      name: 'account-names',
      text: `SELECT id, name FROM accounts WHERE id = ANY ($1)
             UNION ALL SELECT id, name FROM api_keys WHERE id = ANY ($1)`,
      values: [wanted],
    });
    return new Map(rows.map(({ id, name }) => [id, name]));
  }
}
