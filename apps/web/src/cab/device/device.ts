import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { store } from '../../shell/store.js';
import type { KeptStatus, Queued, Snapshot } from './records.js';

interface Tables extends DBSchema {
  queue: { key: number; value: Queued };
  statuses: { key: string; value: KeptStatus };
  snapshots: { key: string; value: Snapshot };
  fleet: { key: 'all'; value: KeptStatus[] };
}

/** All that the cab keeps on the device, for every driver who uses it. */
export interface Device {
  queue: Queued[];
  statuses: KeptStatus[];
  snapshots: Snapshot[];
}

const tables = ['queue', 'statuses', 'snapshots'] as const;
type Change = IDBPTransaction<Tables, typeof tables, 'readwrite'>;

/** Null until it has been read. */
export const device = store<Device | null>(null);
/** The whole register as last downloaded. It is large and changes seldom, so it is kept apart. */
export const fleet = store<KeptStatus[]>([]);

let opened: Promise<IDBPDatabase<Tables>> | undefined;

function database(): Promise<IDBPDatabase<Tables>> {
  return (opened ??= openDB<Tables>('footplate', 1, {
    upgrade(db) {
      db.createObjectStore('queue', { keyPath: 'place', autoIncrement: true });
      db.createObjectStore('statuses', { keyPath: 'status.number' });
      db.createObjectStore('snapshots', { keyPath: 'accountId' });
      db.createObjectStore('fleet');
    },
    terminated: () => (opened = undefined),
  }));
}

const otherTabs = new BroadcastChannel('footplate');
otherTabs.onmessage = () => void readDevice();

export async function readDevice(): Promise<Device> {
  const reading = (await database()).transaction(tables);
  const [queue, statuses, snapshots] = await Promise.all([
    reading.objectStore('queue').getAll(),
    reading.objectStore('statuses').getAll(),
    reading.objectStore('snapshots').getAll(),
  ]);
  const read = { queue, statuses, snapshots };
  device.set(read);
  return read;
}

/** All or nothing, and on disk before it returns. */
export async function changeDevice(change: (tables: Change) => Promise<unknown>): Promise<void> {
  const writing = (await database()).transaction(tables, 'readwrite', { durability: 'strict' });
  await Promise.all([change(writing), writing.done]);
  otherTabs.postMessage('changed');
  await readDevice();
}

/** Answers can overtake each other; the later status stays. */
export async function keepStatus(tables: Change, kept: KeptStatus): Promise<void> {
  const statuses = tables.objectStore('statuses');
  const before = await statuses.get(kept.status.number);
  if (!before || before.status.asOf <= kept.status.asOf) await statuses.put(kept);
}

export async function readFleet(): Promise<void> {
  fleet.set((await (await database()).get('fleet', 'all')) ?? []);
}

export async function keepFleet(all: KeptStatus[]): Promise<void> {
  await (await database()).put('fleet', all, 'all');
  fleet.set(all);
}
