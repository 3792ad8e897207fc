import { bodyOf } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import {
  entries,
  minutesFromNow,
  owed,
  record,
  registerVehicle,
  repairAndRelease,
  statusOf,
} from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let driver, depot, investigator, vehicle;
beforeAll(async () => {
  server = await startServer();
  [driver, depot, investigator] = await Promise.all(
    ['driver', 'depot', 'investigator'].map((role) => server.as(role)),
  );
});
beforeEach(async () => (vehicle = await registerVehicle(depot)));
afterAll(() => server.stop());

const reason = 'Indok.';
const limits = async () => (await statusOf(depot, vehicle)).limits;
const act = (by, { id }, route: string, body = {}) => by.post(`/occurrences/${id}/${route}`, body);

describe('the depot', () => {
  test('defers a defect, whose limits stay, and which reads open again once the time is past', async () => {
    const flat = await record(driver, entries.flat(vehicle, 80));
    expect(bodyOf(await act(depot, flat, 'deferral', { reason, until: minutesFromNow(60) }), 200).state).toBe(
      'deferred',
    );
    const listed = async (state: string) =>
      everyItem(depot, `/occurrences?vehicle=${vehicle}&state=${state}`);
    expect([(await listed('deferred')).length, (await listed('open')).length]).toEqual([1, 0]);
    expect((await limits()).maxSpeedKmh).toBe(40);
    bodyOf(await act(depot, flat, 'deferral', { reason, until: minutesFromNow(0.05) }), 200);
    await eventually(async () => expect(await listed('open')).toMatchObject([{ state: 'open' }]));
  });

  test('can only tighten, and a permit leaves the limits and ends with the next limit', async () => {
    const flat = await record(driver, entries.flat(vehicle, 80));
    expect((await act(depot, flat, 'limits', { reason, limits: { maxSpeedKmh: 50 } })).status).toBe(422);
    bodyOf(await act(depot, flat, 'limits', { reason, limits: { maxSpeedKmh: 30 } }), 200);
    bodyOf(
      await act(depot, flat, 'move-permit', {
        reason,
        to: 'Szolnok',
        maxSpeedKmh: 25,
        until: minutesFromNow(60),
      }),
      200,
    );
    expect(await statusOf(depot, vehicle)).toMatchObject({
      limits: { maxSpeedKmh: 30 },
      movePermits: [{ to: 'Szolnok' }],
    });
    await record(driver, entries.flat(vehicle, 160));
    expect((await statusOf(depot, vehicle)).movePermits).toEqual([]);
  });

  test('can do nothing with a burnt vehicle until somebody else has investigated it', async () => {
    const both = await server.as('driver', 'investigator');
    const fire = await record(both, entries.fire(vehicle));
    const permit = { reason, to: 'Szolnok', maxSpeedKmh: 20, until: minutesFromNow(60) };
    for (const [route, body] of [
      ['repair', { work: 'x' }],
      ['release', {}],
      ['move-permit', permit],
      ['deferral', { reason, until: permit.until }],
    ]) {
      expect((await act(depot, fire, route, body)).status).toBe(409);
    }
    expect((await act(depot, fire, 'withdrawal', { reason })).status).toBe(403);
    expect((await act(both, fire, 'obligations/fire-investigation/completion')).status).toBe(403);
    bodyOf(
      await act(investigator, fire, 'obligations/fire-investigation/completion', { note: 'Zárlat.' }),
      200,
    );
    expect(owed(await repairAndRelease(depot, fire.id))).toContain('written-report');
    expect((await limits()).fitness).toBe('fit');
  });

  test('lifts a failure, while any driver lifts an isolation for banking', async () => {
    const other = await server.newAccount(['driver']);
    const banking = await record(
      driver,
      entries.mirel(vehicle, { facts: { type: 'banking', system: 'mirel' } }),
    );
    expect((await limits()).bans).toEqual(['leave-depot']);
    bodyOf(await act(other, banking, 'restoration'), 200);
    expect((await limits()).fitness).toBe('fit');
    expect((await act(driver, await record(driver, entries.mirel(vehicle)), 'restoration')).status).toBe(403);
  });

  test('keeps the register: inspections, particulars, retirement', async () => {
    const change = async (route: string, body: object) =>
      bodyOf(await depot.post(`/vehicles/${vehicle}/${route}`, body), 200).limits;
    expect(await change('inspections', { validUntil: minutesFromNow(-1) })).toMatchObject({
      fitness: 'restricted',
      bans: ['leave-depot'],
    });
    expect((await change('inspections', { validUntil: minutesFromNow(60) })).fitness).toBe('fit');
    bodyOf(
      await depot.request('PATCH', `/vehicles/${vehicle}`, { aliases: ['V99 001'], depot: 'Győr' }),
      200,
    );
    expect((await statusOf(depot, 'v99-001')).depot).toBe('Győr');
    expect((await change('retirement', { reason })).fitness).toBe('unfit');
    expect(await everyItem(depot, '/vehicles?depot=gyor')).toEqual([]);
    expect(await everyItem(depot, '/vehicles?depot=gyor&retired=true')).toHaveLength(1);
    expect((await change('reinstatement', { reason })).fitness).toBe('fit');
  });
});

