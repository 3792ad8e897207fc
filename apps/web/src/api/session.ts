import { keptStore, useStore } from '../state/store.js';
import type { components } from './schema.generated.js';

export type Account = components['schemas']['Account'];
export type Role = Account['roles'][number];

export interface Session {
  token: string;
  account: Account;
  /** The server has refused the token. The account stays, so that a driver can go on recording. */
  expired?: boolean;
}

export const session = keptStore<Session | null>('session', null);

/** Every screen but the sign-in has one. */
export function useAccount(): Account {
  return useStore(session)!.account;
}

export function noteRefusedToken(token: string): void {
  const current = session.get();
  if (current?.token === token && !current.expired) session.set({ ...current, expired: true });
}
