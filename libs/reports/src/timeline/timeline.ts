import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { StoredEvent } from '#event-store/event-store';
import { Accounts } from '#identity/accounts';
import type { Page } from '#projections/page';
import { GetTimeline, type TimelinePage } from '#projections/timeline/get-timeline';
import { timelineLine, type TimelineLine } from './timeline-line.js';

/** Any selection of events, in words. It holds reports and findings, so it is for those who read them all. */
@Injectable()
export class Timeline {
  constructor(
    private readonly queries: QueryBus,
    private readonly accounts: Accounts,
  ) {}

  async page(wanted: TimelinePage): Promise<Page<{ line: TimelineLine; stored: StoredEvent }>> {
    const { items: steps, next } = await this.queries.execute(new GetTimeline(wanted));
    const names = await this.accounts.names(steps.map(({ change }) => change.event.actor));
    const items = steps.map((step) => ({
      line: timelineLine(step, names.get(step.change.event.actor) ?? null),
      stored: step.stored,
    }));
    return { items, next };
  }
}
