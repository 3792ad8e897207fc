import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { takeoverWarnings, type Warning } from '#rulebook/takeover';
import { mergeTrainLimits } from '#rulebook/vocabulary/limits';
import { fill } from '#rulebook/wording';
import { trueNow, trueTime } from '../api/clock.js';
import { FaultLine } from '../entry/known-faults.js';
import { t } from '../state/language.js';
import { lookOf } from '../ui/badges.js';
import { Clause, limitLines, LimitsPanel, Rules } from '../ui/limits-panel.js';
import { Notice, type Tone } from '../ui/notice.js';
import { Card } from '../ui/page.js';
import { durationText, timeText } from '../ui/time.js';
import type { Hold } from './standing/train-standing.js';
import type { Standing } from './standing/vehicle-standing.js';
import texts from './texts.json' with { type: 'json' };

interface Props {
  standing: Standing;
  train?: string;
  expectedArrival?: string;
  holds?: Hold[];
}

/** The panel's own headline says these. */
const saidAlready = ['unfit', 'no-train', 'retired'];

/** These come first: the limits alone would read as leave to go. */
const forbidTheTrain = ['other-train', 'earlier-run'];

const warn = ({ code, text, clause, occurrenceId }: Warning, tone: Tone): ReactNode => (
  <Notice key={`${code} ${occurrenceId}`} tone={tone}>
    {t(text)} {clause && <Clause clause={clause} />}
  </Notice>
);

/** What the vehicle may do. */
export function VehiclePanel({ standing, train, expectedArrival, holds = [] }: Props): ReactNode {
  const { status, current, limits, bindings, faults } = standing;
  const register = status?.registered ? status : null;
  const warnings = takeoverWarnings({
    register,
    bindings,
    limits,
    train,
    expectedArrival,
    now: trueTime(),
  }).filter(({ code }) => !saidAlready.includes(code) && (status || code !== 'unregistered'));
  const unconfirmed = !current && limits.fitness === 'unknown';
  const reasons = [
    ...faults.filter(({ id }) => standing.causes.some((cause) => cause.occurrenceId === id)),
    ...holds,
  ];
  return (
    <section className="stack" aria-label={t(texts.whatVehicleMayDo)}>
      {warnings.filter(({ code }) => forbidTheTrain.includes(code)).map((warning) => warn(warning, 'danger'))}
      <LimitsPanel
        limits={limits}
        trainLimits={mergeTrainLimits(...holds.map((hold) => hold.limits))}
        headline={unconfirmed ? t(texts.notConfirmed) : undefined}
      >
        {current && limits.fitness === 'fit' && holds.length === 0 && <p>{t(texts.logHoldsNoLimit)}</p>}
        {reasons.length > 0 && (
          <p>
            {t(texts.becauseOf)}
            {[...new Set(reasons.map(({ title }) => t(title)))].join('; ')}
          </p>
        )}
        <p className={current ? 'clause' : 'age'}>
          {!current && <Clock />} {ageText(standing)}
        </p>
      </LimitsPanel>
      {warnings
        .filter(({ code }) => !forbidTheTrain.includes(code))
        .map((warning) => warn(warning, 'warning'))}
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

/** Each entry that stands against the vehicle, with the clauses by which it limits it. */
export function Causes({
  standing: { faults, causes },
  holds = [],
}: Pick<Props, 'standing' | 'holds'>): ReactNode {
  const rulesOf = (id: string | null): (typeof causes)[number]['rule'][] =>
    causes.filter(({ occurrenceId }) => occurrenceId === id).map(({ rule }) => rule);
  const ofRegister = rulesOf(null);
  if (faults.length + ofRegister.length + holds.length === 0) return null;
  return (
    <Card title={t(texts.causesAndOpenFaults)}>
      <ul className="list">
        {ofRegister.length > 0 && (
          <li>
            <Rules rules={ofRegister} />
          </li>
        )}
        {faults.map((fault) => (
          <li key={fault.id}>
            <FaultLine {...fault} />
            {rulesOf(fault.id).length > 0 && <Rules rules={rulesOf(fault.id)} />}
          </li>
        ))}
        {holds.map(({ id, title, limits }) => (
          <li key={id}>
            <strong>{t(title)}</strong>
            <p>{limitLines({}, limits).join('; ')}</p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
