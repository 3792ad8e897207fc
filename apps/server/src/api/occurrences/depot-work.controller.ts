import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { CommandMetadata } from '#logbook/command';
import { DeferDefect, type Deferral, deferralInputSchema } from '#logbook/occurrence/defer';
import { type MovePermit, movePermitInputSchema, PermitMove } from '#logbook/occurrence/permit-move';
import { type Release, releaseSchema, ReleaseVehicle } from '#logbook/occurrence/release';
import { type Repair, RepairDefect, repairSchema } from '#logbook/occurrence/repair';
import { RevokeMovePermit } from '#logbook/occurrence/revoke-permit';
import { type Tightening, tighteningSchema, TightenLimits } from '#logbook/occurrence/tighten';
import { type Withdrawal, withdrawalSchema } from '#logbook/occurrence/withdraw';
import { Allow } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id } from '../../http/path-parts.js';
import { type OccurrenceAnswer, OccurrenceAnswers, occurrenceAnswerSchema } from './occurrence-answers.js';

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
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new DeferDefect(id, input, metadata));
  }

  @Post('limits')
  @Answers(occurrenceAnswerSchema, { summary: 'Tighten the limits' })
  tighten(
    @Id() id: string,
    @Body({ schema: tighteningSchema }) input: Tightening,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new TightenLimits(id, input, metadata));
  }

  @Post('move-permit')
  @Answers(occurrenceAnswerSchema, { summary: 'Permit one move; the limits stay' })
  permitMove(
    @Id() id: string,
    @Body({ schema: movePermitInputSchema }) input: MovePermit,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new PermitMove(id, input, metadata));
  }

  @Post('move-permit/revocation')
  @Answers(occurrenceAnswerSchema, { summary: 'Revoke the move permit' })
  revokePermit(
    @Id() id: string,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new RevokeMovePermit(id, input, metadata));
  }

  @Post('repair')
  @Answers(occurrenceAnswerSchema, { summary: 'Record the repair; the limits last until the release' })
  repair(
    @Id() id: string,
    @Body({ schema: repairSchema }) input: Repair,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new RepairDefect(id, input, metadata));
  }

  @Post('release')
  @Answers(occurrenceAnswerSchema, {
    summary: 'Release the vehicle from this occurrence',
    description: '409 with `obligations` while one that is due before the release is open.',
  })
  release(
    @Id() id: string,
    @Body({ schema: releaseSchema }) input: Release,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new ReleaseVehicle(id, input, metadata));
  }
}
