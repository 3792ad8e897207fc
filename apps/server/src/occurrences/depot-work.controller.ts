import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Asking } from '#logbook/actor';
import { DeferDefect, deferralInputSchema, type Deferral } from '#logbook/occurrence/defer';
import { movePermitInputSchema, PermitMove, type MovePermit } from '#logbook/occurrence/permit-move';
import { releaseSchema, ReleaseVehicle, type Release } from '#logbook/occurrence/release';
import { RepairDefect, repairSchema, type Repair } from '#logbook/occurrence/repair';
import { tighteningSchema, TightenLimits, type Tightening } from '#logbook/occurrence/tighten';
import { Allow } from '../access/access.js';
import { Asked } from '../access/asked.js';
import { Answers } from '../http/answers.js';
import { Id } from '../http/path-parts.js';
import { OccurrenceAnswers, occurrenceAnswerSchema, type OccurrenceAnswer } from './occurrence-answers.js';

@ApiTags('Depot')
@Controller('occurrences/:id')
@Allow('depot')
export class DepotWorkController {
  constructor(private readonly answers: OccurrenceAnswers) {}

  @Post('deferral')
  @Answers(occurrenceAnswerSchema, { summary: 'Defer the repair; the limits stay' })
  defer(
    @Id() id: string,
    @Body({ schema: deferralInputSchema }) input: Deferral,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new DeferDefect(id, input, asking));
  }

  @Post('limits')
  @Answers(occurrenceAnswerSchema, { summary: 'Tighten the limits' })
  tighten(
    @Id() id: string,
    @Body({ schema: tighteningSchema }) input: Tightening,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new TightenLimits(id, input, asking));
  }

  @Post('move-permit')
  @Answers(occurrenceAnswerSchema, { summary: 'Permit one move; the limits stay' })
  permitMove(
    @Id() id: string,
    @Body({ schema: movePermitInputSchema }) input: MovePermit,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new PermitMove(id, input, asking));
  }

  @Post('repair')
  @Answers(occurrenceAnswerSchema, { summary: 'Record the repair; the limits last until the release' })
  repair(
    @Id() id: string,
    @Body({ schema: repairSchema }) input: Repair,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new RepairDefect(id, input, asking));
  }

  @Post('release')
  @Answers(occurrenceAnswerSchema, {
    summary: 'Release the vehicle from this occurrence',
    description: '409 with `obligations` while one that is due before the release is open.',
  })
  release(
    @Id() id: string,
    @Body({ schema: releaseSchema }) input: Release,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new ReleaseVehicle(id, input, asking));
  }
}
