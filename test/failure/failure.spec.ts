import { realEventStoreUrl } from '../support/eventstoredb.js';
import { eventually } from '../support/eventually.js';
import { entries, record, registerVehicle } from '../support/railway.js';
import { audit } from './audit.js';
import { Dice } from './dice.js';
import { faults, killRebuild, type Fault } from './faults.js';
import { Ledger } from './ledger.js';
import { endSabotage, sabotage } from './sabotage.js';
import { openSite, type Site } from './site.js';
import { fleet, startTraffic } from './traffic.js';

const asked = process.env.FOOTPLATE_FAILURE_ROUNDS;
const rounds = Number(asked ?? Object.keys(faults).length + 1);
const seed = process.env.FOOTPLATE_FAILURE_SEED ?? 'footplate';
const tell = (line: string) => asked && process.stderr.write(`${line}\n`);

let site: Site;
beforeAll(async () => {
  site = await openSite();
  const { depot, driver } = site.accounts;
  // Enough for a rebuild to take several batches.
  const notes = fleet.map(async (number) => {
    await registerVehicle(depot, { number });
    for (let count = 0; count < 130; count++) await record(driver, entries.note(number, 'Rendben.'));
  });
  await Promise.all(notes);
}, 300_000);
afterAll(() => site.close());

const moreAcknowledged = (ledger: Ledger, count: number) => {
  const enough = ledger.acknowledged.size + count;
  return eventually(() => expect(ledger.acknowledged.size).toBeGreaterThanOrEqual(enough), 120_000);
};

test(
  `${rounds} faults under load lose, double and soften nothing (seed "${seed}")`,
  async () => {
    const dice = new Dice(seed);
    const ledger = new Ledger();
    let round = 0;
    while (round < rounds && ledger.findings.length === 0) {
      // The rebuild comes first, right after an audit: it would wipe out what earlier faults had left.
      const set: [string, Fault][] = [
        ['kill a rebuild', killRebuild],
        ...dice.shuffle(Object.entries(faults)),
      ];
      for (const [name, fault] of set.slice(0, rounds - round)) {
        const stopTraffic = startTraffic(site, ledger, `${seed} ${++round}`);
        try {
          // At any step of the clients' work.
          await moreAcknowledged(ledger, 1 + dice.below(30));
          await fault(site, dice);
          await moreAcknowledged(ledger, 8);
        } finally {
          await stopTraffic();
        }
        await site.recovered();
        tell(
          `round ${round}: ${name}; ${ledger.acknowledged.size} commands, ${ledger.findings.length} findings`,
        );
      }
      await audit(site, ledger);
      tell(`audit: ${ledger.findings.length} findings; ${JSON.stringify(ledger.tally)}`);
    }
    if (ledger.findings.length > 0) process.stderr.write(site.errors());
    expect(ledger.findings.slice(0, 20)).toEqual([]);
    // The faults were felt, and reads were judged.
    expect(ledger.tally.reads).toBeGreaterThan(rounds);
    expect(ledger.tally.refusals + ledger.tally.lostAnswers).toBeGreaterThan(0);
  },
  60_000 * (rounds + 2),
);

// The sabotage is written for the PostgreSQL store.
(realEventStoreUrl ? test.skip : test)(
  'a store that is broken on purpose fails each of the checks',
  async () => {
    const ledger = new Ledger();
    await site.sql(sabotage);
    const stopTraffic = startTraffic(site, ledger, seed);
    await moreAcknowledged(ledger, 60).finally(stopTraffic);
    await site.recovered();
    await site.sql(endSabotage);
    await audit(site, ledger);
    expect([...new Set(ledger.findings.map(({ kind }) => kind))].sort()).toEqual([
      'doubled',
      'lost',
      'read-models-differ',
      'read-too-safe',
      'verify-failed',
      'wrong-answer',
    ]);
  },
  600_000,
);
