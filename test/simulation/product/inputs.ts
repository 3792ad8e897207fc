import { hour, iso, type Kind, type Step, type StepOf } from '../story.js';

const alarm = (bearingLeftC: number) => ({ detector: 'odinnyes-szekesfehervar', axle: 3, bearingLeftC });

const test = (test: string, passed: boolean, more = {}) =>
  ['log-entry', { type: 'brake-test', test, passed, ...more }] as const;
const due = (reason: string, more = {}) =>
  ['log-entry', { type: 'brake-test-due', reason, ...more }] as const;
/** Of a passenger train of 100 t, which needs 57%. */
const calculation = (brakeWeightT: number, lengthM = 400) =>
  [
    'log-entry',
    {
      type: 'brake-calculation',
      trainType: 'passenger',
      massT: 100,
      requiredPercent: 57,
      brakeWeightT,
      lengthM,
    },
  ] as const;

const handbook = { title: 'Hot transformer', text: 'Reduce power.', source: 'Handbook 4.2' };
export const settings = {
  companyRules: [
    {
      ...handbook,
      id: 'slow',
      limits: { maxSpeedKmh: 70, trainTo: 'depot', aloneTo: 'depot' },
      trainLimits: { maxSpeedKmh: 45 },
      owes: ['inspect-train'],
    },
    { ...handbook, id: 'stop', trainLimits: { trainTo: 'nowhere' } },
  ],
};

const forms = {
  flat: ['defect', { type: 'wheel-flat', lengthMm: 120 }],
  spring: ['defect', { type: 'spring-broken' }],
  plough: ['defect', { type: 'plough-damaged', clearanceMm: 70, mayFallOff: false }],
  speedometer: ['defect', { type: 'speedometer-failed', backupSpeedShown: true }],
  unfit: ['defect', { type: 'suspension-broken', jammed: true }],
  damper: ['defect', { type: 'damper-ineffective' }],
  'short-circuit': ['overhead-fault', { type: 'short-circuit', faultCleared: true }],
  fire: ['fire', { type: 'own-vehicle', extinguishable: true }],
  'poor-braking': ['emergency-brake', { type: 'driver', brakeEffectAdequate: false }],
  'dark-signal': ['lineside-fault', { type: 'main-signal-dark', signal: 'A', writtenOrderHeld: false }],
  'damaged-wire': ['overhead-fault', { type: 'line-damage', endangersTraffic: true }],
  'calling-on': ['lineside-fault', { type: 'branch-line-signal', aspect: 'calling-on' }],
  'train-brake': ['defect', { type: 'train-brake-failed', locoBrakeWorks: true, trainLengthM: 250 }],
  'orange-alarm': ['hot-box-alarm', alarm(85)],
  'red-alarm': ['hot-box-alarm', alarm(110)],
  extinguishers: ['defect', { type: 'extinguishers-short', usable: 2, required: 4 }],
  'failed-t': test('T', false),
  'failed-k': test('K', false),
  'failed-v': test('V', false),
  'failed-s': test('S', false),
  'failed-ep': test('Ep', false),
  'released-by-hand': test('E', true, { releasesByHand: 1 }),
  'too-little-braking': calculation(56),
  'too-long': calculation(100, 501),
  't-due': due('day-since-full-test'),
  't-due-in-doubt': due('doubt', { epBrake: true }),
  'e-due': due('released-by-hand'),
  'k-due': due('pipe-opened'),
  'hauled-dead': ['log-entry', { type: 'hauled-dead', reservoirPipeCoupled: true, feedReversed: false }],
  'wagon-brake': ['defect', { type: 'wagon-brake-isolated' }],
  'last-wagon-brake': ['defect', { type: 'wagon-brake-isolated', lastVehicle: true }],
  'dynamic-brake': ['defect', { type: 'extra-brake-failed', brake: 'dynamic' }],
  'ep-brake': ['defect', { type: 'extra-brake-failed', brake: 'ep' }],
  'magnets-down': ['defect', { type: 'extra-brake-failed', brake: 'mg', magnetsStuckDown: true }],
  'passed-t': test('T', true),
  'passed-e': test('E', true),
  'passed-k': test('K', true),
  'passed-s': test('S', true),
  'passed-ep': test('Ep', true),
  'passed-v': test('V', true),
  'enough-braking': calculation(57),
  'driver-unfit': ['incident', { type: 'driver-unfit' }],
  'written-order': ['log-entry', { type: 'written-order', subject: 'Slowly at Gárdony.', maxSpeedKmh: 30 }],
  'wagon-fault': ['defect', { type: 'hauled-vehicle-fault', canMove: true, maxSpeedKmh: 35 }],
  'wagon-stuck': ['defect', { type: 'hauled-vehicle-fault', canMove: false }],
  'low-reservoir': ['defect', { type: 'main-reservoir-low', pressureBar: 5 }],
  crack: ['defect', { type: 'crack', part: 'bogie' }],
  'broken-rail': ['lineside-fault', { type: 'track-defect', defect: 'broken-rail' }],
  obstacle: ['lineside-fault', { type: 'obstacle' }],
  'doubtful-signal': [
    'lineside-fault',
    { type: 'signal-unusable', signal: 'A', signalKind: 'other', doubtful: true },
  ],
  'cancelled-signal': [
    'lineside-fault',
    { type: 'signal-cancelled', signal: 'A', marked: true, notified: false },
  ],
  'block-failure': ['lineside-fault', { type: 'block-failure', writtenOrderHeld: false }],
  'crossing-failure': ['lineside-fault', { type: 'crossing-failure' }],
  'etcs-trip': ['emergency-brake', { type: 'forced', cause: 'etcs' }],
  'etcs-crossing': ['lineside-fault', { type: 'etcs-event', event: 'crossing-signal' }],
  'etcs-crossing-at-stop': ['lineside-fault', { type: 'etcs-event', event: 'crossing-signal-at-stop' }],
  'etcs-emergency-stop': ['lineside-fault', { type: 'etcs-event', event: 'emergency-stop' }],
  'rbc-lost': ['lineside-fault', { type: 'etcs-trackside', fault: 'rbc', braked: true }],
  'gsm-r-lost': ['lineside-fault', { type: 'etcs-trackside', fault: 'gsm-r', overOneMinute: true }],
  'emergency-call': ['incident', { type: 'emergency-call' }],
  'other-train': ['incident', { type: 'danger-on-other-train', endangersOwnTrain: true }],
  snow: ['incident', { type: 'stuck-in-snow' }],
  'pantograph-up': ['overhead-fault', { type: 'pantograph-stuck-up' }],
  'company-slow': ['defect', { type: 'company', rule: 'slow' }],
  'company-stop': ['defect', { type: 'company', rule: 'stop' }],
} as const satisfies Record<Kind, unknown>;

