import type { ReactNode } from 'react';
import { describeEnd } from '#rulebook/trains/describe-clearance';
import { fill } from '#rulebook/wording';
import type { Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { Clause } from '../../ui/limits-panel.js';
import { OccurrenceLink, VehicleLink } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { boundLines } from './verdict.js';

export type Cause = Schema['ClearanceCause'];

function Source({ cause: { vehicle, occurrenceId, title, reference } }: { cause: Cause }): ReactNode {
  return (
    <>
      {vehicle && <VehicleLink number={vehicle} />}{' '}
      {occurrenceId && (
        <OccurrenceLink id={occurrenceId}>{title ?? reference ?? t(texts.words.entry)}</OccurrenceLink>
      )}
    </>
  );
}

const endText = (endsBy: string[]): string => t(fill(texts.endsBy, { end: describeEnd({ endsBy }) }));

/** What the cause alone does to the train. */
export function effectsOf(cause: Cause): string[] {
  if (cause.binds === 'duty') return [t(fill(texts.beforeMoving, { duty: cause.rule.text }))];
  return [...boundLines(cause), ...(cause.spent ? [t(texts.reachSpent)] : [])];
}

/** Each cause in full: its entry, what the rule says, its clause, and what ends it. */
export function Causes({ causes }: { causes: Cause[] }): ReactNode {
  return (
    <ul className="list" aria-label={t(texts.causesLimits)}>
      {causes.map((cause, index) => {
        const { binds, rule, endsBy } = cause;
        const isDuty = binds === 'duty';
        return (
          <li key={index}>
            <Source cause={cause} />
            <p>
              <strong>{effectsOf(cause).join(' · ')}</strong>
            </p>
            <p>
              {!isDuty && rule.text} <Clause {...rule} />
            </p>
            {!isDuty && <p>{endText(endsBy)}</p>}
          </li>
        );
      })}
    </ul>
  );
}

/** An entry's causes share an item only if they end together: a run's end lifts an alarm's speed, not its hold. */
export function Holds({ causes }: { causes: Cause[] }): ReactNode {
  if (causes.length === 0) return null;
  const keyOf = ({ occurrenceId, vehicle, rule, endsBy }: Cause): string =>
    JSON.stringify([occurrenceId ?? [vehicle, rule.id], endsBy]);
  return (
    <ul className="list">
      {[...new Set(causes.map(keyOf))].map((key) => {
        const own = causes.filter((cause) => keyOf(cause) === key);
        const first = own[0]!;
        return (
          <li key={key}>
            <Source cause={first} /> {first.occurrenceId === null && first.rule.text}
            <p>{[...new Set(own.flatMap(effectsOf))].join(' · ')}</p>
            {first.binds !== 'duty' && <p className="muted">{endText(first.endsBy)}</p>}
          </li>
        );
      })}
    </ul>
  );
}
