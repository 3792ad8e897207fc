import type { ActOf } from './acts.js';
import { numberNow } from './apply-renumbering.js';
import { type Item, keyOf, type Railway, type RunState } from './railway.js';
import {
  addItem,
  beginRun,
  carryAlarms,
  clock,
  couple,
  distinct,
  heldAnywhere,
  isAmong,
  isHeld,
  isWithin,
  leaveRun,
  namedOn,
  noteActivity,
  presentOn,
  release,
  stillHolds,
  stillMatters,
  uncouple,
  without,
} from './runs.js';

type Takeover = ActOf<'takeover'>;

/** A takeover joins its number's run. Without a number it joins the vehicle's light run, or begins one. */
export function runKeyOf(railway: Railway, { id, train, vehicle }: Takeover): string {
  if (train !== null) return keyOf.train(train);
  const isLight = (run: RunState): boolean => run.train === null && !run.ended && vehicle in run.consist;
  return railway.vehicle(vehicle).runs.find((key) => isLight(railway.run(key))) ?? keyOf.lightRun(id);
}

export function applyTakeover(railway: Railway, act: Takeover): void {
  const { at, driver } = act;
  const key = runKeyOf(railway, act);
  const run = railway.run(key);
  // Nothing lapses under a moving train.
  const othersHold = !run.ended && isHeld(run, at, driver);
  const isNewRun = act.newRun === true && !othersHold;
  if (run.ended || isNewRun) beginRun(run, at);

  const given = distinct([act.vehicle, ...(act.with ?? [])]);
  const named = act.with ? given : distinct([...given, ...namedOn(run, at), ...heldAnywhere(railway, run)]);
  const consist = act.with
    ? given
    : distinct([
        ...named,
        ...partnersOf(railway, named, driver),
        ...(othersHold ? Object.keys(run.consist) : []),
      ]);

  readClock(railway, run, given, act, !othersHold && act.newRun == null);
  if (!isNewRun) inherit(railway, key, given, act);
  gather(railway, key, { given, named, consist }, act);
  hold(railway, key, consist, act);

  const alarms = [...run.alarms, ...consist.flatMap((vehicle) => railway.vehicle(vehicle).alarms)].filter(
    (alarm) => stillHolds(alarm, at),
  );
  carryAlarms(railway, consist, alarms, at);
  // An alarm's findings will bind the run that it holds.
  for (const alarm of alarms) addItem(run.items, { ...alarm, spent: true });
  for (const item of run.items) {
    item.activeAt = at;
    if (!item.lapsed) item.carriedBy = distinct([...item.carriedBy, ...consist]);
  }
  const light = (act.light ?? act.train === null) && (!othersHold || run.light);
  Object.assign(run, { train: act.train, light, lastDriver: driver, workedAt: at });
  noteActivity(run, at);
}

/** The last partners of these vehicles, but for those that another driver holds. They infer no others. */
function partnersOf(railway: Railway, vehicles: string[], driver: string): string[] {
  return vehicles
    .flatMap((vehicle) => railway.vehicle(vehicle).partners)
    .filter((partner) => without(railway.vehicle(partner).holders, driver).length === 0);
}

/** Whether the item arose with the vehicle in the train, and that has run under no other number since. */
function stayedWith(railway: Railway, item: Item, vehicle: string): boolean {
  if (!isAmong(railway, vehicle, item.arose)) return false;
  const { run, at, otherAt } = railway.vehicle(vehicle).numbered;
  return (run === item.origin ? otherAt : at) <= (item.aroseAt ?? item.at);
}

const outlastsClock = (railway: Railway, item: Item, given: string[], at: string): boolean =>
  item.datedAt === null ||
  isWithin(clock.inherited, item.datedAt, at) ||
  given.some((vehicle) => stayedWith(railway, item, vehicle));

