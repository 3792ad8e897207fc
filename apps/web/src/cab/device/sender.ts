import { get, send, type Schema } from '../../api/client.js';
import { noAnswer, problemOf } from '../../api/problem.js';
import { session } from '../../api/session.js';
import { withTabLock, readDevice } from './device.js';
import { amend } from './queue.js';
import { isAct, type Queued } from './records.js';
import { sendable, type Lane } from './send-order.js';

const timeoutMs: Record<Lane, number> = { words: 20_000, photos: 300_000 };

function requestOf(item: Queued): [path: string, body: object] {
  if (item.type === 'shift') return ['/shifts', { id: item.shiftId, occurredAt: item.occurredAt }];
  if (item.type === 'takeover') {
    const { vehicle, train, expectedArrival, newRun, shown, occurredAt } = item;
    const body = { vehicle, train, expectedArrival, with: item.with, newRun, shown, occurredAt };
    return [`/shifts/${item.shiftId}/takeovers`, body];
  }
  if (item.type === 'handback') {
    const { vehicle, outcome, details, occurredAt } = item;
    return [`/shifts/${item.shiftId}/handbacks`, { vehicle, outcome, ...details, occurredAt }];
  }
  const entry = `/occurrences/${item.occurrenceId}`;
  switch (item.type) {
    case 'entry':
      return ['/occurrences', { ...item.input, id: item.occurrenceId }];
    case 'completion':
      return [`${entry}/obligations/${item.code}/completion`, { occurredAt: item.occurredAt }];
    case 'untick':
      return [`${entry}/obligations/${item.code}/reopening`, { reason: item.reason }];
    case 'restoration':
      return [`${entry}/restoration`, {}];
    case 'report':
      return [`${entry}/written-report`, { ...item.items, occurredAt: item.occurredAt }];
    case 'photo':
      return [
        `${entry}/attachments?${new URLSearchParams({ name: item.name, occurredAt: item.occurredAt })}`,
        item.file,
      ];
  }
}

async function deliver(item: Queued, token: string, lane: Lane): Promise<Schema['Occurrence'] | undefined> {
  if (item.type === 'untick') {
    const entry = await get('/occurrences/{id}', { path: { id: item.occurrenceId } });
    const duty = entry.obligations.findLast(({ code }) => code === item.code);
    // The tick never arrived, so nothing is left to undo.
    if (duty?.state !== 'done' || duty.settledBy !== item.author.id) return entry;
  }
  const [path, body] = requestOf(item);
  const isFile = body instanceof Blob;
  const response = await send(path, {
    method: 'POST',
    token,
    headers: {
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
      'idempotency-key': item.key,
    },
    body: isFile ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(timeoutMs[lane]),
  });
  // Only a whole answer that names the item acknowledges it.
  const answer = (await response.json().catch(() => null)) as
    (Schema['Occurrence'] & { act?: number }) | null;
  if (isAct(item)) {
    if (answer?.act === undefined) throw noAnswer();
    return undefined;
  }
  if (answer?.id !== (item.type === 'shift' ? item.shiftId : item.occurrenceId)) throw noAnswer();
  return item.type === 'shift' ? undefined : answer;
}

/** Tries each item once. The token and the author come from one reading of the session. */
async function sendLane(lane: Lane): Promise<void> {
  const tried = new Set<string>();
  for (;;) {
    const { queue } = await readDevice();
    const signedIn = session.get();
    if (!signedIn || signedIn.expired) return;
    const item = sendable(queue, signedIn.account.id, lane).find(({ key }) => !tried.has(key));
    if (!item) return;
    tried.add(item.key);
    try {
      const answer = await deliver(item, signedIn.token, lane);
      await amend(item, { acknowledgedAt: Date.now(), answer, setback: undefined, refusal: undefined });
    } catch (error) {
      const { status, code, message: detail, errors, passing } = problemOf(error);
      if (passing && status < 500) return;
      // Somebody else has seen to it, so nothing is left to send or to put right.
      if (item.type === 'completion' && code === 'obligation-settled') {
        await amend(item, { acknowledgedAt: Date.now(), setback: undefined });
        continue;
      }
      await amend(
        item,
        passing ? { setback: detail } : { refusal: { status, code, detail, errors }, setback: undefined },
      );
    }
  }
}

const underWay: Partial<Record<Lane, Promise<void>>> = {};

/** One pass at a time, across tabs too. Where there are no locks, the retry keys make a second sending harmless. */
export function sendQueue(lane: Lane): Promise<void> {
  return (underWay[lane] ??= withTabLock(lane, () => sendLane(lane)).finally(() => delete underWay[lane]));
}
