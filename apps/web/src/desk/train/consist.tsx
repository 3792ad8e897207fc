import type { ReactNode } from 'react';
import type { Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { FitnessBadge } from '../../ui/badges.js';
import { VehicleLink } from '../links.js';
import texts from '../texts.json' with { type: 'json' };

/** A fit vehicle gets no badge, which would read as a word on the train. */
export function Consist({ vehicles }: Pick<Schema['Clearance'], 'vehicles'>): ReactNode {
  if (vehicles.length === 0) return <p className="muted">{t(texts.noVehicleKnown)}</p>;
  return (
    <ul className="plain consist" aria-label={t(texts.consist)}>
      {vehicles.map(({ number, inferred, fitness }) => (
        <li key={number}>
          <VehicleLink number={number} /> {inferred && <span className="muted">{t(texts.inferred)}</span>}{' '}
          {fitness !== 'fit' && <FitnessBadge fitness={fitness} />}
        </li>
      ))}
    </ul>
  );
}
