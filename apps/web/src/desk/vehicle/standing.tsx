import type { ReactNode } from 'react';
import { describePermit } from '#rulebook/history';
import { t } from '../../state/language.js';
import { Clause } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import { OccurrenceLink } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import type { Vehicle } from './fleet.js';
import { LastKnownLimits } from './last-known.js';

/** What a vehicle may do, and which entry and clause say so. */
export function Standing({ vehicle, stale = false }: { vehicle: Vehicle; stale?: boolean }): ReactNode {
  const { limits, causes, occurrences, movePermits } = vehicle;
  return (
    <>
      <LastKnownLimits limits={limits} stale={stale}>
        {causes.length > 0 && (
          <div>
            <ul className="list" aria-label={t(texts.causesLimits)}>
              {causes.map(({ occurrenceId, rule }, index) => {
                const occurrence = occurrences.find(({ id }) => id === occurrenceId);
                return (
                  <li key={index}>
                    {occurrence && occurrenceId !== causes[index - 1]?.occurrenceId && (
                      <OccurrenceLink id={occurrence.id}>{occurrence.title}</OccurrenceLink>
                    )}
                    <p>
                      {rule.text} <Clause {...rule} />
                    </p>
                  </li>
                );
              })}
            </ul>
          </div>
        )}
      </LastKnownLimits>
      {movePermits.map((permit) => (
        <Notice key={permit.occurrenceId}>
          <strong>{t(texts.movePermit)}</strong>
          <p className="typed">{t(describePermit(permit))}</p>
        </Notice>
      ))}
    </>
  );
}
