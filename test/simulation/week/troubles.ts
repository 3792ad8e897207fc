import { entitledTo } from '../model/kinds.js';
import { brakeKinds, commonKinds, otherKinds, terms } from '../model/terms.js';
import type { Kind } from '../story.js';
import { testFor, testBrakes } from './brake-tests.js';
import { inspect } from './desk-work.js';
import { faults, toDoFor, type Train, type Trouble } from './truth.js';
import type { World } from './world.js';

const kinds: [number, Kind[]][] = [
  [50, Object.keys(commonKinds) as Kind[]],
  // Much can follow these.
  [10, ['damper', 'orange-alarm', 'red-alarm']],
  [23, Object.keys(brakeKinds) as Kind[]],
  [17, Object.keys(otherKinds) as Kind[]],
];

export function goWrong(world: World, train: Train): void {
  const { dice } = world;
  const kind = dice.pick(dice.weighted(kinds));
  const isAlarm = kind.endsWith('-alarm');
  if (isAlarm && !train.number) return;
  const [driver, seat] = dice.pick([...train.crew]);
  const namesVehicle = entitledTo(kind) === 'dispatcher' ? dice.percent(30) : true;
  const vehicle = namesVehicle ? (dice.percent(70) ? seat : dice.pick(train.vehicles)) : undefined;
  const times = kind === 'short-circuit' && dice.percent(70) ? 2 : 1;
  for (let time = 0; time < times; time++) report(world, train, kind, isAlarm ? undefined : driver, vehicle);
}

/** Now and then under the wrong number, which a desk will correct. */
function report(world: World, train: Train, kind: Kind, driver?: string, vehicle?: string): void {
  const { dice, troubles } = world;
  const inStation =
    (faults.includes(kind) || terms[kind].atNextStation === 'remarshal-train') && dice.percent(20);
  const number = !driver || dice.percent(65) ? train.number : undefined;
  const typed = number && dice.percent(10) ? dice.pick(world.numbers) : number;
  const entry = world.tell({
    ...{ type: 'entry', kind, vehicle, driver },
    ...{ train: world.typed(typed), inStation: inStation || undefined },
  });
  if (typed !== number) {
    world.mistakes.push({
      of: entry,
      undo: [{ type: 'correction', of: entry, train: number, desk: entitledTo(kind) }],
    });
  }
  world.endPermits([vehicle]);
  world.settle(train, kind);
  const isSecond = troubles.some((one) => one.kind === kind && one.vehicle === vehicle && one.faulty);
  troubles.push({
    ...{ entry, kind, train, vehicle, number: train.number, toDo: toDoFor(kind) },
    faulty: kind === 'short-circuit' || (driver !== undefined && terms[kind].vehicle !== undefined),
    ...{ isSecond, pastNextStation: inStation, permittedUntil: 0, suspects: [...train.vehicles] },
  });
}

/** The next thing that a trouble calls for, if somebody is there to do it. */
export function attend(world: World, trouble: Trouble): void {
  const { dice } = world;
  const { entry: of, toDo } = trouble;
  if (toDo.length === 0) return mend(world, trouble);
  if (trouble.kind.endsWith('-alarm')) return attendAlarm(world, trouble);
  if (trouble.kind === 'fire')
    return void world.tell({ type: 'tick', of, duty: toDo.shift()!, desk: 'investigator' });
  if (trouble.kind === 'extinguishers') return attendExtinguishers(world, trouble);
  const train = world.trains.find((one) => one === trouble.train || one.vehicles.includes(trouble.vehicle!));
  if (!train) return;
  const test = testFor(world, trouble);
  if (test && dice.percent(75)) return testBrakes(world, train, test);
  world.tell({ type: 'tick', of, duty: toDo.shift()!, driver: dice.pick([...train.crew.keys()]) });
}

/** Its inspection mostly comes first, and is at times a mistake. */
function attendExtinguishers(world: World, trouble: Trouble): void {
  if (!trouble.inspected && world.dice.percent(85)) return inspect(world, trouble.vehicle!, 25);
  if (world.dice.percent(40))
    world.tell({ type: 'tick', of: trouble.entry, duty: trouble.toDo.shift()!, desk: 'depot' });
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
  if (!trouble.faulty || !world.hasArrived(trouble.entry)) return;
  if (trouble.kind !== 'extinguishers') world.tell({ type: 'repair', of: trouble.entry });
  world.tell({ type: 'release', of: trouble.entry });
  trouble.faulty = false;
}
