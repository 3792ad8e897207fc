import { keptStore } from '../state/store.js';

/** A Date header counts whole seconds and takes time to arrive, so a smaller difference means nothing. */
const toleranceMs = 30_000;

const correctionMs = keptStore('clock-correction', 0);

export function noteServerTime(dateHeader: string | null): void {
  const difference = Date.parse(dateHeader ?? '') - Date.now();
  if (Math.abs(difference - correctionMs.get()) > toleranceMs) {
    correctionMs.set(Math.abs(difference) > toleranceMs ? difference : 0);
  }
}

/** The time by the server's clock, however wrongly the device's own is set. */
export const trueNow = (): number => Date.now() + correctionMs.get();

export const trueTime = (): string => new Date(trueNow()).toISOString();
