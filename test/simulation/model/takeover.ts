import { hour, type StepOf } from '../story.js';
import { numberOf } from './kinds.js';
import { idleAfter, type Item, type Railway, type Run } from './railway.js';

type Takeover = StepOf<'takeover'>;

function inferred(railway: Railway, run: Run | undefined, { driver, vehicle, at }: Takeover): string[] {
  const onTheRun = run ? railway.namedOn(run, at) : [];
  const partners = [vehicle, ...onTheRun]
    .flatMap((one) => railway.partnersOf(one))
    .filter((other) => railway.holders(other).every((holder) => holder === driver));
  // A mere inference takes nothing out of a train that somebody else is working.
  const worked = run && railway.heldByAnother(run, driver) ? run.consist : [];
  return [...onTheRun, ...partners, ...worked];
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
    } else if (newRun === undefined) {
      const { items, lastAct } = joined;
      joined.items = items.flatMap((item) => {
        if (at - Math.max(lastAct, item.since) < idleAfter) return item;
        return outlasts(railway, item, step) ? spent(item) : [];
      });
    }
  }
  const consist = new Set([...named, ...(step.with ? [] : inferred(railway, joined, step))]);
  const run = joined ?? railway.begin(number, at);

  for (const one of named) {
    const earlier = railway.lastRun.get(one);
    if (!earlier || earlier === run) continue;
    if (!earlier.ended && newRun !== true) {
      const all = newRun === false || railway.heldByAnother(earlier, driver);
      const goneAt = (!earlier.consist.has(one) && earlier.dropped.get(one)) || Infinity;
      const copied = earlier.items.filter(
        (item) => item.since < goneAt && (all || outlasts(railway, item, step)),
      );
      run.items.push(
        ...copied.filter(({ entry }) => !run.items.some((item) => item.entry === entry)).map(spent),
      );
    }
  }
  // A vehicle is in one train. But a mere inference takes nothing from a train that somebody else is working.
  for (const one of consist) {
    for (const other of railway.runs) {
      if (other === run || (!named.includes(one) && railway.heldByAnother(other, driver))) continue;
      other.consist.delete(one);
      other.named.delete(one);
    }
    railway.lastRun.set(one, run);
    railway.takenOverAt.set(one, at);
  }
  if (!step.with) railway.inferredAt = at;
  // Vehicles that are left behind together may well stay coupled to each other.
  for (const other of run.consist) {
    if (consist.has(other)) continue;
    run.named.delete(other);
    if (railway.lastRun.get(other) === run) railway.lastRun.delete(other);
  }
  for (const one of named) {
    for (const other of railway.partnersOf(one)) {
      if (consist.has(other)) continue;
      railway.partners.get(one)!.delete(other);
      railway.partners.get(other)?.delete(one);
    }
  }

  run.consist = consist;
  railway.name(run, named, at);

  railway.endHoldings(at, (held) => held.driver === driver && !consist.has(held.vehicle));
  const kept = railway.holdings.filter((held) => held.driver === driver);
  for (const held of kept) held.run = run;
  if (!kept.some((held) => held.vehicle === vehicle)) railway.holdings.push({ driver, vehicle, run });

  run.lastAct = at;
  run.lastDriver = driver;
  railway.lastWorked.set(driver, run);
  if (number !== null) railway.workings.push(...named.map((one) => ({ vehicle: one, number, at })));
}
