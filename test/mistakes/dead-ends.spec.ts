import { layoutFaults, readPdf, withoutSpaces } from '../reports/read-pdf.js';
import { bodyOf } from '../support/client.js';
import { entries, newVehicleNumber, owed } from '../support/railway.js';
import { rawAppender } from '../support/raw-events.js';
import { codesOf, faults, hoursAgo } from '../trains/train-yard.js';
import { fieldsOf, moment, reason, yardWithDesks } from './desks.js';

const yard = yardWithDesks();
const { act, post, enter, mend, status, fitness, register, get } = yard;

describe('reopening an entry', () => {
  test('undoes the release of the wrong one, which then needs a new repair; the printed log keeps both', async () => {
    const [vehicle] = await yard.vehicles(1);
    const tyre = await enter(faults.unfit({ vehicle }));
    expect((await post('depot', tyre, 'reopening')).status).toBe(409);
    await mend(tyre);
    const between = await moment();

    const reopened = await act('depot', tyre, 'reopening', { reason: 'Másik mozdony volt.' });
    expect(reopened).toMatchObject({ state: 'open', repair: null, release: null });
    expect(owed(reopened)).toContain('repair');
    expect(
      await Promise.all(
        ['', `?at=${between}`, `?knownAt=${between}`].map((query) => fitness(vehicle, query)),
      ),
    ).toEqual(['unfit', 'unfit', 'fit']);
    expect((await post('depot', tyre, 'release', {})).status).toBe(409);
    await act('depot', tyre, 'repair', { work: 'Második javítás.' });
    await act('depot', tyre, 'release', {});
    expect(await fitness(vehicle)).toBe('fit');

    const pdf = await readPdf(await get(`/vehicles/${vehicle}/log.pdf?lang=en`));
    expect(withoutSpaces(pdf.text)).toMatch(
      /Repaired\(nolongerstands\).*Elsőjavítás.*Released\(nolongerstands\).*Reopened.*Másikmozdonyvolt.*Repaired–.*Másodikjavítás.*Released–/,
    );
    expect(layoutFaults(pdf)).toEqual([]);
  });

  test('by a stricter correction leaves the first repair in the printed log too', async () => {
    const [vehicle] = await yard.vehicles(1);
    const flat = await enter(entries.flat(vehicle, 80));
    await mend(flat);
    await act('depot', flat, 'corrections', { reason, facts: { lengthMm: 120 } });
    expect(withoutSpaces((await readPdf(await get(`/vehicles/${vehicle}/log.pdf`))).text)).toContain(
      'Elsőjavítás',
    );
  });

  test('undoes a restoration and a deferral', async () => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver()]);
    const outage = await driver.record(
      entries.mirel(vehicle, { facts: { type: 'banking', system: 'mirel' } }),
    );
    await act(driver, outage, 'restoration', {});
    expect(owed(await act('depot', outage, 'reopening'))).toEqual(owed(outage));
    expect((await status(vehicle)).limits).toEqual(outage.limits);

    const flat = await enter(entries.flat(vehicle, 80));
    expect(codesOf((await act('depot', flat, 'deferral', { until: '2207-01-01', reason })).warnings)).toEqual(
      ['far-ahead'],
    );
    expect((await act('depot', flat, 'reopening')).state).toBe('open');
  });
});

