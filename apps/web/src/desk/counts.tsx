import type { ReactNode } from 'react';
import type { lookOf } from '../ui/badges.js';
import { t, type Words } from '../state/language.js';
import { setFilters, useFilters } from './filters.js';
import { numberText } from './words.js';
import './counts.css';

export function useChosen(name: string): string[] {
  return useFilters(name)[name]?.split(',') ?? [];
}

interface Props {
  /** The filter that holds the chosen values. */
  name: string;
  label: Words;
  counts: (ReturnType<typeof lookOf> & { value: string; count: number })[];
}

/** How many of a board's rows are in each state. Each count is a filter too. */
export function Counts({ name, label, counts }: Props): ReactNode {
  const chosen = useChosen(name);
  function toggle(value: string): void {
    const next = chosen.includes(value) ? chosen.filter((one) => one !== value) : [...chosen, value];
    setFilters({ [name]: next.join(',') });
  }
  return (
    <div className="counts" role="group" aria-label={t(label)}>
      {counts.map(({ value, count, tone, Icon, label }) => (
        <button
          key={value}
          type="button"
          className={`count tone-${tone}`}
          aria-pressed={chosen.includes(value)}
          onClick={() => toggle(value)}
        >
          <strong>{numberText(count)}</strong>{' '}
          <span>
            <Icon /> {label}
          </span>
        </button>
      ))}
    </div>
  );
}
