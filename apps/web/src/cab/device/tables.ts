import type { KeptStatus, Queued, Snapshot } from './records.js';

/** All that the cab keeps on the device, for every driver who uses it. */
export interface Device {
  queue: Queued[];
  statuses: KeptStatus[];
  snapshots: Snapshot[];
}

interface Table<Row> {
  get(key: string | number): Promise<Row | undefined>;
  getAll(): Promise<Row[]>;
  put(row: Row): Promise<unknown>;
  delete(key: string | number): Promise<unknown>;
  clear(): Promise<unknown>;
}

/** As much of an IndexedDB transaction as the cab uses. */
export interface Tables {
  objectStore<Name extends keyof Device>(name: Name): Table<Device[Name][number]>;
}

export async function readTables(tables: Tables): Promise<Device> {
  const [queue, statuses, snapshots] = await Promise.all([
    tables.objectStore('queue').getAll(),
    tables.objectStore('statuses').getAll(),
    tables.objectStore('snapshots').getAll(),
  ]);
  return { queue, statuses, snapshots };
}

/** The same tables for as long as the page lives. `onSettled` hears of each item that leaves the queue. */
export function tablesInMemory(start: Device, onSettled: (place: number) => void): Tables {
  // Past any place that IndexedDB has given.
  let nextPlace = Date.now();
  const queue = table(start.queue, (item) => (item.place ??= nextPlace++));
  const all: { [Name in keyof Device]: Table<Device[Name][number]> } = {
    queue: { ...queue, delete: (place) => queue.delete(place).then(() => onSettled(Number(place))) },
    statuses: table(start.statuses, ({ status }) => status.number),
    snapshots: table(start.snapshots, ({ accountId }) => accountId),
  };
  return { objectStore: (name) => all[name] };
}

function table<Row>(start: Row[], keyOf: (row: Row) => string | number): Table<Row> {
  const rows = new Map(start.map((row) => [keyOf(row), row]));
  return {
    get: async (key) => rows.get(key),
    getAll: async () => [...rows.values()],
    put: async (row) => rows.set(keyOf(row), row),
    delete: async (key) => rows.delete(key),
    clear: async () => rows.clear(),
  };
}
