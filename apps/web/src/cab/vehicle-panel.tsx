import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TrainLimits } from '#rulebook/vocabulary/limits';
import { fill } from '#rulebook/wording';
import { trueNow } from '../api/clock.js';
import { t } from '../state/language.js';
import { lookOf } from '../ui/badges.js';
import { LimitsPanel } from '../ui/limits-panel.js';
import { Notice } from '../ui/notice.js';
import { durationText, timeText } from '../ui/time.js';
import type { Standing } from './standing/vehicle-standing.js';
import texts from './texts.json' with { type: 'json' };

/** The status of a vehicle that is not in the driver's train, with one entry's limits on its own train. */
export function VehiclePanel({
  standing,
  trainLimits,
}: {
  standing: Standing;
  trainLimits: TrainLimits;
}): ReactNode {
  const { status, current, limits, faults } = standing;
  const unconfirmed = !current && limits.fitness === 'unknown';
  const reasons = standing.causes.map(
    ({ occurrenceId, rule }) => faults.find(({ id }) => id === occurrenceId)?.title ?? rule.text,
  );
  return (
    <section className="stack" aria-label={t(texts.whatVehicleMayDo)}>
      <LimitsPanel
        limits={limits}
        trainLimits={trainLimits}
        headline={unconfirmed ? t(texts.notConfirmed) : undefined}
      >
        {reasons.length > 0 && (
          <p>
            {t(texts.becauseOf)}
            {[...new Set(reasons.map(t))].join('; ')}
          </p>
        )}
        <p className={current ? 'clause' : 'age'}>
          {!current && <Clock />} {ageText(standing)}
        </p>
      </LimitsPanel>
      {current &&
        status?.movePermits.map(({ occurrenceId, to, maxSpeedKmh: speed, until }) => (
          <Notice key={occurrenceId}>
            {t(fill(texts.oneMovePermitted, { to, speed, until: timeText(until) }))}
          </Notice>
        ))}
    </section>
  );
}

function ageText({ status, current, unsent }: Standing): string {
  if (status && current) return `${t(texts.asOf)} ${timeText(status.asOf)}`;
  const withUnsent =
    unsent > 0 && t(fill(unsent === 1 ? texts.countsUnsentEntry : texts.countsUnsentEntries, { unsent }));
  const [was, age] = status
    ? [lookOf(status.limits.fitness).label.toLowerCase(), durationText(trueNow() - Date.parse(status.asOf))]
    : [];
  const known = status ? fill(texts.lastKnownAgeAgo, { was, age }) : texts.thisDeviceKnowsNothing;
  return [t(known), withUnsent].filter(Boolean).join(' ');
}
