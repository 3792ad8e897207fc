import type { Answer, Cause } from './product/answer.js';
import type { Product, Refused } from './product/in-memory.js';
import { type Deed, desks, nameOf, type Step, type Story, type Subject } from './story.js';

// The fifth check. It knows what each name in `endsBy` means, and nothing of what ends which hold.

interface Hold {
  cause: Cause;
  answer: Answer;
  subject: Subject;
}

export type Answers = [Subject, Answer][];

const holdsIn = (answers: Answers): Hold[] =>
  answers.flatMap(([subject, answer]) => answer.causes.map((cause) => ({ cause, answer, subject })));

/** The holds of one story from which the way out has been followed. */
export class Holds {
  private readonly followed = new Set<string>();

  constructor(private readonly everyState = false) {}

  /** A hold is new again after any act on its entry. One that lasts to a run's end is new for each train and driver. */
  areNew(answers: Answers, { log }: Product): boolean {
    const known = this.followed.size;
    for (const hold of holdsIn(answers)) {
      const { entry, vehicle, rule, endsBy } = hold.cause;
      const where = endsBy[0] === 'run-end' ? `${describe(hold)} ${hold.answer.train}` : vehicle;
      this.followed.add(
        `${entry} ${entry !== null && log.entry(entry)?.revision} ${rule} ${endsBy} ${where}`,
      );
    }
    return this.everyState || this.followed.size > known;
  }
}

const drivers = (subjects: Subject[]) => subjects.flatMap((one) => ('driver' in one ? one.driver : []));

/** The act of that name, as each person who has its route would send it. */
function deedsFor(name: string, { cause }: Hold, subjects: Subject[]): Deed[] {
  const [of, vehicle] = [cause.entry!, cause.vehicle!];
  switch (name) {
    case 'repair':
    case 'release':
      return [{ type: name, of }];
    case 'record-findings':
      return [{ type: 'findings', of, fitToRun: true }];
    case 'detached':
      return [{ type: 'findings', of, fitToRun: false, detached: true }];
    case 'reinstatement':
      return [{ type: name, vehicle }];
    case 'inspection':
      return [{ type: name, vehicle, hours: 1000 }];
    default:
      return [...drivers(subjects).map((driver) => ({ driver })), ...desks.map((desk) => ({ desk }))].map(
        (person) => ({ type: 'tick', of, duty: name, ...person }),
      );
  }
}

/** The three ways in which a run ends. A light engine has no number for a dispatcher to name. */
function runEnds({ answer, subject }: Hold, { log }: Product): Deed[] {
  const train = answer.train ?? undefined;
  const byDispatcher: Deed[] = train ? [{ type: 'run-end', train }] : [];
  if (!('driver' in subject)) return byDispatcher;
  const { driver } = subject;
  const vehicle = nameOf(log.shiftOf(driver)!.takeovers.at(-1)!.number);
  return [
    ...byDispatcher,
    { type: 'takeover', driver, vehicle, train, newRun: true },
    { type: 'handback', driver, vehicle, outcome: 'arrived' },
  ];
}

/** On a copy, does what each hold names until none is left. Gives those steps, and complains if it cannot. */
export async function wayOut(state: Product, subjects: Subject[], since: number) {
  const product = state.copy();
  const steps: Story = [];
  const now = () => since + steps.length + 1;
  const ending = (...complaints: string[]) => ({ steps, complaints });

  /** A refusal may name duties that come first. Gives the last refusal, if nobody can do it. */
  async function follow(deeds: Deed[], hold: Hold, depth = 0): Promise<string | undefined> {
    let refusal: Refused | undefined;
    for (const deed of deeds) {
      const step = (): Step => ({ ...deed, id: 500 + steps.length, at: now() });
      refusal = await product.write(step(), now());
      if (refusal && refusal.first.length > 0 && depth < 3) {
        for (const duty of refusal.first) await follow(deedsFor(duty, hold, subjects), hold, depth + 1);
        refusal = await product.write(step(), now());
      }
      if (!refusal) return void steps.push(step());
    }
    return refusal?.code;
  }

  /** How often each hold has been followed. Once must do, but for a run's other ways of ending. */
  const tries = new Map<string, number>();
  for (;;) {
    const answers: Answers = subjects.map((subject) => [subject, product.answer(subject, now())]);
    const holds = holdsIn(answers);
    if (holds.length === 0) return ending(...answers.flatMap((one) => notFree(one, product, now())));

    // One act on each thing a round: the next may be needless by then.
    const attended = new Set<unknown>();
    // Runs are ended last, since an alarm's findings bind the next run too.
    const first = holds.filter(({ cause }) => cause.endsBy[0] !== 'run-end');
    for (const hold of first.length > 0 ? first : holds) {
      const { entry, vehicle, endsBy } = hold.cause;
      const [name] = endsBy;
      if (!name) return ending(`nothing ends ${describe(hold)}`);
      const thing = name === 'run-end' ? (hold.answer.train ?? name) : (entry ?? vehicle);
      if (attended.has(thing)) continue;
      attended.add(thing);

      const tried = tries.get(describe(hold)) ?? 0;
      tries.set(describe(hold), tried + 1);
      const ways =
        name === 'run-end' ? runEnds(hold, product).map((deed) => [deed]) : [deedsFor(name, hold, subjects)];
      if (!ways[tried]) return ending(`${name} does not end ${describe(hold)}`);
      const refused = await follow(ways[tried], hold);
      if (refused) return ending(`${name} is refused (${refused}) for ${describe(hold)}`);
    }
    await product.catchUp();
  }
}

const describe = ({ cause: { entry, vehicle, rule, endsBy }, subject }: Hold) =>
  `${rule} of ${entry ?? vehicle} on ${Object.values(subject)[0]} [${endsBy}]`;

/** With no cause left. A train that has no vehicle reads `unknown`. */
function notFree([subject, { verdict, vehicles }]: Answers[number], product: Product, now: number): string[] {
  const state =
    'vehicle' in subject
      ? product.status(product.log.currentNumber(subject.vehicle), now).limits.fitness
      : verdict;
  const isFree = ['fit', 'clear'].includes(state) || (state === 'unknown' && vehicles.length === 0);
  return isFree ? [] : [`${Object.values(subject)[0]} is ${state}, and names no cause`];
}
