import type { Pool, PoolClient } from 'pg';
import { differences, insertAccount, rowByUsername, updateAccount } from '../account-rows.js';
import { accountOf, type Account, type AccountRow } from '../account.js';
import { withAccountsLocked } from '../transaction.js';
import type { Person } from './claims.js';

/**
 * The person's account, found by issuer and subject alone and brought up to date. Someone who has
 * neither an account nor a role gets none.
 */
export function accountFor(pool: Pool, person: Person): Promise<Account | null> {
  const { issuer, subject, name, roles } = person;
  return withAccountsLocked(pool, async (client) => {
    const sql = 'SELECT * FROM accounts WHERE issuer = $1 AND subject = $2';
    const row = (await client.query<AccountRow>(sql, [issuer, subject])).rows[0];
    if (row) {
      const changed = differences(row, { name, roles });
      return accountOf(await updateAccount(client, row, changed, 'changed-by-provider', null));
    }
    if (roles.length === 0) return null;
    const username = await freeUsername(client, person.username);
    return accountOf(await insertAccount(client, { username, name, roles }, { issuer, subject }, null));
  });
}

async function freeUsername(client: PoolClient, wanted: string): Promise<string> {
  let username = wanted;
  for (let number = 2; await rowByUsername(client, username); number++) username = `${wanted}-${number}`;
  return username;
}
