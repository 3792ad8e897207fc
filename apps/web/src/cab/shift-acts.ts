import { v4 as uuid } from 'uuid';
import { readVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { api, ask, reachable } from '../api/client.js';
import { trueTime } from '../api/clock.js';
import { fieldProblem, problemOf } from '../api/problem.js';
import { enqueue } from './device/queue.js';
import { lookUp, refresh } from './device/refresh.js';

const longestLookUpMs = 3000;

export async function startShift(): Promise<string> {
  const shiftId = uuid();
  await enqueue({ type: 'shift', shiftId, occurredAt: trueTime() });
  return shiftId;
}

/** The full number. Only the server can tell whose a short or old number is, so with no answer it stays as typed. */
export async function identify(typed: string, field: string): Promise<string> {
  const read = readVehicleNumber(typed, field);
  if (read.form === 'full') return read.number;
  if (!reachable.get()) return typed;
  try {
    const tooSlow = new Promise<string>((resolve) => setTimeout(resolve, longestLookUpMs, typed));
    return await Promise.race([lookUp(typed), tooSlow]);
  } catch (error) {
    const { passing, errors, message } = problemOf(error);
    if (passing) return typed;
    throw fieldProblem(field, errors[0]?.message ?? message);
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
