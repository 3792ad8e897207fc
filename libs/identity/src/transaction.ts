import type { Pool, PoolClient } from 'pg';

/** Runs changes to accounts one at a time across all servers, so that rules about several accounts hold. */
export async function withAccountsLocked<T>(
  pool: Pool,
  work: (client: PoolClient) => Promise<T>,
): Promise<T> {
  const client = await pool.connect();
  let broken = false;
  // Without a listener, losing the connection between two queries would end the process.
  const markBroken = (): void => {
    broken = true;
  };
  client.on('error', markBroken);
  try {
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(hashtext('footplate accounts'))`);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK').catch(markBroken);
    throw error;
  } finally {
    client.off('error', markBroken);
    client.release(broken);
  }
}
