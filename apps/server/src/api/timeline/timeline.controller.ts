import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { Lookups } from '#logbook/lookups';
import { eventAnswerSchema } from '#projections/events/event-view';
import { type Page, pageSchema } from '#projections/page';
import { type TimelinePage, timelinePageSchema } from '#projections/timeline/get-timeline';
import { Timeline } from '#reports/timeline/timeline';
import { type TimelineLine, timelineLineSchema } from '#reports/timeline/timeline-line';
import { trainNumber } from '#rulebook/input/train-number';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import { Allow, Caller } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { VehicleNumber } from '../../http/path-parts.js';
import { eventAnswer, type EventAnswer } from '../events/event-answer.js';

const stretchSchema = timelinePageSchema.pick({
  from: true,
  to: true,
  order: true,
  limit: true,
  after: true,
});
type Stretch = z.output<typeof stretchSchema>;

const linesSchema = pageSchema(
  timelineLineSchema
    .extend({ event: eventAnswerSchema.nullable().describe('The event as stored; only for investigators.') })
    .meta({ id: 'TimelineLine' }),
);
type Lines = Page<TimelineLine & { event: EventAnswer | null }>;

const description = 'In the order of the log. `from` and `to` go by `occurredAt`.';

@ApiTags('Investigation')
@Controller()
export class TimelineController {
  constructor(
    private readonly timeline: Timeline,
    private readonly lookups: Lookups,
  ) {}

  @Get('vehicles/:number/timeline')
  @Allow('depot', 'investigator')
  @Answers(linesSchema, { summary: 'A vehicle’s history, an event a line', description })
  async ofVehicle(
    @VehicleNumber() number: string,
    @Query({ schema: stretchSchema }) stretch: Stretch,
    @Caller() reader: Actor,
  ): Promise<Lines> {
    return this.lines({ ...stretch, vehicle: await this.lookups.vehicleNumber(number, 'number') }, reader);
  }

  @Get('trains/:train/timeline')
  @Allow('investigator')
  @Answers(linesSchema, {
    summary: 'A train’s takeovers, and every occurrence that ever named it',
    description,
  })
  ofTrain(
    @Param('train', { schema: trainNumber }) train: string,
    @Query({ schema: stretchSchema }) stretch: Stretch,
    @Caller() reader: Actor,
  ): Promise<Lines> {
    return this.lines({ ...stretch, train }, reader);
  }

  private async lines(wanted: TimelinePage, reader: Actor): Promise<Lines> {
    const { items, next } = await this.timeline.page(wanted);
    const readsEvents = hasRole(reader, 'investigator');
    return {
      items: items.map(({ line, stored }) => ({ ...line, event: readsEvents ? eventAnswer(stored) : null })),
      next,
    };
  }
}
