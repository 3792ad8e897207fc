import type { Model } from './model/answer.js';
import { numberOf, settledBy } from './model/kinds.js';
import type { Ruling } from './model/rulings.js';
import type { Answer, Cause } from './product/answer.js';
import {
  type Condition,
  driverOf,
  hour,
  isStop,
  looserIn,
  type Step,
  type StepOf,
  type Story,
  strictest,
  type Subject,
} from './story.js';

// Each gives its complaints, and none if all is well.

export function looserThanModel(answer: Answer, model: Model, subject: Subject): string[] {
  return looserIn(answer, model.answer(subject));
}

/** All that the answer asks must come of its causes, and each of those of an entry that can still ask it. */
export function stricterWithoutCause(answer: Answer, model: Model): string[] {
  const limits = looserIn(strictest([]), answer).length > 0;
  const verdict = isStop(answer)
    ? 'stop'
    : limits
      ? 'limited'
      : answer.vehicles.length > 0
        ? 'clear'
        : 'unknown';
  return [
    ...(answer.verdict === verdict ? [] : [`${answer.verdict}, though its limits make ${verdict}`]),
    ...looserIn(strictest(answer.causes), answer).map((way) => `its causes give ${way}`),
    ...answer.causes.flatMap((cause) => [
      ...looserIn(model.atWorst(cause.entry, cause.vehicle), cause).map(
        (way) => `entry ${cause.entry} gives at worst ${way}`,
      ),
      ...(cause.endsBy.length > 0 ? [] : [`nothing ends entry ${cause.entry}`]),
    ]),
  ];
}

/** A vehicle's state needs no inference, so it must be the model's exactly. */
export function otherThanModel(condition: Condition, model: Model, vehicle: string): string[] {
  const { permitsInDoubt, mayBeUnfit, ...expected } = model.condition(vehicle);
  expected.unfit ||= mayBeUnfit && condition.unfit;
  const text = ({ unfit, speed, bans, permits }: Condition) =>
    `${unfit ? 'unfit' : 'not unfit'}, ${speed} km/h, bans [${bans.toSorted()}], ` +
    `permits [${permits.filter((entry) => !permitsInDoubt.includes(entry)).sort()}]`;
  return text(condition) === text(expected) ? [] : [`${text(condition)} for ${text(expected)}`];
}

export function againstRuling(isTaken: boolean, ruling: Ruling | undefined, { type, id }: Step): string[] {
  return ruling === (isTaken ? 'refuse' : 'accept')
    ? [`the ${type} ${id} is ${isTaken ? 'taken' : 'refused'}`]
    : [];
}

export interface Change {
  before: Answer;
  after: Answer;
  subject: Subject;
  step: Step;
  /** With this step. */
  known: Story;
}

/** Asks no model: only whether this kind of step is entitled to end this kind of cause. */
export function loosenedUnnamed(change: Change): string[] {
  const { before, after } = change;
  if (before.causes === after.causes) return [];
  return before.causes.flatMap((cause) => {
    // A permit's speed is a term of the permit, and goes with it.
    if (cause.binds === 'permit') return [];
    const isSame = ({ entry, vehicle }: Cause) =>
      entry === cause.entry && (entry !== null || vehicle === cause.vehicle);
    const ways = looserIn(strictest(after.causes.filter(isSame)), cause);
    return ways.length === 0 || mayEnd(cause, change)
      ? []
      : `entry ${cause.entry} now gives ${ways.join(', ')}`;
  });
}

/** These tighten, or change no limit. */
const endNothing = ['deferral', 'repair', 'tightening', 'reopening', 'duty-reopening', 'revocation'];

