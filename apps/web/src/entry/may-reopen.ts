import { whyNotReopen } from '#rulebook/permissions';
import type { Actor } from '#rulebook/vocabulary/actor';
import { isOwed } from '#rulebook/vocabulary/obligations';
import type { Schema } from '../api/client.js';

/** Whether this person can undo the tick or waiver. Of several with one code only the last counts, and a filed report stays. */
export function mayReopen(actor: Actor, duty: Schema['Obligation'], entry: Schema['Occurrence']): boolean {
  const alike = entry.obligations.filter(({ code }) => code === duty.code);
  if (entry.withdrawal || duty.state === 'void' || duty !== alike.at(-1) || alike.some(isOwed)) return false;
  if (duty.code === 'written-report' && entry.reportFiled) return false;
  return !whyNotReopen(actor, duty, entry.recordedBy);
}
