import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startCommand } from '../support/command.js';
import { realEventStoreUrl } from '../support/eventstoredb.js';
import { eventually } from '../support/eventually.js';
import type { Dice } from './dice.js';
import type { Site } from './site.js';

/** Strikes while the clients work, and ends once its cause is gone. */
export type Fault = (site: Site, dice: Dice) => Promise<void>;

const aWhile = (dice: Dice) => pause(200 + dice.below(600));

export const killRebuild: Fault = async (site, dice) => {
  const { env, sql } = site;
  // TRUNCATE gives a table a new file.
  const file = async () => (await sql("SELECT pg_relation_filenode('projector_checkpoint') AS file"))[0].file;
  const before = await file();
  const { child, ended } = startCommand(['rebuild'], env);
  while (child.exitCode === null && (await file()) === before) await pause(10);
  await pause(dice.below(60));
  child.kill('SIGKILL');
  const { status, stderr } = await ended;
  if (status === 0) return killRebuild(site, dice);
  if (status !== null) throw new Error(`The rebuild failed by itself: ${stderr}`);
};

export const faults: Record<string, Fault> = {
  async 'kill a server'(site, dice) {
    const index = dice.below(site.nodes.length);
    await site.nodes[index].kill();
    await site.restart(index);
  },

  async 'freeze a server'({ nodes }, dice) {
    const { pid } = dice.pick(nodes).server;
    process.kill(pid, 'SIGSTOP');
    await aWhile(dice);
    process.kill(pid, 'SIGCONT');
  },

  /** All its processes at once, so that whatever was not yet written is gone. It is started again as in a depot. */
  async 'kill PostgreSQL'({ dataDir, sql }) {
    const postmaster = parseInt(readFileSync(path.join(dataDir, 'postgres/postmaster.pid'), 'utf8'));
    const others = await sql('SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
    for (const pid of [postmaster, ...others.map(({ pid }) => pid)]) killIfAlive(pid);
    await eventually(() => sql('SELECT'), 120_000);
  },

  async 'cut connections to the database'({ nodes }, dice) {
    for (const { toDatabase } of dice.shuffle(nodes)) {
      toDatabase.set(dice.pick(['refusing', 'silent'] as const));
      await aWhile(dice);
      toDatabase.set('open');
    }
  },

  async 'cut connections to the clients'({ nodes }, dice) {
    for (let cuts = 0; cuts < 8; cuts++) {
      const { fromClients } = dice.pick(nodes);
      fromClients.set('silent');
      await pause(dice.below(40));
      fromClients.set('open');
      await pause(60 + dice.below(150));
    }
  },

  async 'refuse writes'({ sql }, dice) {
    const readOnly = async (state: string) => {
      await sql(`ALTER SYSTEM SET default_transaction_read_only = ${state}`);
      await sql('SELECT pg_reload_conf()');
    };
    await readOnly('on');
    await aWhile(dice);
    await readOnly('off');
  },
};

if (realEventStoreUrl) {
  faults['cut connections to EventStoreDB'] = async ({ nodes }, dice) => {
    for (const { toEventStore } of dice.shuffle(nodes)) {
      toEventStore![dice.pick(['refuse', 'fallSilent'] as const)]();
      await aWhile(dice);
      toEventStore!.cut();
      toEventStore!.comeBack();
    }
  };
}

function killIfAlive(pid: number) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}
