import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Accounts } from '#identity/accounts';
import type { CommandMetadata } from '#logbook/command';
import { type Takeover, takeoverSchema } from '#logbook/shift/shift';
import { SignOff, type SignOffInput, signOffSchema } from '#logbook/shift/sign-off';
import { type ShiftStart, shiftStartSchema, StartShift } from '#logbook/shift/start-shift';
import { TakeOver, type TakeoverInput, takeoverInputSchema } from '#logbook/shift/take-over';
import { type Page, pageSchema } from '#projections/page';
import { GetShift } from '#projections/shifts/get-shift';
import { ListShifts, type ShiftFilters, shiftFiltersSchema } from '#projections/shifts/list-shifts';
import type { Actor } from '#rulebook/vocabulary/actor';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { Allow, Caller } from '../../http/access.js';
import { Answers, created, Creates } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id } from '../../http/path-parts.js';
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
    description: 'It always works, and ends the driver’s earlier shift as abandoned.',
  })
  async start(
    @Body({ schema: shiftStartSchema }) input: ShiftStart,
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ShiftAnswer> {
    const { state, wrote } = created(reply, await this.commands.execute(new StartShift(input, metadata)));
    const { id, driver, startedAt, revision } = state;
    if (!wrote) return this.get(id, metadata.actor);
    return {
      ...{ id, driver, driverName: metadata.actor.name, state: 'open', startedAt, endedAt: null },
      ...{ revision, reason: null, takeovers: [], entries: [], obligations: [] },
    };
  }

  @Post(':id/takeovers')
  @Allow('driver')
  @Creates(takeoverSchema, {
    summary: 'Take over a vehicle',
    description: 'The answer is kept as what the driver was shown.',
  })
  async takeOver(
    @Id() id: string,
    @Body({ schema: takeoverInputSchema }) input: TakeoverInput,
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Takeover> {
    return created(reply, await this.commands.execute(new TakeOver(id, input, metadata))).event
      .data as Takeover;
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
