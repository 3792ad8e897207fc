import { entitledTo } from '../model/kinds.js';
import { desks, hour, type StepOf } from '../story.js';
import { faults, type Trouble } from './truth.js';
import { locomotives, trailers, type World } from './world.js';

/** Something is done about a faulty vehicle, short of mending it. The log must refuse some of these. */
export function workOn(world: World, trouble: Trouble): void {
  const { dice } = world;
  const { entry: of, kind, vehicle, faulty } = trouble;
  if (!faulty || !world.haveArrived((step) => step.type === 'entry') || !world.hasArrived(of)) return;
  const isFault = faults.includes(kind) ? 1 : 0;
  const reassess = () =>
    world.tell({ type: 'reassessment', of, desk: dice.percent(80) ? entitledTo(kind) : dice.pick(desks) });
  dice.weighted<() => void>([
    [8, () => permit(world, trouble)],
    [trouble.permittedUntil > world.now ? 8 : 2, () => tighten(world, trouble)],
    [{ 'short-circuit': 10, extinguishers: 0 }[kind as string] ?? 2, () => defer(world, trouble)],
    [kind === 'damper' ? 8 : 1, reassess],
    [kind === 'damper' ? 20 : 0, () => changeTopSpeed(world, vehicle!)],
    [isFault * 3, () => correctFault(world, trouble)],
    [isFault * 3, () => moveToAnotherTrain(world, trouble)],
  ])();
}

/** Only the slowest is sure to be granted. */
function permit(world: World, trouble: Trouble): void {
  const [speed, hours] = [world.dice.pick([10, 10, 10, 40, 90]), world.dice.between(1, 8)];
  world.tell({ type: 'permit', of: trouble.entry, speed, hours });
  if (speed > 10 || trouble.kind === 'fire') return;
  trouble.permittedUntil = world.now + hours * hour;
  if (world.dice.percent(20)) revoke(world, trouble);
}

function revoke(world: World, trouble: Trouble): void {
  world.tell({ type: 'revocation', of: trouble.entry });
  trouble.permittedUntil = 0;
}

function tighten(world: World, { entry: of, vehicle }: Trouble): void {
  world.tell({ type: 'tightening', of, speed: 15 });
  world.endPermits([vehicle]);
  if (world.dice.percent(60)) world.mistakes.push({ of, undo: [{ type: 'limit-withdrawal', of }] });
}

function defer(world: World, { entry: of }: Trouble): void {
  world.tell({ type: 'deferral', of });
  if (world.dice.percent(25)) world.mistakes.push({ of, undo: [{ type: 'reopening', of }] });
}

/** It may be raised again at once. */
function changeTopSpeed(world: World, vehicle: string): void {
  const { dice } = world;
  world.tell({ type: 'top-speed', vehicle, speed: dice.pick([80, 100, 120]) });
  if (dice.percent(60)) world.tell({ type: 'top-speed', vehicle, speed: dice.pick([120, 160]) });
}

/** It turns out to be another fault, at times after the release. */
function correctFault(world: World, trouble: Trouble): void {
  const { entry: of, vehicle } = trouble;
  if (world.dice.percent(50)) for (const type of ['repair', 'release'] as const) world.tell({ type, of });
  trouble.kind = world.dice.pick(faults.filter((kind) => kind !== trouble.kind));
  world.tell({ type: 'correction', of, kind: trouble.kind });
  world.endPermits([vehicle]);
}

/** Its driver takes the train off the entry, and then tries to give its reach to another. */
function moveToAnotherTrain(world: World, { entry: of, kind, number }: Trouble): void {
  const { driver, train } = world.story[of] as StepOf<'entry'>;
  const wasMoved = world.story.some((step) => step.type === 'correction' && step.of === of && step.driver);
  if (!train || wasMoved || !world.isOnline(driver)) return;
  world.tell({ type: 'correction', of, driver, train: null });
  if (!['spring', 'plough', 'speedometer'].includes(kind)) return;
  world.tell({
    type: 'correction',
    of,
    driver,
    train: world.dice.pick(world.numbers.filter((one) => one !== number)),
  });
}

export function inspect(world: World, vehicle: string, percentMistaken: number): void {
  const { dice } = world;
  const of = world.tell({ type: 'inspection', vehicle, hours: dice.pick([3, 30, 1000]) });
  if (dice.percent(percentMistaken))
    world.mistakes.push({ of, undo: [{ type: 'withdrawal', of, desk: 'depot' }] });
  else for (const trouble of world.troubles) if (trouble.vehicle === vehicle) trouble.inspected = true;
}

export function changeRegister(world: World): void {
  const { dice, mistakes } = world;
  const vehicle = dice.pick([...locomotives, ...trailers]);
  const isRetired = mistakes.some(({ undo }) => undo[0].type === 'reinstatement');
  const retire = () => {
    mistakes.push({
      of: world.tell({ type: 'retirement', vehicle }),
      undo: [{ type: 'reinstatement', vehicle }],
    });
    world.endPermits([vehicle]);
  };
  const troubled = world.troubles.flatMap((trouble) =>
    trouble.faulty ? trouble.vehicle! : trouble.suspects,
  );
  const renumber = () => world.tell({ type: 'renumbering', vehicle: dice.pick(troubled) });
  dice.weighted<() => void>([
    [3, () => inspect(world, vehicle, 50)],
    [isRetired ? 0 : 2, retire],
    [troubled.length > 0 ? 4 : 0, renumber],
  ])();
}
