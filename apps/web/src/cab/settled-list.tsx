import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { settledByEntry } from '#rulebook/history';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { t } from '../state/language.js';
import { Badge } from '../ui/badges.js';
import type { Entry } from './standing/own-work.js';
import type { Cab } from './standing/use-cab.js';
import texts from './texts.json' with { type: 'json' };

/** The entry's duties that a later one has settled, each leading to that. */
export function SettledList({ entry, cab }: { entry: Entry; cab: Cab }): ReactNode {
  const settled = [
    ...(entry.recorded?.obligations ?? []).flatMap(({ code, byEntry }) =>
      byEntry ? [{ code, byEntry }] : [],
    ),
    ...cab.settled.filter(({ occurrenceId }) => occurrenceId === entry.id),
  ];
  if (settled.length === 0) return null;
  const titleOf = (id: string): string => t(cab.entries.find((one) => one.id === id)?.title ?? texts.entry);
  return (
    <ul className="list">
      {settled.map(({ code, byEntry: { id, reference } }) => (
        <li key={code}>
          <Link className="row-link" href={`/cab/entries/${id}`}>
            <span>
              <strong>{t(obligationLabels[code] ?? code)}</strong>{' '}
              <Badge tone="success">{t(texts.done)}</Badge>
              <span className="clause">
                {t(settledByEntry({ reference: reference || `“${titleOf(id)}”` }))}
              </span>
            </span>
            <ChevronRight />
          </Link>
        </li>
      ))}
    </ul>
  );
}
