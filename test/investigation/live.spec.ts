import { bodyOf } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import { listen } from '../support/live.js';
import { entries, record, registerVehicle } from '../support/railway.js';
import { startServer, type Account, type TestServer } from '../support/server.js';

let server: TestServer, other: TestServer;
let driver: Account, depot: Account, investigator: Account;
beforeAll(async () => {
  server = await startServer();
  [other, driver, depot, investigator] = await Promise.all([
    startServer({ env: server.env }),
    ...['driver', 'depot', 'investigator'].map((role) => server.as(role)),
  ]);
});
afterAll(() => Promise.all([server.stop(), other.stop()]));

const openStreams = async () =>
  Number(/^footplate_live_streams (\d+)/m.exec((await server.anonymous.get('/metrics')).body)![1]);
afterEach(() => eventually(async () => expect(await openStreams()).toBe(0)));

test('a reader who hops between servers while both record gets each event once, in order', async () => {
  let stream = await listen(investigator, '/events/live');
  expect(stream.response.headers.get('content-type')).toMatch(/^text\/event-stream/);
  await eventually(() => expect(stream.lastId).not.toBe(''));
  stream.close();

  const vehicle = await registerVehicle(depot);
  const received = [];
  for (const host of [other, server, other, server]) {
    const writing = Promise.all(
      Array.from({ length: 25 }, (_, n) =>
        record(driver.on(n % 2 ? server : other), entries.note(vehicle, `Sor\n\nid: ${n}`)),
      ),
    );
    stream = await listen(investigator.on(host), '/events/live', { 'last-event-id': stream.lastId });
    await eventually(() => expect(stream.messages).not.toEqual([]));
    stream.close();
    await Promise.all([stream.ended, writing]);
    received.push(...stream.messages);
  }
  stream = await listen(investigator, `/events/live?after=0`, { 'last-event-id': stream.lastId });
  await record(driver.on(other), entries.note(vehicle, 'Utolsó.'));
  const all = await everyItem(investigator, '/events');
  expect(all).toHaveLength(102);
  await eventually(() => expect([...received, ...stream.messages]).toEqual(all));
  stream.close();
});

test('it takes the filters of /events, and starts from now unless told otherwise', async () => {
  const [vehicle, another] = [await registerVehicle(depot), await registerVehicle(depot)];
  const fromNow = await listen(investigator, `/events/live?vehicle=${vehicle}`);
  const fromStart = await listen(investigator, `/events/live?vehicle=${vehicle}&after=0`);
  await record(driver, entries.note(another, 'Másik.'));
  await record(driver, entries.fire(vehicle));
  const [registered, fire] = await everyItem(investigator, `/events?vehicle=${vehicle}`);
  await eventually(() =>
    expect([fromNow.messages, fromStart.messages]).toEqual([[fire], [registered, fire]]),
  );
  fromNow.close();
  fromStart.close();
});

test('what cannot be followed is refused before the stream begins', async () => {
  const refused = async (query: string, headers = {}) =>
    bodyOf(await investigator.get(`/events/live${query}`, headers), 422).errors[0].field;
  expect(await refused('?vehicle=999999')).toBe('vehicle');
  expect(await refused('', { 'last-event-id': 'x' })).toBe('Last-Event-ID');
  expect(await refused('', { 'last-event-id': '9'.repeat(18) })).toBe('Last-Event-ID');
  expect((await depot.get('/events/live')).status).toBe(403);
  expect((await (await server.admin()).get('/changes/live')).status).toBe(403);
  expect((await investigator.request('HEAD', '/events/live')).status).toBe(200);
});

test('a board hears only which vehicle and occurrence changed, a sign-off’s overdue report included', async () => {
  const vehicle = await registerVehicle(depot);
  const board = await listen(depot.on(other), '/changes/live');
  const shift = bodyOf(await driver.post('/shifts'), 201);
  const { id } = await record(driver, entries.mirel(vehicle));
  const change = { vehicles: [vehicle], occurrences: [id] };
  await eventually(() => expect(board.messages).toEqual([change]));
  bodyOf(await driver.post(`/shifts/${shift.id}/sign-off`, { reason: 'Rosszullét.' }), 200);
  await eventually(() => expect(board.messages).toEqual([change, change]));
  board.close();
});

test('a stream ends with its token or its role, and sends nothing recorded after that', async () => {
  const vehicle = await registerVehicle(depot);
  const [leaver, demoted] = [
    await server.newAccount(['investigator']),
    await server.newAccount(['investigator']),
  ];
  const [quiet, busy] = [await listen(leaver, '/changes/live'), await listen(demoted, '/events/live')];
  bodyOf(await leaver.on(other).request('DELETE', '/sessions/current'), 200);
  await quiet.ended;
  bodyOf(await (await server.admin()).request('PATCH', `/users/${demoted.id}`, { roles: ['driver'] }), 200);
  await record(driver, entries.note(vehicle, 'Már nem látja.'));
  await busy.ended;
  expect(busy.messages).toEqual([]);
});

test('an account’s twenty-first stream is refused until one closes', async () => {
  const streams = await Promise.all(Array.from({ length: 20 }, () => listen(driver, '/changes/live')));
  expect(bodyOf(await driver.get('/changes/live'), 429).code).toBe('too-many-streams');
  streams.pop()!.close();
  await eventually(async () => expect(await openStreams()).toBe(19));
  streams.push(await listen(driver, '/changes/live'));
  expect(streams.map(({ response }) => response.status)).toEqual(Array(20).fill(200));
  for (const { close } of streams) close();
});

test('a stopping server ends its streams in good order', async () => {
  const streams = [
    await listen(investigator.on(other), '/events/live'),
    await listen(depot.on(other), '/changes/live'),
  ];
  expect((await other.stop()).status).toBe(0);
  // A connection that was cut after the grace period would reject.
  await Promise.all(streams.map(({ ended }) => ended));
});
