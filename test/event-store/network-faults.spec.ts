import { StoreUnavailable, type EventStore } from '#event-store/event-store';
import { openEventStoreDb } from '#event-store/eventstoredb/eventstoredb-store';
import { realEventStoreUrl, startEventStore, withOptions } from '../support/eventstoredb.js';
import { eventually } from '../support/eventually.js';
import { idsOf, newEvent, newStream, wholeLog } from './events.js';
import { startRelay } from './relay.js';

// The nodes of a cluster would redirect the store around the relay.
const singleNode = realEventStoreUrl?.includes(',') ? null : realEventStoreUrl;

let server: Awaited<ReturnType<typeof startEventStore>>;
let relay: Awaited<ReturnType<typeof startRelay>>;
let store: EventStore;
let direct: EventStore;

beforeEach(async () => {
  server = await startEventStore(singleNode);
  relay = await startRelay(server.url);
  store = await openEventStoreDb(relay.url);
  direct = await openEventStoreDb(server.url);
});
afterEach(async () => {
  await Promise.all([store.close(), direct.close()]);
  relay.stop();
  await server.stop();
});

async function expectEveryCallUnavailable() {
  const event = newEvent();
  const calls = [
    store.append(event),
    store.appendInOrder([event]),
    store.readStream(event.stream),
    store.readAll(null, 10),
    store.head(),
    store.holds(1n, event.id),
  ];
  const unavailable = { status: 'rejected', reason: expect.any(StoreUnavailable) };
  expect(await Promise.allSettled(calls)).toEqual(calls.map(() => unavailable));
}

test('an append whose answer is lost succeeds, and lands once', async () => {
  const stream = newStream();
  const events = [0, 1, 2].map((revision) => newEvent(stream, revision));
  for (const event of events) {
    // Lets the connection's own small frames through, but no answer.
    relay.cutAfter(50);
    await store.append(event);
  }
  expect(idsOf(await wholeLog(direct))).toEqual(idsOf(events));
});

test('a read that is cut off midway is never taken for the whole', async () => {
  const stream = newStream();
  const json = JSON.stringify({ text: 'x'.repeat(20_000) });
  const events = Array.from({ length: 20 }, (_, revision) => newEvent(stream, revision, json));
  await store.appendInOrder(events);
  relay.cutAfter(200_000);
  expect(idsOf(await store.readStream(stream))).toEqual(idsOf(events));
});

test('while connections are refused every call is unavailable, and the first one afterwards works', async () => {
  relay.refuse();
  await expectEveryCallUnavailable();
  await expectEveryCallUnavailable();
  await expect(openEventStoreDb(relay.url)).rejects.toThrow(StoreUnavailable);

  relay.comeBack();
  const event = newEvent();
  await store.append(event);
  expect(idsOf(await wholeLog(store))).toEqual([event.id]);
});

test('calls to a silent node end at the deadline, and its dead connection is not used again', async () => {
  await store.close();
  store = await eventually(() => openEventStoreDb(withOptions(relay.url, 'defaultDeadline=400')));
  relay.fallSilent();
  await expectEveryCallUnavailable();
  await expectEveryCallUnavailable();

  relay.comeBack();
  const event = newEvent();
  await eventually(() => store.append(event));
  expect(idsOf(await wholeLog(direct))).toEqual([event.id]);
});

test('a dropped subscription is renewed, with a hint for what it missed', async () => {
  const hint = jest.fn();
  const hintedAfter = async (act: () => unknown) => {
    hint.mockClear();
    await act();
    await eventually(() => expect(hint).toHaveBeenCalled());
  };
  await hintedAfter(() => store.watch(hint));
  relay.refuse();
  await direct.append(newEvent());
  await hintedAfter(relay.comeBack);
  await hintedAfter(() => direct.append(newEvent()));
});

test('connections cut again and again under load lose and double nothing', async () => {
  let appended = 0;
  const writers = Array.from({ length: 6 }, async (_, writer) => {
    const events = Array.from({ length: 15 }, (_, revision) => newEvent(`shift-${writer}`, revision));
    for (const event of events) {
      await eventually(() => store.append(event));
      if (++appended % 13 === 0) relay.cut();
    }
    return events;
  });
  const events = (await Promise.all(writers)).flat();
  expect(idsOf(await wholeLog(direct)).sort()).toEqual(idsOf(events).sort());
});

test('a closed store answers nothing more', async () => {
  await store.close();
  await expectEveryCallUnavailable();
});
