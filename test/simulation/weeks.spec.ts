import { playWeeks, shortStories } from './batch.js';
import { everyAct, refusedActs } from './every-act.js';
import { play } from './play.js';
import { type Fault, oldFaults, otherFaults, sabotaged } from './sabotage.js';
import { deadEnds, faultsOfLives } from './sabotage-lives.js';
import { asTest, shrink } from './shrink.js';
import type { Story } from './story.js';
import { randomWeek } from './week/random-week.js';

const weeks = 20;

test(`${weeks} random weeks pass every check`, async () => {
  const batch = await playWeeks(weeks, Number(process.env.FOOTPLATE_TEST_SEED ?? 1));
  const [story] = await shortStories(batch, 1);
  if (story) throw new Error(story);
  expect(batch.refused).toBe(0);
  expect(batch.steps).toBeGreaterThanOrEqual(weeks * 40);
});

test('the first of them have every act', () => {
  const steps = Array.from({ length: weeks }, (_, week) => randomWeek(week + 1).story).flat();
  const types = (story: Story) => story.map(({ type }) => type);
  expect(types(steps)).toEqual(expect.arrayContaining(types(everyAct)));
});

test('a seed always gives the same week', () => {
  expect(randomWeek(7)).toEqual(randomWeek(7));
  expect(randomWeek(7).story).not.toEqual(randomWeek(8).story);
});

async function firstFailure(fault: Fault) {
  const options = { product: sabotaged(fault), only: fault.caughtAs };
  for (let seed = 1; seed <= weeks; seed++) {
    const { failure, known } = await play(randomWeek(seed).story, options);
    if (failure) return { failure, known, options };
  }
  throw new Error('No week caught it.');
}

test.each(Object.entries({ ...oldFaults, ...otherFaults }))('those weeks catch that %s', async (_, fault) => {
  expect((await firstFailure(fault)).failure.check).toBe(fault.caughtAs);
});

test('a day with every act passes every check, and has a way out of each of its states', async () => {
  const { failure, known, waysOut } = await play(everyAct, { everyState: true });
  expect(failure?.message).toBeUndefined();
  expect(everyAct.filter((step) => !known.includes(step))).toEqual(refusedActs);
  expect(waysOut).toBe(known.length);
});

async function onThatDay(fault: Fault) {
  return (await play(everyAct, { product: sabotaged(fault), only: fault.caughtAs })).failure;
}

test.each(Object.entries(faultsOfLives))('that day catches that %s', async (_, fault) => {
  expect((await onThatDay(fault))?.check).toBe(fault.caughtAs);
});

test.each(Object.entries(deadEnds))('it is a dead end if %s', async (_, fault) => {
  expect((await onThatDay(fault))?.message).toMatch(fault.says);
});

test('a failure shrinks to a few steps, and prints as a test', async () => {
  const { failure, known, options } = await firstFailure(oldFaults['a red alarm reads amber']);
  const short = await shrink(known, failure, options);
  expect(short.story).toMatchObject([{ type: 'entry', kind: 'red-alarm' }]);
  expect(asTest(short)).toContain(
    '{ id: ' + short.story[0].id + ", at: after(0, 0), type: 'entry', kind: 'red-alarm'",
  );
});
