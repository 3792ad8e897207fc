import { hour } from '../story.js';
import type { Train } from './truth.js';
import { isLocomotive, type World } from './world.js';

export function depart(world: World): void {
  const { dice } = world;
  const driver = dice.pick(world.spareDrivers());
  const light = dice.percent(12);
  const vehicles = driver && world.fetch(light);
  if (!vehicles) return;
  const loose = world.standing.find((set) => set.length === 1 && !isLocomotive(set[0]));
  if (loose && !light && dice.percent(50)) vehicles.push(loose.pop()!);
  const train: Train = {
    number: light ? undefined : dice.pick(world.spareNumbers()),
    vehicles,
    crew: new Map(),
  };
  world.trains.push(train);
  world.takeOver(train, driver, dice.pick(vehicles), true);
}

export function arrive(world: World, train: Train): void {
  const crew = [...train.crew.keys()].reverse();
  for (const driver of crew) world.getOff(train, driver, 'arrived');
  world.trains = world.trains.filter((other) => other !== train);
  world.standing.push(train.vehicles);
  if (train.number && !world.isCareful(crew.at(-1)!) && world.dice.percent(15)) {
    world.tell({ type: 'run-end', train: world.typed(train.number)! });
  }
  for (const driver of crew) world.goHome(driver);
}

/** In person, or after the train has stood for a while, or for a day. */
export function relieve(world: World, train: Train): void {
  const { dice } = world;
  const [[driver, vehicle]] = train.crew;
  const relief = dice.pick(world.spareDrivers());
  if (!relief) return;
  const seat = train.crew.size === 1 ? dice.pick(train.vehicles) : vehicle;
  if (dice.percent(30)) {
    for (const trouble of world.troubles) if (trouble.train === train) trouble.pastNextStation = true;
    world.takeOver(train, relief, seat);
    return world.getOff(train, driver, 'relieved');
  }
  world.getOff(train, driver, 'relieved');
  world.goHome(driver);
  const stands = world.trains.length === 1 && train.crew.size === 0 && dice.percent(35);
  if (stands) world.now += dice.between(5, 27) * hour;
  world.takeOver(train, relief, seat, stands ? false : undefined);
}

export function renumber(world: World, train: Train): void {
  train.number = world.dice.pick(world.spareNumbers());
  for (const [driver, vehicle] of [...train.crew]) world.takeOver(train, driver, vehicle, false);
}

export function changeEnds(world: World, train: Train): void {
  const [driver] = train.crew.keys();
  if (train.crew.size === 1) world.takeOver(train, driver, world.dice.pick(train.vehicles));
}

/** A banker comes on, or the one that is there drops off. */
export function bank(world: World, train: Train): void {
  if (train.crew.size > 1) {
    const [driver, vehicle] = [...train.crew].at(-1)!;
    world.getOff(train, driver, world.dice.pick(['arrived', 'stabled']));
    return world.uncouple(train, vehicle);
  }
  const driver = world.dice.pick(world.spareDrivers());
  const [banker] = (driver && train.number && world.fetch(true)) || [];
  if (!banker) return;
  train.vehicles.push(banker);
  world.takeOver(train, driver, banker);
}

export function changeLocomotive(world: World, train: Train): void {
  const [[driver, seat]] = train.crew;
  const old = train.vehicles.find(isLocomotive);
  const [fresh] = (old && train.crew.size === 1 && train.number && world.fetch(true)) || [];
  if (!fresh) return;
  if (seat === old && world.dice.percent(60)) world.getOff(train, driver, 'stabled');
  world.uncouple(train, old!);
  train.vehicles.push(fresh);
  world.takeOver(train, driver, fresh);
}
