import type { Pool } from 'pg';
import type { Actor } from '#rulebook/vocabulary/actor';
import { digest } from './secrets.js';
import { SharedLookup } from './shared-lookup.js';

/** Tells whose a session token or API key is. Asks the database each time: nothing is cached. */
export class Authentication {
  private readonly lookup = new SharedLookup((hashes) => this.query(hashes));

  constructor(private readonly pool: Pool) {}

  async principalOf(token: string): Promise<Actor | null> {
    return (await this.lookup.find(digest(token))) ?? null;
  }

  private async query(hashes: string[]): Promise<Map<string, Actor>> {
    const { rows } = await this.pool.query<Actor & { hash: string }>({
      name: 'authenticate',
      text: `SELECT token_hash AS hash, id, name, roles FROM sessions JOIN accounts ON id = account_id
             WHERE token_hash = ANY ($1) AND expires_at > now() AND NOT disabled
             UNION ALL
             SELECT secret_hash, id, name, '{detector}' FROM api_keys
             WHERE secret_hash = ANY ($1) AND revoked_at IS NULL`,
      values: [hashes],
    });
    return new Map(rows.map(({ hash, ...principal }) => [hash, principal]));
  }
}
