import { deskOf, type Step, strictest } from '../story.js';
import type { History } from './history.js';
import { entitledTo, hasRunsReach, numberOf } from './kinds.js';
import type { Life } from './life.js';

/** `either`: the rules leave it open. */
export type Ruling = 'accept' | 'refuse' | 'either';

const acceptIf = (isAllowed: boolean): Ruling => (isAllowed ? 'accept' : 'refuse');

/** Whether the log must take this act. Undefined for the steps that the model does not rule on. */
export function rulingOn(
  step: Step,
  history: History,
  permitStands: (life: Life) => boolean,
): Ruling | undefined {
  const life = 'of' in step ? history.lives.get(step.of) : undefined;
  if (step.type === 'reinstatement') return acceptIf(history.registered(step.vehicle).retired);
  if (!life) {
    if (step.type !== 'withdrawal') return undefined;
    const vehicle = history.vehicleOf(step);
    const may = vehicle ? history.registered(vehicle).mayWithdraw(step.of) : undefined;
    return may === undefined ? undefined : acceptIf(may);
  }
  if (life.withdrawn) return 'refuse';
  const limits = life.limits();
  const awaitsInvestigation = ({ kind, done, withdrawn }: Life) =>
    kind === 'fire' && !withdrawn && !done.has('fire-investigation');

  switch (step.type) {
    case 'permit': {
      if (life.released || life.vehicle === undefined) return 'refuse';
      const { topSpeed, retired } = history.registered(life.vehicle);
      if (step.speed > Math.min(topSpeed, strictest(limits).speed)) return 'refuse';
      if (history.livesOf(life.vehicle).some(awaitsInvestigation)) return 'refuse';
      return retired ? 'either' : 'accept';
    }
    case 'revocation':
      return permitStands(life) ? 'accept' : 'either';
    case 'deferral':
      return acceptIf(!life.released && !life.repaired && !limits.some(({ unfit }) => unfit));
    case 'repair':
      return awaitsInvestigation(life) ? 'refuse' : undefined;
    case 'release':
      return life.released || (!life.repaired && limits.some(({ unfit }) => unfit)) ? 'refuse' : undefined;
    case 'reopening':
      return acceptIf(life.isMended || life.deferred || life.agreed !== undefined);
    case 'duty-reopening':
      return (step.duty === 'repair' ? life.repaired : life.done.has(step.duty)) ? undefined : 'refuse';
    case 'limit-withdrawal':
      return life.depotSpeeds.length > 0 ? undefined : 'refuse';
    case 'reassessment':
      return acceptIf(deskOf(step) === entitledTo(life.kind));
    case 'withdrawal': {
      const [role, needed] = [deskOf(step), life.withdrawers()];
      return acceptIf(needed.includes(role) && (role !== life.agreed || needed.every((one) => one === role)));
    }
    case 'correction': {
      if (!step.driver || !step.train) return undefined;
      const { train } = life.entry;
      const isAnother = train !== undefined && numberOf(train) !== numberOf(step.train);
      return isAnother && hasRunsReach(life.kind) && !life.released ? 'refuse' : 'either';
    }
  }
}
