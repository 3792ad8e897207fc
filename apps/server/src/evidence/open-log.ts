import path from 'node:path';
import { EvidenceLog } from '#evidence/log/evidence-log';
import type { Installation } from '../installation/installation.js';
import { unhurriedPool } from './unhurried-pool.js';

export function keyFileOf({ environment }: Installation): string {
  return path.join(environment.keysDir, 'evidence.pem');
}

export function openLog(installation: Installation): EvidenceLog {
  return new EvidenceLog(unhurriedPool(installation), installation.store, keyFileOf(installation));
}

/** For a command that wrote events. If it cannot seal them, the next server that runs does. */
export async function sealWritten(installation: Installation): Promise<void> {
  await openLog(installation)
    .sealAll()
    .catch((err: unknown) => installation.log.warn({ err }, 'The new events are not sealed yet'));
}
