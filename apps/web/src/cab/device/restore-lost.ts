import { v4 as uuid } from 'uuid';
import { api, ask, type Schema } from '../../api/client.js';
import { problemOf } from '../../api/problem.js';
import { pastLoss, missingSpan } from '../../api/server-state.js';
import type { Checked } from '../../entry/assess-draft.js';
import { changeDevice } from './device.js';
import { concerning, isUnsent, type Queued } from './records.js';
import type { Device } from './tables.js';

type Occurrence = Schema['Occurrence'];

/** Entries that the log was seen to hold after the losses that the server names now. */
let found = { after: '', ids: new Set<string>() };

async function isLost({ id }: Occurrence): Promise<boolean> {
  if (found.ids.has(id)) return false;
  try {
    await ask(api.GET('/occurrences/{id}', { params: { path: { id } } }));
    found.ids.add(id);
    return false;
  } catch (error) {
    if (problemOf(error).code === 'occurrence-not-found') return true;
    throw error;
  }
}

/**
 * After a failover this device may hold the only copy of an entry that was acknowledged. It goes back into the
 * queue under its own id, before the server's account of things replaces it.
 */
export async function restoreLost({ queue, snapshots }: Device, author: Queued['author']): Promise<void> {
  const losses = [missingSpan.get(), pastLoss.get()];
  if (losses.every((loss) => loss === null)) return;
  if (found.after !== JSON.stringify(losses)) found = { after: JSON.stringify(losses), ids: new Set() };

  const snapshot = snapshots.find(({ accountId }) => accountId === author.id);
  const known = [
    ...(snapshot?.shift?.entries ?? []),
    ...(snapshot?.otherEntries ?? []),
    ...queue.flatMap((item) => (!isUnsent(item) && item.answer) || []),
  ].filter(({ recordedBy, state }) => recordedBy === author.id && state !== 'withdrawn');
  for (const entry of new Map(known.map((one) => [one.id, one])).values()) {
    if (await isLost(entry)) await queueAgain(entry, author);
  }
}

function queueAgain(entry: Occurrence, author: Queued['author']): Promise<void> {
  return changeDevice(async (tables) => {
    const queue = tables.objectStore('queue');
    const items = concerning(await queue.getAll(), entry.id);
    for (const { acknowledgedAt, answer, refusal, ...item } of items) {
      // The refusal of a tick was for want of its entry.
      if (acknowledgedAt !== undefined || item.type !== 'entry') await queue.put(item as Queued);
    }
    if (items.some(({ type }) => type === 'entry')) return;
    const item = { type: 'entry', occurrenceId: entry.id, key: uuid(), author, queuedAt: entry.recordedAt };
    await queue.put({ ...item, ...asRecorded(entry) } as Queued);
  });
}

function asRecorded(entry: Occurrence): Checked {
  const {
    kind,
    vehicle,
    train,
    location,
    description,
    occurredAt,
    driverLimits,
    shiftId,
    facts,
    assessment,
  } = entry;
  // The server adds this one.
  const { mirelCodeTyped, ...answers } = facts;
  const given = {
    kind,
    vehicle,
    train,
    location,
    description,
    occurredAt,
    driverLimits,
    shiftId,
    facts: answers,
  };
  const input = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null));
  return { input, facts, assessment } as unknown as Checked;
}
