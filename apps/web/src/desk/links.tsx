import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatVehicleNumber, shortNumber } from '#rulebook/vehicle-number';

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
