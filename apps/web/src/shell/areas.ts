import { lazy, type ComponentType } from 'react';
import type { Wording } from '#rulebook/wording';
import type { Role } from '../session/session.js';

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
  {
    path: '/cab',
    label: { hu: 'Vezetőállás', en: 'Cab' },
    role: 'driver',
    Screens: lazy(() => import('../cab/cab.js')),
  },
  {
    path: '/depot',
    label: { hu: 'Telephely', en: 'Depot' },
    role: 'depot',
    guests: ['dispatcher', 'investigator'],
    Screens: lazy(() => import('../depot/depot.js')),
  },
  {
    path: '/dispatch',
    label: { hu: 'Forgalomirányítás', en: 'Dispatch' },
    role: 'dispatcher',
    guests: ['depot', 'investigator'],
    Screens: lazy(() => import('../dispatch/dispatch.js')),
  },
  {
    path: '/investigate',
    label: { hu: 'Vizsgálat', en: 'Investigate' },
    role: 'investigator',
    guests: ['depot', 'dispatcher'],
    Screens: lazy(() => import('../investigate/investigate.js')),
  },
  {
    path: '/admin',
    label: { hu: 'Adminisztráció', en: 'Admin' },
    role: 'admin',
    Screens: lazy(() => import('../admin/admin.js')),
  },
];
