import { type EndPoint, EventStoreDBClient, type Position as LogPosition } from '@eventstore/db-client';
import shared from '@eventstore/db-client/generated/shared_pb.js';
import { StreamsClient } from '@eventstore/db-client/generated/streams_grpc_pb.js';
import streams, { type ReadReq, type ReadResp } from '@eventstore/db-client/generated/streams_pb.js';
import { Channel, credentials } from '@grpc/grpc-js';
import type { ClusterSettings } from './cluster-url.js';

// The only file that reaches past the client's public API. Each member says what that API cannot give. The
// client's version is pinned for its sake.

/** A record of the cluster's log: ours, the server's own or another application's. */
export interface LogRecord {
  id: string;
  stream: string;
  revision: number;
  type: string;
  bytes: Buffer;
  position: LogPosition;
}

/** The server writes records of up to 16 MiB, and another application's may be the last in the log. */
const largestMessage = 17 * 1024 * 1024;

/** The client, tied to one node. After a fault it is closed, and `Leader` makes another. */
export class NodeConnection extends EventStoreDBClient {
  private readonly channel: Channel;

  constructor(endpoint: EndPoint, settings: ClusterSettings) {
    const { tls, connectionName, deadlineMs } = settings;
    super(
      { endpoint, connectionName, defaultDeadline: deadlineMs },
      { insecure: !tls },
      settings.credentials,
    );
    this.channel = new Channel(
      `dns:${endpoint.address}:${endpoint.port}`,
      tls ? credentials.createSsl(tls.authority, tls.key, tls.certificate) : credentials.createInsecure(),
      {
        // The shared pool would hand a new channel the old one's dead socket, and its growing back-off.
        'grpc.use_local_subchannel_pool': 1,
        'grpc.service_config_disable_resolution': 1,
        'grpc.keepalive_time_ms': settings.keepAliveIntervalMs,
        'grpc.keepalive_timeout_ms': settings.keepAliveTimeoutMs,
        'grpc.max_receive_message_length': largestMessage,
      },
    );
  }

  /** The client's own channel takes no options, and those above are needed. */
  protected override getChannel = async (): Promise<Channel> => this.channel;

  /** The client's own reconnection overlooks a node that has gone silent. */
  protected override handleError = async (): Promise<void> => undefined;

  /**
   * Makes the client use Append. Its BatchAppend has no deadline, and keeps the unanswered appends of
   * all connections in one table: an answer that comes after another connection's fault ends the process.
   */
  protected override supports = async (): Promise<boolean> => false;

  /**
   * Reads the whole log from the leader, and ends early once the records fill `mostBytes`. The client's `readAll`
   * takes no filter, so it would fetch every other application's events, and it parses each as JSON.
   */
  async readLog(wanted: LogRead, mostBytes = Infinity): Promise<LogRecord[]> {
    const call = await this.GRPCStreamCreator(StreamsClient, 'read', (client) =>
      client.read(
        logRequest(wanted),
        ...this.callArguments({ requiresLeader: true }, { deadline: Infinity }),
      ),
    )();
    const records: LogRecord[] = [];
    let bytes = 0;
    for await (const response of call as AsyncIterable<ReadResp>) {
      const event = response.getEvent()?.getEvent();
      if (!event) continue;
      records.push(recordOf(event));
      bytes += records.at(-1)!.bytes.length;
      if (bytes < mostBytes) continue;
      // Leaving the loop does not end the call, and a cancelled call emits an error.
      call.on('error', () => undefined).cancel();
      break;
    }
    return records;
  }

  /** The last record of the whole log. Only a leader answers, so this also shows that the node leads. */
  async lastRecord(): Promise<LogRecord | undefined> {
    return (await this.readLog({ from: 'end', backwards: true, count: 1 }))[0];
  }

  /** Ends every read that is still under way, with an error. An append runs to its answer or its deadline. */
  close(): void {
    // Not at once: an append that meets a closed channel throws where nobody can catch it.
    setImmediate(() => {
      void this.dispose();
      this.channel.close();
    });
  }
}

/** The server's answer to a read from inside a record has no code of its own. From 25.1 on, a reason follows. */
export const isInvalidPosition = (error: Error): boolean =>
  /ReadAllResult: InvalidPosition($| >> )/.test(error.message);

function recordOf(event: ReadResp.ReadEvent.RecordedEvent): LogRecord {
  return {
    id: event.getId()!.getString(),
    stream: Buffer.from(event.getStreamIdentifier()!.getStreamName_asU8()).toString(),
    revision: Number(event.getStreamRevision()),
    type: event.getMetadataMap().get('type') ?? '',
    bytes: Buffer.from(event.getData_asU8()),
    position: { commit: BigInt(event.getCommitPosition()), prepare: BigInt(event.getPreparePosition()) },
  };
}

const { Options } = streams.ReadReq;

/** How many records the server looks through in one go before it lets other readers have a turn. */
const searchWindow = 4096;

export interface LogRead {
  /** Forwards, the record at this position is the first to be read; backwards, the one before it. */
  from: LogPosition | 'start' | 'end';
  backwards?: boolean;
  count: number;
  /** Lets the server leave out every stream whose name begins otherwise. */
  streamPrefix?: string;
}

function logRequest({ from, backwards, count, streamPrefix }: LogRead): ReadReq {
  const all = new Options.AllOptions();
  if (from === 'start') all.setStart(new shared.Empty());
  else if (from === 'end') all.setEnd(new shared.Empty());
  else {
    const position = new Options.Position();
    all.setPosition(position.setCommitPosition(`${from.commit}`).setPreparePosition(`${from.prepare}`));
  }

  const options = new Options()
    .setCount(`${count}`)
    .setNoFilter(new shared.Empty())
    .setUuidOption(new Options.UUIDOption().setString(new shared.Empty()))
    .setAll(all);
  if (backwards) options.setReadDirection(Options.ReadDirection.BACKWARDS);
  if (streamPrefix !== undefined) {
    const names = new Options.FilterOptions.Expression().setPrefixList([streamPrefix]);
    options.setFilter(new Options.FilterOptions().setStreamIdentifier(names).setMax(searchWindow));
  }
  return new streams.ReadReq().setOptions(options);
}
