import { send } from '../spreadsheets/importing.js';
import { sheetOf, xlsxOf } from '../spreadsheets/workbooks.js';
import { bodyOf } from '../support/client.js';
import { query } from '../support/database.js';
import { entries, record, registerVehicle, statusOf } from '../support/railway.js';
import { startServer, type Account, type TestServer } from '../support/server.js';

let server: TestServer;
let depot: Account, investigator: Account;
let vehicle: string;
beforeAll(async () => {
  server = await startServer({ env: { NODE_OPTIONS: '--max-old-space-size=200' } });
  [depot, investigator] = await Promise.all([server.as('depot'), server.as('investigator')]);
  vehicle = await registerVehicle(depot);
});
afterAll(() => server.stop());

const refusal = (answer, status: number) => bodyOf(answer, status).errors[0];

test('a body may have 1 MiB and 32 levels, and a text 20,000 characters', async () => {
  const assess = (body) => depot.post('/assessments?lang=en', body);
  const padded = (size: number) => JSON.stringify(entries.note(vehicle, 'x')).padEnd(size);
  bodyOf(await assess(padded(1 << 20)), 200);
  expect(refusal(await assess(padded((1 << 20) + 1)), 413)).toEqual({
    field: 'body',
    message: expect.stringContaining('1 MiB'),
  });

  const nested = (levels: number) => `{"facts":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`;
  expect(bodyOf(await assess(nested(32)), 422).detail).not.toContain('32 levels');
  for (const levels of [33, 500_000]) {
    expect(refusal(await assess(nested(levels)), 422)).toEqual({
      field: 'facts',
      message: expect.stringContaining('32 levels'),
    });
  }

  bodyOf(await assess(entries.note(vehicle, '🚂'.repeat(20_000))), 200);
  expect(refusal(await assess(entries.note(vehicle, 'x'.repeat(20_001))), 422).field).toBe('description');
});

test('a body that is small in bytes but endless in work is refused', async () => {
  const crowded = { ...entries.note(vehicle, 'x'), done: Array(300_000).fill({}) };
  expect(refusal(await depot.post('/assessments?lang=en', crowded), 422)).toEqual({
    field: 'done',
    message: expect.stringContaining('2000 values'),
  });

  // Normalising these would hold the server for minutes.
  const marks = `e${'\u0301\u0316'.repeat(250_000)}`;
  expect(
    refusal(await server.anonymous.post('/sessions', { username: marks, password: 'x' }), 422).field,
  ).toBe('username');
  expect(
    refusal(await depot.post('/assessments', entries.note(vehicle, 'x', { train: marks })), 422).field,
  ).toBe('train');
  expect(
    refusal(await depot.post('/assessments?lang=en', entries.note(vehicle, marks.slice(0, 202))), 422)
      .message,
  ).toContain('200 combining marks');
  bodyOf(await depot.post('/assessments', entries.note(vehicle, marks.slice(0, 201))), 200);
  for (const file of [
    `pályaszám;${marks}`,
    await xlsxOf({ sheets: { Lap: sheetOf([[marks.slice(0, 40_000)]]) } }),
  ]) {
    expect(bodyOf(await send(depot, 'log', file), 422).detail).toContain('200 combining marks');
  }
});

test('what Fastify refuses by itself names its field too', async () => {
  expect(refusal(await depot.get('/vehicles/%ED%A0%80'), 400).field).toBe('path');
  expect(refusal(await depot.post(`/vehicles/${'9'.repeat(2001)}/retirement`), 414).field).toBe('path');
  expect(refusal(await depot.post('/assessments', {}, { 'content-type': 'json' }), 415).field).toBe(
    'Content-Type',
  );
});

test('a parameter that a route does not take is refused, and not passed over', async () => {
  expect(refusal(await depot.post('/occurrences?dryRun=true', entries.fire(vehicle)), 422).field).toBe(
    'dryRun',
  );
  expect(refusal(await depot.get(`/vehicles/${vehicle}/status.pdf?at=2026-01-01T00:00`), 422).field).toBe(
    'at',
  );
  expect((await statusOf(depot, vehicle)).limits.fitness).toBe('fit');
});

test('a refused upload leaves no bytes behind', async () => {
  const { id } = await record(depot, entries.note(vehicle, 'Fénykép.'));
  bodyOf(await depot.post(`/occurrences/${id}/attachments?expectedRevision=7`, 'bytes'), 409);
  expect(await query(server.env.DATABASE_URL!, 'SELECT sha256 FROM attachment_chunks')).toEqual([]);
});

test('more words than PostgreSQL can index do not stop the projector', async () => {
  let serial = 0;
  // Distinct words of 40 letters that take four bytes each.
  const words = () =>
    Array.from({ length: 480 }, () => String.fromCodePoint(0x20000 + serial++).repeat(40)).join(' ');
  const { id } = await record(depot, entries.note(vehicle, 'Szószátyár.'));
  for (let count = 0; count < 10; count++) {
    bodyOf(
      await depot.post(`/occurrences/${id}/corrections`, {
        reason: words(),
        description: `Szószátyár ${count}.`,
      }),
      200,
    );
    bodyOf(await investigator.post(`/occurrences/${id}/findings`, { text: words() }), 200);
  }
  expect(bodyOf(await investigator.get('/occurrences?q=szoszatyar'), 200).items).toMatchObject([
    { id, revision: 20 },
  ]);
});

test('a list of the longest entries comes in shorter pages, with each entry once', async () => {
  const wordy = await registerVehicle(depot);
  for (let count = 0; count < 12; count++) {
    await Promise.all(
      Array.from({ length: 10 }, () => record(depot, entries.note(wordy, '🚂'.repeat(20_000)))),
    );
  }
  const lists = {
    [`/vehicles/${wordy}/log?`]: 120,
    [`/events?vehicle=${wordy}&`]: 121,
    [`/vehicles/${wordy}/timeline?`]: 121,
  };
  const { position } = bodyOf(await investigator.get(`/events?vehicle=${wordy}&limit=1`), 200).items[0];
  for (const [list, count] of [...Object.entries(lists), ['/events?', 120] as const]) {
    const page = async (after?: string) =>
      bodyOf(await investigator.get(`${list}limit=1000${after ? `&after=${after}` : ''}`), 200);
    const first = await page(list === '/events?' ? position : undefined);
    expect(first.next).not.toBeNull();
    const second = await page(first.next);
    const ids = [...first.items, ...second.items].map(({ id }) => id);
    expect([ids.length, new Set(ids).size, second.next]).toEqual([count, count, null]);
  }
});
