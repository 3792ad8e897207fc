import { hour, iso, type Kind, type Step, type StepOf } from '../story.js';

const alarm = (bearingLeftC: number) => ({ detector: 'odinnyes-szekesfehervar', axle: 3, bearingLeftC });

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
} as const satisfies Record<Kind, unknown>;

/** A step as a client would fill it in. The vehicles are still the story's names. */
export function entryInput({ kind: name, vehicle, train, inStation, at }: StepOf<'entry'>) {
  const [kind, facts] = forms[name];
  const location = { setting: inStation ? 'station' : 'open-line', place: 'Gárdony' } as const;
  return { kind, facts, vehicle, train, location, description: name, occurredAt: iso(at) };
}

/** After a renumbering, every other entry is still made under the vehicle's first number. */
export const typesOldNumber = ({ id }: StepOf<'entry'>) => id % 2 === 1;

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
