import type { ReactNode } from 'react';
import { historyOf, type HistoryStep, noLongerStands } from '#rulebook/history';
import { t } from '../../state/language.js';
import { Badge } from '../../ui/badges.js';
import { Byline } from '../../ui/time.js';
import texts from '../texts.json' with { type: 'json' };
import { nameIn, type Occurrence } from './occurrence.js';

/** With `since`, only what has happened after that state. */
export function History({ occurrence, since }: { occurrence: Occurrence; since?: Occurrence }): ReactNode {
  const keyOf = ({ at, what }: HistoryStep): string => at + what.en;
  const known = new Set(since ? historyOf(since).map(keyOf) : []);
  const shown = historyOf(occurrence).filter((step) => !known.has(keyOf(step)));
  if (shown.length === 0) return <p>{t(texts.changeNotYoursTo)}</p>;
  return (
    <ol className="steps">
      {shown.map(({ at, by, what, text, undone }, index) => (
        <li key={index}>
          {undone ? (
            <>
              <s>{t(what)}</s> <Badge>{t(noLongerStands)}</Badge>
            </>
          ) : (
            <strong>{t(what)}</strong>
          )}
          {t(text) && <p className="typed">{t(text)}</p>}
          <Byline at={at} name={nameIn(occurrence, by)} />
        </li>
      ))}
    </ol>
  );
}
