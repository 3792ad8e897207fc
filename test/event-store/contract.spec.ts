import { randomUUID } from 'node:crypto';
import pg from 'pg';
import type { QueryRunner } from 'typeorm';
import { RevisionConflict, type EventStore, type StoredEvent } from '#event-store/event-store';
import { openEventStoreDb } from '#event-store/eventstoredb/eventstoredb-store';
import { PostgresStore } from '#event-store/postgres/postgres-store';
import { Events1790000000001 } from '../../migrations/1790000000001-events.js';
import { Evidence1790000000020 } from '../../migrations/1790000000020-evidence.js';
import { Losses1790000000040 } from '../../migrations/1790000000040-losses.js';
import { createDatabase } from '../support/database.js';
import { startEventStore } from '../support/eventstoredb.js';
import { eventually } from '../support/eventually.js';
import { idsOf, newEvent, newStream, wholeLog } from './events.js';

const cleanUps: (() => unknown)[] = [];

/** Each makes an empty log, and gives a way to open it, as each server of an installation would. */
const emptyLogs: Record<string, () => Promise<() => Promise<EventStore>>> = {
  async PostgreSQL() {
    const pool = new pg.Pool({ connectionString: await createDatabase() });
    cleanUps.push(() => pool.end());
    for (const Migration of [Events1790000000001, Evidence1790000000020, Losses1790000000040]) {
      await new Migration().up(pool as unknown as QueryRunner);
    }
    return async () => new PostgresStore(pool, { placing: true });
  },
  async EventStoreDB() {
    const { url, stop } = await startEventStore();
    cleanUps.push(stop);
    return () => openEventStoreDb(url);
  },
};

