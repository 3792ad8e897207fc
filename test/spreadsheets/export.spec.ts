import { readFileSync } from 'node:fs';
import path from 'node:path';
import { openWorkbook } from '#spreadsheets/open-workbook';
import { bodyOf } from '../support/client.js';
import { scratchFolder } from '../support/command.js';
import { type Account, startServer, type TestServer } from '../support/server.js';
import { logHeader, madeUpNumber, send } from './importing.js';

let server: TestServer;
let depot: Account;
const fleet = [
  { series: '=1+1', depot: 'Győr; "Rendező"', aliases: ['V43 1001', 'Szili, öreg'], equipment: ['evm'] },
  { series: '0431', inspectionValidUntil: '2999-03-31', equipment: [] },
  { inspectionValidUntil: '2999-01-01T00:00', depot: '@home' },
  { inspectionValidUntil: '2999-01-01T10:20:30.456Z' },
  { inspectionValidUntil: '2036-10-26T02:30+01:00' },
  { inspectionValidUntil: '2999-01-01T10:20' },
].map((particulars, at) => ({ number: madeUpNumber(431_001 + at), maxSpeedKmh: 120, ...particulars }));
const [flatted, retired, busy] = fleet.map(({ number }) => number);
const stranger = madeUpNumber(999_001);
const description = '=HYPERLINK("x");\nőű – kopog';

beforeAll(async () => {
  server = await startServer();
  depot = await server.as('depot');
  for (const vehicle of fleet) bodyOf(await depot.post('/vehicles', vehicle), 201);
  bodyOf(await depot.post(`/vehicles/${retired}/retirement`, { reason: 'Selejt.' }), 200);
  const driver = await server.newAccount(['driver'], 'Kiss Anna');
  for (const vehicle of [flatted, stranger]) {
    const facts = { type: 'wheel-flat', lengthMm: 70 };
    const entry = { kind: 'defect', vehicle, occurredAt: '2026-03-14T06:42', description, facts };
    bodyOf(await driver.post('/occurrences', entry), 201);
  }
  const old = Array.from({ length: 600 }, (_, at) => `${busy};2020-01-01;Hiba ${at};;;nyitott`);
  bodyOf(await send(depot, 'log', [logHeader, ...old]), 201);
});
afterAll(() => server.stop());

const fetched = async (name: string) => Buffer.from(bodyOf(await depot.get(`/exports/${name}`), 200));

async function recordsOf(file: Buffer) {
  const rows = [];
  const { sheets } = await openWorkbook(file, { mostUnpackedBytes: 1e8 });
  for await (const batch of sheets[0].rows()) rows.push(...batch.map(({ cells }) => cells));
  const [header, ...rest] = rows;
  return rest.map((cells) => Object.fromEntries(header.map((heading, at) => [heading, cells[at] ?? ''])));
}

test('a CSV file is as Hungarian Excel wants it, and holds no formula', async () => {
  const answer = await depot.get(`/exports/occurrences.csv?vehicle=${flatted}`);
  expect(answer.headers.get('content-disposition')).toMatch(
    /^attachment; filename="bejegyzesek-[\d-]+\.csv"$/,
  );
  expect(answer.body).toMatch(
    /^\ufeffHivatkozás;Időpont;Pályaszám;.*\r\n.*;2026-03-14 06:42:00;91 55 0431 001-1;/,
  );
  expect(answer.body).toContain(`;"'=HYPERLINK(""x"");\nőű – kopog";`);
});

test('a workbook has real dates, and text as it was typed', async () => {
  expect(await recordsOf(await fetched(`occurrences.xlsx?vehicle=${flatted}&lang=en`))).toMatchObject([
    {
      Time: { local: '2026-03-14T06:42:00' },
      Vehicle: '91 55 0431 001-1',
      Description: description,
      'Limits in force': expect.stringContaining('At most 40 km/h'),
      'Recorded by': 'Kiss Anna',
    },
  ]);
});

test('a list is whole across its pages, and follows its filters', async () => {
  const entries = await recordsOf(await fetched(`occurrences.xlsx?vehicle=${busy}`));
  expect([entries.length, new Set(entries.map((entry) => entry['Leírás'])).size]).toEqual([600, 600]);
  expect(await recordsOf(await fetched('obligations.csv?code=repair'))).toHaveLength(602);
  expect(
    await recordsOf(await fetched(`obligations.csv?code=written-report&vehicle=${flatted}`)),
  ).toMatchObject([{ Felelős: 'Mozdonyvezető', 'Felelős neve': 'Kiss Anna' }]);
  expect(await recordsOf(await fetched('vehicles.csv?fitness=restricted&lang=en'))).toMatchObject([
    { Number: '91 55 0431 001-1', Fitness: 'Restricted', Registered: 'yes' },
    { Fitness: 'Restricted', Registered: 'no' },
  ]);
});

test('a refusal comes as a problem, not as half a file', async () => {
  expect(bodyOf(await depot.get('/exports/occurrences.csv?vehicle=123456'), 422).errors[0].field).toBe(
    'vehicle',
  );
  expect(bodyOf(await depot.get('/exports/vehicles.ods'), 422).errors[0].field).toBe('format');
  bodyOf(await (await server.as('driver')).get('/exports/vehicles.csv'), 403);
});

test.each(['csv?lang=hu', 'xlsx?lang=en'])(
  'an exported fleet (%s) imports elsewhere unchanged',
  async (how) => {
    const file = await fetched(`vehicles.${how}&retired=any`);
    const other = await startServer();
    try {
      const theirs = await other.as('depot');
      expect(bodyOf(await send(theirs, 'vehicles', file), 201)).toMatchObject({ imported: 6, skipped: 1 });
      for (const { number } of fleet) {
        const {
          maxSpeedKmh,
          series,
          depot: home,
          aliases,
          equipment,
          inspectionValidUntil,
          retired,
        } = bodyOf(await depot.get(`/vehicles/${number}`), 200);
        expect(bodyOf(await theirs.get(`/vehicles/${number}`), 200)).toMatchObject({
          ...{ maxSpeedKmh, series, depot: home, aliases, equipment, inspectionValidUntil, retired },
        });
      }
    } finally {
      await other.stop();
    }
  },
);

test('an exported log doubles nothing where it came from', async () => {
  expect(bodyOf(await send(depot, 'log', await fetched('occurrences.csv')), 200).skipped).toBe(602);
});

test('footplate export writes what the route gives, and replaces no file unasked', async () => {
  const file = path.join(scratchFolder(), 'hibák.csv');
  const args = ['export', 'occurrences', file, '--filter', 'from=2026-01-01'];
  expect(await server.run(args)).toMatchObject({ status: 0, stdout: `Wrote ${file}: 2 rows.\n` });
  expect(readFileSync(file)).toEqual(await fetched('occurrences.csv?from=2026-01-01'));
  expect(await server.run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(await server.run(['export', 'vehicles', '--filter', 'colour=red'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: --filter colour: .*\n$/),
  });
});
