import { Command } from 'commander';
import { z } from 'zod';
import { readHead } from '#evidence/log/log-head';
import { Accounts } from '#identity/accounts';
import type { Actor } from '#logbook/actor';
import { Logbook } from '#logbook/logbook';
import { acceptLoss } from '#logbook/loss/accept-loss';
import { LogWentBackwards } from '#logbook/loss/loss-watch';
import { isOpen, type Loss } from '#logbook/loss/losses';
import { CheckpointRow } from '#projections/read-models';
import { text } from '#rulebook/input/text';
import { formatTime } from '#rulebook/input/time';
import { missingEntriesText } from '#rulebook/missing-entries';
import { sealWritten } from '../evidence/open-log.js';
import type { Installation } from '../installation/installation.js';
import { commandLine } from './command-line-actor.js';
import { causeOf, Mistake } from './mistake.js';
import { oneLineErrors, withFlagNames } from './options.js';
import { withInstallation } from './with-installation.js';

const whatToDo =
  'No vehicle reads fit, and nothing is sealed. Have those entries recorded again, then run: footplate loss accept --reason "…"';

export async function runLossCommand(args: string[]): Promise<void> {
  const loss = new Command('footplate loss')
    .description('Deal with a log that has gone backwards. It works beside a running server.')
    .configureOutput(oneLineErrors);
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
  await loss.parseAsync(args, { from: 'user' });
}

function list(): Promise<void> {
  return withInstallation('read', async ({ lossWatch, pool }) => {
    const all = await lossWatch.losses().catch((error: unknown): Loss[] => {
      if (!(error instanceof LogWentBackwards)) throw error;
      return [{ ...error.missing, noticedAt: new Date().toISOString(), accepted: null }];
    });
    const names = await new Accounts(pool).names(all.flatMap(({ accepted }) => accepted?.by ?? []));
    for (const { accepted, ...span } of all) {
      const by = accepted && (names.get(accepted.by) ?? accepted.by);
      const state = accepted
        ? `Accepted ${formatTime(accepted.at, 'en')} by ${by}: ${accepted.reason}`
        : 'OPEN.';
      // A terminal would obey control characters.
      console.log(`${missingEntriesText(span).en} ${state}`.replace(/\p{Cc}+/gu, ' '));
    }
    console.log(all.length === 0 ? 'No loss has been noticed.' : 'The times are Budapest time.');
    if (!all.some(isOpen)) return;
    console.log(whatToDo);
    process.exitCode = 1;
  });
}

async function accept({ as, ...options }: { reason: string; as?: string }): Promise<void> {
  const { reason } = await withFlagNames(z.object({ reason: text(2000) }), options);
  await withInstallation('amend', async (installation) => {
    const { lossWatch, store, pool } = installation;
    const actor = as === undefined ? { ...commandLine, roles: [] } : await adminAccount(installation, as);
    await lossWatch.losses().catch((error: unknown) => {
      if (!(error instanceof LogWentBackwards)) throw error;
      throw new Mistake(`The loss cannot be put on record. Is the standby promoted? ${causeOf(error.cause)}`);
    });
    const { missing } = lossWatch;
    if (missing) await refuseStuckReadModels(installation);
    const checkpoint = (await readHead(pool))?.note ?? null;
    await acceptLoss(new Logbook(store), { reason, checkpoint }, { actor, now: new Date().toISOString() });
    await sealWritten(installation);
    console.log(`${missingEntriesText(missing!).en} That is accepted, and on record.`);
    console.log('Statuses count again. Take a backup, and keep a new checkpoint.');
  });
}

/** They are ahead of an EventStoreDB that went back, and nobody can have looked at a status yet. */
async function refuseStuckReadModels({ dataSource, store }: Installation): Promise<void> {
  const [checkpoint] = await dataSource.manager.find(CheckpointRow);
  if (!checkpoint || (await store.holds(BigInt(checkpoint.position), checkpoint.event_id))) return;
  throw new Mistake('The read models still hold lost events. Run footplate rebuild first.');
}

async function adminAccount({ pool }: Installation, username: string): Promise<Actor> {
  const account = await new Accounts(pool).findByUsername(username);
  if (account && !account.disabled && account.roles.includes('admin')) return account;
  throw new Mistake(`--as: ${username} is no enabled account with the admin role.`);
}
