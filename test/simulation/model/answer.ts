import {
  type Bounds,
  type Condition,
  type Reach,
  reaches,
  type Step,
  strictest,
  type Story,
  type Subject,
} from '../story.js';
import { History } from './history.js';
import { numberOf } from './kinds.js';
import type { Life } from './life.js';
import type { Item, Railway, Run, Standing } from './railway.js';
import { replay } from './replay.js';
import { rulingOn } from './rulings.js';
import { type Limit, outOfService, terms } from './terms.js';

interface Train {
  run?: Run;
  number: string | null;
  vehicles: string[];
}

/** How an entry bears on one train. */
interface Bearing {
  item?: Pick<Item, 'destination' | 'nextStation'>;
  carriesVehicle: boolean;
  light: boolean;
  /** `running-in`: on its own number, which has not been in a station since. */
  alarm?: 'running-in' | 'holding';
}

function bearingOf({ entry, vehicle }: Life, { run, number, vehicles }: Train, railway: Railway): Bearing {
  const follows = railway.alarms.get(entry);
  const onVehicles = vehicles.some((one) => follows?.has(one)) ? 'holding' : undefined;
  const runsIn =
    number !== null &&
    railway.runNumbered(number)?.items.some((one) => one.entry === entry && one.nextStation);
  return {
    item: run?.ended ? undefined : run?.items.find((one) => one.entry === entry),
    carriesVehicle: vehicles.includes(vehicle!),
    light: number === null,
    alarm: follows && number === numberOf(entry.train!) ? (runsIn ? 'running-in' : 'holding') : onVehicles,
  };
}

/** `perhaps`: something has happened since, of which the rules do not say whether it ends a permit. */
function permitStands({ permit, vehicle }: Life, railway: Railway, now: number): Standing {
  if (!permit || now > permit.until || (railway.handedBackAt.get(vehicle!) ?? 0) > permit.at) return 'no';
  return permit.inDoubt || railway.lastLeftAt > permit.at ? 'perhaps' : 'yes';
}

/** With half of its extinguishers, from the first takeover after a later inspection. */
function isOverdue(life: Life, history: History, railway: Railway): Standing {
  if (life.kind !== 'extinguishers' || life.released || life.done.has('replace-extinguishers')) return 'no';
  const inspection = history.registered(life.vehicle!).inspections.find(({ at }) => at > life.entry.at);
  if (!inspection) return 'no';
  if ((railway.takenOverAt.get(life.vehicle!) ?? 0) > inspection.at) return 'yes';
  return railway.inferredAt > inspection.at ? 'perhaps' : 'no';
}

/** One way of reading what is in doubt about an entry. */
interface Reading {
  permitted: Standing;
  limits: Limit[];
  isDone(duty?: string): boolean;
}

const looser = (one: Reach, other: Reach) => (reaches.indexOf(one) > reaches.indexOf(other) ? one : other);

function boundsOf(
  life: Life,
  { item, carriesVehicle, light, alarm }: Bearing,
  { permitted, limits, isDone }: Reading,
): Partial<Bounds>[] {
  const { entry, done } = life;
  const { train = [], beforeMoving = [], atNextStation } = terms[life.kind];
  const unlessSpent = (to: Reach = 'anywhere', later: Reach = 'nowhere'): Reach =>
    (to === 'destination' && !item?.destination) || (to === 'next-station' && !item?.nextStation)
      ? later
      : to;
  const bounds: Partial<Bounds>[] = [];

  if (carriesVehicle) {
    for (const { trainTo, aloneTo, later, ...rest } of limits) {
      const to = unlessSpent(light ? aloneTo : trainTo, later);
      bounds.push(rest, {
        to: { no: to, yes: 'anywhere' as const, perhaps: looser(to, 'permit') }[permitted],
      });
    }
    if (permitted === 'yes') bounds.push({ to: 'permit', speed: life.permit!.speed });
  }
  if (item || carriesVehicle) {
    const due = [...beforeMoving, ...(atNextStation && !item?.nextStation ? [atNextStation] : [])];
    bounds.push({ beforeMoving: due.filter((duty) => !isDone(duty)).map((duty) => `${entry.id}:${duty}`) });
  }
  for (const { until, to, ...rest } of item ? train : []) {
    if (!isDone(until)) bounds.push({ ...rest, to: unlessSpent(to) });
  }
  if (item) bounds.push({ speed: life.speedFound });
  if (alarm && life.alarmHolds) {
    const runsIn = alarm === 'running-in' && life.kind === 'orange-alarm' && !done.has('stop-train');
    bounds.push({ to: runsIn && !life.inspected ? 'next-station' : 'nowhere' });
  }
  return bounds;
}

