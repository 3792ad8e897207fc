import type { Occurrence } from '#logbook/occurrence/occurrence';
import { limitsOf, stageOf } from '#logbook/occurrence/state';
import { looksBackTo } from '#logbook/vehicle/status';
import { clockToleranceMinutes, minutesAfter } from '#rulebook/input/time';
import { trainKey } from '#rulebook/input/train-number';
import { faultOf } from '../occurrences/repeats.js';
import type { OccurrenceRow } from '../read-models.js';
import { searchWordsOf } from '../search/occurrence-words.js';
import type { Placement } from '../shifts/placement.js';
import { shortCircuitSpan, unfitSpans } from '../statistics/spans.js';

/** `changedAt` is when its last event was recorded. */
export function occurrenceRow(
  occurrence: Occurrence,
  placed: Placement,
  changedAt: string,
  currentNumber?: string,
): OccurrenceRow {
  const { id, kind, facts, vehicle, train, replaces, obligations, occurredAt, recordedAt } = occurrence;
  const stage = stageOf(occurrence);
  const binds = stage === 'open' || stage === 'repaired';
  const owed = obligations.filter(({ state }) => state === 'open');
  const byClock = owed.filter(({ due }) => due !== 'sign-off' || placed.shift_id === null);
  const live = binds || owed.length > 0;
  const timesGiven = occurrence.corrections.map(({ before }) => before.occurredAt ?? occurredAt);
  // A repaired fault that limited nothing closes without a release.
  const release = occurrence.release ?? occurrence.repair;
  return {
    id,
    occurred_at: occurredAt,
    recorded_at: recordedAt,
    recorded_by: occurrence.recordedBy,
    vehicle: currentNumber ?? vehicle,
    named_vehicle: vehicle,
    train_key: train === null ? null : trainKey(train),
    shift_id: placed.shift_id,
    late: placed.late,
    replaces,
    kind,
    type: textOf(facts.type),
    mirel_code: textOf(facts.mirelCode ?? reportedCode(occurrence)),
    fault: faultOf(occurrence),
    stage,
    fitness: limitsOf(occurrence).fitness,
    looks_back_to: looksBackTo(occurrence),
    deferred_until: occurrence.deferral?.until ?? null,
    released_at: stage === 'closed' ? (release?.at ?? null) : null,
    unfit: unfitSpans(occurrence),
    short_circuit: shortCircuitSpan(occurrence),
    live,
    live_from: [occurredAt, recordedAt, ...timesGiven].sort()[0]!,
    live_until: live ? 'infinity' : minutesAfter(changedAt, clockToleranceMinutes),
    duties: [...new Set(obligations.flatMap(({ code, owner, state }) => [code, `${owner}:${state}`]))],
    due_times: byClock.flatMap(({ dueAt }) => dueAt ?? []),
    due_at_sign_off: owed.length - byClock.length,
    words: searchWordsOf(occurrence),
  };
}

const textOf = (value: unknown): string | null => (value === undefined ? null : String(value));

const reportedCode = ({ report }: Occurrence): string | undefined =>
  report?.items.find(({ name }) => name === 'mirelCode')?.value;
