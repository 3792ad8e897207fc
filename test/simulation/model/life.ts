import { type Desk, deskOf, hour, type Kind, type Step, type StepOf } from '../story.js';
import { entitledTo, isAlarm } from './kinds.js';
import type { Entry } from './railway.js';
import { type Limit, outOfService, terms } from './terms.js';

/** What has been done about one entry. */
export class Life {
  vehicle?: string;
  /** The lowest that its vehicle has had since it was assessed. */
  topSpeed = Infinity;
  withdrawn = false;
  /** The role that has asked for its withdrawal, and waits for another. */
  agreed?: Desk;
  deferred = false;
  repaired = false;
  releasedAt?: number;
  /** A short circuit that came while an earlier one still bound. */
  isSecond = false;
  /** Ticked or waived. */
  readonly done = new Set<string>();
  depotSpeeds: number[] = [];
  permit?: { at: number; until: number; speed: number; inDoubt?: boolean };
  foundUnfit = false;
  speedFound?: number;
  private lastFoundUnfit = false;
  /** The steps that say `detached`, and stand. */
  detachments: Step[] = [];

  /** `entry` is as corrected. */
  constructor(public entry: Entry) {
    this.vehicle = entry.vehicle;
  }

  get kind(): Kind {
    return this.entry.kind;
  }

  get released() {
    return this.releasedAt !== undefined;
  }

  get isMended() {
    return this.repaired || this.released;
  }

  get inspected() {
    return this.done.has('record-findings');
  }

  get alarmHolds() {
    const awaitsDetachment = this.lastFoundUnfit && this.detachments.length === 0 && !this.released;
    return isAlarm(this.kind) && (!this.done.has('ready-report') || awaitsDetachment);
  }

  /** What it sets for its vehicle. */
  limits(): Limit[] {
    if (this.withdrawn || this.released || this.vehicle === undefined) return [];
    const speeds = [...this.depotSpeeds, ...(this.kind === 'damper' ? [Math.floor(this.topSpeed / 2)] : [])];
    const own = this.inspected ? undefined : terms[this.kind].vehicle;
    return [
      ...(own ? [own] : []),
      ...(this.foundUnfit || this.isSecond ? [outOfService] : []),
      ...speeds.map((speed): Limit => ({ speed, trainTo: 'anywhere', aloneTo: 'anywhere', bans: [] })),
    ];
  }

  /** The roles that must all agree to its withdrawal. */
  withdrawers(): Desk[] {
    const depotsOwn = !this.released && (this.depotSpeeds.length > 0 || (this.foundUnfit && this.vehicle));
    return [entitledTo(this.kind), ...(depotsOwn ? (['depot'] as const) : [])];
  }

  apply(step: Step): void {
    switch (step.type) {
      case 'tick':
      case 'waiver':
        if ('detached' in step && step.detached) this.detachments.push(step);
        return void this.done.add(step.duty);
      case 'duty-reopening':
        return this.reopenDuty(step.duty);
      case 'findings':
        return this.noteFindings(step);
      case 'deferral':
        this.deferred = true;
        return;
      case 'repair':
        this.repaired = true;
        return;
      case 'release':
        this.releasedAt = step.at;
        this.permit = undefined;
        return;
      case 'reopening':
        this.deferred = false;
        this.agreed = undefined;
        return this.isMended ? this.reopen() : undefined;
      case 'permit':
        this.permit = { at: step.at, until: step.at + step.hours * hour, speed: step.speed };
        return;
      case 'revocation':
        this.permit = undefined;
        return;
      case 'tightening':
        this.agreed = undefined;
        return void this.depotSpeeds.push(step.speed);
      case 'limit-withdrawal':
        return void this.depotSpeeds.pop();
      case 'correction':
        return this.correct(step);
      case 'withdrawal':
        this.withdrawn = this.withdrawers().every((role) => role === deskOf(step) || role === this.agreed);
        this.agreed = deskOf(step);
    }
  }

  private reopen(): void {
    Object.assign(this, { deferred: false, repaired: false, releasedAt: undefined, permit: undefined });
  }

  private reopenDuty(duty: string): void {
    this.done.delete(duty);
    if (duty === 'repair') this.repaired = false;
    if (['repair', 'fire-investigation', 'record-findings'].includes(duty)) this.releasedAt = undefined;
    if (duty === 'record-findings') this.reopenDuty('ready-report');
    if (duty === 'ready-report') this.detachments = this.detachments.filter(({ type }) => type !== 'tick');
  }

  /** Only the depot's release ends `foundUnfit`. */
  private noteFindings(step: StepOf<'findings'>): void {
    this.done.add('record-findings');
    this.vehicle ??= step.vehicle;
    this.speedFound = step.speed ?? this.speedFound;
    this.lastFoundUnfit = !step.fitToRun;
    if (step.detached) this.detachments.push(step);
    if (step.fitToRun) return;
    this.foundUnfit = true;
    this.reopen();
  }

  /** An entry whose train is removed stays on that train's run. */
  private correct({ kind, train }: StepOf<'correction'>): void {
    this.agreed = undefined;
    if (train) this.entry = { ...this.entry, train };
    if (!kind || kind === this.kind) return;
    this.entry = { ...this.entry, kind };
    this.reopen();
  }
}
