import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { eventAnswerSchema } from '#projections/events/event-view';
import { type EventPage, eventPageSchema, ListEvents } from '#projections/events/list-events';
import { type Page, pageSchema } from '#projections/page';
import { Allow } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { eventAnswer, type EventAnswer } from './event-answer.js';

@ApiTags('Investigation')
@Controller('events')
@Allow('investigator')
export class EventsController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @Answers(pageSchema(eventAnswerSchema), {
    summary: 'Read the events in the order of the log',
    description: '`from` and `to` go by `occurredAt`.',
  })
  async list(@Query({ schema: eventPageSchema }) wanted: EventPage): Promise<Page<EventAnswer>> {
    const { items, next } = await this.queries.execute(new ListEvents(wanted));
    return { items: items.map(eventAnswer), next };
  }
}
