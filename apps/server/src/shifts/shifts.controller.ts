import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Accounts } from '#identity/accounts';
import type { Actor, Asking } from '#logbook/actor';
import { isOwed } from '#logbook/occurrence/obligation';
import { takeoverSchema, type Takeover } from '#logbook/shift/shift';
import { SignOff, signOffSchema, type SignOffInput } from '#logbook/shift/sign-off';
import { shiftStartSchema, StartShift, type ShiftStart } from '#logbook/shift/start-shift';
import { TakeOver, takeoverInputSchema, type TakeoverInput } from '#logbook/shift/take-over';
import type { Page } from '#projections/page';
import { GetShift } from '#projections/shifts/get-shift';
import { ListShifts, shiftFiltersSchema, type ShiftFilters } from '#projections/shifts/list-shifts';
import { Allow, Caller } from '../access/access.js';
import { Asked } from '../access/asked.js';
import { Answers, created, Creates } from '../http/answers.js';
import { pageSchema } from '../http/paging.js';
import { Id } from '../http/path-parts.js';
import { OccurrenceAnswers } from '../occurrences/occurrence-answers.js';
import { namedShiftSchema, shiftAnswerSchema, type NamedShift, type ShiftAnswer } from './shift-answer.js';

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
    @Asked() asking: Asking,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ShiftAnswer> {
    const { state, wrote } = created(reply, await this.commands.execute(new StartShift(input, asking)));
    const { id, driver, startedAt, revision } = state;
    if (!wrote) return this.get(id, asking.actor);
    return {
      ...{ id, driver, driverName: asking.actor.name, state: 'open', startedAt, endedAt: null },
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
    @Asked() asking: Asking,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Takeover> {
    return created(reply, await this.commands.execute(new TakeOver(id, input, asking))).event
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
    @Asked() asking: Asking,
  ): Promise<ShiftAnswer> {
    await this.commands.execute(new SignOff(id, input, asking));
    return this.get(id, asking.actor);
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
