import type { ReactNode } from 'react';
import { t, type Words } from '../../state/language.js';
import { Notice, type Tone } from '../../ui/notice.js';
import { OccurrenceLink, VehicleLink } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { useVehicle } from '../vehicle/fleet.js';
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
  const replaced = withdrawal ? texts.anotherEntryReplacedThis : texts.anotherEntryReplacesThis;
  return (
    <>
      {awaitsAssessment(occurrence) && <Notice tone="warning">{t(texts.openDefectFromOld)}</Notice>}
      {repeatOf && notice('warning', repeatOf, texts.aRepeatDefect, texts.theEarlierEntry)}
      {replaces && notice('info', replaces, texts.thisEntryReplacesOne, texts.theWrongEntry)}
      {replacedBy.map((id) => notice('info', id, replaced, texts.theNewEntry))}
    </>
  );
}

/** Releasing one entry need not make its vehicle fit, so the whole vehicle's state stands beside it. */
export function VehicleNow({ number }: { number: string }): ReactNode {
  const { data, stale } = useVehicle(number);
  return (
    <p className="row vehicle-now">
      <VehicleLink number={number} />
      {t(texts.withAllEntries)}
      {data ? <LastKnownBadge fitness={data.limits.fitness} stale={stale} /> : '…'}
    </p>
  );
}
