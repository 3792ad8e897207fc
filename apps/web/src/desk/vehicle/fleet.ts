import { useEffect, useRef } from 'react';
import { fitnesses } from '#rulebook/vocabulary/limits';
import { aliasKey } from '#rulebook/vocabulary/vehicle-number';
import type { Change } from '../../api/change-stream.js';
import { get, type Schema } from '../../api/client.js';
import { type Live, loadPages, pagesOf, useLive, useLiveGet } from '../live/use-live.js';
import type { Source } from '../live/watch.js';

export type Vehicle = Schema['VehicleStatus'];

const loadVehicle = (number: string): Promise<Vehicle> => get('/vehicles/{number}', { path: { number } });

/** An entry keeps the number that it was recorded under, so a change may name a former one. */
export const concernsVehicle =
  ({ number, formerNumbers }: Vehicle) =>
  ({ vehicles }: Change): boolean =>
    vehicles.some((one) => one === number || formerNumbers.includes(one));

export function useVehicle(number: string): Live<Vehicle> {
  const read = useRef<Vehicle>(undefined);
  // The address may hold any spelling of the number, and a change names the full one.
  const concerns = (change: Change): boolean =>
    !/^\d{12}$/.test(number) || !read.current || concernsVehicle(read.current)(change);
  const live = useLiveGet('/vehicles/{number}', { path: { number } }, concerns);
  useEffect(() => void (read.current = live.data));
  return live;
}

/** E.1 I 5.2: whether a fire on it, under any entry, has yet to be examined. */
export function useSealed(number: string | null): boolean {
  const { data = false } = useLive(number, {
    load: async () =>
      number !== null &&
      (await loadVehicle(number)).obligations.some(({ code }) => code === 'fire-investigation'),
    concerns: ({ vehicles }) => vehicles.includes(number ?? ''),
  });
  return data;
}

/** A fitness that this version does not know ranks as the worst. */
const rankOf = ({ limits }: Vehicle): number => fitnesses.indexOf(limits.fitness) + 1 || Infinity;

/** Worst first. Of two readings of a vehicle, the later in the list holds. */
function inOrder(vehicles: Vehicle[]): Vehicle[] {
  const each = new Map(vehicles.map((vehicle) => [vehicle.number, vehicle]));
  return [...each.values()].sort((a, b) => rankOf(b) - rankOf(a) || Number(a.number) - Number(b.number));
}

async function loadFleet(): Promise<Vehicle[]> {
  const { items } = await loadPages(pagesOf('/vehicles', { query: { retired: 'any', limit: 1000 } }));
  return inOrder(items);
}

const mostReadSingly = 12;

/** The whole fleet, so that filtering needs no request. A change reads only its own vehicle again. */
export const fleet: Source<Vehicle[]> = {
  load: loadFleet,
  concerns: ({ vehicles }) => vehicles.length > 0,
  async update(before, changes) {
    const numbers = [...new Set(changes.flatMap(({ vehicles }) => vehicles))];
    if (numbers.length > mostReadSingly) return loadFleet();
    const read = await Promise.all(numbers.map(loadVehicle));
    // A renumbering takes the old number off the list, and undoing it puts that back.
    const formerOf = (number: string): string | null =>
      before.find((vehicle) => vehicle.number === number)?.formerNumber ?? null;
    if (read.some(({ number, formerNumber }) => formerNumber !== formerOf(number))) return loadFleet();
    return inOrder([...before, ...read]);
  },
};

/** The same choice as GET /vehicles makes, so that an export holds what the board shows. */
export function matching(
  vehicles: Vehicle[],
  { q = '', depot, series, retired = 'false' }: Partial<Record<'q' | 'depot' | 'series' | 'retired', string>>,
): Vehicle[] {
  const key = aliasKey(q).replace('-', '');
  return vehicles.filter(
    (vehicle) =>
      (retired === 'any' || retired === String(vehicle.retired)) &&
      (depot === undefined || vehicle.depot === depot) &&
      (series === undefined || vehicle.series === series) &&
      (vehicle.number.includes(key) || vehicle.aliases.some((alias) => aliasKey(alias).includes(key))),
  );
}
