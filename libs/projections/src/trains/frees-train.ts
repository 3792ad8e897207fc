import type { Occurrence } from '#logbook/occurrence/occurrence';
import { bindingRules } from '#logbook/occurrence/state';
import { orderOf, type TrainAct } from '#rulebook/trains/acts';
import { isSpent } from '#rulebook/trains/clearance';
import { isRunKey, keyOf, Railway } from '#rulebook/trains/railway';
import { distinct } from '#rulebook/trains/runs';
import { actsOfEntry, saysAnything, trainEntryOf } from '#rulebook/trains/train-entry';
import { type TrainView, viewOfRun } from '#rulebook/trains/train-view';
import type { Reach } from '#rulebook/vocabulary/limits';
import { changesBetween } from './act-versions.js';
import { endOfTime, type FoldedTrains, Refold } from './refold.js';

/** Folds the corrected entry in, saves nothing, and looks whether some run has gained reach or lost what held it. */
export async function freesTrain(
  folded: FoldedTrains,
  before: Occurrence,
  after: Occurrence,
  now: string,
): Promise<boolean> {
  const acts = actsOfEntry(before);
  const [was, is] = [new Refold(folded), new Refold(folded)];
  const [first] = acts;
  if (!first || (namesItsTrainAtLast(before, after) && (await wasOnNoRun(was, first)))) return false;
  await is.apply(changesBetween(acts, actsOfEntry(after)));

  const runs = distinct([...is.changed.values()].map(({ key }) => key).filter(isRunKey));
  const look = (railway: Railway): TrainView[] => runs.map((key) => viewOfRun(railway, key, now));
  const [old, fresh] = [await was.read(endOfTime, look), await is.read(endOfTime, look)];
  const reaches = reachesOf(before);
  const holds = saysAnything(trainEntryOf(before));
  return old.some(({ items, drivers }, place) => {
    const view = fresh[place]!;
    const [had, has] = [items[before.id], view.items[before.id]];
    if (holds && had && !has && drivers.length > 0) return true;
    if (view.train === null && view.drivers.length === 0) return false;
    const ofRun: Reach[] = had && holds ? [before.assessment.trainLimits.trainTo] : [];
    return [...reaches, ...ofRun].some((reach) => isSpent(reach, had) && !isSpent(reach, has));
  });
}

/** Its recorder may add the train that they left out, where the log knew of none. */
function namesItsTrainAtLast(before: Occurrence, after: Occurrence): boolean {
  const wasMoved = before.corrections.some((made) => 'train' in made.before || 'occurredAt' in made.before);
  return before.train === null && after.train !== null && after.occurredAt === before.occurredAt && !wasMoved;
}

const wasOnNoRun = (refold: Refold, act: TrainAct): Promise<boolean> =>
  refold.read(`${orderOf(act)}~`, (railway) => railway.run(keyOf.lightRun(act.id)).items.length > 0);

const reachesOf = (occurrence: Occurrence): Reach[] =>
  bindingRules(occurrence).flatMap(({ limits }) => [limits?.trainTo ?? [], limits?.aloneTo ?? []].flat());
