import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { recordableKinds } from '#rulebook/permissions';
import { formatVehicleNumber, shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { LinkButton } from '../ui/button.js';
import { searchOf } from './filters.js';
import { words } from './words.js';

/** An address within the desk that is open: vehicles, entries and shifts stand at the same place in each. */
export const onDesk = (path = ''): string => `/${location.pathname.split('/')[1]}${path}`;

export function VehicleLink({ number }: { number: string }): ReactNode {
  return (
    <Link className="vehicle-link" href={onDesk(`/vehicles/${number}`)} title={formatVehicleNumber(number)}>
      {shortNumber(number)}
    </Link>
  );
}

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
