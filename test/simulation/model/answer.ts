import { type Bounds, hour, noBounds, type Reach, reaches, type StepOf, type Story, type Subject } from '../story.js';
import { isAlarm, numberOf, terms } from './kinds.js';
import type { Entry, Railway, Run } from './railway.js';
import { replay, standing } from './replay.js';

interface Train {
  run?: Run;
  number: string | null;
  vehicles: string[];
}

/** What has been done about an entry. */
export function lifeOf(entry: Entry, steps: Story, now: number) {
  const acts = steps.filter((step) => 'of' in step && step.of === entry.id);
  const findings = acts.filter((act): act is StepOf<'findings'> => act.type === 'findings');
  const permit = acts.findLast((act): act is StepOf<'permit'> => act.type === 'permit');
  const released = acts.some(({ type }) => type === 'release');
  const done = (duty: string) => acts.some((act) => act.type === 'tick' && act.duty === duty);
  const notFit = findings.at(-1)?.fitToRun === false;
  const detached = acts.some((act) => 'detached' in act && act.detached);
  return {
    done,
    released,
    vehicle: entry.vehicle ?? findings.find(({ vehicle }) => vehicle)?.vehicle,
    inspected: findings.length > 0,
    foundUnfit: findings.some(({ fitToRun }) => !fitToRun),
    speedFound: findings.findLast(({ speed }) => speed)?.speed,
    alarmHolds: isAlarm(entry.kind) && (!done('ready-report') || (notFit && !detached && !released)),
    permit: permit && now < permit.at + permit.hours * hour ? permit : undefined,
  };
}

function boundsOf(entry: Entry, train: Train, railway: Railway, steps: Story, now: number): Partial<Bounds>[] {
  const life = lifeOf(entry, steps, now);
  const { train: trainLimit, beforeMoving = [] } = terms[entry.kind];
  const item = train.run?.ended ? undefined : train.run?.items.find((one) => one.entry === entry);
  const carriesVehicle = life.vehicle !== undefined && train.vehicles.includes(life.vehicle);
  const unlessSpent = (to: Reach = 'unrestricted', later: Reach = 'nowhere'): Reach =>
    (to === 'destination' && !item?.destination) || (to === 'next-station' && !item?.nextStation) ? later : to;
  const bounds: Partial<Bounds>[] = [];

  const unfit = life.foundUnfit ? { ...terms.unfit.vehicle!, bans: [] } : undefined;
  const limit = life.inspected ? unfit : terms[entry.kind].vehicle;
  if (limit && carriesVehicle && !life.released) {
    const { trainTo, aloneTo, later, ...rest } = limit;
    bounds.push(rest);
    if (life.permit) bounds.push({ to: 'permit', speed: life.permit.speed });
    else bounds.push({ to: unlessSpent(train.number === null ? aloneTo : trainTo, later) });
  }
  if (item || carriesVehicle) {
    bounds.push({ beforeMoving: beforeMoving.filter((duty) => !life.done(duty)).map((duty) => `${entry.id}:${duty}`) });
  }
  if (item && trainLimit && !life.done(trainLimit.until)) {
    bounds.push({ speed: trainLimit.speed, to: unlessSpent(trainLimit.to) });
  }
  if (item) bounds.push({ speed: life.speedFound });

  if (life.alarmHolds) {
    const ownNumber = train.number === numberOf(entry.train!);
    const mayRunIn = ownNumber && entry.kind === 'orange-alarm' && !life.done('stop-train') && !life.inspected;
    if (ownNumber || train.vehicles.some((vehicle) => railway.alarms.get(entry)!.has(vehicle))) {
      bounds.push({ to: mayRunIn ? 'next-station' : 'nowhere' });
    }
  }
  return bounds;
}

function trainOf(railway: Railway, subject: Subject): Train {
  if ('train' in subject) {
    const run = railway.runNumbered(subject.train);
    return { run, number: subject.train, vehicles: [...(run?.consist ?? [])] };
  }
  const run = railway.runOfDriver(subject.driver);
  const held = railway.holdings.filter(({ driver }) => driver === subject.driver).map(({ vehicle }) => vehicle);
  return { run, number: run?.number ?? null, vehicles: [...new Set([...held, ...(run?.consist ?? [])])] };
}

const strictest = (all: Partial<Bounds>[]): Bounds =>
  all.reduce<Bounds>(
    (sum, { speed = Infinity, overPoints = Infinity, to = 'unrestricted', bans = [], beforeMoving = [] }) => ({
      speed: Math.min(sum.speed, speed),
      overPoints: Math.min(sum.overPoints, overPoints),
      to: reaches.indexOf(to) < reaches.indexOf(sum.to) ? to : sum.to,
      bans: [...new Set([...sum.bans, ...bans])],
      beforeMoving: [...sum.beforeMoving, ...beforeMoving],
    }),
    noBounds,
  );

/** Replays all that is known, and then answers "may I move?" for anybody. */
export function modelOf(known: Story, now: number): (subject: Subject) => Bounds & { vehicles: string[] } {
  const steps = standing(known);
  const railway = replay(steps);
  const entries = steps.filter((step) => step.type === 'entry');
  return (subject) => {
    const train = trainOf(railway, subject);
    const bounds = entries.flatMap((entry) => boundsOf(entry, train, railway, steps, now));
    return { ...strictest(bounds), vehicles: train.vehicles };
  };
}
