import { once } from 'node:events';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';

/** A reader that takes nothing for this long is cut off. It can resume where it stopped. */
const stalledMs = 30_000;
const reconnectMs = 2000;

export interface Message {
  /** A position in the log. */
  id: string;
  data: unknown;
}

/** One answer as server-sent events. Nest's `@Sse()` queues without bound behind a slow reader. */
export class EventStream {
  private readonly response: ServerResponse;
  lastWrittenAt = Date.now();

  /** Gives the starting position as the last id, so that a reader cut off before its first message misses none. */
  constructor(
    reply: FastifyReply,
    start: string,
    private readonly ended: AbortSignal,
  ) {
    this.response = reply.hijack().raw;
    this.response.writeHead(200, {
      ...(reply.getHeaders() as OutgoingHttpHeaders),
      'content-type': 'text/event-stream; charset=utf-8',
      // nginx would otherwise hold the messages back.
      'x-accel-buffering': 'no',
    });
    this.response.write(`: open\nretry: ${reconnectMs}\nid: ${start}\n\n`);
  }

  send({ id, data }: Message): Promise<void> {
    return this.write(`id: ${id}\ndata: ${JSON.stringify(data)}\n\n`);
  }

  beat(): Promise<void> {
    return this.write(': alive\n\n');
  }

  close(): void {
    if (this.response.writableLength > 0) this.response.destroy();
    else this.response.end();
  }

  private async write(text: string): Promise<void> {
    this.lastWrittenAt = Date.now();
    if (this.response.write(text)) return;
    const cutOff = setTimeout(() => this.response.destroy(), stalledMs);
    await once(this.response, 'drain', { signal: this.ended }).finally(() => clearTimeout(cutOff));
  }
}
