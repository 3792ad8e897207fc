import type { Command } from 'commander';
import { z } from 'zod';
import type { Site } from '#backup/site';
import { causeOf, OperatorError } from '#database/errors';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { Accounts } from '#identity/accounts';
import { Logbook } from '#logbook/logbook';
import { acceptLoss } from '#logbook/loss/accept-loss';
import { LogWentBackwards, LossWatch } from '#logbook/loss/loss-watch';
import { isOpen, type Loss } from '#logbook/loss/losses';
import { CheckpointRow } from '#projections/read-models';
import { text } from '#rulebook/input/text';
import { formatTime } from '#rulebook/input/time';
import { commandLine } from '#rulebook/vocabulary/actor';
import { missingEntriesText } from '#rulebook/vocabulary/missing-entries';
import { withFlagNames } from './options.js';
import { accountAs, sealWritten, siteOf, withRuntime } from './with-runtime.js';
import { printable } from './terminal.js';

const whatToDo =
  'No vehicle reads fit, and nothing is sealed. Have those entries recorded again, then run: footplate loss accept --reason "…"';

export function define(loss: Command): void {
  loss.description('Deal with a log that has gone backwards. It works beside a running server.');
  loss
    .command('list', { isDefault: true })
    .description('say what may be missing; exits with 1 while a loss is open')
    .action(list);
  loss
    .command('accept')
    .description('let statuses count again and sealing go on, and put that on record')
    .requiredOption('--reason <text>', 'what happened, and what was done about the lost entries')
    .option('--as <username>', 'the admin account to record as (default: "command-line")')
    .action(accept);
}

function list(): Promise<void> {
  return withRuntime('read', async (get) => {
    const all = await get(LossWatch)
      .losses()
      .catch((error: unknown): Loss[] => {
        if (!(error instanceof LogWentBackwards)) throw error;
        return [{ ...error.missing, noticedAt: new Date().toISOString(), accepted: null }];
      });
    const names = await get(Accounts).names(all.flatMap(({ accepted }) => accepted?.by ?? []));
    for (const { accepted, ...span } of all) {
      const by = accepted && (names.get(accepted.by) ?? accepted.by);
      const state = accepted
        ? `Accepted ${formatTime(accepted.at, 'en')} by ${by}: ${accepted.reason}`
        : 'OPEN.';
      console.log(printable(`${missingEntriesText(span).en} ${state}`));
    }
    console.log(all.length === 0 ? 'No loss has been noticed.' : 'The times are Budapest time.');
    if (!all.some(isOpen)) return;
    console.log(whatToDo);
    process.exitCode = 1;
  });
}

async function accept({ as, ...options }: { reason: string; as?: string }): Promise<void> {
  const { reason } = await withFlagNames(z.object({ reason: text(2000) }), options);
  await withRuntime('amend', async (get) => {
    const lossWatch = get(LossWatch);
    const actor = as === undefined ? { ...commandLine, roles: [] } : await accountAs(get, as, 'admin');
    await lossWatch.losses().catch((error: unknown) => {
      if (!(error instanceof LogWentBackwards)) throw error;
      throw new OperatorError(
        `The loss cannot be put on record. Is the standby promoted? ${causeOf(error.cause)}`,
      );
    });
    const { missing } = lossWatch;
    if (missing) await refuseStuckReadModels(siteOf(get));
    const checkpoint = (await get(EvidenceLog).head())?.note ?? null;
    await acceptLoss(get(Logbook), { reason, checkpoint }, { actor, now: new Date().toISOString() });
    await sealWritten(get);
    console.log(`${missingEntriesText(missing!).en} That is accepted, and on record.`);
    console.log('Statuses count again. Take a backup, and keep a new checkpoint.');
  });
}

/** They are ahead of an EventStoreDB that went back, and nobody can have looked at a status yet. */
async function refuseStuckReadModels({ dataSource, store }: Site): Promise<void> {
  const [checkpoint] = await dataSource.manager.find(CheckpointRow);
  if (!checkpoint || (await store.holds(BigInt(checkpoint.position), checkpoint.event_id))) return;
  throw new OperatorError('The read models still hold lost events. Run footplate rebuild first.');
}
