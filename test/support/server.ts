import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { bodyOf, Client } from './client.js';
import { runCommand, scratchFolder, startCommand, type Variables } from './command.js';
import { createDatabase } from './database.js';

export const adminPassword = 'admin password for tests';
const password = 'staff password for tests';

export interface ServerOptions {
  /** Overrides. Naming DATABASE_URL or FOOTPLATE_DATA_DIR uses that; another server's `env` shares its databases. */
  env?: Variables;
  /** What the settings file holds. */
  settings?: object;
  /** What follows `serve`. */
  args?: string[];
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;
export type Account = Awaited<ReturnType<TestServer['newAccount']>>;

/** Servers that share a database share its keys. */
const keysDirOf = (databaseUrl: string) =>
  path.join(process.env.FOOTPLATE_TEST_SCRATCH!, `keys-${path.basename(new URL(databaseUrl).pathname)}`);

/** Empty databases: PostgreSQL alone, or with the EventStoreDB that FOOTPLATE_TEST_EVENTSTORE_URL names. */
export async function freshDatabases(): Promise<Variables> {
  const DATABASE_URL = await createDatabase();
  const env = { DATABASE_URL, FOOTPLATE_KEYS_DIR: keysDirOf(DATABASE_URL) };
  if (!process.env.FOOTPLATE_TEST_EVENTSTORE_URL) return env;
  const { freshEventStore } = await import('./eventstoredb.js');
  return { ...env, EVENTSTORE_URL: await freshEventStore() };
}

/** The built server, as a process of its own on a free loopback port. Call `stop` in `afterAll`. */
export async function startServer(options: ServerOptions = {}) {
  const given = options.env?.DATABASE_URL || options.env?.FOOTPLATE_DATA_DIR;
  const env: Variables = {
    PORT: '0',
    FOOTPLATE_RATE_LIMIT: '0',
    FOOTPLATE_ADMIN_PASSWORD: adminPassword,
    ...(given ? {} : await freshDatabases()),
    ...(options.settings && { FOOTPLATE_SETTINGS: settingsFile(JSON.stringify(options.settings)) }),
    ...options.env,
  };
  if (env.DATABASE_URL && !env.FOOTPLATE_DATA_DIR) env.FOOTPLATE_KEYS_DIR ??= keysDirOf(env.DATABASE_URL);
  const { child, output, ended } = startCommand(['serve', ...(options.args ?? [])], env);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /ready at (http:\S+)\s/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
    ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)), reject);
  });

  const anonymous = new Client(url);
  const signIn = async (username: string, password: string) =>
    new Client(url, bodyOf(await anonymous.post('/sessions', { username, password }), 201).token);

  let adminSession: Promise<Client> | undefined;
  const admin = () => (adminSession ??= signIn('admin', adminPassword));

  async function newAccount(roles: string[], name = `Teszt ${roles.join(' ')}`) {
    const username = `${roles[0]}-${randomBytes(4).toString('hex')}`;
    const created = await (await admin()).post('/users', { username, password, name, roles });
    const id: string = bodyOf(created, 201).id;
    return Object.assign(await signIn(username, password), { id, username, password, name });
  }

  const accounts = new Map<string, ReturnType<typeof newAccount>>();
  return {
    url,
    env,
    pid: child.pid!,
    /** What it has printed so far; the log is on `stderr`. */
    output,
    anonymous,
    signIn,
    admin,
    newAccount,
    /** A signed-in account with these roles: the same one each time. */
    as(...roles: string[]) {
      if (!accounts.has(roles.join())) accounts.set(roles.join(), newAccount(roles));
      return accounts.get(roles.join())!;
    },
    /** Runs a `footplate` command on this server's installation. */
    run: (args: string[], stdin?: string) => runCommand(args, env, stdin),
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

export function settingsFile(text: string | Buffer): string {
  const file = path.join(scratchFolder(), 'settings.yaml');
  writeFileSync(file, text);
  return file;
}
