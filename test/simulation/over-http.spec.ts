import { startServer, type TestServer } from '../support/server.js';
import { differs, loosenedUnnamed, looserThanModel, stricterWithoutCause } from './checks.js';
import { modelOf } from './model/answer.js';
import { subjectsOf } from './play.js';
import type { Answer } from './product/answer.js';
import { Product } from './product/in-memory.js';
import { OverHttp } from './product/over-http.js';
import { asDelivered, iso, type Story } from './story.js';
import { randomWeek } from './week/random-week.js';

const firstSeed = Number(process.env.FOOTPLATE_TEST_SEED ?? 1);
const weeks = Number(process.env.FOOTPLATE_SIMULATION_HTTP_WEEKS ?? 1);

let server: TestServer;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.stop());

test.each(Array.from({ length: weeks }, (_, week) => firstSeed + week))(
  'week %i gets the same answers through HTTP as in memory, and they pass the checks',
  async (seed) => {
    // A sign-off cannot be backdated, and the week lies in the past.
    const story = randomWeek(seed).story.filter(({ type }) => type !== 'sign-off');
    const subjects = subjectsOf(story);
    const [real, twin] = [await OverHttp.for(story, server), new Product()];
    const known: Story = [];
    const past: { now: number; answers: (Answer | undefined)[] }[] = [];

    for (const told of asDelivered(story)) {
      const taken = await real.deliver(told);
      const now = Date.now();
      const isDatedNow = told.type === 'release' || told.type === 'permit';
      const step = isDatedNow ? { ...told, at: now } : { ...told, late: now - told.at };
      expect([step, taken, await twin.deliver(step, now)]).toEqual([step, true, true]);
      known.push(step);

      const model = modelOf(known, now);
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
  },
);
