import { bodyOf } from '../support/client.js';
import { runCommand } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import { readModelRows } from '../support/read-model-rows.js';
import type { Ledger } from './ledger.js';
import type { Site } from './site.js';

/** Holds a site at rest against the ledger, and notes there what it finds. */
export async function audit(site: Site, ledger: Ledger): Promise<void> {
  await site.recovered();
  const investigator = site.accounts.investigator.on(site.nodes[0]);

  const times = new Map<string, number>();
  for (const { data } of await eventually(() => everyItem(investigator, '/events'))) {
    const mark = /mark:[\w-]+/.exec(JSON.stringify(data))?.[0];
    if (mark) times.set(mark, (times.get(mark) ?? 0) + 1);
  }
  for (const mark of ledger.acknowledged) if (!times.has(mark)) ledger.find('lost', mark);
  for (const [mark, count] of times) if (count > 1) ledger.find('doubled', `${mark}, ${count} times`);

  const lived = await readModelRows(site.env.DATABASE_URL!);
  await eventually(async () => bodyOf(await investigator.get('/evidence/checkpoint'), 200));
  const [rebuilt, verified] = await Promise.all(
    ['rebuild', 'verify'].map((command) => runCommand([command], site.env)),
  );
  if (verified.status !== 0 || verified.stdout.includes('Not covered')) {
    ledger.find('verify-failed', verified.stderr || verified.stdout);
  }
  if (rebuilt.status !== 0) return ledger.find('read-models-differ', rebuilt.stderr);
  const fresh = await readModelRows(site.env.DATABASE_URL!);
  for (const row of lived) if (!fresh.delete(row)) ledger.find('read-models-differ', `not rebuilt: ${row}`);
  for (const row of fresh) ledger.find('read-models-differ', `only rebuilt: ${row}`);
}
