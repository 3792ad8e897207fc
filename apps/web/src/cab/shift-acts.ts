import { v4 as uuid } from 'uuid';
import { api, ask, reachable } from '../api/client.js';
import { trueTime } from '../api/clock.js';
import { problemOf } from '../api/problem.js';
import { session } from '../api/session.js';
import { device } from './device/device.js';
import { enqueue } from './device/queue.js';
import { isUnsent, ofType } from './device/records.js';
import { refresh } from './device/refresh.js';
import { sendQueue } from './device/sender.js';
import { setUnconfirmedTakeover, type UnconfirmedTakeover } from './device/takeover.js';

export async function startShift(): Promise<string> {
  const shiftId = uuid();
  await enqueue({ type: 'shift', shiftId, occurredAt: trueTime() });
  return shiftId;
}

/** With no answer from the server, the vehicle is taken over on the device alone. */
export async function takeOver(takeover: Omit<UnconfirmedTakeover, 'at'>): Promise<void> {
  const accountId = session.get()!.account.id;
  const recorded = reachable.get() && (await recordTakeover(takeover, accountId));
  setUnconfirmedTakeover(accountId, recorded ? undefined : { ...takeover, at: trueTime() });
  if (!recorded) void refresh();
}

async function recordTakeover(
  { shiftId: id, vehicle, train, expectedArrival }: Omit<UnconfirmedTakeover, 'at'>,
  accountId: string,
): Promise<boolean> {
  await sendQueue('words');
  if (ofType(device.get()!.queue, 'shift').some((item) => item.shiftId === id && isUnsent(item)))
    return false;
  try {
    const body = { vehicle, train, expectedArrival };
    const { asOf } = await ask(api.POST('/shifts/{id}/takeovers', { params: { path: { id } }, body }));
    await refresh();
    // If the signal went just then, the snapshot still names the vehicle before.
    const snapshot = device.get()!.snapshots.find((kept) => kept.accountId === accountId);
    return snapshot?.shift?.takeovers.at(-1)?.asOf === asOf;
  } catch (error) {
    if (problemOf(error).passing) return false;
    void refresh();
    throw error;
  }
}

export async function signOff(id: string, reason: string | undefined, key: string): Promise<void> {
  const params = { path: { id }, header: { 'Idempotency-Key': key } };
  try {
    await ask(api.POST('/shifts/{id}/sign-off', { params, body: { reason } }));
  } finally {
    await refresh();
  }
}
