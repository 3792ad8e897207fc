import {
  type Bounds,
  hour,
  type Reach,
  strictest,
  sentAt,
  type StepOf,
  type Story,
  type Subject,
} from '../story.js';
import { isAlarm, numberOf, terms } from './kinds.js';
import type { Entry, Item, Railway, Run } from './railway.js';
import { replay, standing } from './replay.js';

interface Train {
  run?: Run;
  number: string | null;
  vehicles: string[];
}

/** What has been done about an entry. */
function lifeOf(entry: Entry, steps: Story, now: number) {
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
    unfitSince: findings
      .filter(({ fitToRun }) => !fitToRun)
      .map(sentAt)
      .at(-1),
    speedFound: findings.findLast(({ speed }) => speed)?.speed,
    alarmHolds: isAlarm(entry.kind) && (!done('ready-report') || (notFit && !detached && !released)),
    permit: permit && now <= permit.at + permit.hours * hour ? permit : undefined,
  };
}

type Life = ReturnType<typeof lifeOf>;
type Lives = Map<Entry, Life>;

function vehicleLimitOf(entry: Entry, life: Life) {
  if (life.released || life.vehicle === undefined) return undefined;
  if (!life.inspected) return terms[entry.kind].vehicle;
  return life.unfitSince === undefined ? undefined : { ...terms.unfit.vehicle!, bans: [] };
}

/** A permit answers to what the depot knew, so a limit that it hears of later ends it. */
function permitOf({ permit, vehicle }: Life, lives: Lives) {
  const overtaken = ([other, life]: [Entry, Life]) =>
    life.vehicle === vehicle &&
    vehicleLimitOf(other, life) &&
    (life.unfitSince ?? sentAt(other)) > permit!.at;
  return permit && ![...lives].some(overtaken) ? permit : undefined;
}

/** How an entry bears on one train. */
interface Bearing {
  item?: Pick<Item, 'destination' | 'nextStation'>;
  carriesVehicle: boolean;
  light: boolean;
  /** `running-in`: on its own number, which has not been in a station since. */
  alarm?: 'running-in' | 'holding';
}

function bearingOf(entry: Entry, life: Life, { run, number, vehicles }: Train, railway: Railway): Bearing {
  const follows = railway.alarms.get(entry);
  const onVehicles = vehicles.some((vehicle) => follows?.has(vehicle)) ? 'holding' : undefined;
  const runsIn =
    number !== null &&
    railway.runNumbered(number)?.items.some((one) => one.entry === entry && one.nextStation);
  return {
    item: run?.ended ? undefined : run?.items.find((one) => one.entry === entry),
    carriesVehicle: vehicles.includes(life.vehicle!),
    light: number === null,
    alarm: follows && number === numberOf(entry.train!) ? (runsIn ? 'running-in' : 'holding') : onVehicles,
  };
}

function boundsOf(
  entry: Entry,
  lives: Lives,
  { item, carriesVehicle, light, alarm }: Bearing,
): Partial<Bounds>[] {
  const life = lives.get(entry)!;
  const { train: trainLimit, beforeMoving = [], atNextStation } = terms[entry.kind];
  const unlessSpent = (to: Reach = 'anywhere', later: Reach = 'nowhere'): Reach =>
    (to === 'destination' && !item?.destination) || (to === 'next-station' && !item?.nextStation)
      ? later
      : to;
  const bounds: Partial<Bounds>[] = [];

  const limit = carriesVehicle && vehicleLimitOf(entry, life);
  if (limit) {
    const { trainTo, aloneTo, later, ...rest } = limit;
    const permit = permitOf(life, lives);
    bounds.push(
      rest,
      permit ? { to: 'permit', speed: permit.speed } : { to: unlessSpent(light ? aloneTo : trainTo, later) },
    );
  }
  if (item || carriesVehicle) {
    const due = [...beforeMoving, ...(atNextStation && !item?.nextStation ? [atNextStation] : [])];
    bounds.push({
      beforeMoving: due.filter((duty) => !life.done(duty)).map((duty) => `${entry.id}:${duty}`),
    });
  }
  if (item && trainLimit && !life.done(trainLimit.until)) {
    bounds.push({ speed: trainLimit.speed, to: unlessSpent(trainLimit.to) });
  }
  if (item) bounds.push({ speed: life.speedFound });
  if (alarm && life.alarmHolds) {
    const runsIn = alarm === 'running-in' && entry.kind === 'orange-alarm' && !life.done('stop-train');
    bounds.push({ to: runsIn && !life.inspected ? 'next-station' : 'nowhere' });
  }
  return bounds;
}

function trainOf(railway: Railway, subject: Subject, now: number): Train {
  if ('train' in subject) {
    const run = railway.runNumbered(subject.train);
    return { run, number: subject.train, vehicles: run ? railway.presentOn(run, now) : [] };
  }
  const held = railway.holdings
    .filter(({ driver }) => driver === subject.driver)
    .map(({ vehicle }) => vehicle);
  let run = railway.runOfDriver(subject.driver);
  // Somebody who never handed back is on the number's next run, if their vehicle has been.
  const next = run?.ended && run.number !== null ? railway.runNumbered(run.number) : undefined;
  const onNext = [...(next?.consist ?? []), ...(next?.items.flatMap((item) => item.vehicles) ?? [])];
  if (held.some((vehicle) => onNext.includes(vehicle))) run = next;
  // Once the number has begun another run, what was only inferred on the old one is forgotten.
  const isSuperseded = run?.ended && railway.runs.findLast(({ number }) => number === run.number) !== run;
  const isAboard = !isSuperseded && held.some((vehicle) => run!.consist.has(vehicle));
  const rest = isAboard ? run!.consist : [];
  return { run, number: run?.number ?? null, vehicles: [...held, ...rest] };
}

const worst: Bearing = {
  item: { destination: false, nextStation: false },
  carriesVehicle: true,
  light: false,
  alarm: 'holding',
};

export type Model = ReturnType<typeof modelOf>;

/** Replays all that is known from nothing. */
export function modelOf(known: Story, now: number) {
  const steps = standing(known);
  const railway = replay(steps);
  const entries = steps.filter((step) => step.type === 'entry');
  const lives: Lives = new Map(entries.map((entry) => [entry, lifeOf(entry, steps, now)]));
  return {
    answer(subject: Subject): Bounds {
      const train = trainOf(railway, subject, now);
      return strictest(
        [...lives].flatMap(([entry, life]) => boundsOf(entry, lives, bearingOf(entry, life, train, railway))),
      );
    },
    /** The most that this entry can still ask of any train. */
    atWorst(id: number): Bounds {
      const entry = entries.find((one) => one.id === id);
      return strictest(entry ? boundsOf(entry, lives, worst) : []);
    },
  };
}
