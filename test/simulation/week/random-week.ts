import { hour, minute, type Story } from '../story.js';
import { testBrakes, testFor } from './brake-tests.js';
import { changeRegister, workOn } from './desk-work.js';
import { blunder, settleTooSoon, undoMistake } from './mistakes.js';
import { arrive, bank, changeEnds, changeLocomotive, depart, relieve, renumber } from './traffic.js';
import { attend, goWrong } from './troubles.js';
import { type Habit, World } from './world.js';

export interface Week {
  habit: Habit;
  story: Story;
  /** The takeovers of trains that nothing real held. */
  free: Set<number>;
}

export function randomWeek(seed: number): Week {
  const world = new World(seed);
  const { dice, story } = world;
  const length = dice.between(50, 66);
  while (story.length < length) {
    const train = dice.pick(world.trains);
    const troubles = world.troubles.filter(({ entry }) => !world.mistakes.some(({ of }) => of === entry));
    const trouble = dice.pick(troubles.filter(({ toDo, faulty }) => toDo.length > 0 || faulty));
    const owesTest = trouble && testFor(world, trouble);
    const onTrain = train ? 1 : 0;
    dice.weighted<() => void>([
      [[30, 4, 0][world.trains.length], () => depart(world)],
      [onTrain * 16, () => arrive(world, train)],
      [onTrain * 9, () => relieve(world, train)],
      [onTrain * 4, () => renumber(world, train)],
      [onTrain * 3, () => changeEnds(world, train)],
      [onTrain * (train?.crew.size > 1 ? 14 : 4), () => bank(world, train)],
      [onTrain * 4, () => changeLocomotive(world, train)],
      [onTrain * 20, () => goWrong(world, train)],
      [onTrain * (owesTest ? 12 : 1), () => testBrakes(world, train)],
      [onTrain * 4, () => blunder(world, train)],
      [trouble ? 32 : 0, () => attend(world, trouble)],
      [owesTest ? 16 : trouble ? 5 : 0, () => settleTooSoon(world, trouble)],
      [trouble?.faulty ? 45 : 0, () => workOn(world, trouble)],
      [4, () => changeRegister(world)],
      [world.mistakes.length * 50, () => undoMistake(world)],
    ])();
    const atRest = world.trains.length === 0 && dice.percent(70);
    world.now += atRest ? dice.between(2, 32) * hour : dice.between(0, 50) * minute;
  }
  return { habit: world.habit, story, free: world.free };
}
