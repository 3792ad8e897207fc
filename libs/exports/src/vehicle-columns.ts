import { listText } from '#imports/cell-readers';
import { fleetFields, labelOf } from '#imports/fields';
import { equipmentInWords } from '#imports/fleet-import';
import type { VehicleStatus } from '#logbook/vehicle/status';
import { describeLimits } from '#rulebook/describe';
import { fitnessLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { listed, type Wording } from '#rulebook/wording';
import { column, type ExportColumn, validityCell, yesOrNo } from './cells.js';
import texts from './texts.json' with { type: 'json' };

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
  column(field('equipment'), 24, ({ equipment }) => equipment && equipmentInWords(equipment)),
  column(field('retired'), 8, ({ retired }) => yesOrNo(retired)),
  column(field('registered'), 8, ({ registered }) => yesOrNo(registered)),
  column(texts.fitness, 24, ({ limits }) => fitnessLabels[limits.fitness]),
  column(texts.limits, 60, ({ limits }) => listed(describeLimits({ ...limits, fitness: undefined }))),
  column(texts.openEntries, 8, ({ occurrences }) => occurrences.length),
  column(texts.obligationsOwed, 8, ({ obligations }) => obligations.length),
];
