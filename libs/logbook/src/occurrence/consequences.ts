import { completedByFindings } from '#rulebook/alarm-findings';
import { budapestDay, minutesAfter } from '#rulebook/input/time';
import { sameTrain } from '#rulebook/input/train-number';
import { whyNotLoosen } from '#rulebook/permissions';
import { forbidden } from '#rulebook/refusal';
import { hasRunBoundReach, trainLimitsOf } from '#rulebook/trains/train-entry';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Assessment } from '#rulebook/vocabulary/assessment';
import { limitsAnything, loosens, loosensTrain } from '#rulebook/vocabulary/limits';
import { type Duty, type ObligationCode, obligationTerms } from '#rulebook/vocabulary/obligations';
import type { Consequences } from './events.js';
import type { Entry, Occurrence } from './occurrence.js';
import { anyDriverLifts, blocksRelease, faultIn, openObligation } from './state.js';

/** What a correction or a reassessment does to the obligations. Refuses one that loosens, unless the actor may loosen. */
export function consequencesOf(
  before: Occurrence,
  entry: Entry,
  after: Assessment,
  actor: Actor,
): Consequences {
  const was = before.assessment;
  const dutyNow = (code: ObligationCode): Duty | undefined => after.obligations.find((d) => d.code === code);
  const open = before.obligations.filter(({ state }) => state === 'open');
  // A repair that findings raised does not hang on the assessment.
  const voided = open.filter(
    ({ code }) => !dutyNow(code) && was.obligations.some((duty) => duty.code === code),
  );
  const lifterChanges = anyDriverLifts(was) !== anyDriverLifts(after);

  const loosening =
    loosens(was.limits, after.limits) ||
    loosensTrain(was.trainLimits, after.trainLimits) ||
    voided.length > 0 ||
    lifterChanges ||
    movesToAnotherRun(before, entry) ||
    open.some((duty) => isPressing(duty) && !isPressing(dutyNow(duty.code) ?? duty));
  const cause = whyNotLoosen(actor, before, voided);
  if (loosening && cause) throw forbidden(cause);

  // What was repaired, deferred or permitted was another fault.
  const otherFault =
    faultIn(entry.facts) !== faultIn(before.facts) &&
    !before.imported &&
    after.obligations.some(blocksRelease);
  const reopens =
    otherFault || loosens(after.limits, was.limits) || (lifterChanges && !anyDriverLifts(after));
  const holdsTrainAgain = before.kind === 'hot-box-alarm' && loosensTrain(after.trainLimits, was.trainLimits);
  const raised = after.obligations.filter(({ code, due }) => {
    if (openObligation(before, code) || (code === 'written-report' && before.report)) return false;
    if (!before.obligations.some((old) => old.code === code && old.state !== 'void')) {
      // A release answers for the work that it found owed, and no work can be recorded after it.
      return reopens || due !== 'before-release' || !(before.release ?? before.restoration);
    }
    if (alarmChecks.includes(code) && before.kind === 'hot-box-alarm') return reopens || holdsTrainAgain;
    return reopens && due === 'before-release' && code !== 'fire-investigation';
  });
  const hasWork = [...open, ...raised].some(blocksRelease);
  if (reopens && !hasWork && (before.release ?? before.repair)) raised.push(repairAnew);

  if (cause && hidesHours(before, entry) && !openObligation(before, 'review-correction'))
    raised.push(reviewCorrection);
  const changed = open.flatMap((old) => newTerms(old, dutyNow(old.code), cause === null));
  return { reopens, raised, voided: voided.map(({ code }) => code), changed };
}

/** A limit that began over an hour later than was first said makes those hours read safer, so the depot is to look at it. */
function hidesHours({ assessment, occurredAt, corrections }: Occurrence, entry: Entry): boolean {
  const [earliest] = [occurredAt, ...corrections.flatMap(({ before }) => before.occurredAt ?? [])].sort();
  const limits = limitsAnything(assessment.limits) || limitsAnything(assessment.trainLimits);
  return limits && entry.occurredAt > occurredAt && entry.occurredAt > minutesAfter(earliest!, 60);
}

const alarmChecks: ObligationCode[] = [...completedByFindings, 'record-findings', 'ready-report'];

export const repairAnew: Duty = {
  code: 'repair',
  ...obligationTerms.repair,
  dueAt: null,
  clause: 'E.1 I 1.6.1',
  ownReading: true,
};

const isPressing = ({ due }: Duty): boolean => due !== 'when-possible' && due !== 'next-inspection';

/** Train limits and `destination` hang on one train and one day; naming another would free the first. */
function movesToAnotherRun(before: Occurrence, { train, occurredAt }: Entry): boolean {
  const named = before.train ?? before.formerTrain;
  if (named === null) return false;
  const otherTrain = train === null || !sameTrain(train, named);
  const otherDay = budapestDay(occurredAt) !== budapestDay(before.occurredAt);
  if (limitsAnything(trainLimitsOf(before)) || openObligation(before, 'ready-report')) {
    return otherTrain || otherDay;
  }
  return before.assessment.rules.some(hasRunBoundReach) && train !== null && otherTrain;
}

/** A clock that runs from the recording does not start again, and only who may loosen moves a deadline back. */
function newTerms(old: Duty, now: Duty | undefined, mayLoosen: boolean): Duty[] {
  if (!now) return [];
  if (now.due !== old.due || (now.forDoubt && !old.forDoubt)) return [now];
  if (now.due !== 'deadline' || now.dueAt === old.dueAt) return [];
  return mayLoosen || now.dueAt! < old.dueAt! ? [now] : [];
}

export const reviewCorrection: Duty = {
  code: 'review-correction',
  ...obligationTerms['review-correction'],
  dueAt: null,
  clause: 'E.1 I 3.7',
  ownReading: true,
};
