import { whyNotReopen } from '#rulebook/permissions';
import type { Actor } from '#rulebook/vocabulary/actor';
import { lastSettled } from '#rulebook/vocabulary/obligations';
import type { Schema } from '../api/client.js';

/** Whether this person can undo the tick or waiver. Of several with one code only the last counts, and a filed report stays. */
export function mayReopen(actor: Actor, duty: Schema['Obligation'], entry: Schema['Occurrence']): boolean {
  if (entry.withdrawal || duty.byEntry || duty !== lastSettled(entry.obligations, duty.code)) return false;
  if (duty.code === 'written-report' && entry.reportFiled) return false;
  return !whyNotReopen(actor, duty, entry.recordedBy);
}
