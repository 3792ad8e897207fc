import type { VehicleStatus } from '#logbook/vehicle/status';
import { describeLimits } from '#rulebook/describe';
import { fitnessLabels } from '#rulebook/labels';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import type { Wording } from '#rulebook/wording';
import { listText } from '../imports/cell-readers.js';
import { fleetFields, labelOf } from '../imports/fields.js';
import { equipmentWords, noEquipment } from '../imports/fleet-import.js';
import { column, type ExportColumn, lines, validityCell, yesOrNo } from './cells.js';

const field = (name: string): Wording => labelOf(fleetFields, name);

/** The register under the headings that an import knows, and then the status. */
export const vehicleColumns: ExportColumn<VehicleStatus>[] = [
  // With its spaces, no spreadsheet takes the number for a figure and rounds it.
  column(field('number'), 18, ({ number }) => formatVehicleNumber(number)),
  column(field('maxSpeedKmh'), 10, ({ maxSpeedKmh }) => maxSpeedKmh),
  column(field('series'), 10, ({ series }) => series),
  column(field('depot'), 20, ({ depot }) => depot),
  column(field('aliases'), 18, ({ aliases }) => listText(aliases)),
  column(field('inspectionValidUntil'), 20, (vehicle) => validityCell(vehicle.inspectionValidUntil)),
  column(field('equipment'), 24, ({ equipment }, language) => {
    if (equipment?.length === 0) return noEquipment[language];
    return equipment?.map((name) => equipmentWords[name][language]).join(', ');
  }),
  column(field('retired'), 8, ({ retired }, language) => yesOrNo(retired, language)),
  column(field('registered'), 8, ({ registered }, language) => yesOrNo(registered, language)),
  column(
    { hu: 'Állapot', en: 'Fitness' },
    24,
    ({ limits }, language) => fitnessLabels[limits.fitness][language],
  ),
  column({ hu: 'Korlátozások', en: 'Limits' }, 60, ({ limits }, language) =>
    lines(describeLimits({ ...limits, fitness: undefined }), language),
  ),
  column({ hu: 'Nyitott bejegyzések', en: 'Open entries' }, 8, ({ occurrences }) => occurrences.length),
  column({ hu: 'Teendők', en: 'Obligations owed' }, 8, ({ obligations }) => obligations.length),
];
