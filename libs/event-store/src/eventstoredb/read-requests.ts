import type { Position as LogPosition } from '@eventstore/db-client';
import shared from '@eventstore/db-client/generated/shared_pb.js';
import streams, { type ReadReq } from '@eventstore/db-client/generated/streams_pb.js';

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

export function logRequest({ from, backwards, count, streamPrefix }: LogRead): ReadReq {
  const all = new Options.AllOptions();
  if (from === 'start') all.setStart(new shared.Empty());
  else if (from === 'end') all.setEnd(new shared.Empty());
  else {
    const position = new Options.Position();
    all.setPosition(position.setCommitPosition(`${from.commit}`).setPreparePosition(`${from.prepare}`));
  }

  const options = baseOptions(count).setAll(all);
  if (backwards) options.setReadDirection(Options.ReadDirection.BACKWARDS);
  if (streamPrefix !== undefined) {
    const names = new Options.FilterOptions.Expression().setPrefixList([streamPrefix]);
    options.setFilter(new Options.FilterOptions().setStreamIdentifier(names).setMax(searchWindow));
  }
  return new streams.ReadReq().setOptions(options);
}

export function streamRequest(name: string, fromRevision: number): ReadReq {
  const stream = new Options.StreamOptions()
    .setStreamIdentifier(new shared.StreamIdentifier().setStreamName(Buffer.from(name)))
    .setRevision(`${fromRevision}`);
  return new streams.ReadReq().setOptions(baseOptions(Number.MAX_SAFE_INTEGER).setStream(stream));
}

const baseOptions = (count: number): ReadReq.Options =>
  new Options()
    .setCount(`${count}`)
    .setNoFilter(new shared.Empty())
    .setUuidOption(new Options.UUIDOption().setString(new shared.Empty()));
