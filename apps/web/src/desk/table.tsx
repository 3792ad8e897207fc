import type { ReactNode } from 'react';
import { t, type Words } from '../state/language.js';
import './table.css';

export interface Column<Row> {
  head: Words;
  cell: (row: Row) => ReactNode;
  /** `main` takes the spare width; `tight` and `number` do not wrap; `actions` shows no heading. */
  look?: 'main' | 'tight' | 'number' | 'actions';
}

export interface TableProps<Row> {
  label: Words;
  /** The first names the row. */
  columns: Column<Row>[];
  rows: Row[];
  /** Without it a row is known by its `id`, or else by its place. */
  keyOf?: (row: Row) => string | number;
}

/** Where it would not fit, each row becomes a block of labelled values. */
export function Table<Row extends object>({ label, columns, rows, keyOf }: TableProps<Row>): ReactNode {
  const heads = columns.map(({ head }) => t(head));
  return (
    <div className="table">
      <table aria-label={t(label)}>
        <thead>
          <tr>
            {columns.map(({ look }, at) => (
              <th key={at} scope="col" className={look}>
                {look === 'actions' ? <span className="visually-hidden">{heads[at]}</span> : heads[at]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? ('id' in row ? String(row.id) : index)}>
              {columns.map(({ cell, look }, at) =>
                at === 0 ? (
                  <th key={at} scope="row" className={look}>
                    {cell(row)}
                  </th>
                ) : (
                  <td key={at} className={look} data-head={heads[at]}>
                    {cell(row)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