/** A step as a client would fill it in. The vehicles are still the story's names. */
export function entryInput({ kind: name, vehicle, train, inStation, at }: StepOf<'entry'>) {
  const [kind, facts] = forms[name];
  const location = { setting: inStation ? 'station' : 'open-line', place: 'Gárdony' } as const;
  return { kind, facts, vehicle, train, location, description: name, occurredAt: iso(at) };
}

/** After a renumbering, every other entry, takeover and hand-back is still made under the vehicle's first number. */
export const typesOldNumber = ({ id }: Step) => id % 2 === 1;

export const reason = { reason: 'A mistake.' };

/** Of an act on an entry or in the register, without its vehicle. */
export function bodyFor(step: Step, now: number): object {
  const occurredAt = iso(step.at);
  switch (step.type) {
    case 'tick':
      return { detached: step.detached, occurredAt };
    case 'findings': {
      const { fitToRun, detached, speed } = step;
      const trainLimits = speed === undefined ? undefined : { maxSpeedKmh: speed };
      return { note: 'Inspected.', fitToRun, detached, trainLimits, occurredAt };
    }
    case 'permit':
      return { to: 'Ferencváros', maxSpeedKmh: step.speed, until: iso(now + step.hours * hour), ...reason };
    case 'tightening':
      return { limits: { maxSpeedKmh: step.speed }, ...reason };
    case 'deferral':
      return { until: iso(now + 1000 * hour), ...reason };
    case 'correction':
      return { ...(step.kind ? { facts: forms[step.kind][1] } : { train: step.train }), ...reason };
    case 'repair':
      return { work: 'Mended.' };
    case 'release':
      return {};
    case 'top-speed':
      return { maxSpeedKmh: step.speed };
    case 'inspection':
      return { validUntil: iso(now + step.hours * hour) };
    default:
      return reason;
  }
}
