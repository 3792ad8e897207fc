import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { trainKey } from '#rulebook/input/train-number';
import { recordableKinds } from '#rulebook/permissions';
import { formatVehicleNumber, shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { LinkButton } from '../ui/button.js';
import { searchOf } from './filters.js';
import type { Column } from './table.js';
import { words } from './words.js';

/** An address within the desk that is open: vehicles, trains, entries and shifts stand at the same place in each. */
export const onDesk = (path = ''): string => `/${location.pathname.split('/')[1]}${path}`;

export function VehicleLink({ number }: { number: string }): ReactNode {
  return (
    <Link className="vehicle-link" href={onDesk(`/vehicles/${number}`)} title={formatVehicleNumber(number)}>
      {shortNumber(number)}
    </Link>
  );
}

/** Every spelling of a number leads to one address. */
export function TrainLink({ train, children = train }: { train: string; children?: ReactNode }): ReactNode {
  return (
    <Link className="train-link" href={onDesk(`/trains/${trainKey(train)}`)}>
      {children}
    </Link>
  );
}

export const trainColumn: Column<{ train: string | null }> = {
  head: words.train,
  look: 'tight',
  cell: ({ train }) => train && <TrainLink train={train} />,
};

export function OccurrenceLink({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return <Link href={onDesk(`/occurrences/${id}`)}>{children}</Link>;
}

export function NewEntryButton({ vehicle }: { vehicle?: string }): ReactNode {
  if (recordableKinds(useAccount()).length === 0) return null;
  return (
    <LinkButton tone="primary" href={onDesk(`/occurrences/new${searchOf({ vehicle })}`)}>
      <Plus /> {t(words.newEntry)}
    </LinkButton>
  );
}
