import { text } from '#rulebook/input/text';
import { invalid, Refusal } from '#rulebook/refusal';
import type { TrainAct } from '#rulebook/trains/acts';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { Logbook } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import {
  type Formerly,
  formerNumbersOf,
  pastUntil,
  type Vehicle,
  vehicles,
  withFormerPast,
} from './vehicle.js';

export const formerNumberField = text(60).describe(
  'The number that it had before. That number’s entries bind this one, and its log goes on here.',
);

/** What the vehicle with this number takes over from the one that was typed. */
export async function takeOverFrom(
  typed: string,
  number: string,
  { logbook, lookups, now }: { logbook: Logbook; lookups: Lookups; now: string },
): Promise<{ formerly: Formerly; inspectionValidUntil: string | null }> {
  const former = await lookups.vehicleNumber(typed, 'formerNumber');
  if (former === number) throw invalid('formerNumber', texts.formerNumberIsOwn);
  const { renumberedAs, occurrences } = await lookups.status(former, now);
  if (renumberedAs) throw renumbered(former, renumberedAs, 'formerNumber');

  const entry = await logbook.load(vehicles, former);
  // A mistyped number would leave the real one's faults behind.
  if (!entry && occurrences.length === 0) throw invalid('formerNumber', vehicles.missing(former).detail);
  const past = entry ? pastUntil(withFormerPast(entry), now) : { pastDesigns: [], retirements: [] };
  return {
    formerly: {
      numbers: [former, ...formerNumbersOf(entry)],
      ...past,
      ...(entry?.inspectionValidUntil && { inspected: true as const }),
    },
    inspectionValidUntil: entry?.inspectionValidUntil ?? null,
  };
}

export async function checkNotRenumbered(number: string, lookups: Lookups): Promise<void> {
  const current = await lookups.currentNumber(number, 'number');
  if (current !== number) throw renumbered(number, current);
}

function renumbered(former: string, current: string, field?: string): Refusal {
  const numbers = { former: formatVehicleNumber(former), current: formatVehicleNumber(current) };
  return new Refusal(409, 'renumbered', fill(texts.renumberedAs, numbers), {
    field,
    members: { renumberedAs: current },
  });
}

/** What the register entry, as it now stands, does to trains. */
export function actsOfVehicle({ number: vehicle, formerly }: Vehicle): TrainAct[] {
  if (!formerly) return [];
  return [{ type: 'renumbering', id: vehicle, at: formerly.at, vehicle, formerNumber: formerly.numbers[0]! }];
}
