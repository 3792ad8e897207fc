import { settledBy } from '../model/kinds.js';
import { settlingKinds } from '../model/terms.js';
import type { Deed, Kind } from '../story.js';
import type { Train, Trouble } from './truth.js';
import type { World } from './world.js';

const tests = Object.keys(settlingKinds) as Kind[];

/** One that settles the trouble's next duty, if any does. */
export const testFor = ({ dice }: World, { kind, toDo }: Trouble): Kind | undefined =>
  dice.pick(tests.filter((test) => settledBy(test, kind).includes(toDo[0])));

function entryOf({ dice, typed }: World, train: Train, kind: Kind, number = train.number): Deed {
  const [driver, seat] = dice.pick([...train.crew]);
  const vehicle = dice.percent(80) ? seat : dice.pick(train.vehicles);
  return {
    type: 'entry',
    kind,
    driver,
    vehicle,
    train: number !== train.number || dice.percent(65) ? typed(number) : undefined,
  };
}

/** By default any test, whatever is owed here or on another train. */
export function testBrakes(world: World, train: Train, kind = world.dice.pick(tests)): void {
  world.tell(entryOf(world, train, kind));
  world.settle(train, kind);
}

/** A test is recorded that was not made, or that failed. At times it names another train. */
export function testInError(world: World, train: Train, kind: Kind): void {
  const { dice } = world;
  const of = world.tell(entryOf(world, train, kind, dice.percent(30) ? dice.pick(world.numbers) : undefined));
  const failed: Deed[] =
    kind === 'passed-t' && dice.percent(40) ? [{ type: 'correction', of, kind: 'failed-t' }] : [];
  world.mistakes.push({ of, undo: [...failed, { type: 'withdrawal', of, desk: 'depot' }] });
}
