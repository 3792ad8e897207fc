import type { Language, Wording } from '#rulebook/wording';
import type { Table } from '#spreadsheets/sheet';
import { fleetFields, logFields } from './fields.js';
import texts from './texts.json' with { type: 'json' };

const templates = {
  vehicles: { name: texts.vehicles, fields: fleetFields.filter(({ name }) => name !== 'registered') },
  log: { name: texts.log, fields: logFields.filter(({ name }) => name !== 'date' && name !== 'footplateId') },
} satisfies Record<string, { name: Wording; fields: unknown }>;

const notText = ['maxSpeedKmh', 'inspectionValidUntil', 'occurredAt'];

/** Headings alone: an example row left in by mistake would be in the log for good. */
export function template(what: keyof typeof templates, language: Language): Table {
  const { name, fields } = templates[what];
  const columns = fields.map(({ name, label }) => ({
    heading: label[language],
    width: name === 'description' ? 60 : 20,
    text: !notText.includes(name),
  }));
  return { name: name[language], columns, rows: [] };
}
