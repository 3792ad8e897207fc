import { fitnesses } from '#rulebook/vocabulary/limits';
import { aliasKey } from '#rulebook/vocabulary/vehicle-number';
import type { Change } from '../../api/change-stream.js';
import { get, type Schema } from '../../api/client.js';
import { type Live, loadPages, pagesOf, useLiveGet } from '../live/use-live.js';
import type { Source } from '../live/watch.js';

export type Vehicle = Schema['VehicleStatus'];

const loadVehicle = (number: string): Promise<Vehicle> => get('/vehicles/{number}', { path: { number } });

export function useVehicle(number: string): Live<Vehicle> {
  // The address may hold any spelling of the number, and a change names the full one.
  const concerns = ({ vehicles }: Change): boolean => vehicles.includes(number) || !/^\d{12}$/.test(number);
  return useLiveGet('/vehicles/{number}', { path: { number } }, concerns);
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
    return inOrder([...before, ...(await Promise.all(numbers.map(loadVehicle)))]);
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
