import type { ActData, Takeover } from '#logbook/shift/shift-acts';
import type { Change } from '#projections/timeline/steps';
import { describeTrainLimits, limitsInWords } from '#rulebook/describe';
import type { Detail } from '#rulebook/history';
import { timeInWords } from '#rulebook/input/time';
import { describeClearance, outcomeLabels } from '#rulebook/trains/describe-clearance';
import { fieldLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber, shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, joined, listed } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import type { EventWording } from './event-text.js';

export function shiftWording({ event }: Extract<Change, { on: 'shift' }>): EventWording {
  switch (event.type) {
    case 'ShiftStarted':
      return { did: texts.startedAShift };
    case 'VehicleTakenOver':
      return takeoverWording(event.data);
    case 'VehicleHandedBack': {
      const { vehicle, outcome, place, odometerKm, note, warnings } = event.data;
      return {
        did: fill(texts.handedBack, { number: formatVehicleNumber(vehicle) }),
        details: [
          [fieldLabels.run, outcomeLabels[outcome]],
          [fieldLabels.place, place],
          [fieldLabels.odometer, odometerKm !== null && `${odometerKm} km`],
          [fieldLabels.note, note],
          ...warnings.map(({ text }): Detail => [fieldLabels.warning, text]),
        ],
      };
    }
    case 'ShiftActWithdrawn': {
      const { type, vehicle, actAt, reason } = event.data;
      const did = fill(type === 'takeover' ? texts.withdrewTakeover : texts.withdrewHandback, {
        number: formatVehicleNumber(vehicle),
      });
      return {
        did,
        details: [
          [fieldLabels.time, timeInWords(actAt)],
          [fieldLabels.reason, reason],
        ],
      };
    }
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
function takeoverWording(shown: ActData<Takeover>): EventWording {
  const { train, expectedArrival } = shown;
  const number = formatVehicleNumber(shown.number);
  return {
    did: train === null ? fill(texts.tookOver, { number }) : fill(texts.tookOverForTrain, { number, train }),
    details: [
      ...clearanceDetails(shown),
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

/** What the driver said of the train, and was told of it. */
export function clearanceDetails({
  clearance,
  shown,
  newRun,
}: Pick<Takeover, 'clearance' | 'shown' | 'newRun'>): Detail[] {
  const age =
    shown?.ageSeconds == null
      ? texts.withNoCopy
      : fill(texts.byCopyAged, { minutes: Math.round(shown.ageSeconds / 60) });
  const vehicles =
    clearance?.vehicles.map(({ number, inferred }) =>
      joined([shortNumber(number), inferred && texts.inferred], ' '),
    ) ?? [];
  return [
    [
      fieldLabels.shownOffline,
      shown?.verdict &&
        joined(
          [describeClearance({ verdict: shown.verdict, maxSpeedKmh: shown.maxSpeedKmh, to: shown.to }), age],
          ' ',
        ),
    ],
    [fieldLabels.clearance, clearance && describeClearance(clearance)],
    [fieldLabels.consist, vehicles.length > 1 && joined(vehicles, ', ')],
    [fieldLabels.run, newRun !== null && (newRun ? texts.newRun : texts.sameRun)],
  ];
}

export function runEndWording({ event: { type, data } }: Extract<Change, { on: 'train' }>): EventWording {
  return {
    did: fill(type === 'RunEnded' ? texts.endedRun : texts.withdrewRunEnd, { train: data.train }),
    details: [[fieldLabels.reason, data.reason]],
  };
}
