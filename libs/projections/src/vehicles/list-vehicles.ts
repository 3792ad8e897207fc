import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import type { VehicleStatus } from '#logbook/vehicle/status';
import { formerNumbersOf } from '#logbook/vehicle/vehicle';
import { text } from '#rulebook/input/text';
import { fitnesses } from '#rulebook/vocabulary/limits';
import { aliasKey } from '#rulebook/vocabulary/vehicle-number';
import { QueryFor, SnapshotHandler } from '../fresh-reads.js';
import { afterField, anyOf, limitField, type Page, pageOf } from '../page.js';
import { wordsOf } from '../search/words.js';
import { type FleetEntry, wholeFleet } from './fleet.js';
import { statusesOf } from './statuses.js';

export const vehicleFiltersSchema = z.strictObject({
  fitness: anyOf(fitnesses).optional(),
  depot: text(200).optional(),
  series: text(60).optional(),
  q: text(60).optional().describe('Part of a number, a former number or an alias.'),
  retired: z.enum(['false', 'true', 'any']).default('false'),
  limit: limitField,
  after: afterField((cursor) => /^\d_\d{12}$/.test(cursor)),
});
export type VehicleFilters = z.output<typeof vehicleFiltersSchema>;

/** Worst first, then by number. */
export class ListVehicles extends QueryFor<VehicleFilters, Page<VehicleStatus>> {}

@QueryHandler(ListVehicles)
export class ListVehiclesHandler extends SnapshotHandler<ListVehicles, Page<VehicleStatus>> {
  protected async answer(db: EntityManager, { wanted: filters }: ListVehicles): Promise<Page<VehicleStatus>> {
    const now = new Date().toISOString();
    const places = (await placesOf(db, filters, now)).filter((place) => place > (filters.after ?? ''));
    const { items, next } = pageOf(places, filters.limit, (place) => place);
    const numbers = items.map((place) => place.slice(2));
    return { items: await statusesOf(db, numbers, now), next };
  }
}

type Wanted = Omit<VehicleFilters, 'limit' | 'after'>;

/** The whole list in its order, as `<rank>_<number>`. */
export async function placesOf(db: EntityManager, wanted: Wanted, now: string): Promise<string[]> {
  return (await wholeFleet(db, now))
    .filter((entry) => passes(entry, wanted))
    .map(({ fitness, number }) => `${fitnesses.length - fitnesses.indexOf(fitness)}_${number}`)
    .sort();
}

function passes({ number, register, fitness }: FleetEntry, wanted: Wanted): boolean {
  const key = wanted.q === undefined ? '' : aliasKey(wanted.q).replace('-', '');
  return (
    (wanted.fitness?.includes(fitness) ?? true) &&
    (wanted.retired === 'any' || wanted.retired === String(register?.retired ?? false)) &&
    isNamed(register?.depot, wanted.depot) &&
    isNamed(register?.series, wanted.series) &&
    ([number, ...formerNumbersOf(register)].some((one) => one.includes(key)) ||
      (register?.aliases ?? []).some((alias) => aliasKey(alias).includes(key)))
  );
}

const isNamed = (name: string | null | undefined, wanted: string | undefined): boolean =>
  wanted === undefined || (name != null && wordsOf(name).join(' ') === wordsOf(wanted).join(' '));
