import type { Takeover } from '#logbook/shift/shift';
import type { Change } from '#projections/timeline/steps';
import { describeTrainLimits, limitsInWords } from '#rulebook/describe';
import type { Detail } from '#rulebook/history';
import { timeInWords } from '#rulebook/input/time';
import { fieldLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, joined, listed } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import type { EventWording } from './event-text.js';

export function shiftWording({ event }: Extract<Change, { on: 'shift' }>): EventWording {
  switch (event.type) {
    case 'ShiftStarted':
      return { did: texts.startedAShift };
    case 'VehicleTakenOver':
      return takeoverWording(event.data);
    case 'ShiftSignedOff':
      return {
        did: texts.signedOff,
        details: [
          [fieldLabels.unfiled, event.data.unfiled.length > 0 && String(event.data.unfiled.length)],
          [fieldLabels.reason, event.data.reason],
        ],
      };
  }
}

/** Only from the event, which keeps what the driver was shown. */
function takeoverWording(shown: Takeover): EventWording {
  const { train, expectedArrival } = shown;
  const number = formatVehicleNumber(shown.number);
  return {
    did: train === null ? fill(texts.tookOver, { number }) : fill(texts.tookOverForTrain, { number, train }),
    details: [
      [fieldLabels.statusShown, limitsInWords(shown.limits)],
      [fieldLabels.trainLimits, listed(describeTrainLimits(shown.trainLimits))],
      ...shown.occurrences.map(({ title, reference, description }): Detail => [
        fieldLabels.entryShown,
        joined([title, ` (${reference}) – ${description}`], ''),
      ]),
      ...shown.movePermits.map(({ to, maxSpeedKmh, until }): Detail => [
        fieldLabels.permitShown,
        listed([to, `${maxSpeedKmh} km/h`, timeInWords(until)]),
      ]),
      [
        fieldLabels.owed,
        listed(shown.obligations.map(({ label, reference }) => joined([label, `(${reference})`], ' '))),
      ],
      ...shown.warnings.map(({ text }): Detail => [fieldLabels.warning, text]),
      [fieldLabels.arrival, expectedArrival && timeInWords(expectedArrival)],
    ],
  };
}
