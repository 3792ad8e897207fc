import type { ReactNode } from 'react';
import { t } from '../../shell/language.js';
import { Clause } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import { timeText } from '../../ui/time.js';
import { OccurrenceLink } from '../links.js';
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
            <ul className="list" aria-label={t({ hu: 'A korlátozások oka', en: 'Causes of the limits' })}>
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
          <strong>{t({ hu: 'Egyszeri menetengedély', en: 'Move permit' })}</strong>
          <p className="typed">{permitText(permit)}</p>
        </Notice>
      ))}
    </>
  );
}

export function permitText(permit: {
  to: string;
  maxSpeedKmh: number;
  until: string;
  reason: string;
}): string {
  const { to, maxSpeedKmh, reason } = permit;
  const until = timeText(permit.until);
  return t({
    hu: `Úti cél: ${to}. Legfeljebb ${maxSpeedKmh} km/h. Érvényes: ${until}-ig.\n${reason}`,
    en: `To ${to}, at most ${maxSpeedKmh} km/h, valid until ${until}.\n${reason}`,
  });
}
