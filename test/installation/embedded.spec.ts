import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { scratchFolder } from '../support/command.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { expectOneLine } from '../support/one-line.js';
import { startServer, type TestServer } from '../support/server.js';

describe.each([
  ['with nothing set', undefined],
  ['on the npm build of PostgreSQL', 'npm'],
])('a server %s', (_, FOOTPLATE_POSTGRES_BIN) => {
  const dataDir = path.join(scratchFolder(), "mozdony napló 'ő'");
  const inCluster = (file: string) => path.join(dataDir, 'postgres', file);
  const start = () =>
    startServer({
      env: {
        FOOTPLATE_DATA_DIR: dataDir,
        FOOTPLATE_POSTGRES_BIN,
        FOOTPLATE_ADMIN_PASSWORD: '',
        PGSSLMODE: 'require',
      },
    });
  const postmaster = () => {
    const [pid, , , port] = readFileSync(inCluster('postmaster.pid'), 'utf8').split('\n');
    return { pid: Number(pid), port };
  };
  const urlWith = (password: string) =>
    `postgres://footplate:${password}@127.0.0.1:${postmaster().port}/postgres`;

  let server: TestServer;
  let password: string;
  beforeAll(async () => {
    server = await start();
    password = /admin with the password (\S+)/.exec(server.output.stdout)![1];
  });
  afterAll(() => server.stop());

  it('runs a private, durable PostgreSQL in UTF-8', async () => {
    const settings = await query(
      urlWith(readFileSync(inCluster('footplate-password'), 'utf8')),
      'SELECT name, setting FROM pg_settings',
    );
    expect(Object.fromEntries(settings.map(({ name, setting }) => [name, setting]))).toMatchObject({
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      server_encoding: 'UTF8',
      fsync: 'on',
      synchronous_commit: 'on',
      data_checksums: 'on',
    });
    await expect(query(urlWith('password'), 'SELECT')).rejects.toThrow('authentication failed');
    for (const file of [dataDir, inCluster('footplate-password')])
      expect(statSync(file).mode & 0o077).toBe(0);
  });

  it('refuses a second server, lets a command work beside it, and keeps running', async () => {
    const [second, backup] = await Promise.all([server.run(['serve']), server.run(['backup', 'copy'])]);
    expectOneLine(second, /Another Footplate server already uses/);
    expect(backup.status).toBe(0);
    expect((await server.anonymous.get('/readyz')).status).toBe(200);
  });

  it('brings its PostgreSQL back when that is killed', async () => {
    const admin = await server.signIn('admin', password);
    const { pid } = postmaster();
    process.kill(pid, 'SIGKILL');
    await eventually(async () => {
      expect(postmaster().pid).not.toBe(pid);
      expect((await admin.get('/users')).status).toBe(200);
    });
  });

  it.each([
    ['the server', false],
    ['the server and its PostgreSQL', true],
  ])('keeps what it acknowledged after kill -9 of %s', async (name, both) => {
    const admin = await server.signIn('admin', password);
    const { body: key } = await admin.post('/api-keys', { name });
    await server.stop('SIGKILL');
    if (both) process.kill(postmaster().pid, 'SIGKILL');

    server = await start();
    expect((await admin.on(server).get('/api-keys')).body.items).toContainEqual(
      expect.objectContaining({ id: key.id }),
    );
    expect(server.output.stdout).not.toContain('password');
  });

  it('finishes the request under way on SIGTERM, stops its PostgreSQL and exits with 0', async () => {
    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const signingIn = request(`${server.url}/api/v1/sessions`, { method: 'POST', headers });
    signingIn.flushHeaders();
    await once(signingIn, 'continue');

    const stopping = server.stop();
    await eventually(() => expect(fetch(`${server.url}/healthz`)).rejects.toThrow());
    const [answer] = await once(signingIn.end(JSON.stringify({ username: 'admin', password })), 'response');
    expect(answer.resume().statusCode).toBe(201);

    expect((await stopping).status).toBe(0);
    expect(existsSync(inCluster('postmaster.pid'))).toBe(false);
  });
});