describe('reopening an obligation', () => {
  test('brings back the hold of a brake test that was ticked or waived by mistake (E.2 5.2.2.2)', async () => {
    const [[vehicle], driver, relief] = await Promise.all([yard.vehicles(1), yard.driver(), yard.driver()]);
    await driver.takeOver(vehicle, yard.train());
    const braking = await driver.record(faults.poorBraking({ vehicle }));
    const route = 'obligations/brake-test-t';
    const isHeld = async () => codesOf((await driver.clearance()).beforeMoving).includes('brake-test-t');
    expect((await post(driver, braking, `${route}/reopening`)).status).toBe(409);

    for (const [settler, how, body, reopener] of [
      [driver, 'completion', {}, relief],
      ['depot', 'waiver', { reason }, 'depot'],
    ]) {
      await act(settler, braking, `${route}/${how}`, body);
      expect(await isHeld()).toBe(false);
      expect((await post('dispatcher', braking, `${route}/reopening`)).status).toBe(403);
      await act(reopener, braking, `${route}/reopening`);
      expect(await isHeld()).toBe(true);
    }
    const { pastActs } = await get(`/occurrences/${braking.id}`);
    expect(pastActs.map((past) => past.act)).toEqual([
      'completion',
      'dutyReopening',
      'waiver',
      'dutyReopening',
    ]);
  });

  test('holds the train again after a wrong ready report, with the wagon still in it (HB 6.3)', async () => {
    const train = yard.train();
    const alarm = await yard.alarm(train, 'red');
    const ends = async () => (await yard.clearance(train)).causes.flatMap(({ endsBy }) => endsBy);
    await yard.dispatch(alarm, 'record-findings', { note: 'Izzó csapágy.', fitToRun: false });
    await yard.dispatch(alarm, 'ready-report', { detached: true });
    expect(await ends()).toEqual([]);
    await act('dispatcher', alarm, 'obligations/ready-report/reopening');
    expect(await ends()).toEqual(['ready-report', 'detached']);

    await yard.dispatch(alarm, 'ready-report', { detached: true });
    const reopened = await act('dispatcher', alarm, 'obligations/record-findings/reopening');
    expect(owed(reopened)).toEqual(expect.arrayContaining(['record-findings', 'ready-report']));
    expect((await yard.clearance(train)).verdict).toBe('stop');
  });

  test('undoes a release that rested on it, and shows an investigator’s words to no driver', async () => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver()]);
    const fire = await enter(entries.fire(vehicle));
    await act('investigator', fire, 'obligations/fire-investigation/completion', { note: 'Bizalmas.' });
    for (const { code, owner } of fire.obligations) {
      if (owner === 'depot' && code !== 'repair')
        await act('depot', fire, `obligations/${code}/completion`, {});
    }
    await mend(fire);
    await act('investigator', fire, 'obligations/fire-investigation/reopening');
    expect(await fitness(vehicle)).toBe('unfit');
    expect(JSON.stringify(bodyOf(await driver.account.get(`/occurrences/${fire.id}`), 200))).not.toContain(
      'Bizalmas',
    );
  });
});

describe('limits that the depot set', () => {
  const tighten = (entry) => act('depot', entry, 'limits', { limits: { maxSpeedKmh: 10 }, reason });

  test.each([
    ['depot', 'investigator'],
    ['investigator', 'depot'],
  ])('a fire on the wrong vehicle is withdrawn by the %s and then the %s', async (first, second) => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver()]);
    const fire = await driver.record(entries.fire(vehicle));
    await tighten(fire);
    expect((await post(driver, fire, 'withdrawal')).status).toBe(403);

    const agreed = await act(first, fire, 'withdrawal');
    expect(agreed).toMatchObject({
      state: 'open',
      withdrawalAgreed: { role: first, awaits: second },
      warnings: [{ code: 'awaits-agreement' }],
    });
    expect([(await post(first, fire, 'withdrawal')).status, await fitness(vehicle)]).toEqual([409, 'unfit']);
    expect([(await act(second, fire, 'withdrawal')).state, await fitness(vehicle)]).toEqual([
      'withdrawn',
      'fit',
    ]);
  });

  test('an agreement does not cover what is added after it, and the depot can take one back', async () => {
    const fire = await enter(entries.fire((await yard.vehicles(1))[0]));
    await tighten(fire);
    await act('investigator', fire, 'withdrawal');
    await tighten(fire);
    expect((await act('depot', fire, 'withdrawal')).state).toBe('open');
    await act('depot', fire, 'reopening');
    expect((await act('investigator', fire, 'withdrawal')).state).toBe('open');
  });

  test('can be taken back, and the rule’s own limit stays', async () => {
    const flat = await enter(entries.flat((await yard.vehicles(1))[0], 80));
    await tighten(flat);
    expect((await act('depot', flat, 'limits/withdrawal')).limits.maxSpeedKmh).toBe(40);
    expect((await post('depot', flat, 'limits/withdrawal')).status).toBe(409);
  });
});

