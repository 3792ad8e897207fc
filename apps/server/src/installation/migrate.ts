import { readdir } from 'node:fs/promises';
import { DataSource, type MigrationInterface, type QueryRunner } from 'typeorm';
import { causeOf, Mistake } from '../cli/mistake.js';
import { poolOptions } from './connections.js';

type MigrationClass = new () => MigrationInterface;

const migrationsFolder = new URL('../../../../migrations/', import.meta.url);

/** Checks that the database will do, and brings its tables up to date. Concurrent starts take turns. */
export async function migrate(url: string): Promise<void> {
  const dataSource = new DataSource({
    type: 'postgres',
    extra: poolOptions(url),
    installExtensions: false,
    migrations: await findMigrations(),
  });
  await dataSource.initialize().catch((error: unknown) => {
    throw new Mistake(`Cannot connect to PostgreSQL (DATABASE_URL): ${causeOf(error)}`);
  });
  const session = dataSource.createQueryRunner();
  try {
    await refuseUnfitDatabase(session);
    await session.query("SELECT pg_advisory_lock(hashtext('footplate: migrating'))");
    await refuseNewerTables(session, dataSource.migrations);
    await dataSource.runMigrations({ transaction: 'all' });
  } catch (error) {
    throw error instanceof Mistake ? error : new Mistake(`Cannot migrate the database: ${causeOf(error)}`);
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

async function refuseUnfitDatabase(session: QueryRunner): Promise<void> {
  const [{ version, encoding }] = (await session.query(
    "SELECT current_setting('server_version') AS version, current_setting('server_encoding') AS encoding",
  )) as [{ version: string; encoding: string }];
  if (parseInt(version, 10) < 15) {
    throw new Mistake(`DATABASE_URL names PostgreSQL ${version}; Footplate needs 15 or newer.`);
  }
  if (encoding !== 'UTF8') {
    throw new Mistake(`DATABASE_URL names a database in ${encoding}; create it with ENCODING 'UTF8'.`);
  }
}

async function refuseNewerTables(session: QueryRunner, known: MigrationInterface[]): Promise<void> {
  if (!(await session.hasTable('migrations'))) return;
  const names = known.map((migration) => migration.name ?? migration.constructor.name);
  const applied = (await session.query('SELECT name FROM migrations')) as { name: string }[];
  const unknown = applied.find(({ name }) => !names.includes(name));
  if (unknown) {
    throw new Mistake(
      `The database belongs to a newer Footplate or to another program: it has the migration ${unknown.name}.`,
    );
  }
}
