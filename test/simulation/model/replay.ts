import { hour, type Step, type StepOf, type Story } from '../story.js';
import { bindsRun, isAlarm, numberOf } from './kinds.js';
import { type Entry, idleAfter, Railway, type Run } from './railway.js';
import { settle } from './settlement.js';
import { takeOver } from './takeover.js';

/** The railway after all these steps, worked out from nothing. */
export function replay(steps: Story): Railway {
  const railway = new Railway();
  for (const step of steps) {
    apply(railway, step, steps);
    for (const [alarm, vehicles] of railway.alarms) {
      const run = railway.runNumbered(numberOf(alarm.train!));
      for (const vehicle of run ? railway.presentOn(run, step.at) : []) vehicles.add(vehicle);
    }
  }
  return railway;
}

function apply(railway: Railway, step: Step, steps: Story): void {
  switch (step.type) {
    case 'takeover':
      return takeOver(railway, step);
    case 'handback':
      return handBack(railway, step);
    case 'sign-off':
    case 'start-shift':
      if (step.type === 'sign-off') noteActivity(railway.runOfDriver(step.driver), step.at);
      railway.lastWorked.delete(step.driver);
      return railway.endHoldings(step.at, ({ driver }) => driver === step.driver);
    case 'run-end': {
      const run = railway.runNumbered(numberOf(step.train));
      if (run) run.ended = true;
      return;
    }
    case 'entry':
      record(railway, step);
      return settle(railway, step);
    case 'findings':
    case 'tick':
      return inspect(railway, step, steps);
  }
}

function noteActivity(run: Run | undefined, at: number): void {
  if (run && at - run.lastAct <= 12 * hour) run.lastAct = at;
}

function handBack(railway: Railway, { driver, vehicle, outcome, at }: StepOf<'handback'>): void {
  railway.lastLeftAt = at;
  const last = railway.lastWorked.get(driver);
  const run = railway.runOfDriver(driver) ?? (last?.lastDriver === driver ? last : undefined);
  if (!run || !(run.consist.has(vehicle) || railway.holders(vehicle).includes(driver))) return;
  const others = railway.crewOf(run).filter((held) => held.driver !== driver);
  const trainGoesOn = others.some((one) => !railway.holders(vehicle).includes(one.driver));

  noteActivity(run, at);
  for (const item of run.items) if (item.entry.vehicle === vehicle) item.nextStation = false;
  railway.handedBackAt.set(vehicle, at);
  railway.endHoldings(at, (held) => held.driver === driver && held.vehicle === vehicle);
  if (outcome === 'arrived' && !trainGoesOn) run.ended = true;
  else if (outcome !== 'relieved') {
    for (const one of railway.runs)
      if (one === run || railway.crewOf(one).length === 0) railway.leave(one, vehicle);
    if (outcome === 'stabled') for (const vehicles of railway.alarms.values()) vehicles.delete(vehicle);
  }
}

function bind(run: Run, entry: Entry, since: number): void {
  const reach = { destination: true, nextStation: !entry.inStation };
  run.items.push({ entry, since, number: run.number, vehicles: [...run.consist], ...reach });
}

/** Whoever is still at the controls after a run's end must hear of what comes next. */
function reopen(railway: Railway, concerned: (run: Run) => boolean): void {
  for (const run of railway.runs.filter((one) => one.ended && railway.crewOf(one).length > 0)) {
    const isLatest =
      run.number === null || railway.runs.findLast(({ number }) => number === run.number) === run;
    if (concerned(run) && isLatest) Object.assign(run, { ended: false, items: [] });
  }
}

function record(railway: Railway, entry: Entry): void {
  const { driver, vehicle, train, at } = entry;
  if (train === undefined && !bindsRun(entry.kind)) return;
  const recorders = railway.runOfDriver(driver);
  reopen(railway, (run) =>
    train ? run.number === numberOf(train) : vehicle ? run.consist.has(vehicle) : run === recorders,
  );
  let runs: (Run | undefined)[];
  if (train === undefined) {
    const own = vehicle === undefined ? undefined : railway.runOfVehicle(vehicle);
    runs = [
      own && railway.presentOn(own, at).includes(vehicle!) && !recorders?.consist.has(vehicle!)
        ? own
        : recorders,
    ];
  } else {
    const run = railway.runNumbered(numberOf(train)) ?? railway.begin(numberOf(train), at);
    if (vehicle !== undefined) {
      const present = railway.presentOn(run, at);
      for (const one of run.consist) if (!present.includes(one)) run.dropped.set(one, at);
      run.consist = new Set(present);
      railway.name(run, [vehicle], at);
    }
    const ownVehicle = vehicle !== undefined && railway.holders(vehicle).includes(driver!);
    runs = [run, ownVehicle ? recorders : undefined];
  }
  const bound = [...new Set(runs)].filter((run): run is Run => run?.ended === false);
  railway.origins.set(entry, bound);
  for (const run of bound) {
    bind(run, entry, at);
    if (at - run.lastAct < idleAfter) run.lastAct = at;
  }
  if (isAlarm(entry.kind)) railway.alarms.set(entry, new Set());
}

function inspect(railway: Railway, step: StepOf<'findings' | 'tick'>, steps: Story): void {
  const alarm = steps.find(({ id }) => id === step.of) as Entry;
  if (!isAlarm(alarm.kind)) return;
  const findings = steps.filter(
    (one) => one.type === 'findings' && one.of === alarm.id,
  ) as StepOf<'findings'>[];
  const vehicle = alarm.vehicle ?? findings.find((one) => one.vehicle)?.vehicle;
  const number = numberOf(alarm.train!);
  if (step.type === 'findings' && step.speed) {
    reopen(railway, (run) => run.number === number);
    const run = railway.runNumbered(number) ?? railway.begin(number, step.at);
    bind(run, alarm, step.at);
    if (step.at - run.lastAct < idleAfter) run.lastAct = step.at;
  }
  if (step.detached && vehicle !== undefined) {
    for (const run of railway.runs) railway.leave(run, vehicle);
    railway.alarms.get(alarm)?.delete(vehicle);
  }
}
