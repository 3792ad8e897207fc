import type { ReactNode } from 'react';
import { dueLabels, ownerLabels } from '#rulebook/labels';
import { isOwed } from '../../entry/is-owed.js';
import { t } from '../../shell/language.js';
import { ObligationBadge } from '../../ui/badges.js';
import { durationText, timeText, useNow } from '../../ui/time.js';
import { OccurrenceLink } from '../links.js';
import type { Obligation } from './occurrence.js';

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
        {t(late ? { hu: `${span} késés`, en: `${span} late` } : { hu: `még ${span}`, en: `${span} left` })}
      </time>
    </>
  );
}

interface Props {
  obligation: Obligation;
  /** To its entry. */
  linked?: boolean;
  /** What can be done about it. */
  children?: ReactNode;
}

export function ObligationLine({ obligation, linked, children }: Props): ReactNode {
  const { label, owner, clause, state, occurrenceId } = obligation;
  return (
    <li className="spread">
      <div>
        {linked ? <OccurrenceLink id={occurrenceId}>{label}</OccurrenceLink> : label}
        <p className="muted">
          {t(ownerLabels[owner] ?? owner)} · <Due obligation={obligation} /> · {clause}
        </p>
      </div>
      {children ? <div className="row">{children}</div> : <ObligationBadge state={state} />}
    </li>
  );
}
