import { randomUUID } from 'node:crypto';
import type { ClientBase, Pool } from 'pg';
import { inTransaction } from '#database/transaction';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { type AccountChange, type AccountRow, inOrder, type PersonRole } from './account.js';
import texts from './texts.json' with { type: 'json' };
import { isId, usernameKey } from './usernames.js';

// Every write to `accounts` is in this file, and each puts its change on record in the same transaction.

type Database = Pool | ClientBase;
export type Changed = Omit<AccountChange['changed'], 'username'>;

export async function rowByUsername(database: Database, username: string): Promise<AccountRow | undefined> {
  const sql = 'SELECT * FROM accounts WHERE username_key = $1';
  return (await database.query<AccountRow>(sql, [usernameKey(username)])).rows[0];
}

export async function rowByIdOrUsername(database: Database, key: string): Promise<AccountRow | undefined> {
  if (!isId(key)) return rowByUsername(database, key);
  return (await database.query<AccountRow>('SELECT * FROM accounts WHERE id = $1', [key])).rows[0];
}

export async function requireRow(database: Database, idOrUsername: string): Promise<AccountRow> {
  const row = await rowByIdOrUsername(database, idOrUsername);
  if (!row) throw new Refusal(404, 'account-not-found', fill(texts.noSuchAccount, { key: idOrUsername }));
  return row;
}

/** An identity provider can take its admins' role away at any time, so only local admins count. */
export async function enabledLocalAdmins(database: Database): Promise<string[]> {
  const { rows } = await database.query<{ id: string }>(
    `SELECT id FROM accounts WHERE 'admin' = ANY (roles) AND NOT disabled AND password_hash IS NOT NULL`,
  );
  return rows.map(({ id }) => id);
}

export async function insertAccount(
  client: ClientBase,
  { username, name, roles }: { username: string; name: string; roles: readonly PersonRole[] },
  credential: { passwordHash?: string; issuer?: string; subject?: string },
  by: string | null,
): Promise<AccountRow> {
  const { passwordHash, issuer, subject } = credential;
  const { rows } = await client.query<AccountRow>(
    `INSERT INTO accounts (id, username, username_key, name, roles, password_hash, issuer, subject)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8) RETURNING *`,
    [randomUUID(), username, usernameKey(username), name, inOrder(roles), passwordHash, issuer, subject],
  );
  const row = rows[0]!;
  await record(client, row, 'created', { username, name, roles: row.roles }, by);
  return row;
}

/** Those of the wanted values that the account does not have yet. */
export function differences(row: AccountRow, { name, roles, disabled }: Changed): Changed {
  return {
    ...(name !== undefined && name !== row.name && { name }),
    ...(roles !== undefined && inOrder(roles).join() !== row.roles.join() && { roles: inOrder(roles) }),
    ...(disabled !== undefined && disabled !== row.disabled && { disabled }),
  };
}

export async function updateAccount(
  client: ClientBase,
  row: AccountRow,
  changed: Changed,
  action: 'changed' | 'changed-by-provider',
  by: string | null,
): Promise<AccountRow> {
  if (Object.keys(changed).length === 0) return row;
  const next = { ...row, ...changed, revision: row.revision + 1 };
  await client.query(
    'UPDATE accounts SET name = $2, roles = $3, disabled = $4, revision = $5 WHERE id = $1',
    [row.id, next.name, next.roles, next.disabled, next.revision],
  );
  await record(client, next, action, changed, by);
  if (next.disabled || next.roles.length === 0) await endSessions(client, row.id);
  return next;
}

export async function updatePassword(
  client: ClientBase,
  id: string,
  passwordHash: string,
  by: string | null,
  keptTokenHash?: string,
): Promise<AccountRow> {
  const { rows } = await client.query<AccountRow>(
    'UPDATE accounts SET password_hash = $2, revision = revision + 1 WHERE id = $1 RETURNING *',
    [id, passwordHash],
  );
  const row = rows[0]!;
  await record(client, row, by === id ? 'password-changed' : 'password-reset', {}, by);
  await endSessions(client, id, keptTokenHash);
  return row;
}

async function endSessions(client: ClientBase, id: string, keptTokenHash = ''): Promise<void> {
  await client.query('DELETE FROM sessions WHERE account_id = $1 AND token_hash <> $2', [id, keptTokenHash]);
}

async function record(
  client: ClientBase,
  { id, revision }: AccountRow,
  action: AccountChange['action'],
  changed: AccountChange['changed'],
  by: string | null,
): Promise<void> {
  await client.query(
    'INSERT INTO account_changes (account_id, revision, by_account_id, action, changed) VALUES ($1, $2, $3, $4, $5)',
    [id, revision, by, action, JSON.stringify(changed)],
  );
}

/** Runs changes to accounts one at a time across all servers, so that rules about several accounts hold. */
export const withAccountsLocked = <T>(pool: Pool, work: (client: ClientBase) => Promise<T>): Promise<T> =>
  inTransaction(pool, work, "BEGIN; SELECT pg_advisory_xact_lock(hashtext('footplate accounts'))");
