import { readPdf, withoutSpaces } from '../reports/read-pdf.js';
import { bodyOf } from '../support/client.js';
import { entries, owed, record } from '../support/railway.js';
import { startServer } from '../support/server.js';
import { faults, hoursAgo } from '../trains/train-yard.js';
import { fieldsOf, moment, reason, yardWithDesks } from './desks.js';

const yard = yardWithDesks();
const { act, post, enter, mend, status, fitness, register, permit } = yard;
const printed = async (path: string) =>
  withoutSpaces((await readPdf(await yard.get(`${path}?lang=en`))).text);
const defect = (vehicle: string, facts: object) => entries.flat(vehicle, 0, { facts });

describe('two short circuits (E.1 I 6.3.5.6)', () => {
  const shortCircuit = (vehicle: string, ago: number) =>
    entries.note(vehicle, 'Zárlat.', {
      kind: 'overhead-fault',
      occurredAt: hoursAgo(ago),
      facts: { type: 'short-circuit', faultCleared: true },
      location: { setting: 'depot' },
    });

  async function waiveCalls(entry) {
    for (const code of owed(entry).filter((one) => one !== 'repair'))
      await act('depot', entry, `obligations/${code}/waiver`);
  }

  test('the vehicle is unfit until the second is released, which cannot be deferred and does not close with its repair', async () => {
    const [vehicle] = await yard.vehicles(1);
    const [first, second] = [await enter(shortCircuit(vehicle, 3)), await enter(shortCircuit(vehicle, 2))];
    expect(second.limits.fitness).toBe('unfit');
    await mend(first);
    const between = await moment();

    expect(await fitness(vehicle)).toBe('unfit');
    expect(await yard.onTheBoard('unfit')).toContain(vehicle);
    expect((await post('depot', second, 'deferral', { until: hoursAgo(-48), reason })).status).toBe(409);
    await waiveCalls(second);
    expect((await act('depot', second, 'repair', { work: 'Szigetelőcsere.' })).state).toBe('repaired');
    expect(await fitness(vehicle)).toBe('unfit');
    await act('depot', second, 'release', {});

    expect([await fitness(vehicle), await fitness(vehicle, `?at=${between}`)]).toEqual(['fit', 'unfit']);
    const { items } = await yard.get(`/vehicles/${vehicle}/timeline?order=newest&limit=1`);
    expect([items[0].statusBefore.fitness, items[0].statusAfter.fitness]).toEqual(['unfit', 'fit']);
    const hours = (await yard.get('/statistics?by=vehicle')).items.find(
      ({ key }) => key === vehicle,
    ).hoursUnfit;
    expect(hours).toBeCloseTo(2, 1);
  });

  test('one after the release of the first is a first again', async () => {
    const [vehicle] = await yard.vehicles(1);
    await mend(await enter(shortCircuit(vehicle, 3)));
    await moment();
    await enter(shortCircuit(vehicle, 0));
    expect(await fitness(vehicle)).toBe('fit');
  });

  test('the driver cannot part the pair by withdrawing or moving one of them', async () => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver(5)]);
    const first = await driver.record(shortCircuit(vehicle, 3));
    await driver.record(shortCircuit(vehicle, 2));
    await mend(first);
    await waiveCalls(first);

    expect((await post(driver, first, 'withdrawal')).status).toBe(403);
    expect((await post(driver, first, 'corrections', { reason, occurredAt: hoursAgo(1) })).status).toBe(403);
    await act('depot', first, 'withdrawal');
    expect(await fitness(vehicle)).toBe('fit');
  });
});

