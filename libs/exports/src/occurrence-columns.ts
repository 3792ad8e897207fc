import { labelOf, logFields } from '#imports/fields';
import type { OccurrenceView } from '#projections/occurrences/occurrence-view';
import { describeFacts, describeLimits, describeLocation, describeTrainLimits } from '#rulebook/describe';
import { kindLabels, stateLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { listed, type Wording, joined } from '#rulebook/wording';
import { column, type ExportColumn, type Named, timeCell, yesOrNo } from './cells.js';
import texts from './texts.json' with { type: 'json' };

const field = (name: string): Wording => labelOf(logFields, name);

export const occurrenceColumns: ExportColumn<Named<OccurrenceView>>[] = [
  column(texts.reference, 14, ({ reference }) => reference),
  column(field('occurredAt'), 20, ({ occurredAt }) => timeCell(occurredAt)),
  column(field('vehicle'), 18, ({ vehicle }) => vehicle && formatVehicleNumber(vehicle)),
  column(field('train'), 10, ({ train }) => train),
  column(field('state'), 14, ({ state }) => stateLabels[state]),
  column(texts.kind, 22, ({ kind }) => kindLabels[kind]),
  column(texts.title, 36, ({ title }) => title),
  column(field('description'), 60, ({ description }) => description),
  column(field('place'), 28, ({ location }) => describeLocation(location ?? undefined)),
  column(texts.facts, 40, ({ kind, facts }) =>
    listed(describeFacts(kind, facts).map(({ label, value }) => joined([label, ': ', value], ''))),
  ),
  column(texts.limitsInForce, 40, ({ limits, trainLimits }) =>
    listed([...describeLimits(limits), ...describeTrainLimits(trainLimits)]),
  ),
  column(texts.recordedAt, 20, ({ recordedAt }) => timeCell(recordedAt)),
  column(texts.recordedBy, 22, ({ recordedBy, nameOf }) => nameOf(recordedBy)),
  column(texts.repair, 40, ({ repair }) => repair?.work),
  column(texts.releasedAt, 20, ({ release }) => timeCell(release?.at)),
  column(texts.imported, 8, ({ imported }) => yesOrNo(imported)),
  column(field('footplateId'), 38, ({ id }) => id),
];
