import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bodyOf } from '../support/client.js';
import { runCommand, scratchFolder, startCommand } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { expectOneLine } from '../support/one-line.js';
import { entries, record, registerVehicle, statusOf } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

// What a second `docker run` on the same volume has, with the host's network and with one of its own.
const sharedNetwork = ['unshare', '--pid', '--fork', '--kill-child', '--mount-proc', '--ipc'];
const ownNetwork = [...sharedNetwork, '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', '-'];
const hasNamespaces = spawnSync(ownNetwork[0], [...ownNetwork.slice(1), 'true']).status === 0;
const inContainers = hasNamespaces ? describe : describe.skip;

const env = { FOOTPLATE_DATA_DIR: scratchFolder() };
const pidFile = path.join(env.FOOTPLATE_DATA_DIR, 'postgres/postmaster.pid');
const postmaster = () => readFileSync(pidFile, 'utf8');

let server: TestServer;
let depot, burnt: string;
beforeAll(async () => {
  server = await startServer({ env });
  depot = await server.as('depot');
  await record(depot, entries.fire((burnt = await registerVehicle(depot))));
});
afterAll(() => server.stop());

async function expectWhole() {
  expect((await statusOf(depot.on(server), burnt)).limits.fitness).toBe('unfit');
  await registerVehicle(depot.on(server));
}

inContainers('a command that cannot see the server’s processes', () => {
  it('works on the running database if it can reach it', async () => {
    const before = postmaster();
    const listed = await startCommand(['user', 'list'], env, sharedNetwork).ended;
    expect(listed).toMatchObject({ status: 0, stdout: expect.stringContaining(depot.username) });
    expect(postmaster()).toBe(before);
    await expectWhole();
  });

  it('refuses if it cannot, and says what to do', async () => {
    const before = postmaster();
    const listed = await startCommand(['user', 'list'], env, ownNetwork).ended;
    expectOneLine(listed, /cannot be reached from here.*docker exec/);
    expect(postmaster()).toBe(before);
    await expectWhole();
  });

  it('leaves alone a PostgreSQL that has outlived its server', async () => {
    const before = postmaster();
    await server.stop('SIGKILL');
    expectOneLine(await startCommand(['user', 'list'], env, ownNetwork).ended, /cannot be reached from here/);
    expect(postmaster()).toBe(before);
    server = await startServer({ env });
    await expectWhole();
  });

  it('stops that PostgreSQL when it is the last to leave', async () => {
    await server.stop('SIGKILL');
    const listed = await startCommand(['user', 'list'], env, sharedNetwork).ended;
    const stillRuns = existsSync(pidFile);
    server = await startServer({ env });
    expect([listed.status, stillRuns]).toEqual([0, false]);
  });

  it('exports though an earlier container’s command, with the same process id, left half a file', async () => {
    const file = path.join(scratchFolder(), 'fleet.csv');
    writeFileSync(`${file}.1.part`, 'half');
    const exported = await startCommand(['export', 'vehicles', file], env, sharedNetwork).ended;
    expect([exported.stderr, readFileSync(`${file}.1.part`, 'utf8')]).toEqual(['', 'half']);
  });
});

test('a copy of the folder gets a PostgreSQL of its own while the original runs', async () => {
  const copy = { FOOTPLATE_DATA_DIR: path.join(scratchFolder(), 'copy') };
  const before = postmaster();
  cpSync(env.FOOTPLATE_DATA_DIR, copy.FOOTPLATE_DATA_DIR, { recursive: true });
  const added = await runCommand(['user', 'add', 'in-the-copy', '--roles', 'depot', '--generate'], copy);
  expect(added.status).toBe(0);
  expect(postmaster()).toBe(before);
  bodyOf(await (await server.admin()).get('/users/in-the-copy'), 404);
});

test.each([
  ['names a process that lives', (was: string) => was.replace(/^\d+/, String(process.pid))],
  ['is empty', () => ''],
])('a start after a power cut needs no help when the pid file %s', async (_, damaged) => {
  const was = postmaster();
  await server.stop('SIGKILL');
  process.kill(parseInt(was), 'SIGQUIT');
  await eventually(() => expect(existsSync(pidFile)).toBe(false));
  writeFileSync(pidFile, damaged(was));
  server = await startServer({ env });
  await expectWhole();
});