describe('a correction', () => {
  test('keeps the settings that the entry was made under, and a reassessment takes today’s', async () => {
    const other = await startServer({ env: yard.server().env, settings: { f2SpeedsKmh: { mirel: 40 } } });
    try {
      const [[early, late], here] = await Promise.all([yard.vehicles(2), yard.as('depot')]);
      const there = here.on(other);
      const speedAfter = async (client, { id }, route: string, body = {}) =>
        bodyOf(await client.post(`/occurrences/${id}/${route}`, { reason, ...body }), 200).limits.maxSpeedKmh;
      const [unset, set] = [
        await record(here, entries.mirel(early)),
        await record(there, entries.mirel(late)),
      ];

      for (const change of [
        { train: '862' },
        { facts: { mirelCode: 'err 16' } },
        { occurredAt: hoursAgo(1) },
      ]) {
        expect(await speedAfter(there, unset, 'corrections', change)).toBeNull();
        expect(await speedAfter(here, set, 'corrections', change)).toBe(40);
      }
      expect([
        await speedAfter(there, unset, 'reassessment'),
        await speedAfter(here, set, 'reassessment'),
      ]).toEqual([40, null]);
    } finally {
      await other.stop();
    }
  });

  test('of a broken spring’s train leaves the reach with its run, in two steps as in one (E.1 I 6.3.3.2)', async () => {
    const [[vehicle], driver, first, next] = await Promise.all([
      yard.vehicles(1),
      yard.driver(),
      yard.train(),
      yard.train(),
    ]);
    const spring = await driver.record(faults.spring({ vehicle, train: first }), 0.5);

    await act(driver, spring, 'corrections', { reason, train: null });
    expect((await driver.takeOver(vehicle, first)).clearance.to).toBe('destination');
    expect((await post(driver, spring, 'corrections', { reason, train: next })).status).toBe(403);
    await driver.handBack(vehicle, 'arrived');
    expect((await driver.takeOver(vehicle, next)).clearance.to).toBe('nowhere');

    await act('depot', spring, 'corrections', { reason, train: next });
    expect((await driver.clearance()).to).toBe('destination');
  });

  test('does not let the driver move a spent reach onto the next run by naming it, by its time or by its place', async () => {
    const [[vehicle, other], driver, first, next] = await Promise.all([
      yard.vehicles(2),
      yard.driver(4),
      yard.train(),
      yard.train(),
    ]);
    await driver.takeOver(vehicle, first, { ago: 3 });
    await driver.handBack(vehicle, 'arrived', 2);
    await driver.takeOver(vehicle, next, { ago: 1.5 });
    const spring = await driver.record(faults.spring({ vehicle }), 2.5);
    for (const change of [{ train: next }, { occurredAt: hoursAgo(1) }]) {
      expect((await post(driver, spring, 'corrections', { reason, ...change })).status).toBe(403);
    }
    await act(driver, spring, 'corrections', { reason, occurredAt: hoursAgo(2.6), train: first });
    expect((await driver.clearance()).to).toBe('nowhere');

    // E.1 I 6.3.5.5: to the next station, which is where it stands.
    await driver.takeOver(other, yard.train(), { with: [] });
    const facts = { type: 'speedometer-failed', backupSpeedShown: false };
    const blind = await driver.record({ ...defect(other, facts), location: { setting: 'station' } });
    expect(
      (await post(driver, blind, 'corrections', { reason, location: { setting: 'open-line' } })).status,
    ).toBe(403);
  });

  test('by which a driver makes a fire begin hours later is left to the depot to review', async () => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver(12)]);
    const fire = await driver.record(entries.fire(vehicle), 10);
    const move = async (ago: number) =>
      owed(await act(driver, fire, 'corrections', { reason, occurredAt: hoursAgo(ago) }));
    expect(await move(9.2)).not.toContain('review-correction');
    expect(await move(8.5)).toContain('review-correction');
  });

  test('lets the driver add the train that they left out', async () => {
    const [[vehicle], driver, train] = await Promise.all([yard.vehicles(1), yard.driver(), yard.train()]);
    await act(driver, await driver.record(faults.spring({ vehicle })), 'corrections', { reason, train });
    expect((await driver.takeOver(vehicle, train)).clearance.to).toBe('destination');
  });

  test('to a different fault reopens a released entry', async () => {
    const [vehicle] = await yard.vehicles(1);
    const wheelset = await enter(defect(vehicle, { type: 'wheelset-broken', part: 'hub' }));
    await mend(wheelset);
    expect((await act('depot', wheelset, 'corrections', { reason, description: 'Pontosítás.' })).state).toBe(
      'closed',
    );

    const axlebox = await act('depot', wheelset, 'corrections', {
      reason,
      facts: { type: 'axlebox-melted' },
    });
    expect([axlebox.state, await fitness(vehicle)]).toEqual(['open', 'unfit']);
    expect((await post('depot', axlebox, 'release', {})).status).toBe(409);
  });
});

