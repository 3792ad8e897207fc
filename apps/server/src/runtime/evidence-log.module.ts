import path from 'node:path';
import { Module } from '@nestjs/common';
import type { Pool } from 'pg';
import type { EventStore } from '#event-store/event-store';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { LogWentBackwards, LossWatch } from '#logbook/loss/loss-watch';
import { type Loss, missingFrom } from '#logbook/loss/losses';
import { DatabaseModule } from './database.module.js';
import type { Environment } from './environment.js';
import { SettingsModule } from './settings.module.js';
import { backgroundPoolToken, environmentToken, provide, storeToken } from './tokens.js';

export const keyFileOf = ({ keysDir }: Environment): string => path.join(keysDir, 'evidence.pem');

/** Rejects with `LogWentBackwards` while one is open: nothing may vouch for a second history. */
export async function acceptedLosses(lossWatch: LossWatch): Promise<Loss[]> {
  const losses = await lossWatch.losses();
  const missing = missingFrom(losses);
  if (missing) throw new LogWentBackwards(missing);
  return losses;
}

function openLog(pool: Pool, store: EventStore, environment: Environment, lossWatch: LossWatch): EvidenceLog {
  return new EvidenceLog(pool, store, keyFileOf(environment), async () =>
    (await acceptedLosses(lossWatch)).map(({ accepted }) => accepted!.checkpoint),
  );
}

@Module({
  imports: [SettingsModule, DatabaseModule],
  providers: [provide(EvidenceLog, [backgroundPoolToken, storeToken, environmentToken, LossWatch], openLog)],
  exports: [EvidenceLog],
})
export class EvidenceLogModule {}
