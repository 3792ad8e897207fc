import { bodyOf } from '../support/client.js';
import { everyItem } from '../support/every-item.js';
import { minutesFromNow, owed, registerVehicle, statusOf } from '../support/railway.js';
import { readModelRows } from '../support/read-model-rows.js';
import { startServer, type TestServer } from '../support/server.js';
import { completionOf, dice, randomAct, randomEntry } from './random-commands.js';

const firstSeed = Number(process.env.FOOTPLATE_TEST_SEED ?? 431);
const seeds = Array.from(
  { length: Number(process.env.FOOTPLATE_TEST_SEQUENCES ?? 12) },
  (_, i) => firstSeed + i,
);
const commandsEach = 60;
const roles = ['driver', 'depot', 'dispatcher', 'investigator'];
jest.setTimeout(60_000 + 5000 * seeds.length);

let server: TestServer;
let staff, rulebook;
/** Every command that was carried out, with the vehicle's status and the occurrence before and after it. */
const steps = [];

beforeAll(async () => {
  server = await startServer();
  staff = Object.fromEntries(await Promise.all(roles.map(async (role) => [role, await server.as(role)])));
  rulebook = bodyOf(await staff.driver.get('/rulebook'), 200);
  for (let at = 0; at < seeds.length; at += 6) await Promise.all(seeds.slice(at, at + 6).map(playSequence));
});
afterAll(() => server.stop());

async function playSequence(seed: number) {
  const roll = dice(seed);
  const vehicle = await registerVehicle(staff.depot, {
    inspectionValidUntil: minutesFromNow(seed % 2 ? -60 : 600),
  });
  const occurrences = [];
  let status = await statusOf(staff.depot, vehicle);
  for (let count = 0; count < commandsEach; count++) {
    const before = occurrences.length > 0 && roll.below(7) > 0 ? roll.pick(occurrences.slice(-3)) : null;
    let act = { role: 'driver', route: 'occurrences', body: randomEntry(rulebook, vehicle, roll) };
    if (before) act = randomAct(rulebook, before, roll);
    else if (roll.below(12) === 0)
      act = { role: 'depot', route: 'inspections', body: { validUntil: minutesFromNow(600) } };
    else if (roll.below(12) < 1) act = { role: 'driver', route: 'shifts', body: {} };
    const role = roll.below(4) === 0 ? roll.pick(roles) : act.role;
    const within = before
      ? `/occurrences/${before.id}`
      : act.route === 'inspections'
        ? `/vehicles/${vehicle}`
        : '';

    const answer = await staff[role].post(`${within}/${act.route}`, act.body);
    expect([200, 201, 403, 404, 409, 422]).toContain(answer.status);
    const was = status;
    status = await statusOf(staff.depot, vehicle);
    if (answer.status >= 400) {
      expect(standing(status)).toEqual(standing(was));
      continue;
    }
    const after = answer.body.reference ? answer.body : null;
    if (after) occurrences[before ? occurrences.indexOf(before) : occurrences.length] = after;
    steps.push({ seed, role, route: act.route, was, status, before, after });
  }
}

/** Without what the clock and other sequences' shifts change. */
const standing = ({ limits, causes, occurrences, obligations, movePermits }) => ({
  ...{ limits, causes, occurrences, movePermits },
  owed: obligations.map(({ id }) => id),
});

/** Written from the catalogue's table of limits, not with the product's own comparison. */
function allowsMore(was, now) {
  const rank = (scale: string[], field: string) => scale.indexOf(now[field]) < scale.indexOf(was[field]);
  const reaches = ['anywhere', 'destination', 'depot', 'next-station', 'nowhere'];
  const speeds = (limits) => [
    limits.maxSpeedKmh ?? 999,
    limits.maxSpeedOverPointsKmh ?? limits.maxSpeedKmh ?? 999,
  ];
  const lifted = was.bans.filter((ban) => !now.bans.includes(ban));
  if (rank(['fit', 'unknown', 'restricted', 'unfit'], 'fitness')) return true;
  if (now.trainTo === 'nowhere' && now.aloneTo === 'nowhere')
    return lifted.includes('entry') || lifted.includes('leave-depot');
  return (
    rank(reaches, 'trainTo') ||
    rank(reaches, 'aloneTo') ||
    lifted.length > 0 ||
    speeds(now).some((speed, which) => speed > speeds(was)[which]) ||
    (was.speedSetElsewhere && !now.speedSetElsewhere)
  );
}

const loosenings = () => steps.filter(({ was, status }) => allowsMore(was.limits, status.limits));
const brief = ({ seed, role, route, before, after }) => ({
  seed,
  role,
  route,
  from: before?.facts,
  to: after?.facts,
});

test('the sequences carry out every kind of command, and some loosen', () => {
  const routes = new Set(steps.map(({ route }) => route.split('/').at(-1)));
  expect([...routes]).toEqual(
    expect.arrayContaining([
      ...['occurrences', 'corrections', 'withdrawal', 'completion', 'waiver', 'written-report', 'deferral'],
      ...['limits', 'move-permit', 'repair', 'release', 'findings', 'inspections'],
    ]),
  );
  expect(loosenings().length).toBeGreaterThan(3);
});

