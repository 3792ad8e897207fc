import fc from 'fast-check';
import { assessed, noLimits, occurredAt, staysIn, unfit } from '../../../test/rulebook/entries.js';
import { assessFindings } from './alarm-findings.js';
import { takeoverWarnings } from './takeover.js';
import { clearance } from './trains/clearance.js';
import { depotLimitsRule, unassessedImportRule, vehicleStatus } from './vehicle-status.js';

const now = '2026-03-14T08:00:00.000Z';
const registered = { inspectionValidUntil: null, retired: false };

function binding(id, kind, given, more = {}) {
  const { facts, rules } = assessed(kind, given);
  return { id, kind, facts, rules, occurredAt, train: '8612', ...more };
}
const flat = binding('flat', 'defect', { type: 'wheel-flat', lengthMm: 80 });
const spring = binding('spring', 'defect', { type: 'spring-broken' });
const [short, secondShort] = ['short-1', 'short-2'].map((id) =>
  binding(id, 'overhead-fault', { type: 'short-circuit', faultCleared: true }),
);
const stoerbetrieb = binding('indusi', 'isolation', { type: 'stoerbetrieb', system: 'indusi' });
const vigilance = binding('vigilance', 'isolation', { type: 'failure', system: 'vigilance' });
const causesOf = (bindings) =>
  vehicleStatus(registered, bindings, now).causes.map(
    ({ occurrenceId, rule }) => `${occurrenceId} ${rule.clause}`,
  );

describe('a vehicle’s status', () => {
  test.each([
    [registered, noLimits],
    [null, { ...noLimits, fitness: 'unknown' }],
    [
      { ...registered, retired: true },
      { ...noLimits, ...unfit },
    ],
    [{ ...registered, inspectionValidUntil: now }, noLimits],
    [
      { ...registered, inspectionValidUntil: '2026-03-14T07:59:59.999Z' },
      { ...noLimits, fitness: 'restricted', ...staysIn },
    ],
  ])('with nothing open and register entry %j', (register, limits) => {
    expect(vehicleStatus(register, [], now).limits).toEqual(limits);
  });

  test('merges its occurrences, and names the one and the clause behind each limit', () => {
    const limits = { maxSpeedKmh: 40, maxSpeedOverPointsKmh: 20, trainTo: 'depot', aloneTo: 'depot' };
    expect(vehicleStatus(registered, [flat, spring], now).limits).toMatchObject(limits);
    expect(causesOf([short, flat])).toEqual(['flat E.1 I 6.3.2.1.1', 'flat E.1 I 3.1']);
  });

  test('goes by the stored rules, whatever the facts would give today', () => {
    const stored = { ...flat, rules: [depotLimitsRule({ maxSpeedKmh: 77 })] };
    expect(vehicleStatus(registered, [stored], now).limits).toEqual({
      ...noLimits,
      fitness: 'restricted',
      maxSpeedKmh: 77,
    });
  });

  test('is unknown while an imported defect is unassessed', () => {
    expect(vehicleStatus(registered, [{ ...flat, rules: [unassessedImportRule] }], now).limits.fitness).toBe(
      'unknown',
    );
  });

  test('is unfit on a second short circuit, which is blamed on the later one', () => {
    expect(vehicleStatus(registered, [short], now).limits).toEqual(noLimits);
    expect(vehicleStatus(registered, [short, secondShort], now).limits).toMatchObject(unfit);
    expect(causesOf([{ ...short, occurredAt: now }, secondShort])).toEqual(['short-1 E.1 I 6.3.5.6']);
  });

  test('loses Störbetrieb’s 100 km/h to F.2 while the vigilance device has failed too', () => {
    expect(vehicleStatus(registered, [stoerbetrieb], now).limits.speedSetElsewhere).toBe(false);
    expect(vehicleStatus(registered, [stoerbetrieb, vigilance], now).limits.speedSetElsewhere).toBe(true);
    expect(causesOf([stoerbetrieb, vigilance])).toContain('indusi E.1 IV/B 4.7.4.1');
  });

  test('does not depend on the order in which occurrences arrive', () => {
    const all = [flat, spring, short, secondShort, stoerbetrieb, vigilance];
    fc.assert(
      fc.property(fc.shuffledSubarray(all), (some) => {
        const inOrder = all.filter((one) => some.includes(one));
        expect(vehicleStatus(registered, some, now)).toEqual(vehicleStatus(registered, inOrder, now));
      }),
      { seed: 8612, numRuns: 200 },
    );
  });
});

