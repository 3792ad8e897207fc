import fc from 'fast-check';
import { minutesFromNow } from '../support/railway.js';

/** Seeded choices. */
export function dice(seed: number) {
  const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 20_000 });
  let next = 0;
  const below = (count: number) => numbers[next++ % numbers.length] % count;
  return { below, pick: (choices) => choices[below(choices.length)] };
}

function factsFor({ type, facts }, { below, pick }) {
  const given = type === null ? {} : { type };
  for (const fact of facts) {
    const asked =
      fact.askedWhen?.some(({ fact, is, above }) => is?.includes(given[fact]) ?? given[fact] > above) ?? true;
    if (!asked || (!fact.required && below(2) === 0)) continue;
    if (fact.mayBeUnknown && below(10) === 0) given[fact.name] = 'unknown';
    else if (fact.options) given[fact.name] = pick(fact.options).value;
    else if (fact.type === 'flag') given[fact.name] = below(2) === 0;
    else if (fact.type === 'time') given[fact.name] = minutesFromNow(fact.name === 'stoppedAt' ? -1 : 600);
    else if (fact.type === 'text')
      given[fact.name] = { mirelCode: 'e 15', unNumber: '1203' }[fact.name] ?? 'Szöveg';
    else given[fact.name] = Math.min(fact.max, Math.max(fact.min, below(170)));
  }
  return given;
}

const ownLimits = [{ maxSpeedKmh: 30 }, { trainTo: 'depot' }, { bans: ['shunting'] }, { fitness: 'unfit' }];

export function randomEntry(rulebook, vehicle: string, roll) {
  const { kind, types } = roll.pick([
    ...rulebook.kinds,
    rulebook.kinds.find(({ kind }) => kind === 'defect'),
  ]);
  return {
    ...{ kind, vehicle, train: '8612', description: 'Véletlen bejegyzés.' },
    facts: factsFor(roll.pick(types), roll),
    occurredAt: minutesFromNow(-roll.below(300)),
    location: { setting: roll.pick(['depot', 'station', 'open-line']), place: 'Gárdony' },
    ...(roll.below(6) === 0 && { driverLimits: roll.pick(ownLimits) }),
  };
}

export const completionOf = (code: string, fitToRun = true) => ({
  route: `obligations/${code}/completion`,
  body: { note: 'Megtörtént.', ...(code === 'record-findings' && { fitToRun }) },
});

/** Any command on the occurrence, sensible or not, and the role that usually gives it. */
export function randomAct(rulebook, occurrence, roll) {
  const reason = 'Indok.';
  const { code = 'repair', owner = 'depot' } = roll.pick([...occurrence.obligations, {}]);
  const { types } = rulebook.kinds.find(({ kind }) => kind === occurrence.kind);
  const sameType = types.find(({ type }) => type === (occurrence.facts.type ?? null));
  const anyRole = roll.pick(['driver', 'depot', 'dispatcher', 'investigator']);
  const change = roll.pick([
    { facts: factsFor(sameType, roll) },
    { facts: factsFor(roll.pick(types), roll) },
    { driverLimits: roll.pick([...ownLimits, null]) },
    { location: { setting: roll.pick(['depot', 'station', 'open-line']) } },
    { occurredAt: minutesFromNow(-roll.below(300)) },
  ]);
  return roll.pick([
    ...Array(3).fill({ role: anyRole, route: 'corrections', body: { reason, ...change } }),
    ...Array(3).fill({ role: owner, ...completionOf(code, roll.below(2) === 0) }),
    { role: 'depot', route: `obligations/${code}/waiver`, body: { reason } },
    { role: anyRole, route: 'withdrawal', body: { reason } },
    { role: 'driver', route: 'written-report', body: {} },
    { role: 'driver', route: 'restoration', body: {} },
    { role: 'depot', route: 'deferral', body: { reason, until: minutesFromNow(600) } },
    { role: 'depot', route: 'limits', body: { reason, limits: roll.pick(ownLimits) } },
    {
      role: 'depot',
      route: 'move-permit',
      body: { reason, to: 'Szolnok', maxSpeedKmh: 20, until: minutesFromNow(600) },
    },
    ...Array(2).fill({ role: 'depot', route: 'repair', body: { work: 'Csere.' } }),
    ...Array(2).fill({ role: 'depot', route: 'release', body: {} }),
    { role: 'investigator', route: 'findings', body: { text: 'Megállapítás.' } },
  ]);
}
