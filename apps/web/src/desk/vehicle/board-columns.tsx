import type { ReactNode } from 'react';
import { statusRules } from '#rulebook/vehicle-status';
import { t, type Words } from '../../shell/language.js';
import { Badge } from '../../ui/badges.js';
import { limitLines } from '../../ui/limits-panel.js';
import { timeText } from '../../ui/time.js';
import { OccurrenceLink, VehicleLink } from '../links.js';
import type { Column } from '../table.js';
import { words } from '../words.js';
import type { Vehicle } from './fleet.js';
import { LastKnownBadge } from './last-known.js';

const mostNamed = 3;

/** The causes that are no entry, short enough for a row. */
const registerCauses: Record<string, Words> = {
  [statusRules.unregistered.id]: { hu: 'Nincs nyilvántartva', en: 'Not in the register' },
  [statusRules.retired.id]: { hu: 'Kivonva az állományból', en: 'Retired' },
  [statusRules.inspectionLapsed.id]: { hu: 'Lejárt vizsga', en: 'Inspection lapsed' },
  [statusRules.entriesMissing.id]: { hu: 'Bejegyzések hiányozhatnak', en: 'Entries may be missing' },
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
  { head: { hu: 'Nyitott bejegyzés, ok', en: 'Open entries and causes' }, cell: causesOf },
  { head: words.obligations, look: 'tight', cell: owedOn },
  { head: { hu: 'Vizsga', en: 'Inspection' }, look: 'tight', cell: inspectionOf },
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
      {unnamed > 0 && <li className="muted">{t({ hu: `és még ${unnamed}`, en: `and ${unnamed} more` })}</li>}
    </ul>
  );
}

function owedOn({ obligations }: Vehicle): ReactNode {
  if (obligations.length === 0) return null;
  const overdue = obligations.filter(({ state }) => state === 'overdue').length;
  return (
    <>
      {obligations.length}{' '}
      {overdue > 0 && <Badge tone="danger">{t({ hu: `${overdue} késik`, en: `${overdue} overdue` })}</Badge>}
    </>
  );
}

const soonMs = 30 * 24 * 3_600_000;

export function inspectionOf({ inspectionValidUntil: until, asOf }: Vehicle): ReactNode {
  if (until === null) return null;
  const left = Date.parse(until) - Date.parse(asOf);
  const day = timeText(until).replace(/ \d\d:.*/, '');
  if (left < 0) return <Badge tone="danger">{t({ hu: `Lejárt: ${day}`, en: `Lapsed ${day}` })}</Badge>;
  return left < soonMs ? <Badge tone="warning">{t({ hu: `Lejár: ${day}`, en: `Due ${day}` })}</Badge> : day;
}