function readClock(
  railway: Railway,
  run: RunState,
  given: string[],
  { at, newRun }: Takeover,
  clockActs: boolean,
): void {
  for (const item of run.items) {
    // The cab asks nothing at a relief on a run that is under way, so nothing may lapse there.
    const stoodIdle = clockActs && !isWithin(clock.idle, item.activeAt, at);
    if (outlastsClock(railway, item, given, at)) delete item.lapsed;
    else if (stoodIdle) item.lapsed = true;
    // A forgotten holding must not keep yesterday's reach alive.
    const wasForgotten = newRun !== false && !isWithin(clock.longestShift, item.activeAt, at);
    if (item.lapsed || stoodIdle || wasForgotten) item.spent = true;
  }
  run.items = run.items.filter(
    (item) =>
      !item.lapsed || item.arose.some((vehicle) => stayedWith(railway, item, numberNow(railway, vehicle))),
  );
}

/** A new number copies what binds the vehicles' runs. Those runs stay. */
function inherit(railway: Railway, key: string, given: string[], { at, driver, newRun }: Takeover): void {
  const { items } = railway.run(key);
  for (const vehicle of given) {
    for (const source of without(railway.vehicle(vehicle).runs, key).map((other) => railway.run(other))) {
      const clockActs = newRun !== false && !isHeld(source, at, driver);
      for (const { lapsed, ...item } of source.items) {
        const isCarried =
          isAmong(railway, vehicle, item.carriedBy) || (vehicle in source.consist && !item.legacy && !lapsed);
        if (!isCarried || !stillMatters(item, at)) continue;
        if ((clockActs || lapsed) && !outlastsClock(railway, item, given, at)) continue;
        addItem(items, { ...item, spent: true });
        delete items.find(({ id }) => id === item.id)!.lapsed;
      }
    }
  }
}

/** Makes these vehicles the run's consist, and takes them out of their other trains. */
function gather(
  railway: Railway,
  key: string,
  { given, named, consist }: Record<'given' | 'named' | 'consist', string[]>,
  act: Takeover,
): void {
  const { at, train, heldUntil } = act;
  const run = railway.run(key);
  const present = presentOn(run, at);
  for (const vehicle of without(Object.keys(run.consist), ...consist)) {
    if ((run.consist[vehicle] ?? '') > at) continue;
    // One that merely stood since an earlier day has not been said to leave, and keeps what it carried.
    if (present.includes(vehicle)) leaveRun(railway, vehicle, key);
    else delete run.consist[vehicle];
  }
  for (const vehicle of consist) {
    const state = railway.vehicle(vehicle);
    const isGiven = given.includes(vehicle);
    for (const other of without(state.runs, key)) {
      if (isGiven) leaveRun(railway, vehicle, other);
      else leaveByInference(railway, vehicle, other, act);
    }
    state.runs = [key, ...without(state.runs, key)];
    if (state.inspectedAt) state.workedAfterInspectionAt = state.inspectedAt;
    run.consist[vehicle] = isGiven ? at : named.includes(vehicle) ? run.consist[vehicle]! : null;
    if (!isGiven) continue;
    uncouple(railway, vehicle, consist);
    const { numbered } = state;
    if (train !== null)
      state.numbered = { run: key, at, otherAt: numbered.run === key ? numbered.otherAt : numbered.at };
  }
  // Release 0.1.0 had no way to say that a vehicle was left behind.
  if (heldUntil === undefined) for (const other of named) couple(railway, [...given, other]);
}

/** A mere inference takes nothing from another driver, and the vehicle keeps what it carried. */
function leaveByInference(railway: Railway, vehicle: string, key: string, { at, driver }: Takeover): void {
  const run = railway.run(key);
  if (isHeld(run, at, driver) || without(railway.vehicle(vehicle).holders, driver).length > 0) return;
  if (run.items.some(({ carriedBy }) => isAmong(railway, vehicle, carriedBy))) delete run.consist[vehicle];
  else leaveRun(railway, vehicle, key);
}

function hold(
  railway: Railway,
  key: string,
  consist: string[],
  { at, driver, shift, vehicle, heldUntil }: Takeover,
): void {
  const state = railway.driver(driver);
  release(railway, driver, state.shift === shift ? without(state.holds, ...consist) : state.holds, at);
  if (state.run !== null) delete railway.run(state.run).crew[driver];
  Object.assign(state, { shift, run: key, holds: distinct([...state.holds, vehicle]) });
  railway.run(key).crew[driver] = { holds: state.holds, until: heldUntil };
  const held = railway.vehicle(vehicle);
  if (heldUntil === undefined) held.holders = distinct([...held.holders, driver]);
}
