import { keptStore } from '../../state/store.js';

export interface UnconfirmedTakeover {
  shiftId: string;
  vehicle: string;
  train?: string;
  expectedArrival?: string;
  at: string;
}

/**
 * By account. The log keeps a takeover as the status that the driver was shown, so one made with no signal
 * is never sent behind their back: they confirm it when the current status can be shown.
 */
export const unconfirmedTakeovers = keptStore<Record<string, UnconfirmedTakeover | undefined>>(
  'takeovers',
  {},
);

export function setUnconfirmedTakeover(accountId: string, takeover: UnconfirmedTakeover | undefined): void {
  unconfirmedTakeovers.set({ ...unconfirmedTakeovers.get(), [accountId]: takeover });
}
