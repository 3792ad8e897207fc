import type { Pool, PoolClient } from 'pg';
import {
  lastAdmin,
  managedByProvider,
  noSuchAccount,
  oldRevision,
  ownAccount,
  ownPassword,
  usernameTaken,
} from './account-refusals.js';
import {
  differences,
  enabledLocalAdmins,
  insertAccount,
  rowByIdOrUsername,
  rowByUsername,
  updateAccount,
  updatePassword,
  type Changed,
} from './account-rows.js';
import { accountOf, type Account, type AccountChange, type AccountRow } from './account.js';
import { generatePassword, hashPassword } from './passwords.js';
import type { PersonRole } from './principal.js';
import { forgetAttempts } from './throttle.js';
import { withAccountsLocked } from './transaction.js';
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
    const needed = async (database: Pool | PoolClient): Promise<boolean> =>
      (await enabledLocalAdmins(database)).length === 0 && !(await rowByUsername(database, 'admin'));
    if (!(await needed(this.pool))) return null;
    const chosen = password ?? generatePassword();
    const passwordHash = await hashPassword(chosen);
    return withAccountsLocked(this.pool, async (client) => {
      if (!(await needed(client))) return null;
      await insertAccount(
        client,
        { username: 'admin', name: 'Admin', roles: ['admin'] },
        { passwordHash },
        null,
      );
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
      const row = await rowByIdOrUsername(client, idOrUsername);
      if (!row) throw noSuchAccount(idOrUsername);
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
    const row = await rowByIdOrUsername(this.pool, idOrUsername);
    if (!row) throw noSuchAccount(idOrUsername);
    return accountOf(row);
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

function checkChange(
  row: AccountRow,
  changed: Changed,
  setsPassword: boolean,
  by: string | null,
  admins: string[],
): void {
  if (row.id === by) {
    if (changed.roles) throw ownAccount('roles');
    if (changed.disabled !== undefined) throw ownAccount('disabled');
    if (setsPassword) throw ownPassword();
  }
  if (row.password_hash === null) {
    if (changed.name !== undefined) throw managedByProvider('name');
    if (changed.roles) throw managedByProvider('roles');
    if (setsPassword) throw managedByProvider('password');
  }
  if (admins.length === 1 && admins[0] === row.id) {
    if (changed.disabled) throw lastAdmin('disabled');
    if (changed.roles && !changed.roles.includes('admin')) throw lastAdmin('roles');
  }
}