describe('corrections', () => {
  test('the recorder may tighten but not loosen, the depot may, and the original stays readable', async () => {
    const flat = await record(driver, entries.flat(vehicle, 80));
    bodyOf(await act(driver, flat, 'corrections', { reason, facts: { lengthMm: 101 } }), 200);
    expect((await limits()).maxSpeedKmh).toBe(20);
    expect((await act(driver, flat, 'corrections', { reason, facts: { lengthMm: 60 } })).status).toBe(403);
    expect((await act(driver, flat, 'withdrawal', { reason })).status).toBe(403);
    const corrected = bodyOf(await act(depot, flat, 'corrections', { reason, facts: { lengthMm: 60 } }), 200);
    expect(corrected.corrections.map(({ before }) => before.facts.lengthMm)).toEqual([80, 101]);
    expect((await limits()).fitness).toBe('fit');
  });

  test('one that tightens reopens a released occurrence and raises the repair anew', async () => {
    const flat = await record(driver, entries.flat(vehicle, 80));
    await repairAndRelease(depot, flat.id);
    const reopened = bodyOf(
      await act(driver, flat, 'corrections', { reason, facts: { lengthMm: 151 } }),
      200,
    );
    expect(reopened.state).toBe('open');
    expect(owed(reopened)).toContain('repair');
    expect((await limits()).maxSpeedKmh).toBe(5);
  });

  test('a replacement binds at once, and the wrong entry until it is withdrawn', async () => {
    const wrong = await record(driver, entries.flat(vehicle, 80));
    const right = await record(
      driver,
      entries.flat(await registerVehicle(depot), 80, { replaces: wrong.id }),
    );
    expect(owed(right)).toContain('review-correction');
    expect((await statusOf(depot, right.vehicle)).limits.maxSpeedKmh).toBe(40);
    expect((await limits()).maxSpeedKmh).toBe(40);
    const withdrawn = bodyOf(await act(depot, wrong, 'withdrawal', { reason }), 200);
    expect(withdrawn).toMatchObject({ state: 'withdrawn', replacedBy: [right.id] });
    expect([owed(withdrawn), (await limits()).fitness]).toEqual([[], 'fit']);
  });
});

describe('lists', () => {
  test('the fleet comes worst first, page by page, with the cause of each limit and what blocks release', async () => {
    const [fit, slowed, shorted] = await Promise.all(
      [0, 1, 2].map(() => registerVehicle(depot, { depot: 'Szolnok' })),
    );
    const flat = await record(driver, entries.flat(slowed, 80));
    const shortCircuit = { kind: 'overhead-fault', facts: { type: 'short-circuit', faultCleared: true } };
    for (const description of ['Első.', 'Második.'])
      await record(driver, entries.note(shorted, description, shortCircuit));

    const pages = [];
    for (let after = ''; pages.length < 3; after = `&after=${pages.at(-1).next}`) {
      pages.push(bodyOf(await depot.get(`/vehicles?depot=Szolnok&limit=1${after}`), 200));
    }
    expect(pages.map(({ items: [one] }) => [one.number, one.limits.fitness])).toEqual([
      [shorted, 'unfit'],
      [slowed, 'restricted'],
      [fit, 'fit'],
    ]);
    expect(pages[2].next).toBeNull();
    const { causes, releaseBlockers } = pages[1].items[0];
    expect(causes[0]).toMatchObject({ occurrenceId: flat.id, rule: { clause: 'E.1 I 6.3.2.1.1' } });
    expect(releaseBlockers).toEqual([flat.obligations.find(({ code }) => code === 'repair').id]);
  });

  test('obligations page without a gap or a repeat, and follow their filters', async () => {
    const recorded = [];
    for (let count = 0; count < 5; count++) recorded.push(await record(driver, entries.mirel(vehicle)));
    bodyOf(await act(depot, recorded[0], 'obligations/written-report/waiver', { reason }), 200);
    const ids = async (filters: string) => {
      const found = [];
      for (let after = ''; after !== null;) {
        const { items, next } = bodyOf(
          await depot.get(`/obligations?vehicle=${vehicle}&limit=3${filters}${after}`),
          200,
        );
        found.push(...items.map(({ id }) => id));
        after = next && `&after=${next}`;
      }
      return found;
    };
    expect(await ids('')).toEqual(
      recorded.toReversed().flatMap(({ obligations }) => obligations.map(({ id }) => id)),
    );
    expect(await ids('&owner=depot')).toHaveLength(5);
    expect(await ids('&code=written-report&state=open')).toHaveLength(4);
    expect(await ids('&state=waived')).toHaveLength(1);
  });
});
