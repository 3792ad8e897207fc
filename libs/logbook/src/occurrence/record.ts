import { Command, CommandHandler } from '@nestjs/cqrs';
import { refuseFuture } from '#rulebook/input/time';
import { obligationLabels } from '#rulebook/labels';
import { obligationTerms, type Duty, type ObligationCode } from '#rulebook/obligations';
import type { OccurrenceInput } from '#rulebook/occurrence-input';
import type { Warning } from '#rulebook/takeover';
import type { Wording } from '#rulebook/wording';
import { hasRole, type Actor, type Asking } from '../actor.js';
import { Logbook, type Decision, type Outcome } from '../logbook.js';
import { Lookups } from '../lookups.js';
import { newId } from '../new-id.js';
import { invalid } from '../refusal.js';
import { shifts } from '../shift/shift.js';
import { Assessor, type Assess } from './assessor.js';
import { ownRoutes } from './complete.js';
import type { OccurrenceEvent } from './events.js';
import { occurrences } from './evolve.js';
import type { Occurrence } from './occurrence.js';
import { checkMayRecord, whyNotTheirs } from './permissions.js';
import { referenceOf } from './reference.js';

export type Recorded = Decision<Extract<OccurrenceEvent, { type: 'OccurrenceRecorded' }>>;

const reviewCorrection: Duty = {
  code: 'review-correction',
  ...obligationTerms['review-correction'],
  dueAt: null,
  clause: 'E.1 I 3.7',
  ownReading: true,
};

/** `input.vehicle` is the full number here. */
export function record(
  input: OccurrenceInput & { id: string },
  { actor, now }: Asking,
  assess: Assess,
): Recorded {
  const { kind, occurredAt = now } = input;
  refuseFuture('occurredAt', occurredAt, now);
  const { facts, assessment } = assess({ ...input, occurredAt }, hasRole(actor, 'driver'), now);
  const obligations = [...assessment.obligations, ...(input.replaces ? [reviewCorrection] : [])];

  const done: ObligationCode[] = [];
  const warnings: Warning[] = [];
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
  if (!duty) return { hu: 'Ez a bejegyzés nem kívánja meg.', en: 'This entry does not call for it.' };
  if (code in ownRoutes || code === 'record-findings' || code === 'ready-report') {
    return { hu: 'Külön lépésben kell rögzíteni.', en: 'It is recorded in a step of its own.' };
  }
  return whyNotTheirs(actor, duty, actor.id);
}

const notDone = (code: ObligationCode, cause: Wording): Warning => ({
  code: 'not-done',
  text: {
    hu: `Nem jelöltük elvégzettnek: ${obligationLabels[code].hu} (${code}). ${cause.hu}`,
    en: `Not marked as done: ${obligationLabels[code].en} (${code}). ${cause.en}`,
  },
});

export class RecordOccurrence extends Command<Outcome<Occurrence>> {
  constructor(
    readonly input: OccurrenceInput,
    readonly asking: Asking,
  ) {
    super();
  }
}

@CommandHandler(RecordOccurrence)
export class RecordOccurrenceHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
    private readonly assessor: Assessor,
  ) {}

  execute(command: RecordOccurrence): Promise<Outcome<Occurrence>> {
    const { input, asking } = command;
    checkMayRecord(asking.actor, input.kind);
    const [id, mayRepeat] = newId(input.id, asking);
    return this.logbook.create(occurrences, id, command, mayRepeat, async () => {
      return this.decide({ ...input, ...(await this.links(input, asking.actor)), id }, asking);
    });
  }

  /** What recording would write. */
  async decide(input: OccurrenceInput & { id: string }, asking: Asking): Promise<Recorded> {
    const vehicle = input.vehicle && (await this.lookups.vehicleNumber(input.vehicle, 'vehicle'));
    return record({ ...input, vehicle }, asking, await this.assessor.on(vehicle ?? null));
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
      throw invalid('shiftId', { hu: 'Önnek nincs ilyen szolgálata.', en: 'You have no such shift.' });
    }
    if (replaced === null && !mayBeLost) throw invalid('replaces', occurrences.missing(replaces!).detail);
    return { shiftId: shift ? shiftId : undefined, replaces: replaced ? replaces : undefined };
  }
}
