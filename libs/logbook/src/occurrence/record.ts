import { CommandHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { farBack } from '#rulebook/input/doubtful-times';
import { refuseFuture } from '#rulebook/input/time';
import { whyNotTheirs } from '#rulebook/permissions';
import { invalid } from '#rulebook/refusal';
import type { Warning } from '#rulebook/takeover';
import { isShortCircuit } from '#rulebook/vehicle-status';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import type { Assessment } from '#rulebook/vocabulary/assessment';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { type Duty, type ObligationCode } from '#rulebook/vocabulary/obligations';
import type { OccurrenceInput } from '#rulebook/vocabulary/occurrence-input';
import { fill, type Wording } from '#rulebook/wording';
import { type CommandMetadata, CreateCommand, newId } from '../command.js';
import { type Decision, Logbook } from '../logbook.js';
import { Lookups } from '../lookups.js';
import { shifts } from '../shift/shift.js';
import texts from '../texts.json' with { type: 'json' };
import { type Assess, Assessor } from './assessor.js';
import { ownRoutes } from './complete.js';
import { reviewCorrection } from './consequences.js';
import type { OccurrenceEvent } from './events.js';
import { occurrences } from './evolve.js';
import type { OccurrenceOutcome } from './occurrence-command.js';
import { checkMayRecord } from './permissions.js';
import { referenceOf } from './reference.js';

export type Recorded = Decision<Extract<OccurrenceEvent, { type: 'OccurrenceRecorded' }>>;

/** `input.vehicle` is the full number here. */
export function record(
  input: OccurrenceInput & { id: string },
  { actor, now }: CommandMetadata,
  assess: Assess,
): Recorded {
  const { kind, occurredAt = now } = input;
  refuseFuture('occurredAt', occurredAt, now);
  const { facts, assessment } = assess({ ...input, occurredAt }, hasRole(actor, 'driver'), now);
  const obligations = [...assessment.obligations, ...(input.replaces ? [reviewCorrection] : [])];

  const done: ObligationCode[] = [];
  const warnings: Warning[] = farBack(occurredAt, now);
  for (const code of new Set(input.done)) {
    const cause = whyNotDone(code, obligations, actor);
    if (cause) warnings.push(notDone(code, cause));
    else done.push(code);
  }
  return {
    type: 'OccurrenceRecorded',
    occurredAt,
    data: {
      reference: referenceOf(input.id, occurredAt),
      kind,
      vehicle: input.vehicle ?? null,
      train: input.train ?? null,
      location: input.location ?? null,
      description: input.description,
      facts,
      driverLimits: input.driverLimits ?? null,
      shiftId: input.shiftId ?? null,
      replaces: input.replaces ?? null,
      assessment: { ...assessment, obligations },
      done,
      warnings,
    },
  };
}

function whyNotDone(code: ObligationCode, duties: Duty[], actor: Actor): Wording | null {
  const duty = duties.find((raised) => raised.code === code);
  if (!duty) return texts.thisEntryDoesNot;
  if (code in ownRoutes || code === 'record-findings' || code === 'ready-report') {
    return texts.recordedInStepOwn;
  }
  return whyNotTheirs(actor, duty, actor.id);
}

const notDone = (code: ObligationCode, cause: Wording): Warning => ({
  code: 'not-done',
  text: fill(texts.notMarkedDone, { code: obligationLabels[code], code2: code, cause }),
});

export class RecordOccurrence extends CreateCommand<OccurrenceInput, OccurrenceOutcome> {}

@CommandHandler(RecordOccurrence)
export class RecordOccurrenceHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
    private readonly assessor: Assessor,
  ) {}

  async execute(command: RecordOccurrence): Promise<OccurrenceOutcome> {
    const { input, metadata } = command;
    checkMayRecord(metadata.actor, input.kind);
    const [id, mayRepeat] = newId(input.id, metadata);
    const outcome = await this.logbook.create(occurrences, id, command, mayRepeat, async () =>
      this.decide({ ...input, ...(await this.links(input, metadata.actor)), id }, metadata),
    );
    // So that the answer can tell whether it is the second.
    if (isShortCircuit(outcome.state)) await this.lookups.settle();
    return outcome;
  }

  /** What recording would write. */
  async decide(input: OccurrenceInput & { id: string }, metadata: CommandMetadata): Promise<Recorded> {
    const vehicle = input.vehicle && (await this.lookups.vehicleNumber(input.vehicle, 'vehicle'));
    return record({ ...input, vehicle }, metadata, await this.assessor.on(vehicle ?? null));
  }

  /** A fire must not be refused because a failover took its shift. A link to what may have been lost is let go. */
  private async links(
    { shiftId, replaces }: OccurrenceInput,
    actor: Actor,
  ): Promise<Pick<OccurrenceInput, 'shiftId' | 'replaces'>> {
    const shift = shiftId && (await this.logbook.load(shifts, shiftId));
    const replaced = replaces && (await this.logbook.load(occurrences, replaces));
    const mayBeLost = (shift === null || replaced === null) && (await this.lookups.hasLostEvents());
    if (shift ? shift.driver !== actor.id : shift === null && !mayBeLost) {
      throw invalid('shiftId', texts.youNoSuchShift);
    }
    if (replaced === null && !mayBeLost) throw invalid('replaces', occurrences.missing(replaces!).detail);
    return { shiftId: shift ? shiftId : undefined, replaces: replaced ? replaces : undefined };
  }
}

/** The assessment that recording this would give. */
export class PreviewAssessment extends Query<Assessment> {
  constructor(
    readonly input: OccurrenceInput,
    readonly metadata: CommandMetadata,
  ) {
    super();
  }
}

@QueryHandler(PreviewAssessment)
export class PreviewAssessmentHandler {
  constructor(private readonly recording: RecordOccurrenceHandler) {}

  async execute({ input, metadata }: PreviewAssessment): Promise<Assessment> {
    return (await this.recording.decide({ id: '', ...input }, metadata)).data.assessment;
  }
}
