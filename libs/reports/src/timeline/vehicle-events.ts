import { formerNumbersOf, type Vehicle } from '#logbook/vehicle/vehicle';
import type { Change } from '#projections/timeline/steps';
import type { Detail } from '#rulebook/history';
import { timeInWords } from '#rulebook/input/time';
import { equipmentLabels } from '#rulebook/vocabulary/equipment';
import { fieldLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, joined, listed, type Wording } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { differences, type EventWording } from './event-text.js';

export function vehicleWording({ event, before, after }: Extract<Change, { on: 'vehicle' }>): EventWording {
  const number = formatVehicleNumber(after.number);
  const changes = before ? differences(particulars(before), particulars(after)) : [];
  const worded = (did: Wording, details: Detail[] = []): EventWording => ({ did, details, changes });
  switch (event.type) {
    case 'VehicleRegistered':
      return worded(fill(texts.registeredNumber, { number }), particulars(after));
    case 'VehicleUpdated':
      return worded(fill(texts.changedParticularsNumber, { number }));
    case 'VehicleInspected':
      return worded(fill(texts.recordedInspectionNumber, { number }));
    case 'InspectionWithdrawn':
      return worded(fill(texts.withdrewInspectionNumber, { number }), [
        [fieldLabels.reason, event.data.reason],
      ]);
    case 'VehicleRetired':
      return worded(fill(texts.retiredNumber, { number }), [[fieldLabels.reason, event.data.reason]]);
    case 'VehicleReinstated':
      return worded(fill(texts.reinstatedNumber, { number }), [[fieldLabels.reason, event.data.reason]]);
  }
}

function particulars(vehicle: Vehicle): Detail[] {
  const { maxSpeedKmh, aliases, series, depot, equipment, inspectionValidUntil } = vehicle;
  return [
    [fieldLabels.speed, `${maxSpeedKmh} km/h`],
    [fieldLabels.formerNumber, joined(formerNumbersOf(vehicle).map(formatVehicleNumber), ', ')],
    [fieldLabels.aliases, joined(aliases, ', ')],
    [fieldLabels.series, series],
    [fieldLabels.depot, depot],
    [
      fieldLabels.equipment,
      equipment && (equipment.length > 0 ? listed(equipment.map((one) => equipmentLabels[one])) : texts.none),
    ],
    [fieldLabels.inspection, inspectionValidUntil && timeInWords(inspectionValidUntil)],
  ];
}
