import type { OccurrenceView } from '#projections/occurrences/occurrence-view';
import { describeFacts, describeLimits, describeLocation, describeTrainLimits } from '#rulebook/describe';
import { kindLabels, stateLabels } from '#rulebook/labels';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import type { Wording } from '#rulebook/wording';
import { labelOf, logFields } from '../imports/fields.js';
import { column, type ExportColumn, lines, type Named, timeCell, yesOrNo } from './cells.js';

const field = (name: string): Wording => labelOf(logFields, name);

export const occurrenceColumns: ExportColumn<Named<OccurrenceView>>[] = [
  column({ hu: 'Hivatkozás', en: 'Reference' }, 14, ({ reference }) => reference),
  column(field('occurredAt'), 20, ({ occurredAt }) => timeCell(occurredAt)),
  column(field('vehicle'), 18, ({ vehicle }) => vehicle && formatVehicleNumber(vehicle)),
  column(field('train'), 10, ({ train }) => train),
  column(field('state'), 14, ({ state }, language) => stateLabels[state][language]),
  column({ hu: 'Fajta', en: 'Kind' }, 22, ({ kind }, language) => kindLabels[kind][language]),
  column({ hu: 'Megnevezés', en: 'Title' }, 36, ({ title }, language) => title[language]),
  column(field('description'), 60, ({ description }) => description),
  column(field('place'), 28, ({ location }, language) => describeLocation(location ?? undefined)[language]),
  column({ hu: 'Adatok', en: 'Facts' }, 40, ({ kind, facts }, language) =>
    describeFacts(kind, facts)
      .map(({ label, value }) => `${label[language]}: ${value[language]}`)
      .join('; '),
  ),
  column({ hu: 'Érvényes korlátozások', en: 'Limits in force' }, 40, ({ limits, trainLimits }, language) =>
    lines([...describeLimits(limits), ...describeTrainLimits(trainLimits)], language),
  ),
  column({ hu: 'Rögzítve', en: 'Recorded at' }, 20, ({ recordedAt }) => timeCell(recordedAt)),
  column({ hu: 'Rögzítette', en: 'Recorded by' }, 22, ({ recordedBy, nameOf }) => nameOf(recordedBy)),
  column({ hu: 'Elvégzett javítás', en: 'Repair' }, 40, ({ repair }) => repair?.work),
  column({ hu: 'Üzembe adva', en: 'Released at' }, 20, ({ release }) => timeCell(release?.at)),
  column({ hu: 'Importált', en: 'Imported' }, 8, ({ imported }, language) => yesOrNo(imported, language)),
  column(field('footplateId'), 38, ({ id }) => id),
];
