import { z } from 'zod';
import type { Assessment } from '../vocabulary/assessment.js';
import { type Duty, type ObligationCode, obligationCodes } from '../vocabulary/obligations.js';
import type { ActOf } from './acts.js';
import { numberNow } from './apply-renumbering.js';
import { type Item, Railway, type RunState, type SettledState } from './railway.js';
import { heldOn, presentOn, stillMatters, without } from './runs.js';

// A passed brake test, or a calculation that suffices, stands for a duty that another entry owed earlier on the run.

export const settlementSchema = z
  .object({ id: z.string(), reference: z.string() })
  .meta({ id: 'SettlingEntry' });

export const settleableCodes: ObligationCode[] = [
  ...obligationCodes.filter((code) => code.startsWith('brake-test-')),
  'recalculate-brake-percentage',
  'sufficient-braking',
];

const inDoubt = (code: string): string => `${code}/doubt`;

/** The entry's duties that a later entry can settle. Before version 3 of the rules, a T test may have been owed for doubt unmarked. */
export function settleableIn({
  obligations,
  assessment,
}: {
  obligations: (Duty & { state: string })[];
  assessment: Assessment;
}): string[] {
  return obligations
    .filter(({ code, state }) => state !== 'void' && settleableCodes.includes(code))
    .map(({ code, forDoubt }) =>
      forDoubt || (code === 'brake-test-t' && Number(assessment.rulebook) < 3) ? inDoubt(code) : code,
    );
}

/** Those that it settles. */
export const settledBy = ({ rules }: Assessment): string[] =>
  rules.flatMap(({ settles = [], settlesDoubt }) => [
    ...settles,
    ...(settlesDoubt ? settles.map(inDoubt) : []),
  ]);

/** `key` is the run that the settling entry has joined. */
export function applySettlement(
  railway: Railway,
  key: string,
  { id, at, recorder, reference = '', settles = [] }: ActOf<'entry'>,
): void {
  const run = railway.run(key);
  const vehicles = presentOn(run, at);
  const copyOn = ({ items }: RunState, entry: string): Item | undefined =>
    items.find((item) => item.id === entry && !item.lapsed);
  const named = [...vehicles.filter((number) => run.consist[number]), ...heldOn(run, at).flat()];
  // To infer that a duty has come along is cautious. To settle it on that ground is not.
  const isSurelyHere = ({ origin, vehicle }: Item): boolean =>
    origin === key || vehicle === null || named.includes(numberNow(railway, vehicle));
  // The rest of the train on which it arose has not been tested, whatever number that has now. Wagons are in no
  // consist, so a vehicle that came away without the duty's run, or light, is taken to have left some.
  function leftUntested(other: RunState, entry: string): boolean {
    if (without(presentOn(other, at), ...vehicles).length > 0) return true;
    const here = copyOn(run, entry);
    return !other.ended && (!here || (here.origin !== key && run.light && !other.light));
  }
  const standsElsewhere = ({ origin, vehicle, id: entry }: Item): boolean =>
    without([origin, ...(vehicle ? railway.vehicle(numberNow(railway, vehicle)).runs : [])], key)
      .map((other) => railway.run(other))
      .some((other) => copyOn(other, entry) && leftUntested(other, entry));

  const owing = vehicles.map((number) => railway.vehicle(number)).filter((state) => state.owing);
  for (const item of [
    ...run.items.filter(({ lapsed }) => !lapsed),
    ...owing.flatMap((state) => state.owing!),
  ]) {
    const met = item.owes?.filter((owed) => settles.includes(owed)) ?? [];
    if (met.length === 0 || item.at > at || !stillMatters(item, at)) continue;
    if (!isSurelyHere(item) || standsElsewhere(item)) continue;
    const { settled } = railway.entry(item.id);
    for (const owed of met) settled[owed.replace(inDoubt(''), '')] ??= { id, reference, at, by: recorder };
    item.owes = without(item.owes!, ...met);
  }
  for (const state of owing) state.owing = stillOwing(state.owing!, at);
}

export const stillOwing = (items: Item[], at: string): Item[] =>
  items.filter((item) => item.owes?.length && stillMatters(item, at));

/** The entry, with the open duties that later entries have settled as done. */
export function withSettlements<Entry extends { obligations: { code: string; state: string }[] }>(
  entry: Entry,
  { settled }: SettledState,
): Entry {
  if (!entry.obligations.some(({ code, state }) => state === 'open' && code in settled)) return entry;
  const obligations = entry.obligations.map((duty) => {
    const found = duty.state === 'open' && settled[duty.code];
    if (!found) return duty;
    const { at: settledAt, by: settledBy, ...byEntry } = found;
    return { ...duty, state: 'done', settledAt, settledBy, byEntry };
  });
  return { ...entry, obligations };
}
