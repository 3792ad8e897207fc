import { startServer, type TestServer } from '../support/server.js';
import {
  againstRuling,
  differs,
  loosenedUnnamed,
  looserThanModel,
  otherThanModel,
  stricterWithoutCause,
} from './checks.js';
import { everyAct, refusedActs } from './every-act.js';
import { everyTest } from './every-test.js';
import { modelOf } from './model/answer.js';
import { subjectsOf } from './play.js';
import type { Answer } from './product/answer.js';
import { Product } from './product/in-memory.js';
import { settings } from './product/inputs.js';
import { OverHttp } from './product/over-http.js';
import { asDelivered, canBeLate, iso, type Step, type Story, vehiclesIn } from './story.js';
import { wayOut } from './way-out.js';
import { randomWeek } from './week/random-week.js';

const firstSeed = Number(process.env.FOOTPLATE_TEST_SEED ?? 1);
const weeks = Number(process.env.FOOTPLATE_SIMULATION_HTTP_WEEKS ?? 1);

let server: TestServer;
beforeAll(async () => {
  server = await startServer({ settings });
});
afterAll(() => server.stop());

/** Gives the steps that were taken, and those of the way out of the last state. */
async function playOverHttp(story: Story, dated: (told: Step) => Step = (told) => told) {
  const subjects = subjectsOf(story);
  const [real, twin] = [await OverHttp.for(story, server), new Product()];
  const known: Story = [];
  const past: { now: number; answers: (Answer | undefined)[] }[] = [];

  for (const told of asDelivered(story)) {
    const sent = dated(told);
    const taken = await real.deliver(sent);
    const now = Date.now();
    const step = canBeLate(sent) ? { ...sent, late: now - sent.at } : { ...sent, at: now };
    const refusals = againstRuling(taken, modelOf(known, now).ruling(step, now), step);
    expect([step, await twin.deliver(step, now), refusals]).toEqual([step, taken, []]);
    if (!taken) continue;
    known.push(step);

    const model = modelOf(known, now);
    const vehicle = model.vehicleOf(step);
    const unlike = vehicle ? otherThanModel(await real.condition(vehicle), model, vehicle) : [];
    expect({ step, unlike }).toEqual({ step, unlike: [] });
    const answers = await Promise.all(subjects.map((subject) => real.answer(subject)));
    for (const [index, after] of answers.entries()) {
      if (!after) continue;
      const [subject, before] = [subjects[index], past.at(-1)?.answers[index] ?? after];
      const complaints = [
        ...differs(after, twin.answer(subject, now)),
        ...looserThanModel(after, model, subject),
        ...stricterWithoutCause(after, model),
        ...loosenedUnnamed({ before, after, subject, step, known }),
      ];
      expect({ step, subject, complaints }).toEqual({ step, subject, complaints: [] });
    }
    past.push({ now, answers });
  }

  const trains = subjects.filter((subject) => 'train' in subject);
  for (const [turn, { now, answers }] of past.entries()) {
    const train = trains[turn % trains.length];
    const again = await real.answer(train, `?knownAt=${iso(now)}`);
    const complaints = differs(again!, answers[subjects.indexOf(train)]!);
    expect({ turn, train, complaints }).toEqual({ turn, train, complaints: [] });
  }

  // The way out that is found in memory must pass the routes' own guards too.
  const vehicles = vehiclesIn(story);
  const way = await wayOut(twin, [...subjects, ...vehicles.map((vehicle) => ({ vehicle }))], Date.now());
  expect(way.complaints).toEqual([]);
  for (const step of way.steps)
    expect([step, await real.deliver({ ...step, at: Date.now() })]).toEqual([step, true]);
  for (const subject of subjects)
    expect([subject, (await real.answer(subject))?.causes ?? []]).toEqual([subject, []]);
  for (const vehicle of vehicles)
    expect(await real.condition(vehicle)).toEqual({ unfit: false, speed: Infinity, bans: [], permits: [] });
  return { known, way: way.steps };
}

test.each(Array.from({ length: weeks }, (_, week) => firstSeed + week))(
  'week %i gets the same answers through HTTP as in memory, and they pass the checks',
  async (seed) => {
    // A sign-off cannot be backdated, and the week lies in the past.
    await playOverHttp(randomWeek(seed).story.filter(({ type }) => type !== 'sign-off'));
  },
);

test('so does a day with every act', async () => {
  // Each is dated as it is sent, so that a hand-back comes after the permit that it ends.
  const { known, way } = await playOverHttp(everyAct, (step) => ({
    ...step,
    at: Date.now() - (step.late ?? 0),
  }));
  expect(everyAct.filter(({ id }) => !known.some((step) => step.id === id))).toEqual(refusedActs);
  expect(way.map(({ type }) => type)).toEqual(
    expect.arrayContaining(['tick', 'findings', 'repair', 'release', 'inspection', 'reinstatement']),
  );
});

test('and a day of brake tests', async () => {
  const { known, way } = await playOverHttp(everyTest, (step) => ({ ...step, at: Date.now() }));
  expect(known).toHaveLength(everyTest.length);
  expect(way).toContainEqual(expect.objectContaining({ type: 'tick', duty: 'replace-extinguishers' }));
});
