import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../state/language.js';
import { Badge } from '../ui/badges.js';
import { timeText } from '../ui/time.js';
import { concerning, isUnsent, type Queued } from './device/records.js';
import type { Entry } from './standing/own-work.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };

/** Whether the server has all of these. */
export function Delivery({ items }: { items: Queued[] }): ReactNode {
  if (items.some(({ refusal }) => refusal)) return <Badge tone="danger">{t(texts.refused)}</Badge>;
  if (items.some(isUnsent)) return <Badge tone="warning">{t(texts.waitingToSent)}</Badge>;
  return <Badge tone="success">{t(texts.inTheLog)}</Badge>;
}

export function EntryList({ entries, queue }: { entries: Entry[]; queue: Queued[] }): ReactNode {
  if (entries.length === 0) return <p className="muted">{t(texts.noEntries)}</p>;
  return (
    <ul className="list">
      {entries.map((entry) => (
        <li key={entry.id}>
          <Link className="row-link" href={`/cab/entries/${entry.id}`}>
            <span>
              <strong>{t(entry.title)}</strong>
              <span className="clause">
                {[timeText(entry.occurredAt), subjectText(entry)].filter(Boolean).join(' · ')}
              </span>
              <Delivery items={concerning(queue, entry.id)} />
            </span>
            <ChevronRight />
          </Link>
        </li>
      ))}
    </ul>
  );
}
