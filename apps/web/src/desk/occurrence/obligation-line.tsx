import type { ReactNode } from 'react';
import { settledByEntry } from '#rulebook/history';
import { dueLabels, ownerLabels } from '#rulebook/vocabulary/labels';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { fill } from '#rulebook/wording';
import { t, type Words } from '../../state/language.js';
import { ObligationBadge } from '../../ui/badges.js';
import { Card } from '../../ui/page.js';
import { durationText, timeText, useNow } from '../../ui/time.js';
import { OccurrenceLink } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import type { Obligation, Occurrence } from './occurrence.js';

/** By when, and how long is left or has passed. */
export function Due({ obligation }: { obligation: Obligation }): ReactNode {
  const now = useNow(30_000);
  const { due, dueAt, settledAt, state } = obligation;
  if (!isOwed(obligation)) return settledAt && timeText(settledAt);
  const term = t(dueLabels[due] ?? due);
  if (dueAt === null) return term;
  const span = durationText(Date.parse(dueAt) - now);
  const late = state === 'overdue' || Date.parse(dueAt) <= now;
  return (
    <>
      {term},{' '}
      <time dateTime={dueAt} title={timeText(dueAt)} className={late ? 'alarming' : undefined}>
        {t(late ? fill(texts.spanLate, { span }) : fill(texts.spanLeft, { span }))}
      </time>
    </>
  );
}

interface Props {
  obligation: Obligation;
  /** The entry that it is owed on, where that is not the one on the screen. */
  entry?: ReactNode;
  /** What can be done about it. */
  children?: ReactNode;
}

export function ObligationLine({ obligation, entry, children }: Props): ReactNode {
  const { label, owner, clause, state, occurrenceId, byEntry } = obligation;
  return (
    <li className="spread">
      <div>
        {label}
        {entry && (
          <p>
            <OccurrenceLink id={occurrenceId}>{entry}</OccurrenceLink>
          </p>
        )}
        {byEntry && (
          <p>
            <OccurrenceLink id={byEntry.id}>{t(settledByEntry(byEntry))}</OccurrenceLink>
          </p>
        )}
        <p className="muted">
          {t(ownerLabels[owner] ?? owner)} · <Due obligation={obligation} /> · {clause}
        </p>
      </div>
      {children ? <div className="row">{children}</div> : <ObligationBadge state={state} />}
    </li>
  );
}

interface OwedProps {
  title: Words;
  owed: Obligation[];
  /** An obligation whose entry is not among these names it by its reference alone. */
  entries: Pick<Occurrence, 'id' | 'title'>[];
}

/** Nothing, if nothing is owed. */
export function OwedCard({ title, owed, entries }: OwedProps): ReactNode {
  if (owed.length === 0) return null;
  const entryOf = ({ occurrenceId, reference }: Obligation): ReactNode => {
    const entry = entries.find(({ id }) => id === occurrenceId);
    return (
      <>
        {entry && `${entry.title} · `}
        <span className="reference">{reference}</span>
      </>
    );
  };
  return (
    <Card title={t(title)}>
      <ul className="list">
        {owed.map((obligation) => (
          <ObligationLine key={obligation.id} obligation={obligation} entry={entryOf(obligation)} />
        ))}
      </ul>
    </Card>
  );
}
