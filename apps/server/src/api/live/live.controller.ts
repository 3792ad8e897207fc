import { applyDecorators, Controller, Get, Query, Res } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Changes, ListChanges } from '#projections/events/list-changes';
import { eventPageSchema, ListEvents } from '#projections/events/list-events';
import { flagField } from '#projections/page';
import { Allow, Staff } from '../../http/access.js';
import { AnswersFile } from '../../http/answers.js';
import { eventAnswer } from '../events/event-answer.js';
import { type Feed, LiveStreams } from './live-streams.js';

const liveFiltersSchema = eventPageSchema.omit({ limit: true });

const changesFiltersSchema = z.strictObject({
  trains: flagField.describe('Also tell of runs and consists, as `trains`: the keys of a `TrainCopy`.'),
});

/** Few, as a stream holds them while its reader is slow, and one can take 1 MB. */
const eventsAtOnce = 10;

const Streams = (summary: string): MethodDecorator =>
  applyDecorators(
    RouteConfig({ longLived: true }),
    AnswersFile('text/event-stream', summary),
    ApiHeader({
      name: 'Last-Event-ID',
      required: false,
      description: 'The last `id` received. The stream goes on from there.',
    }),
  );

@ApiTags('Live')
@Controller()
export class LiveController {
  /** The boards wake together and stand at the same position, so they share a read. */
  private readonly reading = new Map<string, Promise<Changes>>();

  constructor(
    private readonly queries: QueryBus,
    private readonly streams: LiveStreams,
  ) {}

  @Get('events/live')
  @Allow('investigator')
  @Streams('Follow the events as they are recorded: each message is an `Event`')
  events(
    @Query({ schema: liveFiltersSchema }) { after, ...filters }: z.output<typeof liveFiltersSchema>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const feed: Feed = async (position) => {
      const { items, next } = await this.queries.execute(
        new ListEvents({ ...filters, after: position, limit: eventsAtOnce }),
      );
      const messages = items.map((event) => ({ id: String(event.position), data: eventAnswer(event) }));
      return { messages, position: messages.at(-1)?.id ?? position, more: next !== null };
    };
    return this.streams.serve(reply, feed, after);
  }

  @Get('changes/live')
  @Staff()
  @Streams('Hear what to read again: each message is `{vehicles, occurrences}`, their numbers and ids')
  changes(
    @Query({ schema: changesFiltersSchema }) wanted: z.output<typeof changesFiltersSchema>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.streams.serve(reply, async (after, head) => {
      const { position, trains, ...rest } = await this.changesAfter(after);
      const data = wanted.trains ? { ...rest, trains } : rest;
      const isNews = Object.values(data).some((changed) => changed.length > 0);
      // A shared read may have begun before this stream saw the head move.
      return { messages: isNews ? [{ id: position, data }] : [], position, more: BigInt(position) < head };
    });
  }

  private changesAfter(position: string): Promise<Changes> {
    if (!this.reading.has(position)) {
      const read = this.queries.execute(new ListChanges(position));
      this.reading.set(
        position,
        read.finally(() => this.reading.delete(position)),
      );
    }
    return this.reading.get(position)!;
  }
}
