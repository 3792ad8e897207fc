import type { ReactNode } from 'react';
import { equipmentLabels } from '#rulebook/vocabulary/equipment';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { t } from '../../state/language.js';
import { Details } from '../../ui/page.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { inspectionOf } from './board-columns.js';
import type { Vehicle } from './fleet.js';

export const particularLabels = texts.particularLabels;

/** What the register says of a vehicle. */
export function Particulars({ vehicle }: { vehicle: Vehicle }): ReactNode {
  const { number, formerNumbers, maxSpeedKmh, series, depot, aliases, equipment, retired } = vehicle;
  return (
    <Details
      rows={[
        [t(particularLabels.number), formatVehicleNumber(number)],
        [t(particularLabels.formerNumber), formerNumbers.map(formatVehicleNumber).join(', ')],
        [t(particularLabels.maxSpeedKmh), maxSpeedKmh && `${maxSpeedKmh} km/h`],
        [t(words.series), series],
        [t(words.depot), depot],
        [t(particularLabels.aliases), aliases.join(', ')],
        [t(words.inspection), inspectionOf(vehicle)],
        [t(particularLabels.equipment), equipment?.map((one) => t(equipmentLabels[one] ?? one)).join(', ')],
        [t(words.state), retired && t(texts.retired)],
      ]}
    />
  );
}
