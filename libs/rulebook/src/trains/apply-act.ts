import type { ActOf, HandbackAct, TrainAct } from './acts.js';
import { applyRenumbering, underPresentNumbers } from './apply-renumbering.js';
import { applyTakeover } from './apply-takeover.js';
import { type Item, keyOf, type Railway, type RunState } from './railway.js';
import {
  addItem,
  beginRun,
  carryAlarms,
  clock,
  couple,
  distinct,
  endRun,
  heldAnywhere,
  heldOn,
  isAmong,
  isHeld,
  isWithin,
  leaveRun,
  namedOn,
  noteActivity,
  presentOn,
  release,
  uncouple,
  without,
} from './runs.js';
import { applySettlement, stillOwing } from './settlement.js';
import { findingsAct } from './train-entry.js';

/** Folds one act into the railway. */
export function applyAct(railway: Railway, given: TrainAct): void {
  const act = underPresentNumbers(railway, given);
  switch (act.type) {
    case 'takeover':
      return applyTakeover(railway, act);
    case 'handback':
      return applyHandback(railway, act);
    case 'shift-start':
    case 'sign-off':
      return endHoldings(railway, act);
    case 'run-end':
      return endRun(railway.run(keyOf.train(act.train)), act.at);
    case 'entry':
      return applyEntry(railway, act);
    case 'detachment':
      for (const key of railway.vehicle(act.vehicle).runs) leaveRun(railway, act.vehicle, key);
      return uncouple(railway, act.vehicle);
    case 'renumbering':
      return applyRenumbering(railway, act);
    case 'inspection':
      railway.vehicle(act.vehicle).inspectedAt = act.at;
  }
}

/** Whether the driver has anything to say of this vehicle: it is theirs, or in the train that they work or last worked. */
export function mayHandBack(
  railway: Railway,
  { driver, shift, vehicle }: Omit<HandbackAct, 'type' | 'outcome'>,
): boolean {
  const { run: key, holds, ...state } = railway.driver(driver);
  if (state.shift !== shift || key === null) return false;
  return (
    holds.includes(vehicle) || (isOfCrew(railway.run(key), driver) && vehicle in railway.run(key).consist)
  );
}

const isOfCrew = ({ crew, lastDriver }: RunState, driver: string): boolean =>
  driver in crew || lastDriver === driver;

function applyHandback(railway: Railway, act: ActOf<'handback'>): void {
  if (!mayHandBack(railway, act)) return;
  const { at, driver, vehicle } = act;
  const key = railway.driver(driver).run!;
  const run = railway.run(key);
  // The number may have begun another run, of which this driver knows nothing.
  if (!isOfCrew(run, driver)) return release(railway, driver, [vehicle], at);
  // A banker, or a locomotive that is changed, ends nobody else's run.
  const othersGoOn = !run.ended && heldOn(run, at, driver).some((holds) => !holds.includes(vehicle));
  const outcome = act.outcome === 'arrived' && othersGoOn ? 'stabled' : act.outcome;

  relieve(railway, driver, [vehicle], at);
  if (vehicle in run.consist) run.consist[vehicle] = at;
  if (outcome === 'arrived') endRun(run, at);
  if (outcome !== 'stabled') return;
  leaveRun(railway, vehicle, key);
  const state = railway.vehicle(vehicle);
  // Somebody may have taken it on in another train since.
  if (state.runs.some((other) => vehicle in railway.run(other).consist && isHeld(railway.run(other), at)))
    return;
  for (const other of state.runs) leaveRun(railway, vehicle, other);
  uncouple(railway, vehicle);
  // The first of a double-header to arrive has not said that it left the train.
  if (act.outcome === 'stabled') state.alarms = state.alarms.filter((alarm) => alarm.at > at);
}

/** The run goes on. */
function relieve(railway: Railway, driver: string, vehicles: string[], at: string): void {
  const run = railway.run(railway.driver(driver).run!);
  if (isOfCrew(run, driver)) {
    noteActivity(run, at);
    if (isWithin(clock.longestShift, run.workedAt, at)) run.workedAt = at;
  }
  release(railway, driver, vehicles, at);
}

function endHoldings(
  railway: Railway,
  { type, at, driver, shift }: TrainAct & { driver: string; shift: string },
): void {
  const state = railway.driver(driver);
  if ((state.shift === shift) !== (type === 'sign-off')) return;
  // A new shift shows only that the old holding was forgotten, not that its run was worked until now.
  if (state.holds.length > 0) (type === 'sign-off' ? relieve : release)(railway, driver, state.holds, at);
  Object.assign(state, { shift: null, run: null });
}