test('only a release, a restoration, an inspection, alarm findings or an authorised change loosens a vehicle', () => {
  const mayLoosen = {
    fire: 'investigator',
    incident: 'investigator',
    'hot-box-alarm': 'dispatcher',
    'lineside-fault': 'dispatcher',
  };
  const unauthorised = loosenings().filter(({ role, route, before }) => {
    if (route === 'corrections' || route === 'withdrawal') {
      const voidsInvestigation = before.obligations.some(({ owner }) => owner === 'investigator');
      return role !== (mayLoosen[before.kind] ?? 'depot') && !(voidsInvestigation && role === 'investigator');
    }
    const byWhom = {
      release: ['depot'],
      inspections: ['depot'],
      restoration: ['driver', 'depot'],
      'obligations/record-findings/completion': ['dispatcher'],
    };
    return !byWhom[route]?.includes(role);
  });
  expect(unauthorised.map(brief)).toEqual([]);
});

test('no obligation disappears, and each that ends says who ended it and why', () => {
  for (const { before, after } of steps.filter(({ before }) => before)) {
    for (const { id } of before.obligations) {
      const now = after.obligations.find((obligation) => obligation.id === id);
      expect(now).toBeDefined();
      if (['done', 'waived', 'void'].includes(now.state)) expect(now.settledBy).toEqual(expect.any(String));
      if (['waived', 'void'].includes(now.state) && now.owner !== 'investigator')
        expect(now.note).toBe('Indok.');
    }
  }
});

test('the fleet list, the obligations list and a replay as known now agree with each vehicle’s status', async () => {
  const fleet = await everyItem(staff.depot, '/vehicles');
  expect(fleet).toHaveLength(seeds.length);
  for (const listed of fleet) {
    const { number, limits } = listed;
    const replayed = await statusOf(staff.investigator, number, `?knownAt=${new Date().toISOString()}`);
    expect(standing(replayed)).toEqual(standing(await statusOf(staff.depot, number)));
    expect(standing(replayed)).toEqual(standing(listed));
    expect(await everyItem(staff.depot, `/vehicles?fitness=${limits.fitness}&q=${number}`)).toHaveLength(1);
    const obligations = await everyItem(staff.depot, `/obligations?state=open,overdue&vehicle=${number}`);
    expect(obligations.map(({ id }) => id)).toEqual(standing(listed).owed);
  }
});

test('a replay as known at any earlier moment gives the status that was shown then', async () => {
  for (const { status } of steps.filter((_, index) => index % 3 === 0)) {
    const replayed = await statusOf(staff.investigator, status.number, `?knownAt=${status.asOf}`);
    expect(standing(replayed)).toEqual(standing(status));
  }
});

test('a rebuild gives the same read models', async () => {
  const before = await readModelRows(server.env.DATABASE_URL);
  expect([...before].filter((row) => row.startsWith('occurrences ')).length).toBeGreaterThan(seeds.length);
  expect(await server.run(['rebuild'])).toMatchObject({ status: 0 });
  expect(await readModelRows(server.env.DATABASE_URL)).toEqual(before);
});

test('every open occurrence can be brought to a close, with nothing left owed', async () => {
  const byId = new Map(Object.values(staff).map((account) => [account.id, account]));
  const unclosed = await everyItem(staff.depot, '/occurrences?state=open,deferred,repaired');
  const owing = await everyItem(staff.depot, '/occurrences?owing=true');
  expect(unclosed.length).toBeGreaterThan(seeds.length);
  const depotOwes = ({ obligations }) =>
    owed({ obligations: obligations.filter(({ owner }) => owner === 'depot') }).length > 0;
  const idsOf = (occurrences) => occurrences.map(({ id }) => id);
  expect(idsOf(await everyItem(staff.depot, '/occurrences?owedBy=depot'))).toEqual(
    idsOf(owing.filter(depotOwes)),
  );
  for (let occurrence of new Map([...unclosed, ...owing].map((one) => [one.id, one])).values()) {
    const tryTo = async (by, { route, body = {} }) => {
      const answer = await by.post(`/occurrences/${occurrence.id}/${route}`, body);
      if (answer.status === 200) occurrence = answer.body;
    };
    for (let round = 0; round < 3 && owed(occurrence).length > 0; round++) {
      for (const { code, owner, assignee } of occurrence.obligations.filter(({ settledAt }) => !settledAt)) {
        if (code === 'repair') await tryTo(staff.depot, { route: 'repair', body: { work: 'Csere.' } });
        else if (code === 'restore-equipment') await tryTo(staff.driver, { route: 'restoration' });
        else if (code !== 'written-report')
          await tryTo(byId.get(assignee) ?? staff[owner], completionOf(code));
        else await tryTo(staff.depot, { route: `obligations/${code}/waiver`, body: { reason: 'Indok.' } });
      }
    }
    if (occurrence.state !== 'closed') await tryTo(staff.depot, { route: 'release' });
    const { facts, state } = occurrence;
    expect({ facts, state, owed: owed(occurrence) }).toEqual({ facts, state: 'closed', owed: [] });
  }
});
