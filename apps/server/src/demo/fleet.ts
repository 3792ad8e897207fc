import type { Registration } from '#logbook/vehicle/register';
import type { Equipment } from '#rulebook/vocabulary/equipment';
import { budapestDay, minutesAfter, validUntil } from '#rulebook/input/time';
import { checkDigit } from '#rulebook/vocabulary/vehicle-number';

type Series = [name: string, firstDigits: string, maxSpeedKmh: number, equipment: Equipment[], count: number];

const series: Series[] = [
  ['431', '91550431', 120, ['mirel', 'vigilance'], 8],
  ['432', '91550432', 120, ['evm', 'vigilance'], 4],
  ['470', '91550470', 230, ['evm', 'indusi', 'etcs', 'vigilance'], 4],
  ['480', '91550480', 160, ['mirel', 'indusi', 'etcs', 'vigilance'], 5],
  ['630', '91550630', 120, ['evm', 'vigilance'], 3],
  ['415', '94551415', 160, ['mirel', 'etcs', 'vigilance'], 4],
  ['418', '92550418', 100, ['evm', 'vigilance'], 2],
];
const depots = ['Ferencváros', 'Székesfehérvár', 'Szolnok'];
const oldSeries: Record<string, string> = { 431: 'V43 1', 432: 'V43 2', 630: 'V63 ', 418: 'M41 2' };
const lapsed = '630 003';

/** Thirty made-up vehicles: 431 001 to 431 008, 432 001 and so on. */
export function demoFleet(now: string): Registration[] {
  return series.flatMap(([name, firstDigits, maxSpeedKmh, equipment, count]) =>
    Array.from({ length: count }, (_, index) => {
      const serial = String(index + 1).padStart(3, '0');
      const daysValid = `${name} ${serial}` === lapsed ? -2 : 60 + 7 * index;
      return {
        number: firstDigits + serial + checkDigit(firstDigits + serial),
        series: name,
        maxSpeedKmh,
        equipment,
        aliases: name in oldSeries ? [oldSeries[name] + serial] : [],
        depot: depots[index % depots.length]!,
        inspectionValidUntil: validUntil.parse(budapestDay(minutesAfter(now, daysValid * 24 * 60))),
      };
    }),
  );
}
