import { Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import { isOwed, type Owner } from '#rulebook/vocabulary/obligations';
import { t } from '../../state/language.js';
import { Badge, FitnessBadge, StateBadge } from '../../ui/badges.js';
import { Time } from '../../ui/time.js';
import { OccurrenceLink, trainColumn, VehicleLink } from '../links.js';
import type { Column } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { Due } from './obligation-line.js';
import type { Occurrence } from './occurrence.js';

/** Its state, and whatever else sets it apart. */
export function Marks({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { state, repeatOf, imported, late } = occurrence;
  return (
    <>
      <StateBadge state={state} />{' '}
      {repeatOf && (
        <Badge tone="warning">
          <Repeat /> {t(texts.repeat)}
        </Badge>
      )}{' '}
      {imported && <Badge>{t(texts.imported)}</Badge>} {late && <Badge>{t(texts.late)}</Badge>}
    </>
  );
}

const entry: Column<Occurrence> = {
  head: words.entry,
  look: 'main',
  cell: ({ id, title, description }) => (
    <>
      <OccurrenceLink id={id}>{title}</OccurrenceLink>
      <p className="muted clamped">{description}</p>
    </>
  ),
};

const subject: Column<Occurrence> = {
  head: words.vehicle,
  look: 'tight',
  cell: ({ vehicle }) => vehicle && <VehicleLink number={vehicle} />,
};

const others: Column<Occurrence>[] = [
  trainColumn,
  { head: words.time, look: 'tight', cell: ({ occurredAt }) => <Time at={occurredAt} /> },
  {
    head: words.state,
    cell: (occurrence) => (
      <div className="row">
        <Marks occurrence={occurrence} />
        {occurrence.limits.fitness !== 'fit' && <FitnessBadge fitness={occurrence.limits.fitness} />}
      </div>
    ),
  },
];

const owed: Column<Occurrence> = {
  head: words.obligations,
  look: 'number',
  cell: ({ obligations }) => obligations.filter(isOwed).length || null,
};

export const entryColumns = [entry, subject, ...others, owed];
export const vehicleLogColumns = [entry, ...others, owed];

/** With `last` in place of the count of what is owed. */
export const entryColumnsWith = (...last: Column<Occurrence>[]): Column<Occurrence>[] => [
  entry,
  subject,
  ...others,
  ...last,
];

/** What one role still owes on each entry. */
export const owedColumn = (owner: Owner): Column<Occurrence> => ({
  head: words.obligations,
  cell({ obligations }) {
    const owed = obligations.filter((one) => one.owner === owner && isOwed(one));
    if (owed.length === 0) return null;
    return (
      <ul className="plain">
        {owed.map((one) => (
          <li key={one.id}>
            {one.label}
            {one.dueAt && (
              <p className="muted">
                <Due obligation={one} />
              </p>
            )}
          </li>
        ))}
      </ul>
    );
  },
});
