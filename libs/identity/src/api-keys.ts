import type { Pool } from 'pg';
import { v7 as timeOrderedId } from 'uuid';
import { z } from 'zod';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { digest, newSecret } from './secrets.js';
import texts from './texts.json' with { type: 'json' };

export const apiKeySchema = z
  .object({
    id: z.uuid(),
    name: z.string(),
    roles: z.array(z.literal('detector')),
    createdAt: z.iso.datetime(),
    createdBy: z.uuid().nullable(),
    revokedAt: z.iso.datetime().nullable(),
    revokedBy: z.uuid().nullable(),
  })
  .meta({ id: 'ApiKey' });
export type ApiKey = z.infer<typeof apiKeySchema>;

export const newApiKeySchema = z
  .object({
    ...apiKeySchema.shape,
    key: z.string().describe('The Bearer token. It is shown only this once.'),
  })
  .meta({ id: 'NewApiKey' });
export type NewApiKey = z.infer<typeof newApiKeySchema>;

interface KeyRow {
  id: string;
  name: string;
  created_at: Date;
  created_by: string | null;
  revoked_at: Date | null;
  revoked_by: string | null;
}

const keyOf = (row: KeyRow): ApiKey => ({
  id: row.id,
  name: row.name,
  roles: ['detector'],
  createdAt: row.created_at.toISOString(),
  createdBy: row.created_by,
  revokedAt: row.revoked_at?.toISOString() ?? null,
  revokedBy: row.revoked_by,
});

/** The keys with which hot-box detectors report. A key's row is its whole record: issued once, revoked once. */
export class ApiKeys {
  constructor(private readonly pool: Pool) {}

  async issue(name: string, by: string | null): Promise<NewApiKey> {
    const key = newSecret('fpk_');
    const { rows } = await this.pool.query<KeyRow>(
      'INSERT INTO api_keys (id, name, secret_hash, created_by) VALUES ($1, $2, $3, $4) RETURNING *',
      [timeOrderedId(), name, digest(key), by],
    );
    return { ...keyOf(rows[0]!), key };
  }

  /** Oldest first, starting after the id `after`. */
  async list(limit: number, after?: string): Promise<ApiKey[]> {
    const { rows } = await this.pool.query<KeyRow>(
      'SELECT * FROM api_keys WHERE $1::uuid IS NULL OR id > $1 ORDER BY id LIMIT $2',
      [after, limit],
    );
    return rows.map(keyOf);
  }

  /** Revoking a key again changes nothing. */
  async revoke(id: string, by: string | null): Promise<ApiKey> {
    await this.pool.query(
      'UPDATE api_keys SET revoked_at = now(), revoked_by = $2 WHERE id = $1 AND revoked_at IS NULL',
      [id, by],
    );
    const { rows } = await this.pool.query<KeyRow>('SELECT * FROM api_keys WHERE id = $1', [id]);
    if (rows[0]) return keyOf(rows[0]);
    throw new Refusal(404, 'api-key-not-found', fill(texts.noSuchApiKey, { id }));
  }
}
