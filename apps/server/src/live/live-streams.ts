import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Gauge } from 'prom-client';
import { invalid } from '#logbook/refusal';
import type { Admission, Admitted } from '../access/access.js';
import { problemOf } from '../http/problem.js';
import { Installation } from '../installation/installation.js';
import { EventStream, type Message } from './event-stream.js';
import { LogTail } from './log-tail.js';
import { Seats } from './seats.js';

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
export class LiveStreams implements OnModuleDestroy {
  private readonly seats = new Seats();
  private readonly open = new Set<AbortController>();
  private readonly tail: LogTail;
  private stopping = false;

  constructor(private readonly installation: Installation) {
    this.tail = new LogTail(installation.store);
    const { seats } = this;
    new Gauge({
      name: 'footplate_live_streams',
      help: 'Live streams that are open on this server.',
      registers: [installation.metrics],
      collect() {
        this.set(seats.taken);
      },
    });
  }

  /** Nest calls this before it waits for the answers under way. */
  onModuleDestroy(): void {
    this.stopping = true;
    for (const ending of this.open) ending.abort();
  }

  /** Begins past `Last-Event-ID`, else past `after`, else now. Until its first read is in, it can still refuse. */
  async serve(reply: FastifyReply, feed: Feed, after?: string): Promise<void> {
    const { principal, recheck } = (reply.request as Admitted).admission!;
    const leave = this.seats.take(principal.id);
    const ending = new AbortController();
    this.open.add(ending);
    reply.raw.once('close', () => ending.abort());
    if (this.stopping || reply.raw.destroyed || reply.request.method === 'HEAD') ending.abort();
    try {
      const losses = this.installation.lossWatch.known.length;
      const head = await this.tail.head();
      const start = startOf(reply.request.headers['last-event-id'], after, head);
      let batch = await feed(start, head);
      const stream = new EventStream(reply, start, ending.signal);
      // Its reader's position may be from a history that is lost.
      const isSameLog = (): boolean => this.installation.lossWatch.known.length === losses;
      try {
        for (
          let seen = head;
          !ending.signal.aborted && isSameLog() && (await recheck());
          batch = await feed(batch.position, seen)
        ) {
          for (const message of batch.messages.splice(0)) await stream.send(message);
          if (!batch.more) seen = await this.growth(seen, stream, recheck, ending);
        }
      } catch (err) {
        if (!ending.signal.aborted && !problemOf(err))
          this.installation.log.error({ err }, 'A live stream failed');
      }
      stream.close();
    } finally {
      this.open.delete(ending);
      leave();
    }
  }

  /** Waits for a head other than the one seen. Meanwhile it sends heartbeats, and ends the stream with its token. */
  private async growth(
    seen: bigint,
    stream: EventStream,
    recheck: Admission['recheck'],
    ending: AbortController,
  ): Promise<bigint> {
    for (let checkedAt = Date.now(); ;) {
      if (Date.now() - stream.lastWrittenAt >= heartbeatMs) await stream.beat();
      const head = await this.tail.nextHead(ending.signal);
      if (head !== seen) return head;
      if (Date.now() - checkedAt < recheckMs) continue;
      checkedAt = Date.now();
      if (!(await recheck())) ending.abort();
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
  throw invalid(lastEventId ? 'Last-Event-ID' : 'after', {
    hu: 'Ilyen helyzetű esemény nincs a naplóban.',
    en: 'The log has no event at this position.',
  });
}
