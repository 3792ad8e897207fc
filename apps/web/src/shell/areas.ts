import { type ComponentType, lazy } from 'react';
import type { Wording } from '#rulebook/wording';
import type { Role } from '../api/session.js';
import { areaOf } from '../state/area-paths.js';

export interface Area {
  path: string;
  label: Wording;
  /** Whose navigation shows it. */
  role: Role;
  /** Who else may follow a link into it. */
  guests?: Role[];
  Screens: ComponentType;
}

/** Each area is loaded when it is first opened, so a driver never downloads the desks. */
export const areas: Area[] = [
  { ...areaOf.driver, role: 'driver', Screens: lazy(() => import('../cab/cab.js')) },
  {
    ...areaOf.depot,
    role: 'depot',
    guests: ['dispatcher', 'investigator'],
    Screens: lazy(() => import('../depot/depot.js')),
  },
  {
    ...areaOf.dispatcher,
    role: 'dispatcher',
    guests: ['depot', 'investigator'],
    Screens: lazy(() => import('../dispatch/dispatch.js')),
  },
  {
    ...areaOf.investigator,
    role: 'investigator',
    guests: ['depot', 'dispatcher'],
    Screens: lazy(() => import('../investigate/investigate.js')),
  },
  { ...areaOf.admin, role: 'admin', Screens: lazy(() => import('../admin/admin.js')) },
];
