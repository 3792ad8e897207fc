import { api, ask, get, type Schema } from '../../api/client.js';
import { problemOf } from '../../api/problem.js';
import { session, type Account } from '../../api/session.js';
import { store } from '../../state/store.js';
import { changeDevice, fleet, withTabLock, keepFleet, keepStatus, readDevice } from './device.js';
import { isUnsent, type KeptStatus, type Snapshot } from './records.js';
import { restoreLost } from './restore-lost.js';
import { askPart, partsWith, type Reading, refreshWholeCopy } from './train-copies.js';

/** When each vehicle's status last came from the server. A reload or any failure empties it. */
export const confirmedAt = store<Record<string, number>>({});
/** The same of the driver's part of the train copy. */
export const confirmedPart = store<Reading | null>(null);

/** What the server has said counts as confirmed no more. */
export function doubt(): void {
  confirmedAt.set({});
  confirmedPart.set(null);
}

const mostOtherEntries = 20;
const fleetFreshForMs = 12 * 3_600_000;

async function askStatus(number: string): Promise<KeptStatus> {
  const askedAt = Date.now();
  return { askedAt, status: await ask(api.GET('/vehicles/{number}', { params: { path: { number } } })) };
}

function confirm(statuses: KeptStatus[]): void {
  const times = statuses.map(({ status, askedAt }) => [status.number, askedAt] as const);
  confirmedAt.set({ ...confirmedAt.get(), ...Object.fromEntries(times) });
}

/** Asks for one vehicle, by any spelling, and keeps the answer. */
export async function lookUp(typed: string): Promise<string> {
  try {
    const kept = await askStatus(typed);
    await changeDevice((tables) => keepStatus(tables, kept));
    confirm([kept]);
    return kept.status.number;
  } catch (error) {
    if (problemOf(error).passing) doubt();
    throw error;
  }
}

/** One that only the clock has abandoned still holds its vehicles, and its train's limits must stay in view. */
async function presentShift(): Promise<Schema['Shift'] | null> {
  const [last] = (await get('/shifts', { query: { driver: 'me', limit: 1 } })).items;
  const goesOn = last?.state === 'open' || last?.abandonedBy === 'clock';
  return goesOn ? get('/shifts/{id}', { path: { id: last.id } }) : null;
}

/** Replaces the snapshot and, in the same step, forgets the acknowledged items that it now shows. */
async function takeSnapshot({ id: accountId, name }: Account): Promise<void> {
  const before = await readDevice();
  const query = { assignee: 'me', state: 'open,overdue', limit: 1000 };
  const [shift, { items: owed }, reading] = await Promise.all([
    presentShift(),
    ask(api.GET('/obligations', { params: { query } })),
    askPart(accountId),
  ]);

  // Those answers have told of any loss.
  await restoreLost(before, { id: accountId, name });
  const unsentNow = (await readDevice()).queue.filter(isUnsent);
  const shown = before.queue.filter(
    (item) => !isUnsent(item) && !unsentNow.some(({ key }) => key === item.key),
  );

  const touched = shown.flatMap(({ answer, author }) => (answer && author.id === accountId ? answer.id : []));
  const others = [...new Set([...touched, ...owed.map(({ occurrenceId }) => occurrenceId)])]
    .filter((id) => !shift?.entries.some((entry) => entry.id === id))
    .slice(0, mostOtherEntries);
  const vehicles = new Set(shown.map(({ answer }) => answer?.vehicle));
  for (const number of reading.part.vehicles) vehicles.delete(number);
  const [otherEntries, ofEntries] = await Promise.all([
    Promise.all(others.map((id) => ask(api.GET('/occurrences/{id}', { params: { path: { id } } })))),
    Promise.all([...vehicles].flatMap((number) => (number ? askStatus(number) : []))),
  ]);
  if (session.get()?.account.id !== accountId) return;

  const statuses = [...reading.statuses, ...ofEntries];
  const parts = partsWith(reading.part, before.snapshots);
  const snapshot: Snapshot = { accountId, shift, owed, otherEntries, parts };
  await changeDevice(async (tables) => {
    // Another driver's reports have no business here once they have left.
    await tables.objectStore('snapshots').clear();
    await tables.objectStore('snapshots').put(snapshot);
    for (const kept of statuses) await keepStatus(tables, kept);
    for (const { place } of shown) await tables.objectStore('queue').delete(place);
  });
  confirm(statuses);
  confirmedPart.set(reading);
}

let last: Promise<void> = Promise.resolve();
let next: Promise<void> | undefined;

/** Resolves once a reading that began after the call has ended. Readings never overlap, so none undoes a later one. */
export function refresh(): Promise<void> {
  const read = async (): Promise<void> => {
    next = undefined;
    const signedIn = session.get();
    if (!signedIn || signedIn.expired) return doubt();
    await takeSnapshot(signedIn.account).catch(doubt);
  };
  return (last = next ??= last.then(() => withTabLock('refresh', read)));
}

export const readingEnded = (): Promise<void> => last;

/** With the whole register on the device, any vehicle can be taken over where there is no signal. */
export async function refreshFleet(): Promise<void> {
  const askedAt = Date.now();
  if (Math.abs(askedAt - (fleet.get()[0]?.askedAt ?? 0)) < fleetFreshForMs) return;
  const all: KeptStatus[] = [];
  let after: string | undefined;
  do {
    const page = await ask(
      api.GET('/vehicles', { params: { query: { retired: 'any', limit: 500, after } } }),
    );
    all.push(...page.items.map((status) => ({ status, askedAt })));
    after = page.next ?? undefined;
  } while (after);
  await keepFleet(all);
  await refreshWholeCopy(true);
}
