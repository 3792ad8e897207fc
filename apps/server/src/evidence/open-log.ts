import path from 'node:path';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { LogWentBackwards } from '#logbook/loss/loss-watch';
import { missingFrom, type Loss } from '#logbook/loss/losses';
import type { Installation } from '../installation/installation.js';
import { unhurriedPool } from './unhurried-pool.js';

export function keyFileOf({ environment }: Installation): string {
  return path.join(environment.keysDir, 'evidence.pem');
}

export function openLog(installation: Installation): EvidenceLog {
  return new EvidenceLog(unhurriedPool(installation), installation.store, keyFileOf(installation), async () =>
    (await acceptedLosses(installation)).map(({ accepted }) => accepted!.checkpoint),
  );
}

/** Rejects with `LogWentBackwards` while one is open: nothing may vouch for a second history. */
export async function acceptedLosses({ lossWatch }: Installation): Promise<Loss[]> {
  const losses = await lossWatch.losses();
  const missing = missingFrom(losses);
  if (missing) throw new LogWentBackwards(missing);
  return losses;
}

/** For a command that wrote events. If it cannot seal them, the next server that runs does. */
export async function sealWritten(installation: Installation): Promise<void> {
  await openLog(installation)
    .sealAll()
    .catch((err: unknown) => installation.log.warn({ err }, 'The new events are not sealed yet'));
}
