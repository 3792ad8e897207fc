import { hour, type StepOf } from '../story.js';

export type Entry = StepOf<'entry'>;

/** An entry as it binds one run. */
export interface Item {
  entry: Entry;
  since: number;
  /** The number and the vehicles that the train had when it arose. */
  number: string | null;
  vehicles: string[];
  /** Whether `destination` and `next-station` still mean something on this run. */
  destination: boolean;
  nextStation: boolean;
}

export interface Run {
  /** Null for a light engine. */
  number: string | null;
  ended: boolean;
  consist: Set<string>;
  /** When somebody last named each vehicle on this run. */
  named: Map<string, number>;
  /** When an entry showed that a vehicle which had stood under this number was not in its train. */
  dropped: Map<string, number>;
  items: Item[];
  lastDriver?: string;
  lastAct: number;
  /** When a vehicle was last named on it. */
  workedAt: number;
}

export interface Holding {
  driver: string;
  vehicle: string;
  run: Run;
}

/** `perhaps`: the rules do not say, or it hangs on what the product may have inferred. */
export type Standing = 'yes' | 'no' | 'perhaps';

export const idleAfter = 6 * hour;

/** Who has what, and what binds which run. */
export class Railway {
  runs: Run[] = [];
  holdings: Holding[] = [];
  /** The run that each vehicle was last in. */
  lastRun = new Map<string, Run>();
  /** The run that each driver last took over in their shift. */
  lastWorked = new Map<string, Run>();
  partners = new Map<string, Set<string>>();
  workings: { vehicle: string; number: string; at: number }[] = [];
  /** When each vehicle was last handed back, or left. */
  handedBackAt = new Map<string, number>();
  /** When a driver last left any train. The product may have inferred more vehicles in it. */
  lastLeftAt = 0;
  /** The vehicles that each alarm follows, while it holds. */
  alarms = new Map<Entry, Set<string>>();
  /** The runs that each entry arose on. */
  origins = new Map<Entry, Run[]>();
  /** What later tests and calculations have settled, as `entry:duty`. */
  settled = new Map<string, Standing>();
  /** When each vehicle was last in a takeover, and when a takeover last left its consist to be inferred. */
  takenOverAt = new Map<string, number>();
  inferredAt = 0;

  runNumbered(number: string) {
    return this.runs.find((run) => run.number === number && !run.ended);
  }

  runOfVehicle(vehicle: string) {
    const held = this.holdings.findLast((one) => one.vehicle === vehicle && one.run.consist.has(vehicle));
    const worked =
      held?.run ?? this.runs.findLast((one) => this.crewOf(one).length > 0 && one.consist.has(vehicle));
    const run = worked ?? this.lastRun.get(vehicle);
    return run && !run.ended ? run : undefined;
  }

  runOfDriver(driver: string | undefined) {
    return this.holdings.findLast((holding) => holding.driver === driver)?.run;
  }

  begin(number: string | null, at: number): Run {
    const run = {
      number,
      ended: false,
      consist: new Set<string>(),
      named: new Map(),
      dropped: new Map(),
      items: [],
      lastAct: at,
      workedAt: at,
    };
    this.runs.push(run);
    return run;
  }

  holders(vehicle: string) {
    return this.holdings.filter((holding) => holding.vehicle === vehicle).map(({ driver }) => driver);
  }

  /** Whoever holds a vehicle that has left the train is not of its crew. */
  crewOf(run: Run) {
    return this.holdings.filter((holding) => holding.run === run && run.consist.has(holding.vehicle));
  }

  /** A train that nobody holds, and nobody has worked for 6 hours, is not known to have any vehicle. */
  presentOn(run: Run, at: number) {
    return this.crewOf(run).length > 0 || at - run.workedAt < idleAfter ? [...run.consist] : [];
  }

  heldByAnother(run: Run, driver: string) {
    return this.crewOf(run).some((holding) => holding.driver !== driver);
  }

  partnersOf(vehicle: string) {
    return [...(this.partners.get(vehicle) ?? [])];
  }

  uncouple(vehicle: string) {
    this.partners.delete(vehicle);
    for (const others of this.partners.values()) others.delete(vehicle);
  }

  leave(run: Run, vehicle: string) {
    run.consist.delete(vehicle);
    run.named.delete(vehicle);
    if (this.lastRun.get(vehicle) !== run) return;
    this.lastRun.delete(vehicle);
    this.uncouple(vehicle);
  }

  /** Those that are still held, or were named within 6 hours. The rest of the consist is only inferred. */
  namedOn(run: Run, at: number) {
    return [...run.consist].filter((vehicle) => {
      if (this.crewOf(run).some((holding) => holding.vehicle === vehicle)) return true;
      const since = run.named.get(vehicle);
      return since !== undefined && (this.holders(vehicle).length > 0 || at - since < idleAfter);
    });
  }

  /** Partners are vehicles that were named on one run. */
  name(run: Run, vehicles: string[], at: number) {
    for (const vehicle of vehicles) {
      run.consist.add(vehicle);
      run.named.set(vehicle, at);
      run.workedAt = at;
      this.lastRun.set(vehicle, run);
    }
    for (const one of vehicles) {
      for (const other of this.namedOn(run, at)) {
        if (one === other || this.lastRun.get(other) !== run) continue;
        this.partners.set(one, new Set([...this.partnersOf(one), other]));
        this.partners.set(other, new Set([...this.partnersOf(other), one]));
      }
    }
  }

  /** The next station has been reached once a vehicle's holding ends, or the train's last driver leaves. */
  endHoldings(at: number, which: (holding: Holding) => boolean) {
    const ending = this.holdings.filter(which);
    this.holdings = this.holdings.filter((holding) => !ending.includes(holding));
    for (const { run, vehicle } of ending) {
      const deserted = this.crewOf(run).length === 0;
      this.lastLeftAt = at;
      for (const one of [vehicle, ...(deserted && !run.ended ? run.consist : [])])
        this.handedBackAt.set(one, at);
      for (const item of run.items) if (deserted || item.entry.vehicle === vehicle) item.nextStation = false;
    }
  }
}
