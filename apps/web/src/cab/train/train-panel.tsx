import { CircleHelp, Clock, Info, OctagonX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Clearance } from '#rulebook/trains/clearance-schema';
import {
  byEntry,
  describeBounds,
  describeEnd,
  type EntryCauses,
  verdictLabels,
} from '#rulebook/trains/describe-clearance';
import { bansOnMoving } from '#rulebook/vocabulary/limits';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { trueNow } from '../../api/clock.js';
import { t } from '../../state/language.js';
import { LimitLines, SpeedSign } from '../../ui/limits-panel.js';
import { durationText, timeText } from '../../ui/time.js';
import type { Train } from '../standing/use-train.js';
import { subjectText } from '../subject-text.js';
import texts from '../texts.json' with { type: 'json' };

/** Each has a shape and a word beside its colour. `clear` has neither green nor a tick: it is no signal to go. */
const looks = {
  stop: { tone: 'danger', Icon: OctagonX },
  limited: { tone: 'warning', Icon: TriangleAlert },
  unknown: { tone: 'neutral', Icon: CircleHelp },
  clear: { tone: 'info', Icon: Info },
};

const onMoving: string[] = ['leave-depot', ...bansOnMoving];

/** A train that must stand is told nothing of how it might move. */
export function boundsLines(clearance: Clearance): string[] {
  const bans = clearance.bans.filter((ban) => !onMoving.includes(ban));
  return describeBounds(clearance.verdict === 'stop' ? { to: 'nowhere', bans } : clearance).map(t);
}

/** May the train move, how fast and how far: to be read at arm's length. */
export function TrainPanel({ train }: { train: Train }): ReactNode {
  const { clearance, confirmed } = train;
  const { verdict, causes, maxSpeedKmh, speedSetElsewhere, vehicles, permits, light } = clearance;
  const { tone, Icon } = looks[verdict];
  const lines = boundsLines(clearance);
  const consist = vehicles.map(({ number, inferred }) =>
    [subjectText({ vehicle: number }), inferred && `(${t(texts.inferred)})`].filter(Boolean).join(' '),
  );
  return (
    <section className={`limits train-panel ${verdict} tone-${tone}`} aria-label={t(texts.whatTrainMayDo)}>
      <p className="limits-verdict">
        <Icon />
        <strong>
          {t(
            verdict === 'unknown' && !confirmed && causes.length === 0
              ? texts.notConfirmed
              : verdictLabels[verdict],
          )}
        </strong>
        {verdict === 'limited' && !speedSetElsewhere && maxSpeedKmh !== null && (
          <SpeedSign kmh={maxSpeedKmh} />
        )}
      </p>
      <LimitLines lines={lines} />
      {verdict === 'clear' && <p>{t(texts.noAuthorityToMove)}</p>}
      {byEntry(causes).map((ofEntry, place) => (
        <Cause key={place} causes={ofEntry} />
      ))}
      {permits.map(({ occurrenceId, to, maxSpeedKmh: speed, until }) => (
        <p key={occurrenceId}>{t(fill(texts.oneMovePermitted, { to, speed, until: timeText(until) }))}</p>
      ))}
      <p>
        {t(light ? texts.lightEngine : texts.consist)}: {consist.join(' + ')}
      </p>
      <p className={confirmed ? 'clause' : 'age'}>
        {!confirmed && <Clock />} {ageText(train)}
      </p>
    </section>
  );
}

function Cause({ causes }: { causes: EntryCauses }): ReactNode {
  const [{ vehicle, title, rule }] = causes;
  const stops = causes.filter(({ verdict }) => verdict === 'stop');
  const endsBy = [...new Set(stops.flatMap((cause) => cause.endsBy))];
  return (
    <p className="train-cause">
      {[subjectText({ vehicle }), t(title ?? rule.text)].filter(Boolean).join(': ')}
      {stops.some(({ spent }) => spent) && ` – ${t(texts.reachUsedUp)}`}
      <span className="clause">{[...new Set(causes.map((cause) => cause.rule.clause))].join('; ')}</span>
      {endsBy.length > 0 && <strong>{t(fill(texts.endsBy, { end: describeEnd({ endsBy }) }))}</strong>}
      {causes.some(({ binds }) => binds === 'alarm') && (
        <strong>{t(stops.length > 0 ? texts.trafficControlRecordsIt : texts.stopForInspection)}</strong>
      )}
    </p>
  );
}

function ageText({ clearance, statuses, confirmed, readAt, unsent }: Train): string {
  if (confirmed) return `${t(texts.asOf)} ${timeText(readAt ?? clearance.asOf)}`;
  const strangers = clearance.vehicles
    .filter(({ number }) => !statuses.some((status) => status.number === number))
    .map(({ number }) => formatVehicleNumber(number));
  const known = readAt
    ? t(fill(texts.lastReadAgeAgo, { age: durationText(trueNow() - Date.parse(readAt)) }))
    : `${strangers.join(', ')}: ${t(texts.thisDeviceKnowsNothing)}`;
  const withUnsent = fill(unsent === 1 ? texts.countsUnsentEntry : texts.countsUnsentEntries, { unsent });
  return unsent > 0 ? `${known} ${t(withUnsent)}` : known;
}
