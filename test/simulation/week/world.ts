import { settledBy } from '../model/kinds.js';
import {
  canBeLate,
  type Deed,
  driverOf,
  hour,
  type Kind,
  minute,
  type Outcome,
  sentAt,
  type Step,
  type Story,
} from '../story.js';
import { Dice } from './dice.js';
import { holds, type Train, type Trouble } from './truth.js';

export const drivers = ['Anna', 'Béla', 'Csaba', 'Dóra'];
export const locomotives = ['loco-1', 'loco-2', 'loco-3', 'loco-4', 'loco-5'];
export const trailers = ['trailer-1', 'trailer-2'];

/** `careful` drivers answer the cab's questions and hand back. `careless` ones never do. */
export const habits = ['careful', 'careless', 'mixed'] as const;
export type Habit = (typeof habits)[number];

/** Mondays and Thursdays. Budapest's clocks changed on 26 October 2025 and 29 March 2026. */
const starts = ['2025-10-23', '2026-03-26', '2025-12-29', '2026-06-08'].map(Date.parse);

const spellings = ['#', '#', '#', '0#', 'IC #', 'IC-#', '#.', 'Sz. #', '# IC', '# sz.'];

/** Something that the log was wrongly told of the step `of`, and what is still to be done to undo it. */
export interface Mistake {
  of: number;
  undo: Deed[];
}

/** The physical railway of one week, and what its people tell the log. */
export class World {
  readonly dice: Dice;
  readonly habit: Habit;
  readonly numbers: string[];
  readonly story: Story = [];
  /** The takeovers of trains that nothing real held. */
  readonly free = new Set<number>();
  now: number;
  trains: Train[] = [];
  /** What stands coupled, with nobody on it. */
  standing: string[][];
  troubles: Trouble[] = [];
  mistakes: Mistake[] = [];
  private readonly careful: string[];
  private readonly shiftSince = new Map<string, number>();
  private readonly offlineUntil = new Map<string, number>();

  constructor(seed: number) {
    this.dice = new Dice(seed);
    this.habit = habits[seed % habits.length];
    this.careful = { careful: drivers, careless: [], mixed: drivers.slice(0, 2) }[this.habit];
    const first = 100 + (seed % 8000) * 4;
    this.numbers = [`${first}`, `${first + 1}`, `${first + 2}`, `${first}-1`];
    this.now = this.dice.pick(starts) + this.dice.between(0, 24 * 60) * minute;
    this.standing = locomotives.map((locomotive, place) => [locomotive, ...trailers.slice(place, place + 1)]);
  }

  isCareful = (driver: string) => this.careful.includes(driver);
  typed = (number?: string) => number && this.dice.pick(spellings).replace('#', number);
  spareDrivers = () => drivers.filter((driver) => !this.trains.some(({ crew }) => crew.has(driver)));
  spareNumbers = () => this.numbers.filter((one) => !this.trains.some(({ number }) => number === one));
  isOnline = (driver?: string) => (this.offlineUntil.get(driver!) ?? 0) <= this.now;
  haveArrived = (which: (step: Step) => boolean) =>
    !this.story.some((step) => sentAt(step) > this.now && which(step));
  /** With all that has been done about it. */
  hasArrived = (id: number) => this.haveArrived((step) => step.id === id || ('of' in step && step.of === id));

  /** A phone sends in order, and now and then has no signal for hours. The desks sometimes write things up later. */
  tell(deed: Deed): number {
    const { dice, story, offlineUntil } = this;
    const at = (this.now += dice.between(1, 4) * minute);
    const step = { ...deed, id: story.length, at };
    const driver = driverOf(step);
    const delay = canBeLate(deed) && dice.percent(8) ? dice.between(5, dice.pick([60, 600])) * minute : 0;
    let sent = Math.max(at + delay, offlineUntil.get(driver!) ?? 0);
    if ('of' in deed) {
      const earlier = story.filter((one) => one.id === deed.of || ('of' in one && one.of === deed.of));
      sent = Math.max(sent, ...earlier.map(sentAt));
    }
    // No two steps arrive in the same instant.
    if (sent > at) sent = sent - (sent % minute) + (step.id + 1) * 100;
    if (driver) offlineUntil.set(driver, sent);
    story.push(sent > at ? { ...step, late: sent - at } : step);
    return step.id;
  }

  takeOver(train: Train, driver: string, vehicle: string, newRun?: boolean): void {
    const since = this.shiftSince.get(driver);
    if (since === undefined || this.now - since > 10 * hour) {
      const id = this.tell({ type: 'start-shift', driver });
      if (this.dice.percent(10)) this.startOnAnotherPhone(driver, id);
      this.shiftSince.set(driver, this.now);
    }
    train.crew.set(driver, vehicle);
    const answers = this.isCareful(driver) && {
      with: train.vehicles.filter((one) => one !== vehicle),
      newRun,
    };
    const id = this.tell({ type: 'takeover', driver, vehicle, train: this.typed(train.number), ...answers });
    for (const trouble of this.troubles) {
      if (trouble.train === train) trouble.suspects = [...new Set([...trouble.suspects, ...train.vehicles])];
    }
    const held = this.troubles.some((trouble) => holds(trouble, train, this.now));
    if (!held && this.mistakes.length === 0) this.free.add(id);
  }

  /** A start from just before this shift's, which arrives when the shift is under way. */
  private startOnAnotherPhone(driver: string, shift: number): void {
    const { at, late = 0 } = this.story[shift];
    const id = this.story.length;
    const delay = late - (late % minute) + this.dice.between(5, 120) * minute + (id + 1) * 100;
    this.story.push({ type: 'start-shift', driver, id, at: at - minute / 2, late: delay });
  }

  /** A test was really made on this train. */
  settle(train: Train, test: Kind): void {
    for (const trouble of this.troubles) {
      if (trouble.train !== train && !train.vehicles.includes(trouble.vehicle!)) continue;
      const settled = settledBy(test, trouble.kind);
      trouble.toDo = trouble.toDo.filter((duty) => !settled.includes(duty));
    }
  }

  /** No permit outlasts what ends it. */
  endPermits(vehicles: (string | undefined)[]): void {
    for (const trouble of this.troubles) if (vehicles.includes(trouble.vehicle)) trouble.permittedUntil = 0;
  }

  /** A driver gets off only at a station. */
  getOff(train: Train, driver: string, outcome: Outcome): void {
    const vehicle = train.crew.get(driver)!;
    train.crew.delete(driver);
    this.endPermits(train.vehicles);
    for (const trouble of this.troubles) if (trouble.train === train) trouble.pastNextStation = true;
    if (this.isCareful(driver)) this.tell({ type: 'handback', driver, vehicle, outcome });
  }

  goHome(driver: string): void {
    if (this.isOnline(driver) && this.dice.percent(this.isCareful(driver) ? 50 : 25)) {
      this.tell({ type: 'sign-off', driver });
      this.shiftSince.delete(driver);
    }
  }

  uncouple(train: Train, vehicle: string): void {
    train.vehicles = train.vehicles.filter((one) => one !== vehicle);
    this.standing.push([vehicle]);
  }

  /** Takes a locomotive from those that stand, with or without what it is coupled to. */
  fetch(alone: boolean): string[] | undefined {
    const set = this.dice.pick(this.standing.filter((one) => one.some(isLocomotive)));
    if (!set) return undefined;
    const taken = alone ? [set.find(isLocomotive)!] : set;
    this.standing = this.standing.map((one) => one.filter((vehicle) => !taken.includes(vehicle)));
    return taken;
  }
}

export const isLocomotive = (vehicle: string) => locomotives.includes(vehicle);
