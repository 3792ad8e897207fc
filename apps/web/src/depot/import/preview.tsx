import { useState, type ReactNode } from 'react';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { Table, type Column } from '../../desk/table.js';
import { numberText } from '../../desk/words.js';
import { t } from '../../shell/language.js';
import { Button } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { timeText } from '../../ui/time.js';
import type { Report } from './send-file.js';

const row = { hu: 'Sor', en: 'Row' };

const faultColumns: Column<Report['errors'][number]>[] = [
  {
    head: row,
    look: 'tight',
    cell: (error) => (error.row === null ? t({ hu: 'A fájl', en: 'The file' }) : rowText(error.row)),
  },
  { head: { hu: 'Oszlop', en: 'Column' }, cell: ({ column }) => column },
  { head: { hu: 'Hiba', en: 'Fault' }, cell: ({ message }) => message },
];

const rowText = (number: number): string => t({ hu: `${number}. sor`, en: `Row ${number}` });

const faultsAtOnce = 100;

export function Faults({ report: { errors, errorCount } }: { report: Report }): ReactNode {
  const [most, setMost] = useState(faultsAtOnce);
  const count = numberText(errorCount);
  return (
    <>
      <Notice tone="danger" live>
        {t({
          hu: `${count} hiba van, ezért semmit sem importálunk. Igazítsa ki az oszlopok beállítását, vagy javítsa a fájlt, és válassza ki újra.`,
          en: `Faults: ${count}. Nothing is imported. Set the columns right, or mend the file and choose it again.`,
        })}
      </Notice>
      <Table
        label={t({ hu: 'Hibák', en: 'Faults' })}
        columns={faultColumns}
        rows={errors.slice(0, most)}
        keyOf={(_, at) => at}
      />
      {errors.length > most && (
        <Button onClick={() => setMost(most + faultsAtOnce)}>
          {t({ hu: 'Továbbiak', en: 'Show more' })}
        </Button>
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
  if (field === 'state')
    return t(values.open ? { hu: 'Nyitott', en: 'Open' } : { hu: 'Lezárt', en: 'Closed' });
  const value = values[field];
  if (value === null || value === undefined || value === false) return '';
  if (value === true) return t({ hu: 'Igen', en: 'Yes' });
  if (Array.isArray(value)) return value.join(', ');
  if (field === 'number' || field === 'vehicle') return formatVehicleNumber(String(value));
  return field === 'occurredAt' || field === 'inspectionValidUntil' ? timeText(String(value)) : String(value);
}

/** The first rows as they would be stored, which shows a misread date or letter before it is too late. */
export function Preview({ report: { preview, fields } }: { report: Report }): ReactNode {
  if (preview.length === 0) return null;
  const title = t({ hu: 'Az első sorok, ahogy bekerülnének', en: 'The first rows, as they would be stored' });
  const columns: Column<Report['preview'][number]>[] = [
    { head: row, look: 'tight', cell: (one) => rowText(one.row) },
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
