import { Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import { isOwed } from '../../entry/is-owed.js';
import { t } from '../../shell/language.js';
import { Badge, FitnessBadge, StateBadge } from '../../ui/badges.js';
import { Time } from '../../ui/time.js';
import { OccurrenceLink, VehicleLink } from '../links.js';
import { Table, type Column } from '../table.js';
import { words } from '../words.js';
import type { Occurrence } from './occurrence.js';

/** Its state, and whatever else sets it apart. */
export function Marks({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { state, repeatOf, imported, late } = occurrence;
  return (
    <>
      <StateBadge state={state} />{' '}
      {repeatOf && (
        <Badge tone="warning">
          <Repeat /> {t({ hu: 'Ismétlődő', en: 'Repeat' })}
        </Badge>
      )}{' '}
      {imported && <Badge>{t({ hu: 'Importált', en: 'Imported' })}</Badge>}{' '}
      {late && <Badge>{t({ hu: 'Utólagos', en: 'Late' })}</Badge>}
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
  { head: words.train, look: 'tight', cell: ({ train }) => train },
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

interface Props {
  label: string;
  entries: Occurrence[];
  ofOneVehicle?: boolean;
  /** In place of the count of what is owed. */
  last?: Column<Occurrence>[];
}

export function EntryTable({ label, entries, ofOneVehicle, last = [owed] }: Props): ReactNode {
  const columns = [entry, ...(ofOneVehicle ? [] : [subject]), ...others, ...last];
  return <Table label={label} columns={columns} rows={entries} keyOf={({ id }) => id} />;
}
