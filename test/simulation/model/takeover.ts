import { hour, type StepOf } from '../story.js';
import { numberOf } from './kinds.js';
import { idleAfter, type Item, type Railway, type Run } from './railway.js';

type Takeover = StepOf<'takeover'>;

function inferred(railway: Railway, run: Run | undefined, { driver, vehicle, at }: Takeover): string[] {
  const onTheRun = [...(run?.named ?? [])]
    .filter(([other, namedAt]) => railway.holders(other).length > 0 || at - namedAt < idleAfter)
    .map(([other]) => other);
  const partners = [vehicle, ...onTheRun]
    .flatMap((one) => railway.partnersOf(one))
    .filter((other) => railway.holders(other).every((holder) => holder === driver));
  return [...onTheRun, ...partners];
}

/** The one clock: what a takeover that gives no answer inherits. */
function outlasts(railway: Railway, item: Item, { vehicle, at }: Takeover): boolean {
  const ranUnderAnotherNumber = railway.workings.some(
    (working) => working.vehicle === vehicle && working.at > item.since && working.number !== item.number,
  );
  return at - item.since < 24 * hour || (item.vehicles.includes(vehicle) && !ranUnderAnotherNumber);
}

const spent = (item: Item): Item => ({ ...item, destination: false, nextStation: false });

export function takeOver(railway: Railway, step: Takeover): void {
  const { driver, vehicle, at, newRun } = step;
  const number = step.train === undefined ? null : numberOf(step.train);
  const named = [vehicle, ...(step.with ?? [])];
  const own = railway.runOfVehicle(vehicle);
  let joined = number !== null ? railway.runNumbered(number) : own?.number === null ? own : undefined;

  if (joined && !railway.heldByAnother(joined, driver)) {
    if (newRun === true) {
      joined.ended = true;
      joined = undefined;
    } else if (newRun === undefined && at - joined.lastAct >= idleAfter) {
      joined.items = joined.items.filter((item) => outlasts(railway, item, step)).map(spent);
    }
  }
  const consist = new Set([...named, ...(step.with ? [] : inferred(railway, joined, step))]);
  const run = joined ?? railway.begin(number, at);

  for (const one of named) {
    const earlier = railway.lastRun.get(one);
    if (!earlier || earlier === run) continue;
    if (!earlier.ended && newRun !== true) {
      const all = newRun === false || railway.heldByAnother(earlier, driver);
      const copied = earlier.items.filter((item) => all || outlasts(railway, item, step));
      run.items.push(...copied.filter(({ entry }) => !run.items.some((item) => item.entry === entry)).map(spent));
    }
    if ([...earlier.consist].some((other) => !consist.has(other))) {
      earlier.consist.delete(one);
      earlier.named.delete(one);
    }
  }
  for (const other of run.consist) if (!consist.has(other)) railway.leave(run, other);
  for (const one of named) {
    for (const other of railway.partnersOf(one)) {
      if (consist.has(other)) continue;
      railway.partners.get(one)!.delete(other);
      railway.partners.get(other)?.delete(one);
    }
  }

  railway.endHoldings((held) => held.driver === driver && !consist.has(held.vehicle));
  const kept = railway.holdings.filter((held) => held.driver === driver);
  for (const held of kept) held.run = run;
  if (!kept.some((held) => held.vehicle === vehicle)) railway.holdings.push({ driver, vehicle, run });

  run.consist = consist;
  run.lastAct = at;
  railway.name(run, named, at);
  if (number !== null) railway.workings.push(...named.map((one) => ({ vehicle: one, number, at })));
}
