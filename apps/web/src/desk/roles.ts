import { kinds, type Kind } from '#rulebook/assessment';
import type { Account, Role } from '../session/session.js';

// The server decides who may do what. The screens only avoid offering what it would refuse.

export const holds = ({ roles }: Account, ...wanted: Role[]): boolean =>
  wanted.some((role) => roles.includes(role));

export function recordableKinds(account: Account): readonly Kind[] {
  if (holds(account, 'depot', 'driver')) return kinds;
  return holds(account, 'dispatcher') ? ['hot-box-alarm', 'lineside-fault', 'incident'] : [];
}
