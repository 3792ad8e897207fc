import type { Asking } from '../actor.js';
import type { Logbook } from '../logbook.js';
import { losses, lossesId, missingFrom, noOpenLoss, type Loss, type LossEvent } from './losses.js';

export interface Acceptance {
  reason: string;
  checkpoint: string | null;
}

/** The operator's word that the log is as whole as it can be made. Statuses count again, and sealing goes on. */
export async function acceptLoss(logbook: Logbook, input: Acceptance, asking: Asking): Promise<Loss[]> {
  const { state } = await logbook.change(losses, lossesId, { asking, input }, (all): LossEvent => {
    const missing = missingFrom(all);
    if (!missing) throw noOpenLoss;
    return { type: 'LossAccepted', data: { ...missing, ...input } };
  });
  return state;
}
