import { promisify } from 'node:util';
import { StreamIdentifier, UUID } from '@eventstore/db-client/generated/shared_pb.js';
import { StreamsService } from '@eventstore/db-client/generated/streams_grpc_pb.js';
import {
  AppendResp,
  ReadResp,
  type AppendReq,
  type ReadReq,
} from '@eventstore/db-client/generated/streams_pb.js';
import * as grpc from '@grpc/grpc-js';
import { StandInLog, type Proposed, type Recorded } from './eventstoredb-log.js';

const { status } = grpc;
const largestAppend = 1024 * 1024;

interface Security {
  key: Buffer;
  certificate: Buffer;
  /** Each `user:password`, and whether that user may read `$all`. */
  users: Record<string, boolean>;
}

/**
 * As much of an EventStoreDB node as Footplate uses: Streams.Read and Streams.Append over gRPC.
 * test/event-store/server-behaviour.spec.ts holds it and the real server to the same answers.
 */
export class StandInNode {
  /** Set: the node is a follower of that one, or with null, knows of no leader. */
  follows: StandInNode | null | undefined;
  port = 0;
  /** Set: it words an invalid position as KurrentDB does from 25.1 on. */
  reasonForInvalidPosition?: string;
  /** How many records its reads have looked at. */
  recordsSearched = 0;
  private server?: grpc.Server;

  constructor(
    public log = new StandInLog(),
    private readonly security?: Security,
  ) {}

  get url() {
    return `esdb://127.0.0.1:${this.port}?tls=false`;
  }

  /** Starts it, on the port that it had before. */
  async start() {
    const server = (this.server = new grpc.Server());
    server.addService(
      { read: StreamsService.read, append: StreamsService.append },
      { read: this.read.bind(this), append: this.append.bind(this) },
    );
    const { security } = this;
    const credentials = security
      ? grpc.ServerCredentials.createSsl(null, [
          { private_key: security.key, cert_chain: security.certificate },
        ])
      : grpc.ServerCredentials.createInsecure();
    this.port = await promisify(server.bindAsync.bind(server))(`127.0.0.1:${this.port}`, credentials);
    return this;
  }

  stop() {
    this.server?.forceShutdown();
  }

  private refusal(metadata: grpc.Metadata, readsAll: boolean) {
    if (this.security) {
      const basic = metadata.get('authorization')[0]?.toString().replace('Basic ', '');
      const mayReadAll = basic && this.security.users[Buffer.from(basic, 'base64').toString()];
      if (basic && mayReadAll === undefined) return failure(status.UNAUTHENTICATED, 'Unauthenticated');
      if (!basic || (readsAll && !mayReadAll)) {
        return failure(status.PERMISSION_DENIED, 'Access Denied', { exception: 'access-denied' });
      }
    }
    if (this.follows === undefined || metadata.get('requires-leader')[0] !== 'true') return undefined;
    if (this.follows === null) return failure(status.UNAVAILABLE, 'Server Is Not Ready');
    return failure(status.NOT_FOUND, 'Leader info available', {
      exception: 'not-leader',
      'leader-endpoint-host': '127.0.0.1',
      'leader-endpoint-port': `${this.follows.port}`,
    });
  }

  private append(
    call: grpc.ServerReadableStream<AppendReq, AppendResp>,
    answer: grpc.sendUnaryData<AppendResp>,
  ) {
    const requests: AppendReq[] = [];
    call.on('data', (request) => requests.push(request));
    call.on('end', () => {
      if (call.cancelled || requests.length < 2) return;
      const refusal = this.refusal(call.metadata, false);
      if (refusal) return answer(refusal);

      const options = requests[0].getOptions()!;
      const events = requests.slice(1).map(proposed);
      if (events.reduce((size, { data }) => size + data.length, 0) > largestAppend) {
        return answer(
          failure(status.INVALID_ARGUMENT, `Maximum Append Size of ${largestAppend} Exceeded.`, {
            exception: 'maximum-append-size-exceeded',
            'maximum-append-size': `${largestAppend}`,
          }),
        );
      }
      const expected = options.hasAny() ? 'any' : options.hasNoStream() ? -1 : Number(options.getRevision());
      const last = this.log.append(nameOf(options.getStreamIdentifier()!), expected, events);
      if (!last)
        return answer(null, new AppendResp().setWrongExpectedVersion(new AppendResp.WrongExpectedVersion()));
      const position = new AppendResp.Position()
        .setCommitPosition(`${last.position}`)
        .setPreparePosition(`${last.position}`);
      const success = new AppendResp.Success().setCurrentRevision(`${last.revision}`).setPosition(position);
      answer(null, new AppendResp().setSuccess(success));
    });
  }

