import { iso, type Kind, type StepOf } from '../story.js';

const alarm = (bearingLeftC: number) => ({ detector: 'odinnyes-szekesfehervar', axle: 3, bearingLeftC });

const forms = {
  flat: ['defect', { type: 'wheel-flat', lengthMm: 120 }],
  spring: ['defect', { type: 'spring-broken' }],
  plough: ['defect', { type: 'plough-damaged', clearanceMm: 70, mayFallOff: false }],
  speedometer: ['defect', { type: 'speedometer-failed', backupSpeedShown: true }],
  unfit: ['defect', { type: 'suspension-broken', jammed: true }],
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

export const tickInput = ({ detached, at }: StepOf<'tick'>) => ({ detached, occurredAt: iso(at) });

export const findingsInput = ({ fitToRun, vehicle, detached, speed, at }: StepOf<'findings'>) => ({
  ...{ note: 'Inspected.', fitToRun, vehicle, detached, occurredAt: iso(at) },
  trainLimits: speed === undefined ? undefined : { maxSpeedKmh: speed },
});

export const permitInput = ({ speed, hours }: StepOf<'permit'>, now: number) => ({
  ...{ to: 'Ferencváros', maxSpeedKmh: speed, reason: 'To the works.' },
  until: iso(now + hours * 3_600_000),
});

export const reason = { reason: 'A mistake.' };
