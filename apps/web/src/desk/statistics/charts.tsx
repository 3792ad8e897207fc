import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../../state/language.js';
import texts from '../texts.json' with { type: 'json' };
import { numberText } from '../words.js';
import './charts.css';

export interface Bar {
  label: string;
  value: number;
  /** Where its entries are listed. */
  href?: string;
}

interface Props {
  title: string;
  /** What a label is, and what a value is. */
  heads: [string, string];
  bars: Bar[];
}

const largestOf = (bars: Bar[]): number => Math.max(...bars.map(({ value }) => value)) || 1;

/** A table with a bar beside each figure, so that it is its own text alternative. */
export function BarChart({ title, heads, bars }: Props): ReactNode {
  const largest = largestOf(bars);
  return (
    <table className="bars" aria-label={title}>
      <thead>
        <tr>
          {heads.map((head) => (
            <th key={head} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {bars.map(({ label, value, href }, index) => (
          <tr key={index}>
            <th scope="row">{href ? <Link href={href}>{label}</Link> : label}</th>
            <td>
              <span className="bar" style={{ '--share': value / largest }} />
              {numberText(value, 1)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const mostLabelled = 13;

/** A run of months, `2026-03` and on. The same figures stand in a table below it. */
export function MonthChart(props: Props): ReactNode {
  const { bars } = props;
  const largest = largestOf(bars);
  const every = Math.ceil(bars.length / mostLabelled);
  return (
    <>
      <div className="months" aria-hidden>
        {bars.map(({ label, value }, index) => (
          <div key={label} title={`${label}: ${numberText(value, 1)}`}>
            <span>{value > 0 && (every === 1 || value === largest) && numberText(value)}</span>
            <span className="bar" style={{ '--share': value / largest }} />
            <span className="tick">{index % every === 0 && label.slice(5)}</span>
            <span className="tick">
              {(label.endsWith('-01') || (index === 0 && label.slice(5) < '11')) && label.slice(0, 4)}
            </span>
          </div>
        ))}
      </div>
      <details>
        <summary>{t(texts.asATable)}</summary>
        <BarChart {...props} />
      </details>
    </>
  );
}
