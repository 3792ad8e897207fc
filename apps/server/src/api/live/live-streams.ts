import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Logger } from 'pino';
import { Registry } from 'prom-client';
import type { EventStore } from '#event-store/event-store';
import { Follower } from '#event-store/follower';
import { LossWatch } from '#logbook/loss/loss-watch';
import { invalid } from '#rulebook/refusal';
import type { Authenticated } from '../../http/access.js';
import { problemOf } from '../../http/problem.js';
import { gauge } from '../../runtime/metrics.js';
import { logToken, storeToken } from '../../runtime/tokens.js';
import texts from '../../texts.json' with { type: 'json' };
import { EventStream, type Message } from './event-stream.js';
import { StreamLimit } from './stream-limit.js';

const heartbeatMs = 15_000;
/** How long a stream with nothing to send may outlive its token. */
const recheckMs = 2000;

/** What follows a position: messages, where to read on, and whether there is more to read up to `head`. */
export type Feed = (
  after: string,
  head: bigint,
) => Promise<{ messages: Message[]; position: string; more: boolean }>;

/** Keeps answers open and sends what the log gains. Any trouble ends a stream, and its reader resumes. */
@Injectable()
export class LiveStreams implements OnModuleInit, OnModuleDestroy {
  private readonly limit = new StreamLimit();
  private readonly open = new Set<AbortController>();
  /** One poll of the head serves every stream, and a burst of appends wakes each only once. */
  private readonly follower = new Follower(
    async () => void (this.open.size > 0 && (this.head = await this.readHead())),
    { pollMs: 250, afterTroubleMs: 250 },
  );
  private head = 0n;
  private stopping = false;

  constructor(
    @Inject(storeToken) private readonly store: EventStore,
    private readonly lossWatch: LossWatch,
    @Inject(logToken) private readonly log: Logger,
    metrics: Registry,
  ) {
    gauge(
      metrics,
      'footplate_live_streams',
      'Live streams that are open on this server.',
      () => this.limit.taken,
    );
  }

  onModuleInit(): Promise<void> {
    return this.follower.start();
  }

  /** Nest calls this before it waits for the answers under way. */
  onModuleDestroy(): Promise<void> {
    this.stopping = true;
    for (const ending of this.open) ending.abort();
    return this.follower.stop();
  }

  /** Begins past `Last-Event-ID`, else past `after`, else now. Until its first read is in, it can still refuse. */
  async serve(reply: FastifyReply, feed: Feed, after?: string): Promise<void> {
    const { principal, recheck } = (reply.request as Authenticated).credentials!;
    const release = this.limit.take(principal.id);
    const ending = new AbortController();
    this.open.add(ending);
    reply.raw.once('close', () => ending.abort());
    if (this.stopping || reply.raw.destroyed || reply.request.method === 'HEAD') ending.abort();
    try {
      const losses = this.lossWatch.known.length;
      const head = await this.readHead();
      const start = startOf(reply.request.headers['last-event-id'], after, head);
      let batch = await feed(start, head);
      const stream = new EventStream(reply, start, ending.signal);
      // After a loss, its reader's position may be from a history that is gone.
      const mayGoOn = async (): Promise<boolean> =>
        this.lossWatch.known.length === losses && !!(await recheck());
      try {
        for (
          let seen = head;
          !ending.signal.aborted && (await mayGoOn());
          batch = await feed(batch.position, seen)
        ) {
          for (const message of batch.messages.splice(0)) await stream.send(message);
          if (!batch.more) seen = await this.growth(seen, stream, mayGoOn, ending);
        }
      } catch (err) {
        if (!ending.signal.aborted && !problemOf(err)) this.log.error({ err }, 'A live stream failed');
      }
      stream.close();
    } finally {
      this.open.delete(ending);
      release();
    }
  }

  private async readHead(): Promise<bigint> {
    return (await this.store.head()) ?? 0n;
  }

  /** Waits for a head past the one seen. Meanwhile it sends heartbeats, and ends the stream with its token. */
  private async growth(
    seen: bigint,
    stream: EventStream,
    mayGoOn: () => Promise<boolean>,
    ending: AbortController,
  ): Promise<bigint> {
    for (let checkedAt = Date.now(); ;) {
      if (Date.now() - stream.lastWrittenAt >= heartbeatMs) await stream.beat();
      await this.follower.nextRound(ending.signal);
      if (this.follower.trouble) throw this.follower.trouble;
      // The poll may have begun before this stream read the head for itself.
      if (this.head > seen) return this.head;
      if (Date.now() - checkedAt < recheckMs) continue;
      checkedAt = Date.now();
      if (!(await mayGoOn())) ending.abort();
    }
  }
}

function startOf(
  lastEventId: string | string[] | undefined,
  after: string | undefined,
  head: bigint,
): string {
  const given = lastEventId ? String(lastEventId) : after;
  if (given === undefined) return String(head);
  // Past the head, as after a restore from an older backup, resuming would silently skip events.
  if (/^\d{1,18}$/.test(given) && BigInt(given) <= head) return given;
  throw invalid(lastEventId ? 'Last-Event-ID' : 'after', texts.logNoEventAt);
}
