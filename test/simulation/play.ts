import { differs, loosenedUnnamed, looserOffline, looserThanModel, stricterWithoutCause } from './checks.js';
import { modelOf } from './model/answer.js';
import { numberOf } from './model/kinds.js';
import type { Answer } from './product/answer.js';
import { type Phone, Product } from './product/in-memory.js';
import { asDelivered, asItHappened, driverOf, hour, sentAt, type Story, type Subject } from './story.js';

export const checks = [
  'looser than the model',
  'stricter with no cause',
  'loosened by no named act',
  'changed by the order of delivery',
  'changed what was known',
  'looser offline',
] as const;
export type Check = (typeof checks)[number];

export class Failure extends Error {
  constructor(
    readonly check: Check,
    readonly subject: Subject,
    complaints: string[],
  ) {
    super(`${Object.values(subject)[0]}: ${check}: ${complaints.join('; ')}`);
  }
}

export interface Options {
  product?: () => Product;
  only?: Check;
}

export interface Played {
  failure?: Failure;
  /** The steps that the product took. */
  known: Story;
  /** The takeovers that were answered `stop`, when all before them had arrived. */
  stopped: Set<number>;
}

type Expect = (check: Check, subject: Subject, complaints: string[]) => void;

export function subjectsOf(story: Story): Subject[] {
  const drivers = new Set(story.flatMap((step) => driverOf(step) ?? []));
  const trains = new Set(
    story.flatMap((step) => ('train' in step && step.train ? numberOf(step.train) : [])),
  );
  return [...[...drivers].map((driver) => ({ driver })), ...[...trains].map((train) => ({ train }))];
}

/** Plays the story twice, as it was delivered and as it happened, up to the first failure. */
export async function play(
  story: Story,
  { product = () => new Product(), only }: Options = {},
): Promise<Played> {
  const played: Played = { known: [], stopped: new Set() };
  const expect: Expect = (check, subject, complaints) => {
    if (complaints.length > 0 && (only ?? check) === check) throw new Failure(check, subject, complaints);
  };
  const [late, punctual] = [product(), product()];
  try {
    await playAsDelivered(story, late, played, expect);
    await playAsItHappened(punctual, played, expect);
    // A permit rightly depends on what had arrived when it was given, so the last one must have run out.
    const end = Math.max(0, ...story.map(sentAt)) + 9 * hour;
    for (const subject of subjectsOf(story)) {
      expect(
        'changed by the order of delivery',
        subject,
        differs(late.answer(subject, end), punctual.answer(subject, end)),
      );
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    played.failure = error;
  }
  return played;
}

async function playAsDelivered(story: Story, product: Product, { known }: Played, expect: Expect) {
  const subjects = subjectsOf(story);
  const past: { now: number; answers: Answer[] }[] = [];
  for (const step of asDelivered(story)) {
    const now = sentAt(step);
    if (!(await product.deliver(step, now))) continue;
    known.push(step);
    const model = modelOf(known, now);
    const answers = subjects.map((subject, index) => {
      const after = product.answer(subject, now);
      const before = past.at(-1)?.answers[index] ?? after;
      expect('looser than the model', subject, looserThanModel(after, model, subject));
      expect('stricter with no cause', subject, stricterWithoutCause(after, model));
      expect('loosened by no named act', subject, loosenedUnnamed({ before, after, subject, step, known }));
      return after;
    });

    // One past answer a step: the last, which this step is the likeliest to disturb, for a train that it changed.
    const last = past.at(-1);
    const trains = subjects.flatMap((subject, index) => ('train' in subject ? { ...subject, index } : []));
    const changed = trains.find(
      ({ index }) => last?.answers[index].causes.length !== answers[index].causes.length,
    );
    const then = changed ? last : past[(step.id * 7) % past.length];
    const asked = changed ?? trains[step.id % trains.length];
    if (then && asked) {
      const again = await product.answerKnownAt(asked.train, then.now);
      expect('changed what was known', { train: asked.train }, differs(again, then.answers[asked.index]));
    }
    past.push({ now, answers });
  }
}

/** A driver's steps in a row are also left unsent on a phone, which then has the same facts as the server. */
async function playAsItHappened(product: Product, { known, stopped }: Played, expect: Expect) {
  let offline: { driver: string; phone: Phone } | undefined;
  for (const step of asItHappened(known)) {
    const driver = driverOf(step);
    if (driver !== offline?.driver) offline = driver ? { driver, phone: product.phone(step.at) } : undefined;
    if (!(await product.deliver(step, step.at, offline?.phone)) || !driver) continue;
    if (step.type === 'start-shift' || step.type === 'sign-off') continue;
    const answer = product.answer({ driver }, step.at);
    if (step.type === 'takeover' && answer.verdict === 'stop') stopped.add(step.id);
    expect(
      'looser offline',
      { driver },
      looserOffline(product.answerOnPhone(offline!.phone, driver, step.at), answer),
    );
  }
}
