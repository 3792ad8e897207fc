import { bodyOf } from '../support/client.js';
import { minutesFromNow, record, registerVehicle } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

export const hoursAgo = (hours: number) => minutesFromNow(-hours * 60);

const line = { setting: 'open-line', place: 'Gárdony – Kápolnásnyék' };
const entry =
  (kind: string, facts: object) =>
  (more = {}) => ({ kind, facts, location: line, description: 'Kitalált eset.', ...more });

/** Entries by what they do to a train. The figures are the rulebooks'. */
export const faults = {
  /** E.1 I 6.3.2.1.1: 20 km/h, to the depot. */
  flat: entry('defect', { type: 'wheel-flat', lengthMm: 120 }),
  /** E.1 I 6.3.3.2: 60 km/h, to the train's destination. */
  spring: entry('defect', { type: 'spring-broken' }),
  plough: entry('defect', { type: 'plough-damaged', clearanceMm: 80, mayFallOff: false }),
  speedometer: entry('defect', { type: 'speedometer-failed', backupSpeedShown: true }),
  unfit: entry('defect', { type: 'tyre-loose', axialShift: true, ringDamaged: false, visibleGap: true }),
  /** E.2 5.2.2.2: a T test before moving. */
  poorBraking: entry('emergency-brake', { type: 'driver', brakeEffectAdequate: false }),
  /** E.2 7.3.3: 20 km/h, to the next station. */
  trainBrake: entry('defect', { type: 'train-brake-failed', locoBrakeWorks: true, trainLengthM: 200 }),
  darkSignal: entry('lineside-fault', { type: 'main-signal-dark', signal: 'B', writtenOrderHeld: false }),
  callingOn: entry('lineside-fault', { type: 'branch-line-signal', aspect: 'calling-on' }),
  signsOfFire: entry('fire', { type: 'signs-only' }),
  damagedWire: entry('overhead-fault', { type: 'line-damage', endangersTraffic: true }),
};

/** A server for one spec, with its desks, and drivers, vehicles and train numbers that no other test has. */
export function trainYard() {
  let server: TestServer;
  beforeAll(async () => void (server = await startServer()));
  afterAll(() => server.stop());
  let lastTrain = 7000;

  async function driver(onDutyFor = 1) {
    const account = await server.newAccount(['driver']);
    const startShift = async (ago = 0) =>
      (self.shift = bodyOf(await account.post('/shifts', { occurredAt: hoursAgo(ago) }), 201).id);
    const when = (ago?: number) => (ago === undefined ? {} : { occurredAt: hoursAgo(ago) });
    const self = {
      account,
      shift: '',
      startShift,
      takeOver: async (vehicle: string, train?: string, { ago, ...more } = {}) =>
        bodyOf(
          await account.post(`/shifts/${self.shift}/takeovers`, { vehicle, train, ...when(ago), ...more }),
          201,
        ),
      handBack: async (vehicle: string, outcome: string, ago?: number) =>
        bodyOf(
          await account.post(`/shifts/${self.shift}/handbacks`, { vehicle, outcome, ...when(ago) }),
          201,
        ),
      signOff: async () =>
        bodyOf(await account.post(`/shifts/${self.shift}/sign-off`, { reason: 'Holnap pótolom.' }), 200),
      record: (what: object, ago?: number) => record(account, { ...what, ...when(ago) }),
      tick: ({ id }, code: string) => account.post(`/occurrences/${id}/obligations/${code}/completion`),
      clearance: async () => bodyOf(await account.get(`/shifts/${self.shift}/clearance?lang=en`), 200),
    };
    await startShift(onDutyFor);
    return self;
  }

  const dispatcher = () => server.as('dispatcher');
  return {
    driver,
    server: () => server,
    as: (role: string) => server.as(role),
    train: () => String((lastTrain += 2)),
    vehicles: async (count: number) =>
      Promise.all(Array.from({ length: count }, async () => registerVehicle(await server.as('depot')))),
    alarm: async (train: string, level: string, more = {}) =>
      record(await dispatcher(), {
        kind: 'hot-box-alarm',
        train,
        description: 'Riasztás.',
        facts: { detector: 'odinnyes-szekesfehervar', axle: 3, reportedLevel: level },
        ...more,
      }),
    dispatch: async ({ id }, code: string, body = {}) =>
      bodyOf(await (await dispatcher()).post(`/occurrences/${id}/obligations/${code}/completion`, body), 200),
    clearance: async (train: string, query = '') =>
      bodyOf(await (await dispatcher()).get(`/trains/${encodeURIComponent(train)}/clearance${query}`), 200),
  };
}

export const numbersOf = ({ vehicles }) => vehicles.map(({ number }) => number).sort();
export const codesOf = (list) => list.map(({ code }) => code);
