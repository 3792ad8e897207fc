import { CommandHandler } from '@nestjs/cqrs';
import { whyNotLoosen } from '#rulebook/permissions';
import { forbidden, Refusal } from '#rulebook/refusal';
import { notAssessed } from '#rulebook/vocabulary/editions';
import type { CommandMetadata } from '../command.js';
import { Logbook } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import { assessWith } from './assess-again.js';
import { type Assess, Assessor } from './assessor.js';
import { consequencesOf } from './consequences.js';
import { type Decided, type Decider, OccurrenceCommand, OccurrenceHandler } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNotWithdrawn } from './preconditions.js';
import type { Withdrawal } from './withdraw.js';

/** Assesses the entry as it stands under today's rules, settings and register. */
export function reassess(
  occurrence: Occurrence,
  { reason }: Withdrawal,
  { actor, now }: CommandMetadata,
  assess: Assess,
): Decided {
  const cause = whyNotLoosen(actor, occurrence, []);
  if (cause) throw forbidden(cause);
  checkNotWithdrawn(occurrence);
  if (occurrence.assessment.rulebook === notAssessed)
    throw new Refusal(409, 'not-assessed', texts.importIsAssessedByCorrection);

  // A vehicle that only the findings named is judged by them, and not by the alarm's level.
  const namedByFindings =
    occurrence.alarmFindings && !occurrence.assessment.rules.some(({ limits }) => limits);
  const { assessment, facts } = assessWith(
    namedByFindings ? { ...occurrence, vehicle: null } : occurrence,
    occurrence,
    now,
    assess,
  );
  return {
    type: 'OccurrenceReassessed',
    data: { reason, assessment, facts, ...consequencesOf(occurrence, occurrence, assessment, actor) },
  };
}

export class ReassessOccurrence extends OccurrenceCommand<Withdrawal> {}

@CommandHandler(ReassessOccurrence)
export class ReassessOccurrenceHandler extends OccurrenceHandler<Withdrawal> {
  constructor(
    logbook: Logbook,
    private readonly assessor: Assessor,
    private readonly lookups: Lookups,
  ) {
    super(logbook);
  }

  /** If the vehicle has been renumbered since, today's register entry is the new number's. */
  protected decide: Decider<Withdrawal> = async (occurrence, input, metadata) => {
    const vehicle = occurrence.vehicle && (await this.lookups.currentNumber(occurrence.vehicle, 'vehicle'));
    return reassess(occurrence, input, metadata, await this.assessor.on(vehicle));
  };
}
