import {
  againstRuling,
  differs,
  loosenedUnnamed,
  looserOffline,
  looserThanModel,
  otherThanModel,
  stricterWithoutCause,
} from './checks.js';
import { modelOf } from './model/answer.js';
import { numberOf } from './model/kinds.js';
import type { Answer } from './product/answer.js';
import { type Phone, Product } from './product/in-memory.js';
import {
  asDelivered,
  asItHappened,
  canBeLate,
  driverOf,
  hour,
  sentAt,
  type Step,
  type Story,
  type Subject,
  vehiclesIn,
} from './story.js';
import { type Answers, Holds, wayOut } from './way-out.js';

export const checks = [
  'looser than the model',
  'stricter with no cause',
  'loosened by no named act',
  'changed by the order of delivery',
  'changed what was known',
  'looser offline',
  'a vehicle unlike the model',
  'taken or refused unlike the model',
  'a dead end',
] as const;
export type Check = (typeof checks)[number];

export class Failure extends Error {
  constructor(
    readonly check: Check,
    readonly subject: Subject | { step: number },
    complaints: string[],
  ) {
    super(`${Object.values(subject)[0]}: ${check}: ${complaints.join('; ')}`);
  }
}

export interface Options {
  product?: () => Product;
  only?: Check;
  /** Looks for the way out of every state, and not only of those with a new hold. */
  everyState?: boolean;
}

export interface Played {
  failure?: Failure;
  /** The steps that were sent, up to a failure. */
  sent: Story;
  /** Those that the product took. */
  known: Story;
  /** How many it refused, of those on which the model does not rule. */
  refused: number;
  /** From how many states the way out was followed. */
  waysOut: number;
  /** The takeovers that were answered `stop`, when all before them had arrived. */
  stopped: Set<number>;
}

/** A check that is not asked for is not worked out either. */
class Checker {
  constructor(private readonly only?: Check) {}

  wants = (check: Check) => (this.only ?? check) === check;

  expect(check: Check, subject: Failure['subject'], complain: () => string[]): void {
    const complaints = this.wants(check) ? complain() : [];
    if (complaints.length > 0) throw new Failure(check, subject, complaints);
  }
}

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
  { product = () => new Product(), only, everyState }: Options = {},
): Promise<Played> {
  const played: Played = { sent: [], known: [], refused: 0, waysOut: 0, stopped: new Set() };
  const checker = new Checker(only);
  const [late, punctual] = [product(), product()];
  try {
    await playAsDelivered(story, late, played, checker, new Holds(everyState));
    if (!checker.wants('changed by the order of delivery') && !checker.wants('looser offline')) return played;
    await playAsItHappened(punctual, played, checker);
    // A permit rightly depends on what had arrived when it was given, so the last one must have run out.
    const end = Math.max(0, ...story.map(sentAt)) + 9 * hour;
    for (const subject of subjectsOf(story)) {
      checker.expect('changed by the order of delivery', subject, () =>
        differs(late.answer(subject, end), punctual.answer(subject, end)),
      );
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    played.failure = error;
  }
  return played;
}

interface Moment {
  now: number;
  answers: Answer[];
}

async function playAsDelivered(
  story: Story,
  product: Product,
  played: Played,
  checker: Checker,
  holds: Holds,
) {
  const { sent, known } = played;
  const subjects = subjectsOf(story);
  const vehicles = vehiclesIn(story).map((vehicle) => ({ vehicle }));
  const everything = [...subjects, ...vehicles];
  const past: Moment[] = [];
  let model = modelOf([], 0);
  for (const step of asDelivered(story)) {
    const now = sentAt(step);
    if (!product.log.canWrite(step)) continue;
    sent.push(step);
    const [ruling, isTaken] = [model.ruling(step, now), await product.deliver(step, now)];
    checker.expect('taken or refused unlike the model', { step: step.id }, () =>
      againstRuling(isTaken, ruling, step),
    );
    if (!isTaken && !ruling) played.refused++;
    if (!isTaken) continue;
    known.push(step);
    model = modelOf(known, now);

    for (const { vehicle } of vehicles) {
      checker.expect('a vehicle unlike the model', { vehicle }, () =>
        otherThanModel(product.condition(vehicle, now), model, vehicle),
      );
    }
    const answers = subjects.map((subject, index) => {
      const after = product.answer(subject, now);
      const before = past.at(-1)?.answers[index] ?? after;
      checker.expect('looser than the model', subject, () => looserThanModel(after, model, subject));
      checker.expect('stricter with no cause', subject, () => stricterWithoutCause(after, model));
      checker.expect('loosened by no named act', subject, () =>
        loosenedUnnamed({ before, after, subject, step, known }),
      );
      return after;
    });

    const all = (): Answers =>
      everything.map((one, index) => [one, answers[index] ?? product.answer(one, now)]);
    if (checker.wants('a dead end') && holds.areNew(all(), product)) {
      played.waysOut++;
      const { complaints } = await wayOut(product, everything, now);
      checker.expect('a dead end', { step: step.id }, () => complaints);
    }

    const asked = checker.wants('changed what was known') && onePastAnswer(step, subjects, answers, past);
    if (asked) {
      const again = await product.answerKnownAt(asked.train, asked.now);
      checker.expect('changed what was known', { train: asked.train }, () => differs(again, asked.answer));
    }
    past.push({ now, answers });
  }
}

/** The last, which this step is the likeliest to disturb, for a train that it changed. Or else any. */
function onePastAnswer({ id }: Step, subjects: Subject[], answers: Answer[], past: Moment[]) {
  const last = past.at(-1);
  const trains = subjects.flatMap((subject, index) => ('train' in subject ? { ...subject, index } : []));
  const changed = trains.find(
    ({ index }) => last?.answers[index].causes.length !== answers[index].causes.length,
  );
  const then = changed ? last : past[(id * 7) % past.length];
  const asked = changed ?? trains[id % trains.length];
  return then && asked && { train: asked.train, now: then.now, answer: then.answers[asked.index] };
}

/** A driver's steps in a row are also left unsent on a phone, which then has the same facts as the server. */
async function playAsItHappened(product: Product, { known, stopped }: Played, checker: Checker) {
  let offline: { driver: string; phone: Phone } | undefined;
  for (const step of asItHappened(known)) {
    const driver = canBeLate(step) ? driverOf(step) : undefined;
    if (driver !== offline?.driver) offline = driver ? { driver, phone: product.phone(step.at) } : undefined;
    if (!(await product.deliver(step, step.at, offline?.phone)) || !driver || step.type === 'start-shift')
      continue;
    const answer = product.answer({ driver }, step.at);
    if (step.type === 'takeover' && answer.verdict === 'stop') stopped.add(step.id);
    checker.expect('looser offline', { driver }, () =>
      looserOffline(product.answerOnPhone(offline!.phone, driver, step.at), answer),
    );
  }
}
