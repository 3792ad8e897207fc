import type { Item, Railway, RunState } from './railway.js';

/** The one clock, in hours. Our own reading; it is read only at a takeover. */
export const clock = {
  /** A run that has stood this long has spent its reaches, and a vehicle named this long ago is not inferred. */
  idle: 6,
  /** What is older is inherited only by a vehicle that it arose with. */
  inherited: 24,
  /** A driver who has been silent for longer than any shift lasts was not working the run meanwhile. */
  longestShift: 12,
};

export const isWithin = (hours: number, since: string | null, at: string): boolean =>
  Date.parse(at) - Date.parse(since ?? '') < hours * 3_600_000;

export const distinct = <T>(values: T[]): T[] => [...new Set(values)].sort();
export const without = <T>(values: T[], ...unwanted: T[]): T[] =>
  values.filter((value) => !unwanted.includes(value));

export const stillMatters = ({ until }: Item, at: string): boolean => until === null || until > at;
export const stillHolds = ({ holdsUntil }: Item, at: string): boolean =>
  holdsUntil === null || (holdsUntil ?? '') > at;

/** The vehicles of the run that each of its drivers holds. */
export function heldOn(run: RunState, at: string, except?: string): string[][] {
  return Object.entries(run.crew)
    .filter(([driver, { until }]) => driver !== except && (until === undefined || until > at))
    .map(([, { holds }]) => holds.filter((vehicle) => vehicle in run.consist))
    .filter((holds) => holds.length > 0);
}

export const isHeld = (run: RunState, at: string, except?: string): boolean =>
  heldOn(run, at, except).length > 0;

/** The consist, unless it is only what is left of a run that nobody ended. */
export function presentOn(run: RunState, at: string): string[] {
  return isHeld(run, at) || (!run.ended && isWithin(clock.idle, run.workedAt, at))
    ? Object.keys(run.consist)
    : [];
}

/** The vehicles that were named on the run, and are still held or were named lately. */
export function namedOn(run: RunState, at: string): string[] {
  const held = heldOn(run, at).flat();
  return Object.keys(run.consist).filter(
    (vehicle) => held.includes(vehicle) || isWithin(clock.idle, run.consist[vehicle]!, at),
  );
}

/** Those named on the run that somebody holds, perhaps under a number that was mistyped or never changed. */
export const heldAnywhere = (railway: Railway, { consist }: RunState): string[] =>
  Object.keys(consist).filter((vehicle) => consist[vehicle] && railway.vehicle(vehicle).holders.length > 0);

/** Notes an act on the run. One that comes after it has stood idle does not hide that from the next takeover. */
export function noteActivity(
  run: RunState,
  at: string,
  hours = isHeld(run, at) ? clock.longestShift : clock.idle,
): void {
  run.items = run.items.filter((item) => stillMatters(item, at));
  run.alarms = run.alarms.filter((alarm) => stillHolds(alarm, at));
  for (const item of run.items) if (isWithin(hours, item.activeAt, at)) item.activeAt = at;
  run.activeAt = at;
}

/** A phone lays its unsent acts over a copy that may know of later entries. Those stay. */
export function endRun(run: RunState, at: string): void {
  run.items = run.items.filter((item) => item.at > at);
  run.ended = run.items.length === 0;
  run.activeAt = at;
}

/** Begins the number's next run. */
export function beginRun(run: RunState, at: string): void {
  endRun(run, at);
  const namedSince = Object.entries(run.consist).filter(([, namedAt]) => (namedAt ?? '') > at);
  Object.assign(run, {
    ended: false,
    light: false,
    consist: Object.fromEntries(namedSince),
    crew: {},
    lastDriver: null,
    workedAt: '',
  });
}

export function addItem(items: Item[], item: Item): void {
  if (!items.some(({ id }) => id === item.id)) items.push({ ...item });
}

export function leaveRun(railway: Railway, vehicle: string, key: string): void {
  delete railway.run(key).consist[vehicle];
  const state = railway.vehicle(vehicle);
  state.runs = without(state.runs, key);
}

export function couple(railway: Railway, vehicles: string[]): void {
  for (const vehicle of vehicles) {
    const state = railway.vehicle(vehicle);
    state.partners = distinct(without([...state.partners, ...vehicles], vehicle));
  }
}

/** Parts the vehicle from every partner but these. */
export function uncouple(railway: Railway, vehicle: string, staying: string[] = []): void {
  const state = railway.vehicle(vehicle);
  for (const partner of without(state.partners, ...staying)) {
    railway.vehicle(partner).partners = without(railway.vehicle(partner).partners, vehicle);
  }
  state.partners = state.partners.filter((partner) => staying.includes(partner));
}

/** HB 6.3 holds the train, whatever its number becomes, so its vehicles carry the alarm. */
export function carryAlarms(railway: Railway, vehicles: string[], alarms: Item[], at: string): void {
  for (const vehicle of vehicles) {
    const state = railway.vehicle(vehicle);
    state.alarms = state.alarms.filter((alarm) => stillHolds(alarm, at));
    for (const alarm of alarms) if (!alarm.legacy && stillHolds(alarm, at)) addItem(state.alarms, alarm);
  }
}

/** Ends the driver's holding of these vehicles. When its last driver leaves, the whole consist has been handed back. */
export function release(railway: Railway, driver: string, vehicles: string[], at: string): void {
  const state = railway.driver(driver);
  if (vehicles.length === 0 || state.run === null) return;
  state.holds = without(state.holds, ...vehicles);
  const run = railway.run(state.run);
  const { crew } = run;
  if (state.holds.length === 0) delete crew[driver];
  else if (crew[driver]) crew[driver].holds = state.holds;
  for (const vehicle of vehicles) {
    const held = railway.vehicle(vehicle);
    Object.assign(held, { holders: without(held.holders, driver), handedBackAt: at });
  }
  if (isHeld(run, at)) return;
  for (const vehicle of Object.keys(run.consist)) railway.vehicle(vehicle).handedBackAt = at;
  // An entry on the run may be about a vehicle that nobody has named with the train.
  for (const item of run.items) if (item.at < at) item.atStation = true;
}

/** Whether the vehicle is one of these, under its number or a former one. */
export const isAmong = (railway: Railway, vehicle: string, numbers: string[]): boolean =>
  [vehicle, ...(railway.vehicle(vehicle).formerNumbers ?? [])].some((number) => numbers.includes(number));