function mayEnd(cause: Cause, { before, after, subject, step, known }: Change): boolean {
  if (cause.entry === null) {
    const hasLeft = !after.vehicles.includes(cause.vehicle!);
    return hasLeft || ['reinstatement', 'renumbering', 'inspection', 'withdrawal'].includes(step.type);
  }
  const entry = known.find(({ id }) => id === cause.entry) as StepOf<'entry'>;
  const about = 'of' in step ? known.find(({ id }) => id === step.of) : undefined;
  // A train that has not been stopped after all is still running in.
  if (about === entry && step.type === 'duty-reopening' && step.duty === 'stop-train') return true;
  if (about === entry) return !endNothing.includes(step.type) && !(step.type === 'correction' && step.driver);
  if (maySettle(cause, entry, step, known)) return true;
  // Half of the extinguishers are not overdue if the inspection or the takeover never was.
  if (
    cause.rule === 'status/extinguishers-overdue' &&
    (undoings.includes(step.type) || known.some(({ at }) => at > step.at))
  )
    return true;
  // A short circuit is no second one if the first never was.
  const areShorts = [entry, about].every((one) => one?.type === 'entry' && one.kind === 'short-circuit');
  if (areShorts && step.type === 'withdrawal') return true;
  // Like a withdrawal, these can say that a vehicle never joined that train, or never left it.
  const undoes =
    step.type === 'withdrawal' ||
    (step.type === 'correction' && Boolean(step.train)) ||
    (step.type === 'duty-reopening' &&
      known.some((one) => one.type === 'tick' && one.of === step.of && one.detached));
  // What happened after a late step is read again in its light, and then either of the two may be the named act.
  // A shift's start ends holdings, and a later entry may then show that their vehicles are not the train.
  const rereads = (since: Step) =>
    [since, step].some(movesTrains) || (step.type === 'start-shift' && since.type === 'entry');
  const isReread = known.some((since) => since.at > step.at && rereads(since));
  if (cause.binds === 'alarm' && 'train' in subject && subject.train === numberOf(trainOf(entry, known))) {
    // It stays on its number. Only its run to the next station comes back, with the act that spent it undone.
    const stays = after.causes.some((one) => one.entry === cause.entry && one.binds === 'alarm');
    return stays && (undoes || isReread);
  }
  const stillAboard = after.vehicles.includes(cause.vehicle!);
  if (stillAboard && !after.causes.some((one) => one.entry === cause.entry) && cause.binds !== 'run') {
    // Only a T test that is not yet due can step back, when the act that made it due is undone.
    if (cause.binds === 'vehicle' || (cause.binds === 'duty' && !undoes)) return false;
  }
  if (undoes || isReread) return true;

  const isOwn = 'driver' in subject && subject.driver === driverOf(step);
  const someLeft = before.vehicles.some((vehicle) => !after.vehicles.includes(vehicle));
  // A run that has been ended is listed until its last driver has gone.
  const wasEnded = known.some(
    (one) => one.type === 'run-end' || ('outcome' in one && one.outcome === 'arrived'),
  );
  const isGone = isOwn || (wasEnded && someLeft && after.vehicles.length === 0);
  switch (step.type) {
    case 'takeover':
      // A driver keeps what they hold in view, though another leaves it out of the train.
      if ('driver' in subject && step.with) return true;
      return isOwn || someLeft || step.newRun === true || step.at - entry.at >= 24 * hour;
    case 'handback':
      return isGone || step.outcome !== 'relieved';
    case 'start-shift':
    case 'sign-off':
      return isGone;
    case 'run-end':
      return true;
    case 'tick':
    case 'findings':
      return step.detached === true && (someLeft || 'driver' in subject);
    case 'entry': {
      // It shows that the vehicles which last ran under this number, hours ago, are not the train.
      // A driver who left a holding there days ago still sees that number.
      const isAway = (driver: string) =>
        !known.some((one) => driverOf(one) === driver && step.at - one.at < 24 * hour);
      const forgotten = 'driver' in subject && isAway(subject.driver) && step.train && numberOf(step.train);
      const train = 'train' in subject ? subject.train : forgotten;
      return Boolean(train && someLeft && !known.some((one) => isRecentTakeover(one, train, step.at)));
    }
    default:
      return false;
  }
}

/** A later test of the right kind, as it arrives or when something shows that it was this train's after all. */
function maySettle({ binds, endsBy }: Cause, owing: StepOf<'entry'>, step: Step, known: Story): boolean {
  if (binds !== 'duty' && binds !== 'run') return false;
  return known.some(
    (test) =>
      test.type === 'entry' &&
      test.at > owing.at &&
      settledBy(test.kind, kindOf(owing, known)).includes(endsBy[0]) &&
      (step.at <= test.at || undoings.includes(step.type)),
  );
}

const undoings = ['withdrawal', 'correction', 'duty-reopening'];

function kindOf({ id, kind }: StepOf<'entry'>, known: Story) {
  return (
    known.map((step) => step.type === 'correction' && step.of === id && step.kind).findLast(Boolean) || kind
  );
}

function trainOf({ id, train }: StepOf<'entry'>, known: Story): string {
  const corrected = known.map((step) => step.type === 'correction' && step.of === id && step.train);
  return corrected.findLast(Boolean) || train!;
}

const movesTrains = ({ type }: Step) => ['takeover', 'handback', 'run-end'].includes(type);

const isRecentTakeover = (step: Step, train: string, now: number) =>
  step.type === 'takeover' && now - step.at < 6 * hour && numberOf(step.train ?? '1') === train;

export function looserOffline(phone: Answer, server: Answer): string[] {
  return [...(phone.verdict === 'clear' ? ['clear'] : []), ...looserIn(phone, server)];
}

const inOrder = (answer: Answer) => ({
  ...answer,
  vehicles: answer.vehicles.toSorted(),
  beforeMoving: answer.beforeMoving.toSorted(),
  causes: answer.causes.map((cause) => JSON.stringify(cause)).sort(),
});

export function differs(one: Answer, other: Answer): string[] {
  const [is, was] = [one, other].map((answer) => JSON.stringify(inOrder(answer)));
  return is === was ? [] : [`${is} for ${was}`];
}
