import { mergeCopies, type TrainCopy } from '#rulebook/trains/train-copy';
import { get } from '../../api/client.js';
import { store } from '../../state/store.js';
import { device, keepWholeCopy, wholeCopy } from './device.js';
import { type KeptCopy, type KeptStatus, ofType, type Snapshot } from './records.js';

const wholeFreshForMs = 13 * 60_000;
const mostParts = 6;
/** Of two readings so close together, either may be the later one. */
const closeMs = 10_000;

/** What the takeover screen is about to take over. Each reading covers it too. */
export const aboutToTakeOver = store<{ vehicles: string[]; train?: string } | null>(null);

export interface Reading {
  part: KeptCopy;
  statuses: KeptStatus[];
  /** By the device's own clock. */
  askedAt: number;
}

/** The same for two readings between which nothing has changed. */
export const gistOf = ({ part, statuses }: Reading): string =>
  JSON.stringify([part, statuses.map(({ status }) => status)], (name, value: unknown) =>
    name === 'asOf' ? 0 : value,
  );

/** The driver's own part of the railway, with what they have taken over or are about to. */
export async function askPart(accountId: string): Promise<Reading> {
  const queued = ofType(device.get()!.queue, 'takeover').findLast(({ author }) => author.id === accountId);
  const wanted = aboutToTakeOver.get();
  const named = [...(wanted?.vehicles ?? []), ...(queued ? [queued.vehicle, ...(queued.with ?? [])] : [])];
  // The server would refuse the whole request over one short number that it does not know.
  const vehicles = [...new Set(named.filter((number) => /^\d{12}$/.test(number)))].join() || undefined;
  const askedAt = Date.now();
  const query = { vehicles, train: wanted?.train ?? queued?.train };
  const { statuses, ...part } = await get('/train-copy', { query });
  return {
    askedAt,
    part: part as unknown as KeptCopy,
    statuses: statuses.map((status) => ({ status, askedAt })),
  };
}

let wholeAskedAt = 0;

/** With every train on the device, any can be taken over where there is no signal. */
export async function refreshWholeCopy(atOnce: boolean): Promise<void> {
  const askedAt = Date.now();
  if (!atOnce && Math.abs(askedAt - wholeAskedAt) < wholeFreshForMs) return;
  await keepWholeCopy((await get('/train-copy', { query: { whole: 'true' } })) as unknown as KeptCopy);
  wholeAskedAt = askedAt;
}

const partsIn = (snapshots: Snapshot[]): KeptCopy[] => snapshots.flatMap(({ parts }) => parts ?? []);

const outlives = (whole: KeptCopy | null, { asOf }: KeptCopy): boolean =>
  !whole || Date.parse(asOf) > Date.parse(whole.asOf) - closeMs;

/** The fresh part, after the older ones that still tell of something else. */
export function partsWith(fresh: KeptCopy, snapshots: Snapshot[]): KeptCopy[] {
  const older = partsIn(snapshots).filter(
    (part) =>
      outlives(wholeCopy.get(), part) && Object.keys(part.states).some((key) => !(key in fresh.states)),
  );
  return [...older, fresh].slice(-mostParts);
}

/** Oldest first. What is older than the whole copy has nothing to add to it. */
export function layersOf(whole: KeptCopy | null, snapshots: Snapshot[]): KeptCopy[] {
  const parts = partsIn(snapshots).filter((part) => outlives(whole, part));
  return whole ? [whole, ...parts] : parts;
}

export const copyOf = (layers: TrainCopy[]): TrainCopy =>
  layers.reduce(mergeCopies, { states: {}, entries: [], vehicles: [] });
