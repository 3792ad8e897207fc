import { trainKey } from '../input/train-number.js';
import type { Lifetime, TrainAct } from './acts.js';

/** An entry on a run. */
export interface Item extends Lifetime {
  id: string;
  at: string;
  vehicle: string | null;
  /** The run on which it arose. */
  origin: string;
  /** The vehicles that were in the train when it arose, and those that have been since. */
  arose: string[];
  carriedBy: string[];
  /** When an alarm's findings added to `arose`. */
  aroseAt?: string;
  /** Its `destination` and `next-station` count here no more. */
  spent: boolean;
  /** Since when its run may have stood idle. */
  activeAt: string;
  /** A takeover did not inherit it. A vehicle that it arose with still may. */
  lapsed?: boolean;
  /** Release 0.1.0 stored it. */
  legacy?: boolean;
  /** Its duties that a later entry can still settle. */
  owes?: string[];
}

/** A train number's latest run, or a light engine's. */
export interface RunState {
  /** As last typed. */
  train: string | null;
  light: boolean;
  ended: boolean;
  /** When each vehicle was last named; null for one that is only inferred. */
  consist: Record<string, string | null>;
  crew: Record<string, { holds: string[]; until?: string }>;
  lastDriver: string | null;
  /** The last act of any kind, and the last that showed the consist to be in use. */
  activeAt: string;
  workedAt: string;
  items: Item[];
  /** The alarms on this number. They outlast its runs. */
  alarms: Item[];
}

export interface VehicleState {
  /** The run that it is in, and then others that it has not been said to leave. */
  runs: string[];
  partners: string[];
  holders: string[];
  handedBackAt: string;
  /** The last numbered run that it was taken over for, when, and when last for another. */
  numbered: { run: string; at: string; otherAt: string };
  alarms: Item[];
  /** Its entries whose duties a later entry can still settle, on whatever run. */
  owing?: Item[];
  /** Its last inspection, and the last that a takeover has followed. */
  inspectedAt?: string;
  workedAfterInspectionAt?: string;
  /** From then on, an act that names this number is an act on that one. */
  renumberedAs?: string;
  /** An item on any run may still know it by one of these. */
  formerNumbers?: string[];
}

export interface DriverState {
  shift: string | null;
  run: string | null;
  holds: string[];
}

/** The duties of one entry that later entries have settled, by code. */
export interface SettledState {
  settled: Record<string, { id: string; reference: string; at: string; by: string }>;
}

export type State = RunState | VehicleState | DriverState | SettledState;

export const keyOf = {
  train: (train: string): string => `t:${trainKey(train)}`,
  lightRun: (actId: string): string => `l:${actId}`,
  vehicle: (number: string): string => `v:${number}`,
  driver: (id: string): string => `d:${id}`,
  entry: (id: string): string => `e:${id}`,
};

export const isRunKey = (key: string): boolean => /^[tl]:/.test(key);

/** The runs, vehicles and drivers at one moment. Each is read when first asked for, and may then be changed. */
export class Railway {
  readonly touched = new Map<string, State>();

  /** `read` gives a state as JSON, or nothing for one that no act has touched. */
  constructor(private readonly read: (key: string) => string | undefined) {}

  run(key: string): RunState {
    return this.state(key, () => ({
      train: null,
      light: false,
      ended: true,
      consist: {},
      crew: {},
      lastDriver: null,
      activeAt: '',
      workedAt: '',
      items: [],
      alarms: [],
    }));
  }

  vehicle(number: string): VehicleState {
    return this.state(keyOf.vehicle(number), () => ({
      runs: [],
      partners: [],
      holders: [],
      handedBackAt: '',
      numbered: { run: '', at: '', otherAt: '' },
      alarms: [],
    }));
  }

  driver(id: string): DriverState {
    return this.state<DriverState>(keyOf.driver(id), () => ({ shift: null, run: null, holds: [] }));
  }

  entry(id: string): SettledState {
    return this.state(keyOf.entry(id), () => ({ settled: {} }));
  }

  private state<Kind extends State>(key: string, initial: () => Kind): Kind {
    if (!this.touched.has(key)) {
      const json = this.read(key);
      this.touched.set(key, json ? (JSON.parse(json) as Kind) : initial());
    }
    return this.touched.get(key) as Kind;
  }
}

/** The keys that an act names. */
export function keysNamedBy(act: TrainAct): string[] {
  const vehicles = [
    ...('vehicle' in act && act.vehicle ? [act.vehicle] : []),
    ...(('with' in act && act.with) || []),
  ];
  const driver = 'driver' in act ? act.driver : act.type === 'entry' && act.binds && act.recorder;
  return [
    ...vehicles.map(keyOf.vehicle),
    ...(driver ? [keyOf.driver(driver)] : []),
    ...('train' in act && act.train ? [keyOf.train(act.train)] : []),
  ];
}

/** The keys that a state leads to. */
export function keysReferredBy(state: State): string[] {
  if ('settled' in state) return [];
  if ('runs' in state)
    return [...state.runs, ...state.partners.concat(state.renumberedAs ?? []).map(keyOf.vehicle)];
  if ('holds' in state) return [...(state.run ? [state.run] : []), ...state.holds.map(keyOf.vehicle)];
  const ofItems = state.items.flatMap(({ vehicle, arose }) => [...arose, ...(vehicle ? [vehicle] : [])]);
  return [...new Set([...Object.keys(state.consist), ...ofItems])].map(keyOf.vehicle);
}

/** The ids of the entries whose states are among these. */
export const entriesAmong = (keys: string[]): string[] =>
  keys.filter((key) => key.startsWith('e:')).map((key) => key.slice(2));
