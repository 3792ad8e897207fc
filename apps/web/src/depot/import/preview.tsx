import { type ReactNode, useState } from 'react';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { type Column, Table } from '../../desk/table.js';
import { numberText } from '../../desk/words.js';
import { t } from '../../state/language.js';
import { Button } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { timeText } from '../../ui/time.js';
import texts from '../texts.json' with { type: 'json' };
import type { Report } from './send-file.js';

const faultColumns: Column<Report['errors'][number]>[] = [
  { head: texts.row, look: 'tight', cell: ({ row }) => rowText(row) },
  { head: texts.column, cell: ({ column }) => column },
  { head: texts.fault, cell: ({ message }) => message },
];

const rowText = (number: number | null): string =>
  t(number === null ? texts.theFile : fill(texts.rowNumber, { number }));

const faultsAtOnce = 100;

export function Faults({ report: { errors, errorCount } }: { report: Report }): ReactNode {
  const [most, setMost] = useState(faultsAtOnce);
  const count = numberText(errorCount);
  return (
    <>
      <Notice tone="danger" live>
        {t(fill(texts.faults, { count }))}
      </Notice>
      <Table label={t(texts.faultsTable)} columns={faultColumns} rows={errors.slice(0, most)} />
      {errors.length > most && (
        <Button onClick={() => setMost(most + faultsAtOnce)}>{t(texts.showMore)}</Button>
      )}
    </>
  );
}

export function Warnings({ report }: { report: Report }): ReactNode {
  return report.warnings.map(({ message }, index) => (
    <Notice key={index} tone="warning">
      {message}
    </Notice>
  ));
}

function valueText(field: string, values: Record<string, unknown>): string {
  if (field === 'state') return t(values.open ? texts.open : texts.closed);
  const value = values[field];
  if (value === null || value === undefined || value === false) return '';
  if (value === true) return t(texts.yes);
  if (Array.isArray(value)) return value.join(', ');
  if (field === 'number' || field === 'vehicle') return formatVehicleNumber(String(value));
  return field === 'occurredAt' || field === 'inspectionValidUntil' ? timeText(String(value)) : String(value);
}

/** The first rows as they would be stored, which shows a misread date or letter before it is too late. */
export function Preview({ report: { preview, fields } }: { report: Report }): ReactNode {
  if (preview.length === 0) return null;
  const title = t(texts.firstRowsTheyWould);
  const columns: Column<Report['preview'][number]>[] = [
    { head: texts.row, look: 'tight', cell: (one) => rowText(one.row) },
    ...fields
      .filter(({ name }) => preview.some(({ values }) => valueText(name, values)))
      .map(({ name, label }) => ({
        head: label,
        cell: ({ values }: Report['preview'][number]) => valueText(name, values),
      })),
  ];
  return (
    <>
      <h3>{title}</h3>
      <Table label={title} columns={columns} rows={preview} keyOf={(one) => one.row} />
    </>
  );
}
