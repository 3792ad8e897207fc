import { randomUUID } from 'node:crypto';
import { EventStoreDBClient, jsonEvent } from '@eventstore/db-client';
import { StoreUnavailable, UnknownPosition, type EventStore } from '#event-store/event-store';
import { openEventStoreDb } from '#event-store/eventstoredb/eventstoredb-store';
import { StandInNode } from '../support/eventstoredb-stand-in.js';
import { realEventStoreUrl, startEventStore } from '../support/eventstoredb.js';
import { idsOf, newEvent, wholeLog } from './events.js';

let server: Awaited<ReturnType<typeof startEventStore>>;
let store: EventStore;
let neighbour: EventStoreDBClient;
let prefix: string;

const foreignEvents = (count: number) =>
  Array.from({ length: count }, () => jsonEvent({ type: 'Sold', data: {} }));
const sellTickets = (count = 3) => neighbour.appendToStream(`ticket-${randomUUID()}`, foreignEvents(count));

beforeEach(async () => {
  server = await startEventStore();
  prefix = /streamPrefix=(\w+)/.exec(server.url)![1];
  store = await openEventStoreDb(server.url);
  neighbour = EventStoreDBClient.connectionString(server.serverUrl);
});
afterEach(async () => {
  await Promise.all([store.close(), neighbour.dispose()]);
  await server.stop();
});

test("other applications' events are neither read nor the head", async () => {
  await sellTickets();
  expect(await store.head()).toBeNull();
  const events = [newEvent(), newEvent(), newEvent()];
  for (const event of events) {
    await store.append(event);
    await neighbour.appendToStream(event.stream, foreignEvents(1));
    await sellTickets(80);
    const [{ position }] = await store.readStream(event.stream);
    expect(await store.head()).toBe(position);
    await sellTickets();
    expect(await store.head()).toBe(position);
  }
  expect(idsOf(await wholeLog(store, 2))).toEqual(idsOf(events));
});

test('an installation whose prefix begins with ours has a log of its own', async () => {
  const other = await openEventStoreDb(`${server.url}-2`);
  const [ours, theirs] = [newEvent('vehicle-1'), newEvent('vehicle-1')];
  await store.append(ours);
  await other.append(theirs);
  const theirLog = await wholeLog(other);
  await other.close();

  expect(idsOf(theirLog)).toEqual([theirs.id]);
  expect(idsOf(await wholeLog(store))).toEqual([ours.id]);
  await store.append(newEvent());
  expect(await store.holds(theirLog[0].position, theirs.id)).toBe(false);
});

test('system events are passed over, even in streams under our prefix', async () => {
  const systemEvents = async () => {
    await neighbour.setStreamMetadata(`${prefix}.note-1`, { cacheControl: 10 });
    const links = [1, 2, 3].map(() => jsonEvent({ type: '$note', data: {} }));
    await neighbour.appendToStream(`${prefix}.note-1`, links);
  };
  const events = [newEvent(), newEvent()];
  await systemEvents();
  for (const event of events) {
    await store.append(event);
    await systemEvents();
  }
  const log = await wholeLog(store, 1);
  expect(idsOf(log)).toEqual(idsOf(events));
  expect(await store.head()).toBe(log[1].position);
});

test('no position inside a record is taken for a place in the log', async () => {
  await store.appendInOrder([newEvent(), newEvent()]);
  const [{ id, position }] = await wholeLog(store);
  for (const offset of [1n, 2n, 4n, 5n, 6n, 14n, 22n, 30n, 50n, 77n]) {
    await expect(store.readAll(position + offset, 10)).rejects.toThrow(UnknownPosition);
    expect(await store.holds(position + offset, id)).toBe(false);
  }
});

test('other applications can read our events as JSON', async () => {
  await store.append(newEvent('vehicle-1', 0, '{"maxSpeedKmh":120}'));
  expect(await neighbour.readStream(`${prefix}.vehicle-1`).toArray()).toMatchObject([
    { event: { type: 'OccurrenceRecorded', isJson: true, data: { maxSpeedKmh: 120 } } },
  ]);
});

test('an event too large for the server is refused for good, and the store goes on', async () => {
  const tooLarge = newEvent('vehicle-1', 0, JSON.stringify('x'.repeat(1 << 20)));
  const error = await store.append(tooLarge).catch((error) => error);
  expect(error).not.toBeInstanceOf(StoreUnavailable);
  expect(error.message).toMatch(/Maximum Append Size/i);
  expect(await store.head()).toBeNull();
});

test("a reader that has caught up does not search others' events twice", async () => {
  const node = await new StandInNode().start();
  const reader = await openEventStoreDb(node.url);
  await reader.append(newEvent());
  for (let count = 0; count < 1000; count++) node.log.writeSystemEvent('$stats-node', '$statsCollected');
  const head = await reader.head();

  node.recordsSearched = 0;
  for (let round = 0; round < 5; round++) {
    node.log.writeSystemEvent('$stats-node', '$statsCollected');
    expect([await reader.readAll(head, 100), await reader.head()]).toEqual([[], head]);
  }
  await reader.close();
  node.stop();
  expect(node.recordsSearched).toBeLessThan(50);
});

// The stand-in deletes nothing.
if (realEventStoreUrl) {
  test('a stream that somebody has truncated or deleted is an error, not a shorter history', async () => {
    const events = ['a-1', 'b-1', 'c-1'].flatMap((stream) => [newEvent(stream, 0), newEvent(stream, 1)]);
    await store.appendInOrder(events);
    await neighbour.setStreamMetadata(`${prefix}.a-1`, { truncateBefore: 1 });
    await neighbour.deleteStream(`${prefix}.b-1`);
    await neighbour.tombstoneStream(`${prefix}.c-1`);

    await expect(store.readStream('a-1')).rejects.toThrow('deleted or truncated');
    await expect(store.readStream('c-1')).rejects.toThrow('deleted');
    expect(idsOf(await wholeLog(store))).toEqual(idsOf(events));
    await expect(store.append(newEvent('b-1'))).rejects.toThrow('deleted or truncated');
  });
}