describe.each(Object.keys(emptyLogs))('the event store on %s', (kind) => {
  let store: EventStore;
  let otherServer: EventStore;

  beforeEach(async () => {
    const open = await emptyLogs[kind]();
    [store, otherServer] = [await open(), await open()];
    cleanUps.push(() => Promise.all([store.close(), otherServer.close()]));
  });
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });

  test('an empty log has no head and no events', async () => {
    expect(await store.head()).toBeNull();
    expect(await store.readAll(null, 10)).toEqual([]);
    expect(await store.readStream(newStream())).toEqual([]);
    expect(await store.holds(1n, randomUUID())).toBe(false);
  });

  test('events come back byte for byte, at the same position in their stream and in the log', async () => {
    const stream = newStream();
    const events = [
      '{"a":"Árvíztűrő tükörfúrógép 🚂"}',
      '{ "b": 1.0, "a": 1e3,\n "b": "\\u00e9\\u0000" }',
      '{"2":0,"1":12345678901234567890}',
      JSON.stringify({ long: 'ő'.repeat(400_000) }),
    ].map((json, revision) => newEvent(stream, revision, json));
    for (const event of events) await store.append(event);

    const comparable = ({ bytes, ...rest }: Partial<StoredEvent>) => ({
      ...rest,
      hex: bytes!.toString('hex'),
    });
    const read = (await otherServer.readStream(stream)).map(comparable);
    expect(read).toEqual(events.map((event) => ({ ...comparable(event), position: expect.any(BigInt) })));
    expect((await wholeLog(otherServer)).map(comparable)).toEqual(read);
  });

  test('a stream is read from any revision, and apart from one whose name it begins', async () => {
    const events = Array.from({ length: 70 }, (_, revision) => newEvent('vehicle-1', revision));
    await store.appendInOrder([...events, newEvent('vehicle-12')]);
    for (const from of [0, 1, 69, 70, 500]) {
      expect(idsOf(await store.readStream('vehicle-1', from))).toEqual(idsOf(events.slice(from)));
    }
  });

  test('only the next free revision can be appended', async () => {
    const stream = newStream();
    await expect(store.append(newEvent(stream, 1))).rejects.toThrow(RevisionConflict);
    const events = [newEvent(stream, 0), newEvent(stream, 1)];
    await store.appendInOrder(events);
    for (const revision of [0, 1, 3]) {
      await expect(otherServer.append(newEvent(stream, revision))).rejects.toEqual(
        new RevisionConflict(stream),
      );
    }
    expect(idsOf(await wholeLog(store))).toEqual(idsOf(events));
  });

  test('appending again what has landed writes nothing, even after later events', async () => {
    const stream = newStream();
    const events = [0, 1, 2].map((revision) => newEvent(stream, revision));
    await store.appendInOrder(events);
    for (const event of events) await otherServer.append(event);
    await store.appendInOrder(events);
    expect(idsOf(await wholeLog(store))).toEqual(idsOf(events));
  });

  test('an event sent many times at once lands once', async () => {
    const event = newEvent();
    await Promise.all([store, otherServer, store, otherServer].map((server) => server.append(event)));
    expect(idsOf(await wholeLog(store))).toEqual([event.id]);
  });

  test('of rivals for one revision exactly one wins, and appends beside them are untouched', async () => {
    const stream = newStream();
    const events = Array.from({ length: 20 }, (_, index) => (index % 2 ? newEvent() : newEvent(stream)));
    const outcomes = await Promise.allSettled(
      events.map((event, index) => (index % 4 ? store : otherServer).append(event)),
    );
    const won = events.filter((_, index) => outcomes[index].status === 'fulfilled');
    const reasons = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
    expect(reasons).toEqual(Array(9).fill(new RevisionConflict(stream)));
    expect(idsOf(await wholeLog(store)).sort()).toEqual(idsOf(won).sort());
  });

  test('appendInOrder keeps the order across streams, and pages of any size give it back', async () => {
    const streams = [newStream(), newStream(), newStream()];
    const events = Array.from({ length: 36 }, (_, index) =>
      newEvent(streams[index % 3], Math.floor(index / 3)),
    );
    await store.appendInOrder([]);
    await store.appendInOrder(events);
    for (const pageSize of [1, 7, 36, 100]) {
      const log = await wholeLog(otherServer, pageSize);
      expect(idsOf(log)).toEqual(idsOf(events));
      expect(log.filter((event, index) => index > 0 && event.position <= log[index - 1].position)).toEqual(
        [],
      );
    }
  });

  test('appendInOrder writes nothing past a conflict', async () => {
    const first = newEvent();
    await expect(store.appendInOrder([first, newEvent(first.stream), newEvent()])).rejects.toThrow(
      RevisionConflict,
    );
    expect(idsOf(await wholeLog(store))).toEqual([first.id]);
  });

  test('the head is the last event as soon as any server has acknowledged it', async () => {
    for (let round = 0; round < 10; round++) {
      const event = newEvent();
      const earlierCall = otherServer.head();
      await store.append(event);
      const head = await otherServer.head();
      expect(head).toBe((await store.readStream(event.stream))[0].position);
      expect(await otherServer.readAll(head, 10)).toEqual([]);
      await earlierCall;
    }
  });

  test('a read of very large events ends early, and the next goes on from there', async () => {
    const json = JSON.stringify({ text: 'x'.repeat(900_000) });
    const events = Array.from({ length: 12 }, () => newEvent(newStream(), 0, json));
    for (const event of events) await store.append(event);
    expect(await store.readAll(null, 500)).toHaveLength(5);
    expect(idsOf(await wholeLog(store))).toEqual(idsOf(events));
  });

  test('a reader that follows concurrent writers misses nothing and sees nothing twice', async () => {
    let writing = true;
    const writers = Array.from({ length: 8 }, async (_, writer) => {
      const events = Array.from({ length: 15 }, (_, revision) => newEvent(`shift-${writer}`, revision));
      for (const event of events) await (writer % 2 ? store : otherServer).append(event);
      return events;
    });
    const written = Promise.all(writers).finally(() => (writing = false));

    const seen: StoredEvent[] = [];
    for (let more = true; more;) {
      more = writing;
      const page = await store.readAll(seen.at(-1)?.position ?? null, 9);
      seen.push(...page);
      more ||= page.length > 0;
    }
    expect(idsOf(seen).sort()).toEqual(idsOf((await written).flat()).sort());
    expect(idsOf(seen)).toEqual(idsOf(await wholeLog(otherServer)));
  });

  test('it holds a checkpoint only if that very event stands at that very position', async () => {
    await store.appendInOrder([newEvent(), newEvent(), newEvent()]);
    const [first, second, last] = await wholeLog(store);
    for (const { position, id } of [first, second, last]) expect(await store.holds(position, id)).toBe(true);

    const elsewhere = [0n, 1n, 2n, 7n, 40n].flatMap((by) => [first.position + by, last.position + by]);
    for (const position of [0n, 2n ** 62n, ...elsewhere].filter((position) => position !== second.position)) {
      expect([`${position}`, await store.holds(position, second.id)]).toEqual([`${position}`, false]);
    }
  });

  test('an append names an event of the log that is not before its own, and one before that', async () => {
    await store.append(newEvent());
    const events = Array.from({ length: 20 }, () => newEvent());
    const landed = await Promise.all(events.map((event) => store.append(event)));
    const log = await wholeLog(store);
    for (const [index, { position, id, previousId }] of landed.entries()) {
      expect(await store.holds(position, id)).toBe(true);
      expect(idsOf(log).indexOf(id)).toBeGreaterThanOrEqual(idsOf(log).indexOf(events[index].id));
      expect(previousId).toBe(kind === 'PostgreSQL' ? log[0].id : undefined);
    }
  });

  test('the log is read backwards from its end or from any event, and a probe adds nothing to it', async () => {
    expect(await store.readBackwards(null, 3)).toEqual([]);
    await store.appendInOrder(Array.from({ length: 5 }, () => newEvent()));
    await store.probeWrite();
    const log = await wholeLog(store);
    expect(await store.readBackwards(null, 3)).toEqual([log[4], log[3], log[2]]);
    expect(await store.readBackwards(log[2].position, 3)).toEqual([log[1], log[0]]);
  });

  test('a watcher is told of appends until it stops', async () => {
    const [stopped, watching] = [jest.fn(), jest.fn()];
    const stop = store.watch(stopped);
    store.watch(watching);
    const appendUntilHinted = async () => {
      await store.append(newEvent());
      expect(watching.mock.calls.length).toBeGreaterThan(2);
    };
    await eventually(appendUntilHinted);
    await eventually(() => expect(stopped).toHaveBeenCalled());

    stop();
    stopped.mockClear();
    watching.mockClear();
    await eventually(appendUntilHinted);
    expect(stopped).not.toHaveBeenCalled();
  });
});
