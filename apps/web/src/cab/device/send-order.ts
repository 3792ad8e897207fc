import { concerning, isAct, isUnsent, type Queued } from './records.js';

/** Photos go apart, so that a slow upload never holds up the report of a fire. */
export type Lane = 'words' | 'photos';

/** What this driver can send now, oldest first. Never anybody else's. */
export function sendable(queue: Queued[], accountId: string, lane: Lane): Queued[] {
  const unsent = queue.filter((item) => item.author.id === accountId && isUnsent(item));
  return unsent.filter(
    (item) => !item.refusal && (item.type === 'photo') === (lane === 'photos') && !waits(item, unsent),
  );
}

function waits(item: Queued, unsent: Queued[]): boolean {
  if (item.type === 'shift') return false;
  if (isAct(item)) {
    return unsent.some((other) =>
      other.type === 'shift'
        ? other.shiftId === item.shiftId
        : isAct(other) && other.place < item.place && !other.refusal,
    );
  }
  // No act holds up an entry, which may be a fire. The log puts both in the order of their own times.
  if (item.type === 'entry') {
    return unsent.some((other) => other.type === 'shift' && other.shiftId === item.input.shiftId);
  }
  // A filed report shows the ticks and photos that its entry had by then. A new tick follows the one taken back.
  const comesFirst = (other: Queued): boolean =>
    other.type === 'entry' ||
    ((item.type === 'report' || other.type === 'untick') && other.place < item.place && !other.refusal);
  return concerning(unsent, item.occurrenceId).some(comesFirst);
}