describe('a move permit', () => {
  const permits = async (vehicle: string, query = '') => (await status(vehicle, query)).movePermits.length;

  test('is no faster than its entry’s limit (E.1 I 6.3.2.1.1) or the vehicle’s top speed', async () => {
    const [one, other] = await yard.vehicles(2);
    const [flat, mirel] = [await enter(entries.flat(one, 80)), await enter(entries.mirel(other))];
    expect(flat.limits.maxSpeedKmh).toBe(40);
    for (const [entry, most] of [
      [flat, 40],
      [mirel, 160],
    ]) {
      expect(fieldsOf(await post('depot', entry, 'move-permit', yard.permitTerms(most + 1)))).toEqual([
        422,
        'maxSpeedKmh',
      ]);
      expect((await permit(entry, most)).permitStands).toBe(true);
    }
  });

  test('serves one move, and ends at the hand-back', async () => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver()]);
    const tyre = await enter(faults.unfit({ vehicle }));
    await permit(tyre, 5);
    expect((await driver.takeOver(vehicle)).clearance.to).toBe('permit');
    const during = await moment();
    await driver.handBack(vehicle, 'arrived');
    const after = await moment();

    expect((await driver.takeOver(vehicle)).clearance).toMatchObject({ verdict: 'stop', permits: [] });
    expect((await yard.get(`/occurrences/${tyre.id}`)).permitStands).toBe(false);
    expect(await printed(`/vehicles/${vehicle}/log.pdf`)).toContain('Onemovepermitted(nolongerstands)');
    expect([await permits(vehicle, `?at=${during}`), await permits(vehicle, `?knownAt=${after}`)]).toEqual([
      1, 0,
    ]);
    await permit(tyre, 5);
    expect((await driver.clearance()).to).toBe('permit');
  });

  test.each([
    [
      'a fire that is then released',
      async (vehicle: string) => {
        const fire = await enter(entries.fire(vehicle));
        await act('investigator', fire, 'obligations/fire-investigation/completion', {});
        for (const { code, owner } of fire.obligations) {
          if (owner === 'depot' && code !== 'repair')
            await act('depot', fire, `obligations/${code}/completion`, {});
        }
        await mend(fire);
      },
    ],
    [
      'a fault that is then withdrawn',
      async (vehicle: string) => act('depot', await enter(faults.spring({ vehicle })), 'withdrawal'),
    ],
    [
      'a retirement that is taken back',
      async (vehicle: string) => {
        for (const route of ['retirement', 'reinstatement'])
          bodyOf(await register('POST', `/${vehicle}/${route}`, { reason }), 200);
      },
    ],
    [
      'a top speed below its own that is raised again',
      async (vehicle: string) => {
        for (const maxSpeedKmh of [30, 160])
          bodyOf(await register('PATCH', `/${vehicle}`, { maxSpeedKmh }), 200);
      },
    ],
    ['its revocation', (_: string, flat) => act('depot', flat, 'move-permit/revocation')],
  ])('is ended for good by %s', async (_, end) => {
    const [vehicle] = await yard.vehicles(1);
    const flat = await enter(entries.flat(vehicle, 80));
    await permit(flat, 40);
    expect(await permits(vehicle, `?knownAt=${await moment()}`)).toBe(1);
    await end(vehicle, flat);
    expect([await permits(vehicle), await permits(vehicle, `?knownAt=${await moment()}`)]).toEqual([0, 0]);
  });
});

describe('an alarm’s findings (HB 6.3)', () => {
  const findings = (alarm, said: object) =>
    act('dispatcher', alarm, 'alarm-findings', { note: 'Vizsgálat.', ...said });

  test('“not fit to run” holds the train past the ready report until detached, and can come to name the locomotive', async () => {
    const [[vehicle], driver, train] = await Promise.all([yard.vehicles(1), yard.driver(), yard.train()]);
    await driver.takeOver(vehicle, train);
    const alarm = await yard.alarm(train, 'red');
    await findings(alarm, { fitToRun: false });
    await yard.dispatch(alarm, 'ready-report');
    expect((await driver.clearance()).causes.map(({ endsBy }) => endsBy)).toEqual([['detached']]);
    expect(await fitness(vehicle)).toBe('fit');

    await findings(alarm, { fitToRun: false, vehicle, detached: true });
    expect(await fitness(vehicle)).toBe('unfit');
    expect((await yard.clearance(train)).causes).toEqual([]);
    expect(owed(await act('dispatcher', alarm, 'reassessment'))).not.toContain('record-findings');
  });

  test('a vehicle found unfit stays so through a correction and new findings, until the depot releases it', async () => {
    const [vehicle] = await yard.vehicles(1);
    const alarm = await record(await yard.as('dispatcher'), entries.alarm(yard.train(), 85, { vehicle }));
    await findings(alarm, { fitToRun: false });
    await act('dispatcher', alarm, 'corrections', { reason, facts: { bearingLeftC: 105 } });
    await findings(alarm, { fitToRun: true });
    expect(await fitness(vehicle)).toBe('unfit');
    expect(await printed(`/occurrences/${alarm.id}/alarm-sheet.pdf`)).toMatch(
      /notfittorun.*Thetrainandthealarm/i,
    );
    expect((await act('dispatcher', alarm, 'withdrawal')).withdrawalAgreed.awaits).toBe('depot');
    expect(await fitness(vehicle)).toBe('unfit');

    await mend(alarm);
    expect(await fitness(vehicle)).toBe('fit');
  });
});
