import type { Vehicle } from '#logbook/vehicle/vehicle';
import type { Change } from '#projections/timeline/steps';
import { joined } from '#reports/layout/document';
import { time } from '#reports/parts/phrases';
import { equipmentLabels } from '#rulebook/equipment';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { named } from './field-names.js';
import { differences, listed, type Deed, type Field } from './telling.js';

export function vehicleDeed({ event, before, after }: Extract<Change, { on: 'vehicle' }>): Deed {
  const number = formatVehicleNumber(after.number);
  const changes = before ? differences(particulars(before), particulars(after)) : [];
  const deed = (hu: string, en: string, details: Field[] = []): Deed => ({
    did: { hu: `${hu}: ${number}`, en },
    details,
    changes,
  });
  switch (event.type) {
    case 'VehicleRegistered':
      return deed('nyilvántartásba vette a járművet', `registered ${number}`, particulars(after));
    case 'VehicleUpdated':
      return deed('módosította a jármű adatait', `changed the particulars of ${number}`);
    case 'VehicleInspected':
      return deed('rögzítette a jármű vizsgáját', `recorded an inspection of ${number}`);
    case 'VehicleRetired':
      return deed('kivonta az üzemből a járművet', `retired ${number}`, [[named.reason, event.data.reason]]);
    case 'VehicleReinstated':
      return deed('újra üzembe állította a járművet', `reinstated ${number}`, [
        [named.reason, event.data.reason],
      ]);
  }
}

const none = { hu: 'Nincs', en: 'None' };

function particulars({
  maxSpeedKmh,
  aliases,
  series,
  depot,
  equipment,
  inspectionValidUntil,
}: Vehicle): Field[] {
  return [
    [named.speed, `${maxSpeedKmh} km/h`],
    [named.aliases, joined(aliases, ', ')],
    [named.series, series],
    [named.depot, depot],
    [
      named.equipment,
      equipment && (equipment.length > 0 ? listed(equipment.map((one) => equipmentLabels[one])) : none),
    ],
    [named.inspection, inspectionValidUntil && time(inspectionValidUntil)],
  ];
}
