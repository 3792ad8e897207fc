import { type Deed, hour, type Kind } from '../story.js';
import { faults, toDo, type Train, type Trouble } from './truth.js';
import { locomotives, type World } from './world.js';

const kinds = [...faults, ...(Object.keys(toDo) as Kind[])];
const lineside: Kind[] = ['dark-signal', 'calling-on'];

export function goWrong(world: World, train: Train): void {
  const { dice } = world;
  const kind = dice.pick(kinds);
  const isAlarm = kind.endsWith('-alarm');
  if (isAlarm && !train.number) return;
  const [driver, seat] = dice.pick([...train.crew]);
  const namesVehicle = isAlarm || lineside.includes(kind) ? dice.percent(30) : true;
  const vehicle = namesVehicle ? (dice.percent(70) ? seat : dice.pick(train.vehicles)) : undefined;
  const inStation = faults.includes(kind) && dice.percent(20);
  const entry = world.tell({
    ...{ type: 'entry', kind, vehicle, driver: isAlarm ? undefined : driver },
    train: isAlarm || dice.percent(65) ? world.typed(train.number) : undefined,
    inStation: inStation || undefined,
  });
  world.troubles.push({
    ...{ entry, kind, train, vehicle, number: train.number, toDo: [...(toDo[kind] ?? [])] },
    ...{ faulty: faults.includes(kind), pastNextStation: inStation, permittedUntil: 0 },
    suspects: [...train.vehicles],
  });
}

/** The next thing that a trouble calls for, if somebody is there to do it. */
export function attend(world: World, trouble: Trouble): void {
  const { dice } = world;
  const { entry: of, toDo } = trouble;
  if (toDo.length === 0) return mend(world, trouble);
  if (trouble.kind.endsWith('-alarm')) return attendAlarm(world, trouble);
  const train = world.trains.find((one) => one === trouble.train || one.vehicles.includes(trouble.vehicle!));
  if (train) world.tell({ type: 'tick', of, duty: toDo.shift()!, driver: dice.pick([...train.crew.keys()]) });
}

function attendAlarm(world: World, trouble: Trouble): void {
  const { dice } = world;
  const { entry: of, toDo, train } = trouble;
  const duty = toDo.shift()!;
  if (duty === 'stop-train') return void world.tell({ type: 'tick', of, duty });
  if (duty === 'ready-report') {
    const detached = trouble.suspects.length === 0 || undefined;
    return void world.tell({ type: 'tick', of, duty, detached });
  }
  const fitToRun = duty === 'findings' && dice.percent(65);
  const hauled = train.vehicles.filter((one) => ![...train.crew.values()].includes(one));
  if (duty === 'findings' && dice.percent(30)) trouble.vehicle ??= dice.pick(hauled);
  const { vehicle } = trouble;
  const canDetach = !vehicle || (hauled.includes(vehicle) && world.trains.includes(train));
  const detached = !fitToRun && canDetach && (duty === 'detachment' || dice.percent(60));
  if (duty === 'detachment' && !detached) return;
  const speed = duty === 'findings' && dice.percent(60) ? dice.pick([40, 60, 80]) : undefined;
  world.tell({ type: 'findings', of, fitToRun, vehicle, detached: detached || undefined, speed });
  trouble.faulty = !fitToRun && vehicle !== undefined;
  if (detached && vehicle) world.uncouple(train, vehicle);
  if (!fitToRun && !detached) toDo.push('detachment');
}

function mend(world: World, trouble: Trouble): void {
  const { dice } = world;
  const { entry: of } = trouble;
  if (
    !trouble.faulty ||
    !world.story.every(
      (step) => (step.id !== of && !('of' in step && step.of === of)) || world.hasArrived(step.id),
    )
  )
    return;
  if (dice.percent(30)) {
    const hours = dice.between(1, 8);
    world.tell({ type: 'permit', of, speed: dice.pick([10, 40]), hours });
    trouble.permittedUntil = world.now + hours * hour;
  } else {
    world.tell({ type: 'release', of });
    trouble.faulty = false;
  }
}

/** The log is told something that did not happen. */
export function blunder(world: World, train: Train): void {
  const { dice } = world;
  const [driver, vehicle] = dice.pick([...train.crew]);
  const anyNumber = world.typed(dice.pick(world.numbers))!;
  const deeds: Deed[] = [
    { type: 'takeover', driver, vehicle, train: anyNumber },
    { type: 'takeover', driver, vehicle: dice.pick(locomotives), train: world.typed(train.number) },
    { type: 'takeover', driver, vehicle, train: world.typed(train.number), with: [], newRun: true },
    { type: 'handback', driver, vehicle, outcome: dice.pick(['arrived', 'stabled']) },
    { type: 'handback', driver, vehicle: dice.pick(locomotives), outcome: 'stabled' },
    { type: 'run-end', train: anyNumber },
    { type: 'entry', kind: dice.pick(faults), driver, vehicle, train: anyNumber },
    { type: 'entry', kind: 'red-alarm', train: anyNumber },
  ];
  world.mistakes.push(world.tell(dice.pick(deeds)));
}

export function withdrawMistake(world: World): void {
  const of = world.mistakes.find(world.hasArrived);
  if (of === undefined) return;
  world.tell({ type: 'withdrawal', of });
  world.mistakes = world.mistakes.filter((other) => other !== of);
}
