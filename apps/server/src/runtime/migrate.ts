import { readdir } from 'node:fs/promises';
import { DataSource, MigrationExecutor, type MigrationInterface, type QueryRunner } from 'typeorm';
import { withStrongLock } from '#database/strong-lock';
import { causeOf, OperatorError } from '#database/errors';
import { poolOptions } from '#database/connections';

type MigrationClass = new () => MigrationInterface;

const migrationsFolder = new URL('../../../../migrations/', import.meta.url);

/** Brings the tables up to date. Concurrent starts take turns. */
export async function migrate(url: string, stop?: AbortSignal): Promise<void> {
  const dataSource = new DataSource({
    type: 'postgres',
    extra: poolOptions(url, { stop }),
    installExtensions: false,
    migrations: await findMigrations(),
    // It would print each try that met a lock.
    logger: 'debug',
  });
  await dataSource.initialize().catch((error: unknown) => {
    throw new OperatorError(`Cannot connect to PostgreSQL (DATABASE_URL): ${causeOf(error)}`);
  });
  const session = dataSource.createQueryRunner();
  try {
    await session.query("SELECT pg_advisory_lock(hashtext('footplate: migrating'))");
    await refuseNewerTables(session, dataSource.migrations);
    await withStrongLock(
      (sql) => session.query(sql),
      async (ms) => {
        await session.query(`SET lock_timeout = ${ms}`);
        await new MigrationExecutor(dataSource, session).executePendingMigrations();
      },
    );
  } catch (error) {
    throw error instanceof OperatorError
      ? error
      : new OperatorError(`Cannot migrate the database: ${causeOf(error)}`);
  } finally {
    await session.release();
    await dataSource.destroy();
  }
}

async function findMigrations(): Promise<MigrationClass[]> {
  const files = (await readdir(migrationsFolder)).filter((file) => /^\d{13}-.*\.js$/.test(file));
  const modules = await Promise.all(files.map((file) => import(new URL(file, migrationsFolder).href)));
  return modules.flatMap((exported: Record<string, MigrationClass>) => Object.values(exported));
}

async function refuseNewerTables(session: QueryRunner, known: MigrationInterface[]): Promise<void> {
  if (!(await session.hasTable('migrations'))) return;
  const names = known.map((migration) => migration.name ?? migration.constructor.name);
  const applied = (await session.query('SELECT name FROM migrations')) as { name: string }[];
  const unknown = applied.find(({ name }) => !names.includes(name));
  if (unknown) {
    throw new OperatorError(
      `The database belongs to a newer Footplate or to another program: it has the migration ${unknown.name}.`,
    );
  }
}
