import { openDB, type IDBPDatabase } from 'idb';
import { store } from '../../state/store.js';
import { holdsUnsaved } from '../../api/self-update.js';
import { isUnsent, type KeptCopy, type KeptStatus } from './records.js';
import { readTables, tablesInMemory, type Device, type Tables } from './tables.js';

const tableNames = ['queue', 'statuses', 'snapshots'];
const longestOpeningMs = 5000;

/** Null until it has been read. */
export const device = store<Device | null>(null);
/** The whole register as last downloaded. It is large and changes seldom, so it is kept apart. */
export const fleet = store<KeptStatus[]>([]);
/** The same of every train that anything binds. */
export const wholeCopy = store<KeptCopy | null>(null);
/** Set once IndexedDB has failed, being blocked or full. The cab then works on, and keeps nothing past a reload. */
export const inMemory = store<Tables | null>(null);

let opened: Promise<IDBPDatabase> | undefined;

function database(): Promise<IDBPDatabase> {
  return (opened ??= new Promise((resolve, reject) => {
    setTimeout(reject, longestOpeningMs, new Error('IndexedDB did not open'));
    openDB('footplate', 1, {
      upgrade(db) {
        db.createObjectStore('queue', { keyPath: 'place', autoIncrement: true });
        db.createObjectStore('statuses', { keyPath: 'status.number' });
        db.createObjectStore('snapshots', { keyPath: 'accountId' });
        db.createObjectStore('fleet');
      },
      terminated: () => (opened = undefined),
    }).then((db) => {
      resolve(db);
      if (inMemory.get()) adoptQueue(db).catch(console.warn);
    }, reject);
  }));
}

/** A database that opens late may hold an unsent fire. */
async function adoptQueue(db: IDBPDatabase): Promise<void> {
  const items = (await db.getAll('queue')) as Device['queue'];
  await changeDevice((tables) => Promise.all(items.map((item) => tables.objectStore('queue').put(item))));
}

function forgetOnDisk(place: number): void {
  database()
    .then((db) => db.delete('queue', place))
    .catch(() => undefined);
}

/** What can no longer be kept up to date would pass for the last word after a reload. The queue stays. */
function clearStaleOnDisk(): void {
  for (const name of ['statuses', 'snapshots', 'fleet']) {
    database()
      .then((db) => db.clear(name))
      .catch(() => undefined);
  }
}

let lastInMemory: Promise<unknown> = Promise.resolve();

/** All or nothing, on disk; or, once that has failed, in memory and one at a time. */
async function transact<T>(mode: IDBTransactionMode, work: (tables: Tables) => Promise<T>): Promise<T> {
  if (!inMemory.get()) {
    try {
      const transaction = (await database()).transaction(tableNames, mode, { durability: 'strict' });
      return (await Promise.all([transaction.done, work(transaction as Tables)]))[1];
    } catch (error) {
      console.warn('This device cannot keep a queue', error);
      const start = device.get() ?? { queue: [], statuses: [], snapshots: [] };
      inMemory.set(inMemory.get() ?? tablesInMemory(start, forgetOnDisk));
      clearStaleOnDisk();
    }
  }
  const result = lastInMemory.then(() => work(inMemory.get()!));
  lastInMemory = result.catch(() => undefined);
  return result;
}

const wouldBeLost = (): boolean => inMemory.get() !== null && Boolean(device.get()?.queue.some(isUnsent));
holdsUnsaved.push(wouldBeLost);
addEventListener('beforeunload', (event) => wouldBeLost() && event.preventDefault());

const otherTabs = new BroadcastChannel('footplate');
otherTabs.onmessage = () => void readDevice();

export async function readDevice(): Promise<Device> {
  const read = await transact('readonly', readTables);
  device.set(read);
  return read;
}

/** All or nothing, and on disk before it returns, unless the device is `inMemory`. */
export async function changeDevice(change: (tables: Tables) => Promise<unknown>): Promise<void> {
  await transact('readwrite', change);
  otherTabs.postMessage('changed');
  await readDevice();
}

/** A full disk shows only on writing, and the driver must know before relying on the queue. */
export function tryWriting(): Promise<void> {
  const trial = { accountId: 'trial', shift: null, owed: [], otherEntries: [] };
  return changeDevice((tables) => tables.objectStore('snapshots').put(trial));
}

/** Answers can overtake each other; the later status stays. */
export async function keepStatus(tables: Tables, kept: KeptStatus): Promise<void> {
  const statuses = tables.objectStore('statuses');
  const before = await statuses.get(kept.status.number);
  if (!before || before.status.asOf <= kept.status.asOf) await statuses.put(kept);
}

const readBulk = <Value>(key: string): Promise<Value | undefined> =>
  database()
    .then((db) => db.get('fleet', key) as Promise<Value | undefined>)
    .catch(() => undefined);

/** Where there is no room for it, there may still be room for the queue. */
const keepBulk = (key: string, value: unknown): Promise<unknown> =>
  database()
    .then((db) => db.put('fleet', value, key))
    .catch(console.warn);

export async function readFleet(): Promise<void> {
  fleet.set((await readBulk<KeptStatus[]>('all')) ?? []);
  wholeCopy.set((await readBulk<KeptCopy>('trains')) ?? null);
}

export async function keepFleet(all: KeptStatus[]): Promise<void> {
  fleet.set(all);
  await keepBulk('all', all);
}

/** Its arrival lets older parts go, so it must not count before it would outlive a reload. */
export async function keepWholeCopy(copy: KeptCopy): Promise<void> {
  await keepBulk('trains', copy);
  wholeCopy.set(copy);
}

/** One at a time across tabs. A browser without locks, or that refuses them with the storage, just does the work. */
export async function withTabLock(name: string, work: () => Promise<void>): Promise<void> {
  let began = false;
  try {
    return await navigator.locks.request(`footplate-${name}`, () => ((began = true), work()));
  } catch (error) {
    if (began) throw error;
    return work();
  }
}
