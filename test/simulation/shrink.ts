import { type Failure, type Options, play } from './play.js';
import { asItHappened, hour, iso, minute, type Step, type Story } from './story.js';

const optional = ['late', 'with', 'newRun', 'inStation', 'speed', 'detached'];

function* simpler(story: Story): Generator<Story> {
  for (let size = 16; size >= 1; size /= 2) {
    for (let from = story.length - size; from >= 0; from -= size) yield story.toSpliced(from, size);
  }
  for (const [index, step] of story.entries()) {
    for (const [field, value] of Object.entries(step)) {
      if (value === undefined || !optional.includes(field) || (field === 'speed' && step.type !== 'findings'))
        continue;
      yield story.with(index, { ...step, [field]: undefined });
    }
  }
}

/** Leaves out steps and details for as long as the same check fails. */
export async function shrink(story: Story, failure: Failure, options: Options = {}) {
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const candidate of simpler(story)) {
      const played = await play(candidate, { ...options, only: failure.check });
      if (!played.failure) continue;
      [story, failure, shrunk] = [played.sent, played.failure, true];
      break;
    }
  }
  return { story, failure };
}

function lineOf({ id, at, late, ...deed }: Step, start: number): string {
  const fields = Object.entries(deed)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => `${field}: ${JSON.stringify(value).replaceAll('"', "'")}`);
  const sent = late ? `, late: ${+(late / minute).toFixed(3)} * minute` : '';
  const minutes = (at - start) / minute;
  return `    { id: ${id}, at: after(${Math.floor((at - start) / hour)}, ${minutes % 60}), ${fields.join(', ')}${sent} },`;
}

/** Ready for stories.spec.ts. */
export function asTest({ story, failure }: { story: Story; failure: Failure }): string {
  const steps = asItHappened(story);
  const start = steps[0].at;
  return [
    `test(${JSON.stringify(failure.message)}, async () => {`,
    `  const after = since('${iso(start)}');`,
    '  await expectSound([',
    ...steps.map((step) => lineOf(step, start)),
    '  ]);',
    '});',
  ].join('\n');
}
