import type { CommandMetadata } from '../command.js';
import type { Logbook } from '../logbook.js';
import { type Loss, losses, lossesId, type LossEvent, missingFrom, noOpenLoss } from './losses.js';

export interface Acceptance {
  reason: string;
  checkpoint: string | null;
}

/** The operator's word that the log is as whole as it can be made. Statuses count again, and sealing goes on. */
export async function acceptLoss(
  logbook: Logbook,
  input: Acceptance,
  metadata: CommandMetadata,
): Promise<Loss[]> {
  const { state } = await logbook.change(losses, lossesId, { metadata, input }, (all): LossEvent => {
    const missing = missingFrom(all);
    if (!missing) throw noOpenLoss;
    return { type: 'LossAccepted', data: { ...missing, ...input } };
  });
  return state;
}