  private read(call: grpc.ServerWritableStream<ReadReq, ReadResp>) {
    const options = call.request.getOptions()!;
    const refusal = this.refusal(call.metadata, options.hasAll());
    if (refusal) return void call.emit('error', refusal);

    const prefixes = options.getFilter()?.getStreamIdentifier()?.getPrefixList() ?? [''];
    const passes = ({ stream }: Recorded) => prefixes.some((prefix) => stream.startsWith(prefix));
    if (options.hasSubscription()) {
      if (!options.getAll()?.hasEnd())
        return void call.emit('error', failure(status.UNIMPLEMENTED, 'Stand-in'));
      const send = (record: Recorded) => passes(record) && call.write(response(record));
      call.write(new ReadResp().setConfirmation(new ReadResp.SubscriptionConfirmation()));
      this.log.on('record', send);
      return void call.on('cancelled', () => this.log.off('record', send));
    }

    let records = this.log.records;
    let index: number;
    const step = options.getReadDirection() === 0 ? 1 : -1;
    const [stream, all] = [options.getStream(), options.getAll()];
    if (stream) {
      records = this.log.stream(nameOf(stream.getStreamIdentifier()!));
      index = Number(stream.getRevision());
      if (records.length === 0) {
        const notFound = new ReadResp.StreamNotFound().setStreamIdentifier(stream.getStreamIdentifier());
        call.write(new ReadResp().setStreamNotFound(notFound));
      }
    } else {
      const from = Number(all!.getPosition()?.getCommitPosition());
      index = all!.hasStart()
        ? 0
        : all!.hasEnd()
          ? records.length
          : records.findLastIndex((r) => r.position === from);
      if (index < 0 && from < this.log.end) {
        const result = options.hasFilter() ? 'FilteredReadAllResult' : 'ReadAllResult';
        const reason = this.reasonForInvalidPosition ? ` >> ${this.reasonForInvalidPosition}` : '';
        return void call.emit(
          'error',
          failure(status.UNKNOWN, `Unexpected ${result}: InvalidPosition${reason}`),
        );
      }
      if (index < 0) index = records.length;
      if (step < 0) index--;
    }
    for (let left = Number(options.getCount()); left > 0 && records[index]; index += step) {
      this.recordsSearched++;
      if (!passes(records[index])) continue;
      call.write(response(records[index]));
      left--;
    }
    call.end();
  }
}

const nameOf = (stream: StreamIdentifier) => Buffer.from(stream.getStreamName_asU8()).toString();

function failure(code: grpc.status, details: string, trailers: Record<string, string> = {}) {
  return { code, details, metadata: grpc.Metadata.fromHttp2Headers(trailers) };
}

function proposed(request: AppendReq): Proposed {
  const message = request.getProposedMessage()!;
  return {
    id: message.getId()!.getString().toLowerCase(),
    type: message.getMetadataMap().get('type')!,
    contentType: message.getMetadataMap().get('content-type')!,
    data: message.getData_asU8(),
  };
}

function response(record: Recorded): ReadResp {
  const event = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new UUID().setString(record.id))
    .setStreamIdentifier(new StreamIdentifier().setStreamName(Buffer.from(record.stream)))
    .setStreamRevision(`${record.revision}`)
    .setCommitPosition(`${record.position}`)
    .setPreparePosition(`${record.position}`)
    .setData(record.data);
  event.getMetadataMap().set('type', record.type).set('content-type', record.contentType);
  return new ReadResp().setEvent(
    new ReadResp.ReadEvent().setEvent(event).setCommitPosition(`${record.position}`),
  );
}
