import { Body, Controller, Get, Inject, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Pool } from 'pg';
import { z } from 'zod';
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
} from '#notifications/delivery-views';
import { type Page, pageOf, pageSchema } from '#projections/page';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { Allow } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { backgroundPoolToken } from '../../runtime/tokens.js';
import texts from '../../texts.json' with { type: 'json' };
import { NotificationsService } from './notifications.service.js';

const hurriedSchema = z.object({ waiting: z.int() });

@ApiTags('Notifications')
@Controller('notifications')
@Allow('admin')
export class NotificationsController {
  constructor(
    private readonly service: NotificationsService,
    @Inject(backgroundPoolToken) private readonly pool: Pool,
  ) {}

  @Get('targets')
  @Answers(pageSchema(targetViewSchema), { summary: 'The targets in the settings, and how each is doing' })
  async targets(): Promise<Page<TargetView>> {
    return { items: await targetViews(this.pool, this.service.outbox.targets), next: null };
  }

  @Post('targets/:name/retry')
  @Answers(hurriedSchema, { summary: 'Try what waits for a target now, without its back-off' })
  async retry(
    @Param('name', { schema: targetName }) name: string,
    @Body({ schema: z.strictObject({}) }) _nothing: object,
  ): Promise<z.infer<typeof hurriedSchema>> {
    return { waiting: await this.service.outbox.hurry(this.known(name)) };
  }

  @Post('targets/:name/enabling')
  @Answers(hurriedSchema, {
    summary: 'Send again to a target that a 410 disabled, beginning with what has waited',
  })
  async enable(
    @Param('name', { schema: targetName }) name: string,
    @Body({ schema: z.strictObject({}) }) _nothing: object,
  ): Promise<z.infer<typeof hurriedSchema>> {
    return { waiting: await this.service.outbox.enable(this.known(name)) };
  }

  @Get('deliveries')
  @Answers(pageSchema(deliveryViewSchema), { summary: 'The deliveries of the last 30 days, newest first' })
  async deliveries(
    @Query({ schema: deliveryFilterSchema }) filter: DeliveryFilter,
  ): Promise<Page<DeliveryView>> {
    const items = await deliveryViews(this.pool, filter);
    return pageOf(items, filter.limit, ({ serial }) => serial);
  }

  private known(name: string): string {
    if (this.service.outbox.targets.some((target) => target.name === name)) return name;
    throw new Refusal(404, 'target-not-found', fill(texts.settingsNoNotificationTarget, { name }));
  }
}
