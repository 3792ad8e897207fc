import type { ReactNode } from 'react';
import { t, type Words } from '../../shell/language.js';
import { Notice, type Tone } from '../../ui/notice.js';
import { OccurrenceLink, VehicleLink } from '../links.js';
import { useLive } from '../live/use-live.js';
import { loadVehicle } from '../vehicle/fleet.js';
import { LastKnownBadge } from '../vehicle/last-known.js';
import { awaitsAssessment, type Occurrence } from './occurrence.js';

/** The other entries that this one repeats, replaces or is replaced by. */
export function Relations({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { repeatOf, replaces, replacedBy, withdrawal } = occurrence;
  const notice = (tone: Tone, id: string, says: Words, link: Words): ReactNode => (
    <Notice key={id} tone={tone}>
      {t(says)} <OccurrenceLink id={id}>{t(link)}</OccurrenceLink>
    </Notice>
  );
  const replaced = withdrawal
    ? { hu: 'Ezt a bejegyzést másik váltotta fel.', en: 'Another entry has replaced this one.' }
    : {
        hu: 'Ezt a bejegyzést másik váltotta fel, de a visszavonásáig érvényben marad.',
        en: 'Another entry replaces this one, which binds until it is withdrawn.',
      };
  return (
    <>
      {awaitsAssessment(occurrence) && (
        <Notice tone="warning">
          {t({
            hu: 'Régi naplóból átvett nyitott hiba. Amíg a telephely nem értékeli, a jármű állapota ismeretlen.',
            en: 'An open defect from an old log. Until the depot assesses it, the vehicle reads unknown.',
          })}
        </Notice>
      )}
      {repeatOf &&
        notice(
          'warning',
          repeatOf,
          {
            hu: 'Ismétlődő hiba: a járművet 30 napon belül ugyanilyen hiba után adták üzembe.',
            en: 'A repeat defect: the vehicle was released from the same fault within 30 days.',
          },
          { hu: 'A korábbi bejegyzés', en: 'The earlier entry' },
        )}
      {replaces &&
        notice(
          'info',
          replaces,
          {
            hu: 'Ez a bejegyzés egy téves bejegyzést vált fel.',
            en: 'This entry replaces one made in error.',
          },
          { hu: 'A téves bejegyzés', en: 'The wrong entry' },
        )}
      {replacedBy.map((id) => notice('info', id, replaced, { hu: 'Az új bejegyzés', en: 'The new entry' }))}
    </>
  );
}

/** Releasing one entry need not make its vehicle fit, so the whole vehicle's state stands beside it. */
export function VehicleNow({ number }: { number: string }): ReactNode {
  const { data, stale } = useLive(['vehicle', number], {
    load: () => loadVehicle(number),
    concerns: ({ vehicles }) => vehicles.includes(number),
  });
  return (
    <p className="row vehicle-now">
      <VehicleLink number={number} />
      {t({ hu: 'állapota minden bejegyzésével együtt:', en: 'with all its entries:' })}
      {data ? <LastKnownBadge fitness={data.limits.fitness} stale={stale} /> : '…'}
    </p>
  );
}
