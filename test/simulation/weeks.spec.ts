import { playWeeks, shortStories } from './batch.js';
import { everyAct, refusedActs } from './every-act.js';
import { everyTest } from './every-test.js';
import { isAlarm } from './model/kinds.js';
import { terms } from './model/terms.js';
import { play } from './play.js';
import { type Fault, oldFaults, otherFaults, sabotaged } from './sabotage.js';
import { deadEnds, faultsOfLives } from './sabotage-lives.js';
import { faultsOfTests } from './sabotage-tests.js';
import { asTest, shrink } from './shrink.js';
import { type Kind, minute, type Story } from './story.js';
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

async function onThatDay(fault: Fault, day = everyAct) {
  return (await play(day, { product: sabotaged(fault), only: fault.caughtAs })).failure;
}

test.each(Object.entries(faultsOfLives))('that day catches that %s', async (_, fault) => {
  expect((await onThatDay(fault))?.check).toBe(fault.caughtAs);
});

test.each(Object.entries(deadEnds))('it is a dead end if %s', async (_, fault) => {
  expect((await onThatDay(fault))?.message).toMatch(fault.says);
});

test('a day of brake tests passes every check, and has a way out of each of its states', async () => {
  const { failure, waysOut } = await play(everyTest, { everyState: true });
  expect(failure?.message).toBeUndefined();
  expect(waysOut).toBe(everyTest.length);
});

test.each(Object.entries(faultsOfTests))('that day catches that %s', async (_, fault) => {
  expect((await onThatDay(fault, everyTest))?.check).toBe(fault.caughtAs);
});

test('every kind of entry binds as the model says, and has a way out', async () => {
  const crew = { driver: 'Anna', vehicle: 'loco-1', train: '862' };
  const at = Date.parse('2026-06-08T06:00:00.000Z');
  for (const kind of Object.keys(terms) as Kind[]) {
    const { failure, known } = await play([
      { id: 0, at, type: 'start-shift', driver: crew.driver },
      { id: 1, at: at + minute, type: 'takeover', ...crew },
      {
        id: 2,
        at: at + 2 * minute,
        type: 'entry',
        kind,
        ...crew,
        ...(isAlarm(kind) && { driver: undefined }),
      },
    ]);
    expect([kind, failure?.message, known.length]).toEqual([kind, undefined, 3]);
  }
});

test('a failure shrinks to a few steps, and prints as a test', async () => {
  const { failure, known, options } = await firstFailure(oldFaults['a red alarm reads amber']);
  const short = await shrink(known, failure, options);
  expect(short.story).toMatchObject([{ type: 'entry', kind: 'red-alarm' }]);
  expect(asTest(short)).toContain(
    '{ id: ' + short.story[0].id + ", at: after(0, 0), type: 'entry', kind: 'red-alarm'",
  );
});
