import { randomUUID } from 'node:crypto';
import { binaryEvent, ErrorType, NO_STREAM } from '@eventstore/db-client';
import { status } from '@grpc/grpc-js';
import type { LogRead, NodeConnection } from '#event-store/eventstoredb/client-internals';
import { readClusterUrl } from '#event-store/eventstoredb/cluster-url';
import { Leader } from '#event-store/eventstoredb/leader';
import { at } from '#event-store/eventstoredb/own-log';
import { readWholeStream } from '#event-store/eventstoredb/read-stream';
import { realEventStoreUrl, startEventStore } from '../support/eventstoredb.js';

const servers: [string, string | null][] = [['the stand-in', null]];
if (realEventStoreUrl) servers.push(['the real server', realEventStoreUrl]);

// Every expected value is what EventStoreDB 24.10.14 answered.
describe.each(servers)('%s', (_name, serverUrl) => {
  const streamPrefix = `test_${randomUUID()}.`;
  const stream = `${streamPrefix}a`;
  const event = (bytes = 8) => binaryEvent({ type: 'Noted', data: Buffer.alloc(bytes, 'x') });
  const events = [event(), event(), event()];
  const positions: bigint[] = [];
  let server: Awaited<ReturnType<typeof startEventStore>>;
  let leader: Leader;
  let node: NodeConnection;

  const revisionsRead = async (read: LogRead) =>
    (await node.readLog({ ...read, streamPrefix })).map(({ revision }) => revision);

  beforeAll(async () => {
    server = await startEventStore(serverUrl);
    leader = new Leader(readClusterUrl(server.url));
    node = await leader.ask(async (node) => node);
    for (const data of events) {
      positions.push((await node.appendToStream(stream, data)).position!.commit);
      await node.appendToStream(`other-${randomUUID()}`, event());
    }
  });
  afterAll(() => {
    leader.close();
    return server.stop();
  });

  test('begins its log with system events', async () => {
    const [first] = await node.readLog({ from: 'start', count: 1 });
    expect([first.stream[0], first.type[0]]).toEqual(['$', '$']);
  });

  test('gives in a stream the positions that the appends were told, the same for commit and prepare', async () => {
    const records = await readWholeStream(node, stream, 0);
    expect(records.map(({ position }) => position)).toEqual(positions.map(at));
  });

  test('ends a read of a missing stream, or past the end of one, without an error', async () => {
    expect(await readWholeStream(node, `${streamPrefix}missing`, 0)).toEqual([]);
    expect(await readWholeStream(node, stream, 9)).toEqual([]);
  });

  test('reads forwards from a position and backwards from before it, and counts only what passes', async () => {
    expect(await revisionsRead({ from: at(positions[1]), count: 2 })).toEqual([1, 2]);
    expect(await revisionsRead({ from: at(positions[2]), count: 2, backwards: true })).toEqual([1, 0]);
    expect(await revisionsRead({ from: 'end', count: 1, backwards: true })).toEqual([2]);
  });

  test('fails a read from inside a record', async () => {
    await expect(node.readLog({ from: at(positions[0] + 1n), count: 1 })).rejects.toMatchObject({
      code: status.UNKNOWN,
      details: 'Unexpected ReadAllResult: InvalidPosition',
    });
    await expect(revisionsRead({ from: at(positions[0] + 1n), count: 1 })).rejects.toMatchObject({
      code: status.UNKNOWN,
      details: 'Unexpected FilteredReadAllResult: InvalidPosition',
    });
  });

  test('answers the same id at the same revision as it did the first time', async () => {
    expect(await node.appendToStream(stream, events[1], { expectedRevision: 0n })).toEqual({
      success: true,
      nextExpectedRevision: 1n,
      position: at(positions[1]),
    });
  });

  test('writes the same id twice if the revision has moved on', async () => {
    const [name, data] = [`other-${randomUUID()}`, event()];
    await node.appendToStream(name, data, { expectedRevision: NO_STREAM });
    await node.appendToStream(name, data, { expectedRevision: 0n });
    expect((await readWholeStream(node, name, 0)).map(({ id }) => id)).toEqual([data.id, data.id]);
  });

  test.each([NO_STREAM, 0n, 3n] as const)('refuses a new event that expects %s', async (expectedRevision) => {
    await expect(node.appendToStream(stream, event(), { expectedRevision })).rejects.toMatchObject({
      type: ErrorType.WRONG_EXPECTED_VERSION,
    });
  });

  test('refuses an append of more than 1 MiB', async () => {
    await expect(node.appendToStream(stream, event((1 << 20) + 1))).rejects.toMatchObject({
      code: status.INVALID_ARGUMENT,
      type: ErrorType.MAXIMUM_APPEND_SIZE_EXCEEDED,
    });
  });
});
