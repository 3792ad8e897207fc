import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { bodyOf } from '../support/client.js';
import { scratchFolder, startCommand } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import { type Account, startServer, type TestServer } from '../support/server.js';
import { fleetHeader, logHeader, madeUpNumber, send, warningOf } from './importing.js';

let server: TestServer;
let depot: Account;
beforeAll(async () => {
  server = await startServer();
  depot = await server.as('depot');
});
afterAll(() => server.stop());

let serial = 100_000;
async function newVehicle() {
  const number = madeUpNumber(serial++);
  bodyOf(await send(depot, 'vehicles', [fleetHeader, `${number};120;;;;`]), 201);
  return number;
}
const fitnessOf = async (number: string) =>
  bodyOf(await depot.get(`/vehicles/${number}`), 200).limits.fitness;
const logOf = (number: string) => everyItem(depot, `/occurrences?vehicle=${number}`);

function fileOf(lines: string[]) {
  const file = path.join(scratchFolder(), 'napló.csv');
  writeFileSync(file, lines.join('\r\n'));
  return file;
}

test('a fleet list goes in once, and never overwrites the register', async () => {
  const file = (speed: number) => [fleetHeader, `91 55 0431 001-1;${speed};431;Győr;V43 1001;2999.01.31.`];
  expect(bodyOf(await send(depot, 'vehicles', file(120), { dryRun: true }), 200).imported).toBe(1);
  expect(bodyOf(await send(depot, 'vehicles', file(120)), 201)).toMatchObject({ imported: 1, skipped: 0 });
  const again = bodyOf(await send(depot, 'vehicles', file(160)), 200);
  expect(again).toMatchObject({ imported: 0, skipped: 1 });
  expect(warningOf(again, 'differs-from-register').message).toContain('Max speed');
  expect(bodyOf(await depot.get('/vehicles/v43-1001'), 200)).toMatchObject({
    number: '915504310011',
    maxSpeedKmh: 120,
    depot: 'Győr',
    inspectionValidUntil: '2999-01-31T22:59:59.999Z',
    limits: { fitness: 'fit' },
  });
});

test('a fleet list is held to the rules of the register', async () => {
  const file = [fleetHeader, `${madeUpNumber(1e5 + 900)};120;;;91 55 0431 001-1;`];
  expect(bodyOf(await send(depot, 'vehicles', file), 422).errors).toMatchObject([
    { row: 2, column: 'régi pályaszám', message: expect.stringContaining('cannot be an alias') },
  ]);
});

test('entries keep their times and oblige no driver; an open one reads unknown until its release', async () => {
  const [sound, doubtful] = [await newVehicle(), await newVehicle()];
  const file = [
    logHeader,
    `${sound};2019. 07. 01. 6:42;Izzó;;;lezárt`,
    `${doubtful};2019.01.02;Kopog;;;nyitott`,
  ];
  expect(warningOf(bodyOf(await send(depot, 'log', file), 201), 'vehicles-unknown').vehicles).toEqual([
    doubtful,
  ]);

  expect(await logOf(sound)).toMatchObject([
    { imported: true, state: 'closed', occurredAt: '2019-07-01T04:42:00.000Z', obligations: [] },
  ]);
  expect([await fitnessOf(sound), await fitnessOf(doubtful)]).toEqual(['fit', 'unknown']);
  const [open] = await logOf(doubtful);
  expect(open).toMatchObject({ recordedBy: depot.id, obligations: [{ code: 'repair', owner: 'depot' }] });

  bodyOf(await depot.post(`/occurrences/${open.id}/repair`, { work: 'Megvizsgálva.' }), 200);
  bodyOf(await depot.post(`/occurrences/${open.id}/release`), 200);
  expect(bodyOf(await send(depot, 'log', file), 200)).toMatchObject({ imported: 0, skipped: 2 });
  expect(await fitnessOf(doubtful)).toBe('fit');
});

test('one bad row keeps all the others out', async () => {
  const number = await newVehicle();
  const good = Array.from({ length: 600 }, (_, at) => `${number};2020-01-01;Hiba ${at};;;nyitott`);
  bodyOf(await send(depot, 'log', [logHeader, ...good, `${number};tegnap;x;;;`]), 422);
  expect(await logOf(number)).toEqual([]);
});

test('only the depot imports', async () => {
  bodyOf(await send(await server.as('driver'), 'log', [logHeader]), 403);
});

test.each([
  ['vehicles.csv?lang=hu', 'vehicles'],
  ['log.xlsx?lang=en', 'log'],
])('every column of the template %s is known to the import', async (name, what) => {
  const report = bodyOf(
    await send(depot, what, bodyOf(await depot.get(`/imports/templates/${name}`), 200)),
    200,
  );
  expect(report.columns.length).toBeGreaterThan(5);
  expect(report.warnings.map(({ code }) => code)).toEqual(['no-rows']);
});

describe('footplate import, beside the server', () => {
  test('finishes a file after being killed half way, and doubles nothing', async () => {
    const number = await newVehicle();
    const rows = Array.from({ length: 3000 }, (_, at) => `${number};2020-01-01;Hiba ${at % 2900};;;lezárt`);
    const file = fileOf([logHeader, ...rows]);
    const { child, ended } = startCommand(['import', 'log', file], server.env);
    await eventually(async () => {
      expect(bodyOf(await depot.get(`/occurrences?vehicle=${number}&limit=1`), 200).items).toHaveLength(1);
    }, 50_000);
    child.kill('SIGKILL');
    await ended;

    const { status, stdout } = await server.run(['import', 'log', file, '--json', '--as', depot.username]);
    const { imported, skipped } = JSON.parse(stdout);
    expect([status, imported > 0, skipped > 0, imported + skipped]).toEqual([0, true, true, 3000]);
    expect(await logOf(number)).toHaveLength(3000);
  }, 180_000);

  test('follows its options, and lists every fault', async () => {
    const number = await newVehicle();
    const file = fileOf(['Gép;Időpont;Leírás;Állapot', `${number};03/04/2020;a;kész`]);
    const refused = await server.run(['import', 'log', file, '--map', 'vehicle=Gép']);
    expect(refused.status).toBe(1);
    expect(refused.stderr).toMatch(
      /^Row 2, column “Időpont”.*\nRow 2, column “Állapot”.*\nerror: .*2 faults\.\n$/,
    );

    const options = ['--map', 'vehicle=Gép', '--date-order', 'dmy', '--state', 'kész=closed'];
    expect(await server.run(['import', 'log', file, ...options])).toEqual({
      status: 0,
      stdout: 'Imported 1 row; 0 skipped.\n',
      stderr: '',
    });
    expect(await logOf(number)).toMatchObject([{ occurredAt: '2020-04-02T22:00:00.000Z', state: 'closed' }]);
  });

  test.each([
    [['log', 'missing.csv'], /Cannot read missing.csv/],
    [['trains', 'a.csv'], /vehicles, log/],
    [['log', 'a.csv', '--map', 'colour=A'], /--map colour: /],
    [['log', 'a.csv', '--date-order', 'ymd'], /--date-order: .*dmy/],
  ])('gives one line for %j', async (args, cause) => {
    const { status, stderr } = await server.run(['import', ...args]);
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(cause)]]);
  });
});
