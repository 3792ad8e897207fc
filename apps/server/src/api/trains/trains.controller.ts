import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Accounts } from '#identity/accounts';
import type { CommandMetadata } from '#logbook/command';
import { type Withdrawal, withdrawalSchema } from '#logbook/occurrence/withdraw';
import { EndRun, type RunEnd, runEndInputSchema, runEndSchema, WithdrawRunEnd } from '#logbook/train/run-end';
import { type Page, pageSchema } from '#projections/page';
import { GetTrainClearance } from '#projections/trains/get-clearance';
import {
  type CopyFilters,
  copyFiltersSchema,
  GetTrainCopy,
  type TrainCopyAnswer,
  trainCopySchema,
} from '#projections/trains/get-train-copy';
import {
  ListTrainActs,
  ListTrains,
  trainActSchema,
  type TrainFilters,
  trainFiltersSchema,
} from '#projections/trains/list-trains';
import { momentSchema } from '#projections/vehicles/get-vehicle-status';
import type { Moment } from '#projections/vehicles/replay';
import { trainNumber } from '#rulebook/input/train-number';
import { type Clearance, clearanceSchema } from '#rulebook/trains/clearance-schema';
import type { Actor } from '#rulebook/vocabulary/actor';
import { Allow, Caller, Staff } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id } from '../../http/path-parts.js';

const Train = (): ParameterDecorator => Param('train', { schema: trainNumber });

const listedTrainSchema = clearanceSchema
  .extend({
    run: z.string().describe('Opaque, and the same for as long as it is listed.'),
    drivers: z.array(z.object({ id: z.string(), name: z.string().nullable() })),
    lastActAt: z.iso.datetime().nullable(),
    over: z.boolean().describe('Its run has ended, and it has no driver and no hold.'),
  })
  .meta({ id: 'Train' });
const namedActSchema = trainActSchema.extend({ driverName: z.string().nullable() }).meta({ id: 'TrainAct' });

@ApiTags('Trains')
@Controller()
@Staff()
export class TrainsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly accounts: Accounts,
  ) {}

  @Get('trains')
  @Answers(pageSchema(listedTrainSchema), {
    summary: 'List the trains with a driver, an alarm or an act in the last day, worst first',
  })
  async list(
    @Query({ schema: trainFiltersSchema }) filters: TrainFilters,
  ): Promise<Page<z.infer<typeof listedTrainSchema>>> {
    const { items, next } = await this.queries.execute(new ListTrains(filters));
    const names = await this.accounts.names(items.flatMap(({ drivers }) => drivers));
    return {
      items: items.map((train) => ({
        ...train,
        drivers: train.drivers.map((id) => ({ id, name: names.get(id) ?? null })),
      })),
      next,
    };
  }

  @Get('trains/:train/clearance')
  @Answers(clearanceSchema, { summary: 'May the train move, how fast and how far' })
  clearance(@Train() train: string, @Query({ schema: momentSchema }) moment: Moment): Promise<Clearance> {
    return this.queries.execute(new GetTrainClearance({ ...moment, train }));
  }

  @Get('trains/:train/acts')
  @Allow('dispatcher', 'depot', 'investigator')
  @Answers(pageSchema(namedActSchema), {
    summary: 'The train’s latest takeovers, hand-backs and run-ends, newest first',
  })
  async acts(@Train() train: string): Promise<Page<z.infer<typeof namedActSchema>>> {
    const acts = await this.queries.execute(new ListTrainActs(train));
    const names = await this.accounts.names(acts.flatMap(({ driver }) => driver ?? []));
    return {
      items: acts.map((act) => ({ ...act, driverName: names.get(act.driver ?? '') ?? null })),
      next: null,
    };
  }

  @Post('trains/:train/run-end')
  @Allow('dispatcher')
  @Answers(runEndSchema, {
    summary: 'End the train’s run',
    description: 'The run’s limits end. A hot-box alarm, and what binds its vehicles, do not.',
  })
  async endRun(
    @Train() train: string,
    @Body({ schema: runEndInputSchema }) input: z.output<typeof runEndInputSchema>,
    @Metadata() metadata: CommandMetadata,
  ): Promise<RunEnd> {
    return (await this.commands.execute(new EndRun({ ...input, train }, metadata))).state;
  }

  @Post('trains/:train/run-ends/:id/withdrawal')
  @Allow('dispatcher')
  @Answers(runEndSchema, { summary: 'Withdraw a run-end: what bound the run binds it again' })
  async withdrawRunEnd(
    @Train() train: string,
    @Id() id: string,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<RunEnd> {
    return (await this.commands.execute(new WithdrawRunEnd(id, { ...input, train }, metadata))).state;
  }

  @Get('train-copy')
  @Allow('driver')
  @Answers(trainCopySchema, { summary: 'What the cab needs to work out a clearance with no signal' })
  copy(
    @Query({ schema: copyFiltersSchema }) filters: CopyFilters,
    @Caller() { id: driver }: Actor,
  ): Promise<TrainCopyAnswer> {
    return this.queries.execute(new GetTrainCopy({ ...filters, driver }));
  }
}
