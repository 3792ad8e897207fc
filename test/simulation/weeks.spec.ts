import { playWeeks, shortStories } from './batch.js';
import { everyAct, refusedActs } from './every-act.js';
import { everyTest } from './every-test.js';
import { isAlarm } from './model/kinds.js';
import { terms } from './model/terms.js';
import { play } from './play.js';
import { type Fault, oldFaults, oneRunADay, otherFaults, sabotaged } from './sabotage.js';
import { deadEnds, faultsOfLives } from './sabotage-lives.js';
import { faultsOfTests } from './sabotage-tests.js';
import { asTest, shrink } from './shrink.js';
import { expectSound, since } from './sound-story.js';
import type { Kind, Story } from './story.js';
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

const after = since('2026-06-08T06:00:00.000Z');
const crew = { driver: 'Anna', vehicle: 'loco-1', train: '862' };
const takenOver: Story = [
  { id: 0, at: after(0, 0), type: 'start-shift', driver: crew.driver },
  { id: 1, at: after(0, 1), type: 'takeover', ...crew },
];

test.each(Object.keys(terms) as Kind[])('%s binds as the model says, and has a way out', async (kind) => {
  const driver = isAlarm(kind) ? undefined : crew.driver;
  await expectSound([...takenOver, { id: 2, at: after(0, 2), type: 'entry', kind, ...crew, driver }]);
});

test('a second run catches that the same number on the same day is the same run', async () => {
  const story: Story = [
    ...takenOver,
    { id: 2, at: after(0, 2), type: 'entry', kind: 'spring', ...crew },
    { id: 3, at: after(1, 0), type: 'takeover', ...crew, newRun: true },
  ];
  await expectSound(story);
  expect((await onThatDay(oneRunADay, story))?.check).toBe(oneRunADay.caughtAs);
});

test('a failure shrinks to a few steps, and prints as a test', async () => {
  const { failure, known, options } = await firstFailure(oldFaults['a red alarm reads amber']);
  const short = await shrink(known, failure, options);
  // Until the findings, the vehicle that it names holds the train anyway.
  expect(short.story).toMatchObject([{ type: 'entry', kind: 'red-alarm' }, { type: 'findings' }]);
  expect(asTest(short)).toContain(
    '{ id: ' + short.story[0].id + ", at: after(0, 0), type: 'entry', kind: 'red-alarm'",
  );
});
