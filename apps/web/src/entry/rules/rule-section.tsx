import { type ReactNode, useState } from 'react';
import { type Terms, termsOf } from '#rulebook/vocabulary/duties';
import { dueLabels, obligationLabels, ownerLabels } from '#rulebook/vocabulary/labels';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import type { Consequence } from '#rulebook/vocabulary/rule';
import { fill } from '#rulebook/wording';
import { t } from '../../state/language.js';
import { Button, LinkButton } from '../../ui/button.js';
import { durationText } from '../../ui/time.js';
import { boundsOf, type Found } from './find-rules.js';
import texts from './texts.json' with { type: 'json' };

interface Props extends Found {
  open: boolean;
  /** Its chapter has no heading above it. */
  namesChapter: boolean;
  recordAt?: string;
}

export function RuleSection({ section, outcomes, open, namesChapter, recordAt }: Props): ReactNode {
  const [opened, setOpened] = useState(open);
  const [whole, setWhole] = useState(false);
  const shown = whole ? section.outcomes : outcomes;
  const clauses = [...new Set(outcomes.map(({ clause }) => clause))].join('; ');
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
      <summary>
        {t(section.title)}
        <span className="clause">{namesChapter ? `${t(section.chapter)} · ${clauses}` : clauses}</span>
      </summary>
      {opened && (
        <div className="stack">
          {section.series?.length ? (
            <p>{t(fill(texts.forSeries, { series: section.series.join(', ') }))}</p>
          ) : null}
          <ul className="outcomes">
            {shown.map((outcome, place) => (
              <Outcome key={place} outcome={outcome} />
            ))}
          </ul>
          <div className="row">
            {shown.length < section.outcomes.length && (
              <Button onClick={() => setWhole(true)}>
                {t(fill(texts.showAllCases, { count: section.outcomes.length }))}
              </Button>
            )}
            {recordAt && (
              <LinkButton tone="primary" href={recordAt}>
                {t(texts.recordThis)}
              </LinkButton>
            )}
          </div>
        </div>
      )}
    </details>
  );
}

const dagger = (ownReading?: boolean): string => (ownReading ? ' †' : '');
const named = (codes: ObligationCode[]): string => codes.map((code) => t(obligationLabels[code])).join('; ');

function Outcome({ outcome }: { outcome: Consequence }): ReactNode {
  const { text, clause, ownReading, until, settles } = outcome;
  const [bounds, duties] = [boundsOf(outcome), termsOf(outcome)];
  const termsText = (duty: Terms): string =>
    [
      duty.minutes ? durationText(duty.minutes * 60_000) : t(dueLabels[duty.due]),
      duty.owner !== 'driver' && t(ownerLabels[duty.owner]),
      duty.clause !== clause && duty.clause,
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <li>
      <span className="clause">
        {clause}
        {ownReading && ` · † ${t(texts.ownReading)}`}
      </span>
      <p className="typed">{t(text)}</p>
      {bounds.length > 0 && <strong>{bounds.map(t).join('; ')}</strong>}
      {until && <p>{t(fill(texts.untilDuty, { duty: named([until]) }))}</p>}
      {duties.length > 0 && (
        <ul aria-label={t(texts.duties)}>
          {duties.map((duty) => (
            <li key={duty.code}>
              {t(obligationLabels[duty.code]) + dagger(duty.ownReading && !ownReading)}{' '}
              <span className="muted">({termsText(duty)})</span>
            </li>
          ))}
        </ul>
      )}
      {settles && <p>{t(fill(texts.settlesDuties, { duties: named(settles) }))}</p>}
    </li>
  );
}
