import { numberOf, settledBy } from './kinds.js';
import type { Entry, Railway, Run, Standing } from './railway.js';
import { terms } from './terms.js';

// "Tests and calculations" in docs/trains.md.

/** The runs that the test may be of. It is sure only if its recorder is working the one that it names. */
function placeOf(railway: Railway, { driver, vehicle, train }: Entry): { runs: Run[]; standing: Standing } {
  const own = railway.runOfDriver(driver);
  const isWorking = own && !own.ended && railway.crewOf(own).some((holding) => holding.driver === driver);
  const named = train === undefined ? railway.runOfVehicle(vehicle!) : railway.runNumbered(numberOf(train));
  if (train !== undefined && isWorking && own !== named) return { runs: [], standing: 'no' };
  if (isWorking && own === named) return { runs: [own], standing: 'yes' };
  return { runs: [named ?? [], own ?? []].flat(), standing: 'perhaps' };
}

/** The duty is known to be here, and no other run has it but one that its whole train has left for a new number. */
function isSure(railway: Railway, test: Entry, runs: Run[], owing: Entry): boolean {
  const origins = railway.origins.get(owing)!;
  const binds = ({ items }: Run) => items.some(({ entry }) => entry === owing);
  const named = [test.vehicle, ...runs.flatMap((run) => railway.namedOn(run, test.at))];
  const isHere = origins.some((origin) => runs.includes(origin)) || named.includes(owing.vehicle);
  const ranAs = ({ number }: Run) =>
    railway.workings.some(
      (one) =>
        one.number === number && one.at >= owing.at && runs.some((run) => run.consist.has(one.vehicle)),
    );
  const others = railway.runs.filter(
    (run) =>
      !run.ended &&
      !runs.includes(run) &&
      (origins.includes(run) || binds(run) || ranAs(run) || run.consist.has(owing.vehicle!)),
  );
  const wentOn = runs.every((run) => run.number !== null && binds(run));
  const isLeft = (run: Run) => origins.includes(run) && run.consist.size + run.dropped.size === 0;
  return isHere && others.every((run) => wentOn && isLeft(run));
}

function reaches(railway: Railway, test: Entry, runs: Run[], owing: Entry): Standing {
  const origins = railway.origins.get(owing)!;
  const binds = ({ items }: Run) => items.some(({ entry }) => entry === owing);
  const isOnRun = runs.some(binds);
  const vehicles = [test.vehicle, ...runs.flatMap(({ consist }) => [...consist])];
  const isAboard = owing.vehicle !== undefined && vehicles.includes(owing.vehicle);
  const aroseHere = origins.some((origin) => runs.includes(origin));
  // A duty that has lapsed on its run comes back with a vehicle that it arose with.
  if (!isOnRun && !isAboard) return aroseHere ? 'perhaps' : 'no';

  // The train that it arose on may go on under another number.
  const untested = railway.runs.filter(
    (run) =>
      !run.ended &&
      !runs.includes(run) &&
      (origins.includes(run) || binds(run) || (!isAboard && run.consist.has(owing.vehicle!))) &&
      [...run.consist].some((vehicle) => !vehicles.includes(vehicle)),
  );
  if (untested.length === 0) return isSure(railway, test, runs, owing) ? 'yes' : 'perhaps';
  const isWorkedApart = (run: Run) => railway.crewOf(run).some(({ vehicle }) => !vehicles.includes(vehicle));
  const isItsTrain = (run: Run) =>
    binds(run) && (origins.includes(run) || (!isAboard && run.consist.has(owing.vehicle!)));
  return !aroseHere && untested.some((run) => isItsTrain(run) && isWorkedApart(run)) ? 'no' : 'perhaps';
}

/** Notes what this entry settles of those before it. */
export function settle(railway: Railway, test: Entry): void {
  if (!terms[test.kind].settles) return;
  const { runs, standing } = placeOf(railway, test);
  if (standing === 'no') return;
  for (const owing of railway.origins.keys()) {
    for (const duty of owing === test ? [] : settledBy(test.kind, owing.kind)) {
      const [key, reached] = [`${owing.id}:${duty}`, reaches(railway, test, runs, owing)];
      if (reached === 'no' || railway.settled.get(key) === 'yes') continue;
      railway.settled.set(key, standing === 'yes' ? reached : 'perhaps');
    }
  }
}
