import type { Occurrence } from '#logbook/occurrence/occurrence';
import { endOf, limitsOf } from '#logbook/occurrence/state';
import { isShortCircuit } from '#rulebook/vehicle-status';

// Both go by all that is known now: a correction counts from the occurrence's time, as it does for `at`.

const range = (from: string, until = ''): string => `[${from},${until})`;

/** When the occurrence's own limits made its vehicle unfit, as a `tstzmultirange`. Null if never. */
export function unfitSpans(occurrence: Occurrence): string | null {
  const { vehicle, withdrawal, occurredAt, depotLimits, alarmFindings, restoration, release } = occurrence;
  if (vehicle === null || withdrawal) return null;
  const laterActs = [...depotLimits, alarmFindings, restoration, release].flatMap((act) =>
    act && act.at > occurredAt ? act.at : [],
  );
  const turns = [occurredAt, ...laterActs.sort()];
  const spans = turns.flatMap((at, place) =>
    limitsOf(asItWas(occurrence, at)).fitness === 'unfit' ? range(at, turns[place + 1]) : [],
  );
  return spans.length > 0 ? `{${spans.join()}}` : null;
}

function asItWas(occurrence: Occurrence, at: string): Occurrence {
  const ifDone = <Act extends { at: string }>(act: Act | null): Act | null =>
    act && act.at <= at ? act : null;
  return {
    ...occurrence,
    depotLimits: occurrence.depotLimits.filter(ifDone),
    alarmFindings: ifDone(occurrence.alarmFindings),
    restoration: ifDone(occurrence.restoration),
    release: ifDone(occurrence.release),
  };
}

/** While a short circuit bound its vehicle, as a `tstzrange`: a second one within it makes the vehicle unfit. */
export function shortCircuitSpan(occurrence: Occurrence): string | null {
  if (!isShortCircuit(occurrence)) return null;
  const end = endOf(occurrence) ?? undefined;
  return end !== undefined && end <= occurrence.occurredAt ? null : range(occurrence.occurredAt, end);
}