test('an inspection valid until 2207 gets a warning, and once withdrawn reads fit only as what was known', async () => {
  const [vehicle] = await yard.vehicles(1);
  const inspect = async (validUntil: string) =>
    bodyOf(await register('POST', `/${vehicle}/inspections`, { validUntil }), 200);
  const withdraw = (revision: number) =>
    register('POST', `/${vehicle}/inspections/${revision}/withdrawal`, { reason });
  const lapsed = await inspect(hoursAgo(5));
  const wrong = await inspect('2207-01-01');
  const between = await moment();
  const right = await inspect(hoursAgo(-240));
  expect([wrong, right].map(({ warnings }) => codesOf(warnings))).toEqual([['far-ahead'], []]);

  expect(bodyOf(await withdraw(wrong.revision), 200).inspectionValidUntil).toBe(right.inspectionValidUntil);
  expect([await fitness(vehicle, `?at=${between}`), await fitness(vehicle, `?knownAt=${between}`)]).toEqual([
    'restricted',
    'fit',
  ]);
  expect([(await withdraw(wrong.revision)).status, (await withdraw(0)).status]).toEqual([409, 404]);
  expect(bodyOf(await withdraw(right.revision), 200).inspectionValidUntil).toBe(lapsed.inspectionValidUntil);
  expect(
    (await get(`/vehicles/${vehicle}/inspections`)).items.map(({ withdrawal }) => withdrawal?.reason),
  ).toEqual([reason, reason, undefined]);
});

describe('a retired vehicle', () => {
  const change = async (vehicle: string, route: string) =>
    bodyOf(await register('POST', `/${vehicle}/${route}`, { reason }), 200);

  test('leaves the work queue with its entries, and they return with it', async () => {
    const [vehicle] = await yard.vehicles(1);
    await enter(entries.flat(vehicle, 80));
    await act('depot', await enter(faults.spring({ vehicle })), 'repair', { work: 'Rugócsere.' });
    const queues = [
      '/occurrences?owedBy=depot',
      '/occurrences?state=repaired',
      '/obligations?state=open&owner=depot',
    ];
    const listed = (more = '') =>
      Promise.all(
        queues.map(async (path) =>
          (await get(`${path}&limit=200${more}`)).items.some((item) => item.vehicle === vehicle),
        ),
      );

    await change(vehicle, 'retirement');
    expect(await listed()).toEqual([false, false, false]);
    expect([...(await listed('&retired=any')), ...(await listed(`&vehicle=${vehicle}`))]).not.toContain(
      false,
    );
    await change(vehicle, 'reinstatement');
    expect(await listed()).toEqual([true, true, true]);
  });

  test('gives up its short number to a working one', async () => {
    const [retired, working] = ['91550477001', '92550477001'].map((start) => newVehicleNumber(start));
    for (const number of [retired, working])
      bodyOf(await register('POST', '', { number, maxSpeedKmh: 120 }), 201);
    const note = async () =>
      (await yard.as('depot')).post('/occurrences', entries.note('477 001', 'Megjegyzés.'));
    expect(fieldsOf(await note())).toEqual([422, 'vehicle']);
    await change(retired, 'retirement');
    expect([bodyOf(await note(), 201).vehicle, (await status('477 001')).number]).toEqual([working, working]);
  });

  // Only a PostgreSQL log can be given a past.
  (process.env.FOOTPLATE_TEST_EVENTSTORE_URL ? test.skip : test)(
    'keeps its past hours out of service when it is taken back',
    async () => {
      const [[vehicle], depot] = await Promise.all([yard.vehicles(1), yard.as('depot')]);
      await enter(faults.unfit({ vehicle, occurredAt: hoursAgo(672) }));
      await rawAppender(yard.server().env.DATABASE_URL, depot.id)(
        `vehicle-${vehicle}`,
        1,
        'VehicleRetired',
        { reason },
        hoursAgo(662),
      );
      const hours = async () =>
        (await get('/statistics?by=vehicle')).items.find(({ key }) => key === vehicle).hoursUnfit;
      expect(await hours()).toBe(10);
      await change(vehicle, 'reinstatement');
      expect(await hours()).toBeCloseTo(10, 1);
    },
  );
});
