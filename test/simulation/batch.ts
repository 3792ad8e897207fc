import { type Failure, type Options, play } from './play.js';
import { asTest, shrink } from './shrink.js';
import type { Step, Story } from './story.js';
import { randomWeek } from './week/random-week.js';
import { type Habit, habits } from './week/world.js';

export interface Batch {
  steps: number;
  /** Of the steps on which the model does not rule. */
  refused: number;
  waysOut: number;
  /** How often the product took each type of step. */
  taken: Partial<Record<Step['type'], number>>;
  failures: { seed: number; story: Story; failure: Failure }[];
  /** Of the takeovers of trains that nothing real held, those that were answered `stop`. */
  falseStops: Record<Habit, { stopped: number; free: number }>;
}

export async function playWeeks(weeks: number, firstSeed: number, options: Options = {}): Promise<Batch> {
  const falseStops = Object.fromEntries(habits.map((habit) => [habit, { stopped: 0, free: 0 }]));
  const batch = { steps: 0, refused: 0, waysOut: 0, taken: {}, failures: [], falseStops } as unknown as Batch;
  for (let seed = firstSeed; seed < firstSeed + weeks; seed++) {
    const { story, habit, free } = randomWeek(seed);
    const { failure, sent, known, refused, waysOut, stopped } = await play(story, options);
    batch.steps += known.length;
    batch.waysOut += waysOut;
    for (const { type } of known) batch.taken[type] = (batch.taken[type] ?? 0) + 1;
    if (failure) {
      batch.failures.push({ seed, story: sent, failure });
      continue;
    }
    batch.refused += refused;
    falseStops[habit].free += free.size;
    falseStops[habit].stopped += [...free].filter((id) => stopped.has(id)).length;
  }
  return batch;
}

/** The first few failures, each shrunk to a test. */
export async function shortStories({ failures }: Batch, most = 3): Promise<string[]> {
  const stories = [];
  for (const { seed, story, failure } of failures.slice(0, most)) {
    stories.push(`// Seed ${seed}\n${asTest(await shrink(story, failure))}`);
  }
  return stories;
}
