import type { Takeover } from '#logbook/shift/shift';
import type { Change } from '#projections/timeline/steps';
import { joined } from '#reports/layout/document';
import { time } from '#reports/parts/phrases';
import { describeTrainLimits } from '#rulebook/describe';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { named } from './field-names.js';
import { limitsInWords, listed, type Deed, type Field } from './telling.js';

export function shiftDeed({ event }: Extract<Change, { on: 'shift' }>): Deed {
  switch (event.type) {
    case 'ShiftStarted':
      return { did: { hu: 'szolgálatba lépett', en: 'started a shift' } };
    case 'VehicleTakenOver':
      return takeoverDeed(event.data);
    case 'ShiftSignedOff':
      return {
        did: { hu: 'lejelentkezett a szolgálatból', en: 'signed off' },
        details: [
          [named.unfiled, event.data.unfiled.length > 0 && String(event.data.unfiled.length)],
          [named.reason, event.data.reason],
        ],
      };
  }
}

/** Only from the event, which keeps what the driver was shown. */
function takeoverDeed(shown: Takeover): Deed {
  const { train, expectedArrival } = shown;
  const number = formatVehicleNumber(shown.number);
  return {
    did: {
      hu: `átvette a járművet: ${number}${train === null ? '' : `, ${train} sz. vonat`}`,
      en: `took over ${number}${train === null ? '' : ` for train ${train}`}`,
    },
    details: [
      [named.statusShown, limitsInWords(shown.limits)],
      [named.trainLimits, listed(describeTrainLimits(shown.trainLimits))],
      ...shown.occurrences.map(({ title, reference, description }): Field => [
        named.entryShown,
        joined([title, ` (${reference}) – ${description}`], ''),
      ]),
      ...shown.movePermits.map(({ to, maxSpeedKmh, until }): Field => [
        named.permitShown,
        listed([to, `${maxSpeedKmh} km/h`, time(until)]),
      ]),
      [
        named.owed,
        listed(shown.obligations.map(({ label, reference }) => joined([label, `(${reference})`], ' '))),
      ],
      ...shown.warnings.map(({ text }): Field => [named.warning, text]),
      [named.arrival, expectedArrival && time(expectedArrival)],
    ],
  };
}
