import { StoreUnavailable, type EventStore } from '#event-store/event-store';
import { openEventStoreDb } from '#event-store/eventstoredb/eventstoredb-store';
import { StandInLog } from '../support/eventstoredb-log.js';
import { StandInNode } from '../support/eventstoredb-stand-in.js';
import { idsOf, newEvent, wholeLog } from './events.js';
import { startRelay } from './relay.js';

let nodes: StandInNode[];
let log: StandInLog;
let store: EventStore;

const urlOf = (...ports: (number | string)[]) =>
  `esdb://${ports.map((port) => `127.0.0.1:${port}`).join()}?tls=false`;

/** The followers are given empty logs: they lag as far as they can. */
function elect(leader: StandInNode | null) {
  for (const node of nodes) {
    node.follows = node === leader ? undefined : leader;
    node.log = node === leader ? log : new StandInLog();
  }
}

beforeEach(async () => {
  log = new StandInLog();
  nodes = await Promise.all([0, 1, 2].map(() => new StandInNode().start()));
  elect(nodes[1]);
});
afterEach(async () => {
  await store.close();
  for (const node of nodes) node.stop();
});

test('given only a follower, it finds the leader, and then outlives that follower', async () => {
  store = await openEventStoreDb(urlOf(nodes[0].port));
  const events = [newEvent(), newEvent()];
  await store.append(events[0]);
  nodes[0].stop();
  elect(nodes[2]);
  await store.append(events[1]);
  expect(idsOf(await wholeLog(store))).toEqual(idsOf(events));
});

test('no kind of read is answered by a leader that has become a follower', async () => {
  store = await openEventStoreDb(urlOf(...nodes.map(({ port }) => port)));
  const writer = await openEventStoreDb(urlOf(nodes[1].port));
  await writer.append(newEvent());
  const [event] = await wholeLog(writer);
  await writer.close();

  elect(nodes[2]);
  expect(await store.head()).toBe(event.position);
  elect(nodes[0]);
  expect(await store.readStream(event.stream)).toEqual([event]);
  elect(nodes[1]);
  expect(await store.readAll(null, 10)).toEqual([event]);
  elect(nodes[2]);
  expect(await store.holds(event.position, event.id)).toBe(true);
});

test('between the death of a leader and the election of the next, it is unavailable', async () => {
  store = await openEventStoreDb(urlOf(...nodes.map(({ port }) => port)));
  const event = newEvent();
  nodes[1].stop();
  await expect(store.head()).rejects.toThrow(StoreUnavailable);
  elect(null);
  await expect(store.append(event)).rejects.toThrow(StoreUnavailable);
  elect(nodes[0]);
  await store.append(event);
  expect(idsOf(await wholeLog(store))).toEqual([event.id]);
});

test('an append that lands as its leader dies is not written again by the next', async () => {
  store = await openEventStoreDb(urlOf(...nodes.map(({ port }) => port)));
  log.once('record', () => {
    nodes[1].stop();
    elect(nodes[2]);
  });
  const event = newEvent();
  await store.append(event);
  expect(nodes[2].follows).toBeUndefined();
  expect(idsOf(await wholeLog(store))).toEqual([event.id]);
});

test('a silent node does not keep it from the leader', async () => {
  const relay = await startRelay(nodes[0].url);
  relay.fallSilent();
  store = await openEventStoreDb(urlOf(new URL(relay.url).port, nodes[2].port)).finally(relay.stop);
  expect(await store.head()).toBeNull();
});

test('nodes that each name another as leader make it unavailable', async () => {
  store = await openEventStoreDb(urlOf(nodes[0].port));
  nodes[1].follows = nodes[0];
  await expect(store.head()).rejects.toThrow(StoreUnavailable);
});

test('a leader that lacks an acknowledged event gives no head', async () => {
  store = await openEventStoreDb(urlOf(nodes[1].port));
  await store.append(newEvent());
  nodes[1].log = new StandInLog();
  await expect(store.head()).rejects.toMatchObject({
    cause: { message: 'the leader lacks an event that was acknowledged' },
  });
});
