import { numberNow } from './apply-renumbering.js';
import { type Item, keyOf, type Railway } from './railway.js';
import { distinct, isHeld, stillHolds, stillMatters } from './runs.js';
import { depotItem } from './train-entry.js';

/** How far an entry's own reach still counts: `run` for its `destination`, `leg` for its `next-station` too. */
export type ReachLeft = 'leg' | 'run' | 'spent';

/** Which vehicles and entries make up one train. What they say of it is for `clearance`. */
export interface TrainView {
  train: string | null;
  light: boolean;
  vehicles: { number: string; inferred: boolean }[];
  /** The entries on its run, by id. */
  items: Record<string, ReachLeft>;
  /** The alarms that hold it, by id. */
  alarms: string[];
  drivers: string[];
  activeAt: string | null;
}

/** The run under this key, as a dispatcher sees it. Once it has ended, only an alarm or a driver is left of it. */
export function viewOfRun(railway: Railway, key: string, now: string): TrainView {
  const run = railway.run(key);
  return viewOf(railway, [key], run.ended && !isHeld(run, now) ? [] : Object.keys(run.consist), now);
}

export function viewOfTrain(railway: Railway, train: string, now: string): TrainView {
  return { ...viewOfRun(railway, keyOf.train(train), now), train };
}

/** What the driver holds in this shift, with the rest of its train. It has no vehicle if they hold none. */
export function viewOfDriver(railway: Railway, driver: string, shift: string, now: string): TrainView {
  const { run: key, holds, ...state } = railway.driver(driver);
  if (state.shift !== shift || key === null || holds.length === 0) return viewOf(railway, [], [], now);
  // Another driver may have taken a held vehicle over under another number, and it is still one train.
  const elsewhere = holds.flatMap((vehicle) =>
    railway.vehicle(vehicle).runs.filter((other) => vehicle in railway.run(other).consist),
  );
  // Once a run that went on without the driver's vehicles has ended, its consist is nothing to them.
  const { crew, ended, consist } = railway.run(key);
  const isWorked = driver in crew && (!ended || holds.some((vehicle) => vehicle in consist));
  const worked = [...(isWorked ? [key] : []), ...elsewhere];
  const coupled = holds.flatMap((vehicle) => railway.vehicle(vehicle).partners);
  const vehicles = [...holds, ...coupled, ...worked.flatMap((one) => Object.keys(railway.run(one).consist))];
  return viewOf(railway, [...new Set([key, ...elsewhere])], distinct(vehicles), now, holds);
}

/** The first run is the train's own. */
function viewOf(
  railway: Railway,
  keys: string[],
  vehicles: string[],
  now: string,
  held: string[] = [],
): TrainView {
  const runs = keys.map((key) => railway.run(key));
  const [own] = runs;
  const reachOf = ({ spent, atStation, vehicle, at }: Item): ReachLeft => {
    if (spent) return 'spent';
    return atStation || (vehicle !== null && railway.vehicle(numberNow(railway, vehicle)).handedBackAt > at)
      ? 'run'
      : 'leg';
  };
  const items = runs
    .toReversed()
    .flatMap((run) =>
      run.items
        .filter((item) => !item.lapsed && stillMatters(item, now))
        .map((item) => [item.id, run === own ? reachOf(item) : 'spent'] as const),
    );
  const alarms = [
    ...runs.flatMap((run) => run.alarms),
    ...vehicles.flatMap((vehicle) => railway.vehicle(vehicle).alarms),
  ];
  return {
    train: own?.train ?? null,
    light: own?.light ?? false,
    vehicles: vehicles.toSorted().map((number) => ({
      number,
      inferred: !held.includes(number) && !runs.some(({ consist }) => consist[number]),
    })),
    items: Object.fromEntries(items),
    alarms: distinct(alarms.filter((alarm) => stillHolds(alarm, now)).map(({ id }) => id)),
    drivers: Object.entries(own?.crew ?? {})
      .filter(
        ([, { holds, until }]) => (until ?? '~') > now && holds.some((vehicle) => vehicle in own!.consist),
      )
      .map(([driver]) => driver)
      .sort(),
    activeAt: own?.activeAt || null,
  };
}

/** The entries that the view names. A depot's own limit is an item of its own, under its entry's id. */
export const entriesIn = ({ items, alarms }: Pick<TrainView, 'items' | 'alarms'>): string[] =>
  distinct([...Object.keys(items), ...alarms].map((id) => id.replace(depotItem(''), '')));