test.each([
  [true, true, 'fit', []],
  [false, false, 'fit', ['notify-fleet-control']],
  [false, true, 'unfit', ['repair', 'notify-fleet-control']],
])('alarm findings with fitToRun %s and hasVehicle %s leave it %s', (fitToRun, hasVehicle, fitness, owed) => {
  const { rules, obligations } = assessFindings(
    { fitToRun, hasVehicle },
    { occurredAt: now, recordedAt: now, deadlines: { immediatelyMinutes: 5 } },
  );
  expect(vehicleStatus(registered, [{ ...flat, rules }], now).limits.fitness).toBe(fitness);
  expect(obligations.map(({ code }) => code)).toEqual(owed);
});

describe('a takeover', () => {
  function warnings(bindings, given = {}) {
    const takeover = { register: registered, bindings, now, train: '8612', ...given };
    const status = {
      number: '915504310011',
      occurrences: [],
      movePermits: [],
      ...vehicleStatus(takeover.register, bindings, takeover.now),
    };
    // Which run an entry belongs to is for the trains' own tests.
    const items = Object.fromEntries(given.sameRun ? bindings.map(({ id }) => [id, 'leg']) : []);
    const view = {
      light: takeover.train === undefined,
      vehicles: [{ number: status.number }],
      items,
      alarms: {},
    };
    const { causes } = clearance({ view, statuses: [status], entries: [], now });
    return takeoverWarnings({ ...takeover, limits: status.limits, causes });
  }
  const until = (inspectionValidUntil) => ({ register: { ...registered, inspectionValidUntil } });
  const expectedArrival = '2026-03-14T10:00:00.000Z';
  const speedometer = binding('speedometer', 'defect', {
    type: 'speedometer-failed',
    backupSpeedShown: true,
  });
  const drawgear = binding('drawgear', 'defect', { type: 'drawgear-broken' });

  test.each([
    ['a sound vehicle', [], {}, []],
    ['an unregistered vehicle', [], { register: null }, ['unregistered']],
    ['a retired vehicle', [], { register: { ...registered, retired: true } }, ['retired', 'unfit']],
    [
      'an imported defect that nobody has assessed, behind another’s limits',
      [flat, { ...flat, id: 'imported', rules: [unassessedImportRule] }],
      {},
      ['unassessed-defect'],
    ],
    ['a lapsed inspection', [], until('2026-03-14T07:00:00.000Z'), ['inspection-lapsed']],
    ['an inspection valid until arrival', [], { ...until(expectedArrival), expectedArrival }, []],
    [
      'one that ends before it',
      [],
      { ...until('2026-03-14T09:59:00.000Z'), expectedArrival },
      ['inspection-lapses-en-route'],
    ],
    ['a vehicle that can pull nothing', [drawgear], {}, ['no-train']],
    ['the same for a light run', [drawgear], { train: undefined }, []],
    ['the train that it may finish', [spring], { train: 'S 8612', sameRun: true }, []],
    [
      'that train past midnight',
      [{ ...spring, occurredAt: '2026-03-13T22:30:00.000Z' }],
      { sameRun: true },
      [],
    ],
    ['that train the next day', [spring], { now: '2026-03-15T05:00:00.000Z' }, ['earlier-run']],
    ['another train', [spring], { train: '8613' }, ['other-train']],
    ['any train after a fault that arose on none', [{ ...spring, train: undefined }], {}, ['other-train']],
    ['another train with a failed speedometer', [speedometer], { train: '8613' }, ['later-train-to-depot']],
  ])('of %s', (_, bindings, given, codes) => {
    expect(warnings(bindings, given).map(({ code }) => code)).toEqual(codes);
  });

  test('for another train names the occurrence and its clause', () => {
    expect(warnings([spring], { train: '8613' })).toMatchObject([
      { occurrenceId: 'spring', clause: 'E.1 I 6.3.3.2' },
    ]);
  });
});
