import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Allow } from '../access/access.js';
import { type Page, pageOf } from '#projections/page';
import { unhurriedPool } from '../evidence/unhurried-pool.js';
import { Answers } from '../http/answers.js';
import { pageSchema } from '../http/paging.js';
import { HttpProblem } from '../http/problem.js';
import { Installation } from '../installation/installation.js';
import {
  type DeliveryFilter,
  deliveryFilterSchema,
  type DeliveryView,
  deliveryViews,
  deliveryViewSchema,
  targetName,
  type TargetView,
  targetViews,
  targetViewSchema,
} from './delivery-views.js';
import { Notifier } from './notifier.js';

const hurriedSchema = z.object({ waiting: z.int() });

@ApiTags('Notifications')
@Controller('notifications')
@Allow('admin')
export class NotificationsController {
  constructor(
    private readonly notifier: Notifier,
    private readonly installation: Installation,
  ) {}

  @Get('targets')
  @Answers(pageSchema(targetViewSchema), { summary: 'The targets in the settings, and how each is doing' })
  async targets(): Promise<Page<TargetView>> {
    return { items: await targetViews(unhurriedPool(this.installation), this.notifier.targets), next: null };
  }

  @Post('targets/:name/retry')
  @Answers(hurriedSchema, { summary: 'Try what waits for a target now, without its back-off' })
  async retry(
    @Param('name', { schema: targetName }) name: string,
    @Body({ schema: z.strictObject({}) }) _nothing: object,
  ): Promise<z.infer<typeof hurriedSchema>> {
    return { waiting: await this.notifier.outbox.hurry(this.known(name)) };
  }

  @Post('targets/:name/enabling')
  @Answers(hurriedSchema, {
    summary: 'Send again to a target that a 410 disabled, beginning with what has waited',
  })
  async enable(
    @Param('name', { schema: targetName }) name: string,
    @Body({ schema: z.strictObject({}) }) _nothing: object,
  ): Promise<z.infer<typeof hurriedSchema>> {
    return { waiting: await this.notifier.outbox.enable(this.known(name)) };
  }

  @Get('deliveries')
  @Answers(pageSchema(deliveryViewSchema), { summary: 'The deliveries of the last 30 days, newest first' })
  async deliveries(
    @Query({ schema: deliveryFilterSchema }) filter: DeliveryFilter,
  ): Promise<Page<DeliveryView>> {
    const items = await deliveryViews(unhurriedPool(this.installation), filter);
    return pageOf(items, filter.limit, ({ serial }) => serial);
  }

  private known(name: string): string {
    if (this.notifier.targets.some((target) => target.name === name)) return name;
    throw new HttpProblem(404, 'target-not-found', {
      hu: `A beállításokban nincs ilyen értesítési cél: ${name}.`,
      en: `The settings have no notification target ${name}.`,
    });
  }
}