function applyEntry(railway: Railway, act: ActOf<'entry'>): void {
  const { id, at, vehicle, train, binds, legacy, owes } = act;
  const found = train === null ? runOfUnnamed(railway, act) : keyOf.train(train);
  if (found === null && vehicle === null) return;
  const key = found ?? keyOf.lightRun(id);
  const run = railway.run(key);
  // After a dispatcher's run-end, whoever is still at the controls must hear of what comes next.
  if (run.ended && isHeld(run, at)) run.ended = false;
  else if (run.ended) beginRun(run, at);
  run.train ??= train;
  // Its recorder may have mistyped the number, and that must free no other train.
  const maySettle = act.settles && !isStranger(railway, act, key);

  if (vehicle !== null && (train !== null || found === null)) join(railway, key, vehicle, act);
  if (binds || train !== null) noteActivity(run, at, clock.idle);
  // Under a mistyped number it still shows that its recorder is at work.
  const own = ownRunWith(railway, act);
  if (own && own !== key && train !== null) noteActivity(railway.run(own), at, clock.idle);
  if (maySettle) applySettlement(railway, key, act);
  if (!binds) return;

  const arose = distinct([...presentOn(run, at), ...(vehicle ? [vehicle] : [])]);
  const item: Item = {
    ...binds,
    id: id.replace(findingsAct(''), ''),
    at,
    vehicle,
    origin: key,
    arose,
    carriedBy: arose,
    spent: !isOnItsWay(railway, act, key),
    activeAt: at,
    legacy,
    owes,
  };
  if (owes && vehicle)
    railway.vehicle(vehicle).owing = stillOwing([...(railway.vehicle(vehicle).owing ?? []), { ...item }], at);
  const ofAlarm = run.items.find((other) => other.id === item.id);
  if (ofAlarm) Object.assign(ofAlarm, { arose: distinct([...ofAlarm.arose, ...arose]), aroseAt: at });
  addItem(run.items, item);
  if (binds.holdsUntil !== undefined) {
    addItem(run.alarms, item);
    carryAlarms(railway, arose, [item], at);
  }
  for (const other of legacy ? [] : without(runsInDoubt(railway, act), key)) {
    const otherRun = railway.run(other);
    const aboard = distinct([...arose, ...presentOn(otherRun, at)]);
    addItem(otherRun.items, { ...item, origin: other, arose: aboard, carriedBy: aboard, spent: true });
    otherRun.ended = false;
  }
}

/** Its recorder is working another run; or others work this one, and its vehicle is not in it. */
function isStranger(railway: Railway, { at, recorder, vehicle }: ActOf<'entry'>, key: string): boolean {
  const { run: own, holds } = railway.driver(recorder);
  if (holds.length > 0) return own !== key;
  const run = railway.run(key);
  return isHeld(run, at) && vehicle !== null && !(vehicle in run.consist);
}

/** A reach counts only where it is clear which journey the vehicle is on. */
function isOnItsWay(
  railway: Railway,
  { at, vehicle, train, recorder }: ActOf<'entry'>,
  key: string,
): boolean {
  if (train !== null || railway.driver(recorder).run === key) return true;
  const { train: number, lastDriver } = railway.run(key);
  return (number ?? lastDriver) !== null && (vehicle === null || runsWith(railway, vehicle, at).length <= 1);
}

/** Its driver may have forgotten or mistyped a new number, and an inferred vehicle may be in either of two trains. */
function runsInDoubt(railway: Railway, act: ActOf<'entry'>): string[] {
  const { at, vehicle, train } = act;
  const own = ownRunWith(railway, act);
  return [
    ...(own ? [own] : []),
    ...(vehicle !== null && train === null ? runsWith(railway, vehicle, at) : []),
  ];
}

/** The recorder's run, if they hold the entry's vehicle. */
function ownRunWith(railway: Railway, { vehicle, recorder }: ActOf<'entry'>): string | null {
  if (vehicle === null) return null;
  const { run, holds } = railway.driver(recorder);
  return holds.includes(vehicle) ? run : null;
}

const runsWith = (railway: Railway, vehicle: string, at: string): string[] =>
  railway.vehicle(vehicle).runs.filter((key) => presentOn(railway.run(key), at).includes(vehicle));

/** An entry that names no train joins the run of its vehicle, else of its recorder. */
function runOfUnnamed(railway: Railway, { at, vehicle, recorder }: ActOf<'entry'>): string | null {
  const ofVehicle = vehicle === null ? [] : runsWith(railway, vehicle, at);
  const { run, holds } = railway.driver(recorder);
  const own = holds.length > 0 ? run : null;
  return ofVehicle.find((key) => key === own) ?? ofVehicle[0] ?? own;
}

/** A vehicle that an entry names with a train joins it, and leaves no other. */
function join(railway: Railway, key: string, vehicle: string, { at, legacy }: ActOf<'entry'>): void {
  const run = railway.run(key);
  const named = namedOn(run, at);
  // What is left of an earlier day's train is not in this one, unless somebody still holds it.
  if (presentOn(run, at).length === 0) {
    for (const other of Object.keys(run.consist))
      if (railway.vehicle(other).holders.length === 0) delete run.consist[other];
  }
  run.consist[vehicle] = at;
  run.workedAt = at;
  if (!legacy)
    for (const other of [...named, ...heldAnywhere(railway, run)]) couple(railway, [vehicle, other]);
  if (named.includes(vehicle)) return;
  const state = railway.vehicle(vehicle);
  const others = without(state.runs, key);
  const inUse = others.filter((other) => presentOn(railway.run(other), at).includes(vehicle));
  const carrying = without(others, ...inUse).filter((other) =>
    railway.run(other).items.some(({ carriedBy }) => isAmong(railway, vehicle, carriedBy)),
  );
  for (const other of without(others, ...inUse, ...carrying)) leaveRun(railway, vehicle, other);
  state.runs = [...inUse, key, ...carrying];

  carryAlarms(railway, [vehicle], run.alarms, at);
  for (const item of run.items) if (!item.lapsed) item.carriedBy = distinct([...item.carriedBy, vehicle]);
}