function trainOf(railway: Railway, subject: Subject, now: number): Train {
  if ('vehicle' in subject) return { number: '', vehicles: [subject.vehicle] };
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

/** Replays all that is known from nothing. `known` is in the order of its arrival. */
export function modelOf(known: Story, now: number) {
  const history = new History(known);
  const railway = replay(history.standing());
  const lives = [...history.lives.values()].filter(({ withdrawn }) => !withdrawn);
  const permitted = (life: Life) => permitStands(life, railway, now);
  const overdue = (life: Life) => isOverdue(life, history, railway);
  const read = (life: Life, way: 'loosely' | 'strictly'): Reading => {
    const holds = (standing: Standing) =>
      standing === 'yes' || (standing === 'perhaps' && way === 'strictly');
    const frees = (standing?: Standing) =>
      standing === 'yes' || (standing === 'perhaps' && way === 'loosely');
    return {
      permitted: permitted(life),
      limits: [...life.limits(), ...(holds(overdue(life)) ? [outOfService] : [])],
      isDone: (duty) => life.done.has(duty!) || frees(railway.settled.get(`${life.entry.id}:${duty}`)),
    };
  };
  const loosely = new Map(lives.map((life) => [life, read(life, 'loosely')]));
  const inRegister = (vehicle: string) => history.registered(vehicle).boundsAt(now);
  return {
    answer(subject: Subject): Bounds {
      const train = trainOf(railway, subject, now);
      return strictest([
        ...lives.flatMap((life) => boundsOf(life, bearingOf(life, train, railway), loosely.get(life)!)),
        ...train.vehicles.map(inRegister),
      ]);
    },
    /** The most that this entry, or else the vehicle's place in the register, can still ask of any train. */
    atWorst(id: number | null, vehicle: string | null): Bounds {
      if (id === null) return strictest([inRegister(vehicle!)]);
      const life = lives.find(({ entry }) => entry.id === id);
      if (!life) return strictest([]);
      const cases: Standing[] = permitted(life) === 'perhaps' ? ['yes', 'no'] : [permitted(life)];
      return strictest(
        cases.flatMap((one) => boundsOf(life, worst, { ...read(life, 'strictly'), permitted: one })),
      );
    },
    condition(vehicle: string): Condition & { permitsInDoubt: number[]; mayBeUnfit: boolean } {
      const own = lives.filter((life) => life.vehicle === vehicle);
      const limits = own.flatMap((life) => loosely.get(life)!.limits);
      const { speed, bans } = strictest([...limits, inRegister(vehicle)]);
      const permits = (standing: Standing) =>
        own.filter((life) => permitted(life) === standing).map(({ entry }) => entry.id);
      const unfit = history.registered(vehicle).retired || limits.some((limit) => limit.unfit);
      const mayBeUnfit = own.some((life) => overdue(life) === 'perhaps');
      return { unfit, mayBeUnfit, speed, bans, permits: permits('yes'), permitsInDoubt: permits('perhaps') };
    },
    /** The vehicle whose state this step may have changed. */
    vehicleOf: (step: Step) => history.vehicleOf(step),
    /** Of a step that would arrive next. */
    ruling: (step: Step, arrival: number) =>
      rulingOn(step, history, (life) => permitStands(life, railway, arrival) === 'yes'),
  };
}
