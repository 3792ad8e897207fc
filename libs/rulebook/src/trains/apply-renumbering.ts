import type { ActOf, TrainAct } from './acts.js';
import { Railway } from './railway.js';
import { carryAlarms, couple, distinct, uncouple, without } from './runs.js';

/** The new number takes the old one's place in its trains, and carries what it carried. */
export function applyRenumbering(
  railway: Railway,
  { at, vehicle, formerNumber }: ActOf<'renumbering'>,
): void {
  const [old, state] = [railway.vehicle(formerNumber), railway.vehicle(vehicle)];
  const renamed = (numbers: string[]): string[] =>
    distinct(numbers.map((number) => (number === formerNumber ? vehicle : number)));

  const worked = old.holders.flatMap((id) => railway.driver(id).run ?? []);
  for (const run of [...old.runs, ...worked].map((key) => railway.run(key))) {
    if (formerNumber in run.consist) run.consist[vehicle] = run.consist[formerNumber] ?? null;
    delete run.consist[formerNumber];
    for (const member of Object.values(run.crew)) member.holds = renamed(member.holds);
  }
  for (const driver of old.holders.map((id) => railway.driver(id))) driver.holds = renamed(driver.holds);
  for (const partner of old.partners) couple(railway, [vehicle, partner]);
  uncouple(railway, formerNumber);
  carryAlarms(railway, [vehicle], old.alarms, at);

  state.runs = [...state.runs, ...without(old.runs, ...state.runs)];
  state.formerNumbers = [formerNumber, ...(old.formerNumbers ?? [])];
  state.holders = distinct([...state.holders, ...old.holders]);
  if (old.owing) state.owing = [...old.owing, ...(state.owing ?? [])];
  for (const time of ['handedBackAt', 'inspectedAt', 'workedAfterInspectionAt'] as const) {
    if ((old[time] ?? '') > (state[time] ?? '')) state[time] = old[time]!;
  }
  if (old.numbered.at > state.numbered.at) state.numbered = old.numbered;
  Object.assign(old, { runs: [], holders: [], renumberedAs: vehicle });
}

export function numberNow(railway: Railway, number: string): string {
  const seen = new Set<string>();
  let current = number;
  // Two depots that link two numbers to each other at once must not stop the projector.
  for (let next; (next = railway.vehicle(current).renumberedAs) && !seen.has(next); current = next)
    seen.add(current);
  return current;
}

/** The act, with each of its vehicles under the number that it bears at this point. */
export function underPresentNumbers(railway: Railway, act: TrainAct): TrainAct {
  if (!('vehicle' in act) || act.vehicle === null || act.type === 'renumbering') return act;
  const others = 'with' in act && act.with?.map((number) => numberNow(railway, number));
  return { ...act, vehicle: numberNow(railway, act.vehicle), ...(others && { with: others }) };
}
