import type { Accounts } from '#identity/accounts';
import type { VehicleStatus } from '#logbook/vehicle/status';
import type { FreshReads } from '#projections/fresh-reads';
import { ListObligations, ListObligationsHandler } from '#projections/occurrences/list-obligations';
import { ListOccurrences, ListOccurrencesHandler } from '#projections/occurrences/list-occurrences';
import { occurrenceView } from '#projections/occurrences/occurrence-view';
import type { Page } from '#projections/page';
import { placesOf } from '#projections/vehicles/list-vehicles';
import { statusesOf } from '#projections/vehicles/statuses';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Language } from '#rulebook/wording';
import type { Table } from '#spreadsheets/sheet';
import { type Named, tableOf } from './cells.js';
import type { FiltersOf } from './export-filters.js';
import { obligationColumns } from './obligation-columns.js';
import { occurrenceColumns } from './occurrence-columns.js';
import texts from './texts.json' with { type: 'json' };
import { vehicleColumns } from './vehicle-columns.js';

const limit = 250;
const vehiclesAtOnce = 50;

/**
 * Gives a list as a table that is read page by page, as fast as its file is taken. No transaction stays open
 * meanwhile, so a slow download holds no connection. The first page is read at once, so that a refusal
 * comes before any of the file.
 */
export class Exporter {
  constructor(
    private readonly reads: FreshReads,
    private readonly accounts: Accounts,
  ) {}

  /** The order is fixed first: paging by fitness would skip a vehicle that became worse meanwhile. */
  async vehicles(filters: FiltersOf<'vehicles'>, _reader: Actor, language: Language): Promise<Table> {
    const { reads } = this;
    const places = await reads.read((db) => placesOf(db, filters, new Date().toISOString()));
    async function* pages(): AsyncGenerator<VehicleStatus[]> {
      for (let at = 0; at < places.length; at += vehiclesAtOnce) {
        const numbers = places.slice(at, at + vehiclesAtOnce).map((place) => place.slice(-12));
        yield await reads.read((db) => statusesOf(db, numbers, new Date().toISOString()));
      }
    }
    return tableOf(texts.vehicles, vehicleColumns, pages(), language);
  }

  async occurrences(filters: FiltersOf<'occurrences'>, reader: Actor, language: Language): Promise<Table> {
    const list = new ListOccurrencesHandler(this.reads);
    const pages = await pagesOf(async (after) => {
      const { items, next } = await list.execute(new ListOccurrences({ ...filters, limit, after }, reader));
      const now = new Date().toISOString();
      const views = items.map((item) => occurrenceView(item, reader, now));
      return { items: await this.named(views, ({ recordedBy }) => [recordedBy]), next };
    });
    return tableOf(texts.occurrences, occurrenceColumns, pages, language);
  }

  async obligations(filters: FiltersOf<'obligations'>, reader: Actor, language: Language): Promise<Table> {
    const list = new ListObligationsHandler(this.reads);
    const pages = await pagesOf(async (after) => {
      const { items, next } = await list.execute(new ListObligations({ ...filters, limit, after }, reader));
      return { items: await this.named(items, ({ assignee, settledBy }) => [assignee, settledBy]), next };
    });
    return tableOf(texts.obligations, obligationColumns, pages, language);
  }

  private async named<Item>(
    items: Item[],
    accountsOf: (item: Item) => (string | null)[],
  ): Promise<Named<Item>[]> {
    const names = await this.accounts.names(items.flatMap(accountsOf).filter((id) => id !== null));
    const nameOf = (id: string): string => names.get(id) ?? id;
    return items.map((item) => ({ ...item, nameOf }));
  }
}

async function pagesOf<Item>(read: (after?: string) => Promise<Page<Item>>): Promise<AsyncIterable<Item[]>> {
  let page = await read();
  return (async function* () {
    yield page.items;
    while (page.next !== null) yield (page = await read(page.next)).items;
  })();
}
