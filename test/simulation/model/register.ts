import type { Bounds } from '../story.js';

/** One vehicle's place in the register, under all its numbers. A new number is that of a working vehicle. */
export class Registered {
  topSpeed = 160;
  retired = false;
  /** Those that are not withdrawn. The last one counts. */
  inspections: { step: number; at: number; until: number; underOldNumber?: boolean }[] = [];

  /** Not one under an old number. Undefined if the step is no inspection. */
  mayWithdraw(step: number): boolean | undefined {
    const inspection = this.inspections.find((one) => one.step === step);

    return inspection && !inspection.underOldNumber;
  }

  boundsAt(now: number): Partial<Bounds> {
    const lapsed = (this.inspections.at(-1)?.until ?? Infinity) < now;
    return { to: this.retired ? 'nowhere' : 'anywhere', bans: lapsed ? ['leave-depot'] : [] };
  }
}
