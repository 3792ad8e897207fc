import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Accounts } from '#identity/accounts';
import type { CommandMetadata } from '#logbook/command';
import { type Withdrawal, withdrawalSchema } from '#logbook/occurrence/withdraw';
import { HandBack, type HandbackInput, handbackInputSchema } from '#logbook/shift/hand-back';
import {
  type Handback,
  handbackSchema,
  type Takeover,
  takeoverSchema,
  type WithdrawnAct,
  withdrawnActSchema,
} from '#logbook/shift/shift-acts';
import { SignOff, type SignOffInput, signOffSchema } from '#logbook/shift/sign-off';
import { type ShiftStart, shiftStartSchema, StartShift } from '#logbook/shift/start-shift';
import { TakeOver, type TakeoverInput, takeoverInputSchema } from '#logbook/shift/take-over';
import { WithdrawAct } from '#logbook/shift/withdraw-act';
import { type Page, pageSchema } from '#projections/page';
import { GetShift } from '#projections/shifts/get-shift';
import { ListShifts, type ShiftFilters, shiftFiltersSchema } from '#projections/shifts/list-shifts';
import { GetShiftClearance } from '#projections/trains/get-clearance';
import { clockToleranceMinutes, minutesAfter } from '#rulebook/input/time';
import { type Clearance, clearanceSchema } from '#rulebook/trains/clearance-schema';
import type { Actor } from '#rulebook/vocabulary/actor';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { Allow, Caller, Staff } from '../../http/access.js';
import { Answers, created, Creates } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id, Revision } from '../../http/path-parts.js';
import { OccurrenceAnswers } from '../occurrences/occurrence-answers.js';
import { type NamedShift, namedShiftSchema, type ShiftAnswer, shiftAnswerSchema } from './shift-answer.js';

@ApiTags('Shifts')
@Controller('shifts')
export class ShiftsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly answers: OccurrenceAnswers,
    private readonly accounts: Accounts,
  ) {}

  @Post()
  @Allow('driver')
  @Creates(shiftAnswerSchema, {
    summary: 'Start a shift',
    description:
      'It always works, and ends the driver’s earlier shift as abandoned. Shifts follow each other by `occurredAt`.',
  })
  async start(
    @Body({ schema: shiftStartSchema }) input: ShiftStart,
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ShiftAnswer> {
    const { state, wrote } = created(reply, await this.commands.execute(new StartShift(input, metadata)));
    const { id, driver, startedAt, revision } = state;
    if (!wrote) return this.get(id, metadata.actor);
    // One that is sent late may have been followed by another, but starting must not depend on the read models.
    const isLate = startedAt < minutesAfter(metadata.now, -clockToleranceMinutes);
    const known = isLate && (await this.get(id, metadata.actor).catch(() => null));
    if (known) return known;
    return {
      id,
      driver,
      driverName: metadata.actor.name,
      state: 'open',
      startedAt,
      endedAt: null,
      abandonedBy: null,
      revision,
      reason: null,
      takeovers: [],
      handbacks: [],
      withdrawnActs: [],
      entries: [],
      obligations: [],
    };
  }

  @Post(':id/takeovers')
  @Allow('driver')
  @Creates(takeoverSchema, {
    summary: 'Take over a vehicle',
    description: 'The answer, with the train’s `clearance`, is kept as what the driver was shown.',
  })
  async takeOver(
    @Id() id: string,
    @Body({ schema: takeoverInputSchema }) input: TakeoverInput,
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Takeover> {
    const { wrote, ...takeover } = created(
      reply,
      await this.commands.execute(new TakeOver(id, input, metadata)),
    );
    return takeover;
  }

  @Post(':id/handbacks')
  @Allow('driver')
  @Creates(handbackSchema, { summary: 'Hand a vehicle back', description: 'Sign-off counts as `relieved`.' })
  async handBack(
    @Id() id: string,
    @Body({ schema: handbackInputSchema }) input: HandbackInput,
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Handback> {
    const { wrote, ...handback } = created(
      reply,
      await this.commands.execute(new HandBack(id, input, metadata)),
    );
    return handback;
  }

  @Post(':id/acts/:revision/withdrawal')
  @Allow('driver', 'dispatcher')
  @Answers(withdrawnActSchema, {
    summary: 'Withdraw a takeover or a hand-back',
    description: 'By that driver or a dispatcher. `revision` is its `act`.',
  })
  withdrawAct(
    @Id() id: string,
    @Revision() act: number,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<WithdrawnAct> {
    return this.commands.execute(new WithdrawAct(id, { ...input, act }, metadata));
  }

  @Get(':id/clearance')
  @Staff()
  @Answers(clearanceSchema, {
    summary: 'May the driver’s train move, how fast and how far',
    description: '`unknown` while the driver holds no vehicle.',
  })
  clearance(@Id() id: string, @Caller() reader: Actor): Promise<Clearance> {
    return this.queries.execute(new GetShiftClearance({ id, reader }));
  }

  @Post(':id/sign-off')
  @Allow('driver')
  @Answers(shiftAnswerSchema, {
    summary: 'Sign off',
    description: '409 with `obligations` while a written report is owed, unless a reason is given.',
  })
  async signOff(
    @Id() id: string,
    @Body({ schema: signOffSchema }) input: SignOffInput,
    @Metadata() metadata: CommandMetadata,
  ): Promise<ShiftAnswer> {
    await this.commands.execute(new SignOff(id, input, metadata));
    return this.get(id, metadata.actor);
  }

  @Get()
  @Allow('driver', 'depot', 'investigator')
  @Answers(pageSchema(namedShiftSchema), { summary: 'List shifts, newest first; a driver sees their own' })
  async list(
    @Query({ schema: shiftFiltersSchema }) filters: ShiftFilters,
    @Caller() reader: Actor,
  ): Promise<Page<NamedShift>> {
    const { items, next } = await this.queries.execute(new ListShifts(filters, reader));
    const names = await this.accounts.names(items.map(({ driver }) => driver));
    return { items: items.map((shift) => ({ ...shift, driverName: names.get(shift.driver) ?? null })), next };
  }

  @Get(':id')
  @Allow('driver', 'depot', 'investigator')
  @Answers(shiftAnswerSchema, { summary: 'Read a shift, with its takeovers and entries' })
  async get(@Id() id: string, @Caller() reader: Actor): Promise<ShiftAnswer> {
    const { signOff, ...shift } = await this.queries.execute(new GetShift(id, reader));
    const entries = await this.answers.of(shift.entries, reader);
    return {
      ...shift,
      driverName: (await this.accounts.names([shift.driver])).get(shift.driver) ?? null,
      reason: signOff?.reason ?? null,
      entries,
      obligations: entries.flatMap(({ obligations }) =>
        obligations.filter((one) => isOwed(one) && one.owner === 'driver'),
      ),
    };
  }
}
