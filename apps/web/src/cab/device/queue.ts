import { v4 as uuid } from 'uuid';
import { trueTime } from '../../api/clock.js';
import { Problem } from '../../api/problem.js';
import { session } from '../../api/session.js';
import { changeDevice } from './device.js';
import { codeOf, type Command, type Queued, type QueuedTick } from './records.js';

/** What two taps on one button have in common. */
function subjectOf(command: Command): string | undefined {
  if (command.type === 'photo') return undefined;
  if (command.type === 'shift') return command.shiftId;
  if ('vehicle' in command) return [command.type, command.vehicle, command.occurredAt].join();
  return [command.type, command.occurrenceId, command.type === 'completion' && command.code].join();
}

/** Keeps a command until it is acknowledged. Given again, it replaces a refused one and else changes nothing. */
export function enqueue(command: Command, key = uuid()): Promise<void> {
  const { id, name } = session.get()!.account;
  const subject = subjectOf(command);
  return changeDevice(async (tables) => {
    const queue = tables.objectStore('queue');
    const same = (await queue.getAll()).find(
      (item) => subject !== undefined && item.author.id === id && subjectOf(item) === subject,
    );
    if (same && !same.refusal) return;
    const item = { ...command, key, author: { id, name }, queuedAt: same?.queuedAt ?? trueTime() };
    await queue.put({ ...item, ...(same && { place: same.place }) } as Queued);
  });
}

/** Does nothing if another tab has replaced or settled the item meanwhile. */
export function amend({ place, key }: Queued, changes: Partial<Omit<Queued, 'type'>>): Promise<void> {
  return changeDevice(async (tables) => {
    const queue = tables.objectStore('queue');
    const item = await queue.get(place);
    if (item?.key === key && item.acknowledgedAt === undefined) await queue.put({ ...item, ...changes });
  });
}

/** Only an entry has a field for its time. Anything else whose time was refused takes the present one. */
export function sendAgain(item: Queued): Promise<void> {
  const wrongTime = 'occurredAt' in item && item.refusal?.errors.some(({ field }) => field === 'occurredAt');
  return amend(item, { refusal: undefined, ...(wrongTime && { occurredAt: trueTime() }) });
}

/** The duty is owed again at once. */
export function takeBack(tick: QueuedTick, reason: string): Promise<void> {
  const { occurrenceId, place, author } = tick;
  const untick = { type: 'untick', occurrenceId, code: codeOf(tick), reason } as const;
  return changeDevice((tables) =>
    tables.objectStore('queue').put({ ...untick, key: uuid(), place, author, queuedAt: trueTime() }),
  );
}

/** An entry is never dropped, nor the shift that entries name. They can only be put right. */
export const mayDrop = ({ type, refusal }: Queued): boolean =>
  refusal !== undefined && type !== 'entry' && type !== 'shift';

export function drop({ place }: Queued): Promise<void> {
  return changeDevice(async (tables) => {
    const queue = tables.objectStore('queue');
    const item = await queue.get(place);
    if (item && mayDrop(item)) await queue.delete(place);
  });
}

export function problemOfRefusal({ refusal }: Queued): Problem | undefined {
  return refusal && new Problem(refusal.status, refusal.code, refusal.detail, refusal.errors);
}
