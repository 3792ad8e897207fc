import type { Pool, ClientBase } from 'pg';
import { digest, newSecret } from '../secrets.js';
import type { NewSession, Sessions } from '../sessions.js';
import type { Provider } from './provider.js';
import {
  differences,
  insertAccount,
  rowByUsername,
  updateAccount,
  withAccountsLocked,
} from '../account-rows.js';
import { accountOf, type Account, type AccountRow } from '../account.js';
import type { Person } from './claims.js';

const codeSeconds = 60;

export type SignInError =
  'expired' | 'denied' | 'no-role' | 'too-many-groups' | 'disabled' | 'provider-error' | 'unavailable';

/** What the browser takes to the sign-in page. A token never travels in a URL, where history would keep it. */
export type Outcome = { code: string } | { error: SignInError };

export class OidcSignIn {
  constructor(
    private readonly pool: Pool,
    private readonly sessions: Sessions,
    private readonly provider: Provider,
    private readonly report: (error: unknown) => void,
  ) {}

  /** Where to send the browser and the secret for it to keep, or null while the provider cannot be reached. */
  async start(): Promise<{ url: string; browserSecret: string } | null> {
    const browserSecret = newSecret();
    try {
      return { url: await this.provider.authorizationUrl(browserSecret), browserSecret };
    } catch (error) {
      this.report(error);
      return null;
    }
  }

  async finish(browserSecret: string | undefined, answer: URLSearchParams): Promise<Outcome> {
    if (!browserSecret || !this.provider.isAnswerTo(browserSecret, answer)) return { error: 'expired' };
    if (answer.get('error') === 'access_denied') return { error: 'denied' };
    const person = await this.provider.personIn(browserSecret, answer).catch(this.report);
    if (!person) return { error: 'provider-error' };
    if (person === 'too-many-groups') {
      this.report(new Error('The provider left out the groups of a person who is in too many'));
      return { error: person };
    }
    try {
      const account = await accountFor(this.pool, person);
      if (account?.disabled) return { error: 'disabled' };
      if (!account?.roles.length) return { error: 'no-role' };
      return { code: await this.issueCode(account.id, browserSecret) };
    } catch (error) {
      this.report(error);
      return { error: 'unavailable' };
    }
  }

  /** Works once, and only in the browser that signed in, so that a link cannot sign someone else in. */
  async redeem(code: string, browserSecret: string | undefined): Promise<NewSession | null> {
    const { rows } = await this.pool.query<{ account_id: string }>(
      `DELETE FROM sign_in_codes WHERE code_hash = $1 AND browser_hash = $2 AND expires_at > now()
       RETURNING account_id`,
      [digest(code), digest(browserSecret ?? '')],
    );
    return rows[0] ? this.sessions.open(rows[0].account_id, null) : null;
  }

  private async issueCode(accountId: string, browserSecret: string): Promise<string> {
    const code = newSecret();
    await this.pool.query(
      'INSERT INTO sign_in_codes VALUES ($1, $2, $3, now() + make_interval(secs => $4))',
      [digest(code), digest(browserSecret), accountId, codeSeconds],
    );
    return code;
  }
}

/**
 * The person's account, found by issuer and subject alone and brought up to date. Someone who has
 * neither an account nor a role gets none.
 */
function accountFor(pool: Pool, person: Person): Promise<Account | null> {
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

async function freeUsername(client: ClientBase, wanted: string): Promise<string> {
  let username = wanted;
  for (let number = 2; await rowByUsername(client, username); number++) username = `${wanted}-${number}`;
  return username;
}
