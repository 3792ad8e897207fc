import type { ReactNode } from 'react';
import { statusRules } from '#rulebook/status-rules';
import { fill } from '#rulebook/wording';
import { t, type Words } from '../../state/language.js';
import { Badge } from '../../ui/badges.js';
import { limitLines } from '../../ui/limits-panel.js';
import { timeText } from '../../ui/time.js';
import { OccurrenceLink, VehicleLink } from '../links.js';
import type { Column } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import type { Vehicle } from './fleet.js';
import { LastKnownBadge } from './last-known.js';

const mostNamed = 3;

/** The causes that are no entry, short enough for a row. */
const registerCauses: Record<string, Words> = {
  [statusRules.unregistered.id]: texts.notInRegister,
  [statusRules.retired.id]: texts.retired,
  [statusRules.inspectionLapsed.id]: texts.inspectionLapsed,
  [statusRules.entriesMissing.id]: texts.entriesMayMissing,
};

export const boardColumns = (stale: boolean): Column<Vehicle>[] => [
  {
    head: words.vehicle,
    look: 'tight',
    cell: ({ number, aliases, depot }) => (
      <>
        <VehicleLink number={number} /> <span className="muted">{aliases[0]}</span>
        <p className="muted clamped">{depot}</p>
      </>
    ),
  },
  {
    head: words.state,
    look: 'tight',
    cell: ({ limits }) => <LastKnownBadge fitness={limits.fitness} stale={stale} />,
  },
  { head: words.limits, look: 'main', cell: limitsOf },
  { head: texts.openEntriesAndCauses, cell: causesOf },
  { head: words.obligations, look: 'tight', cell: owedOn },
  { head: texts.inspection, look: 'tight', cell: inspectionOf },
];

function limitsOf({ limits }: Vehicle): ReactNode {
  const [first, ...others] = limitLines(limits);
  if (first === undefined) return null;
  return (
    <>
      <strong>{first}</strong>
      <p className="muted">{others.join(' · ')}</p>
    </>
  );
}

function causesOf({ occurrences, causes }: Vehicle): ReactNode {
  const others = causes.filter(({ occurrenceId }) => occurrenceId === null);
  if (occurrences.length + others.length === 0) return null;
  const unnamed = occurrences.length - mostNamed;
  // What limits the vehicle comes before what is only open.
  const named = [...occurrences].sort(
    (a, b) => Number(a.limits.fitness === 'fit') - Number(b.limits.fitness === 'fit'),
  );
  return (
    <ul className="plain">
      {others.map(({ rule }) => (
        <li key={rule.id}>{t(registerCauses[rule.id] ?? rule.text)}</li>
      ))}
      {named.slice(0, mostNamed).map(({ id, title }) => (
        <li key={id}>
          <OccurrenceLink id={id}>{title}</OccurrenceLink>
        </li>
      ))}
      {unnamed > 0 && <li className="muted">{t(fill(texts.andUnnamedMore, { unnamed }))}</li>}
    </ul>
  );
}

function owedOn({ obligations }: Vehicle): ReactNode {
  if (obligations.length === 0) return null;
  const overdue = obligations.filter(({ state }) => state === 'overdue').length;
  return (
    <>
      {obligations.length}{' '}
      {overdue > 0 && <Badge tone="danger">{t(fill(texts.overdueCount, { overdue }))}</Badge>}
    </>
  );
}

const soonMs = 30 * 24 * 3_600_000;

export function inspectionOf({ inspectionValidUntil: until, asOf }: Vehicle): ReactNode {
  if (until === null) return null;
  const left = Date.parse(until) - Date.parse(asOf);
  const day = timeText(until).replace(/ \d\d:.*/, '');
  if (left < 0) return <Badge tone="danger">{t(fill(texts.lapsedDay, { day }))}</Badge>;
  return left < soonMs ? <Badge tone="warning">{t(fill(texts.dueDay, { day }))}</Badge> : day;
}
