import { farAhead, farBack } from '#rulebook/input/doubtful-times';
import type { Warning } from '#rulebook/takeover';
import type { EntryEvent } from './events.js';
import { awaitedAgreement } from './withdraw.js';

/** What its sender should know of an event that was written all the same. */
export function warningsOf({ type, data, recordedAt }: EntryEvent): Warning[] {
  switch (type) {
    case 'OccurrenceRecorded':
      return data.warnings;
    case 'OccurrenceCorrected':
      return data.changes.occurredAt ? farBack(data.changes.occurredAt, recordedAt) : [];
    case 'DefectDeferred':
    case 'MovePermitted':
      return farAhead(data.until, recordedAt);
    case 'WithdrawalAgreed':
      return [awaitedAgreement(data.awaits)];
    default:
      return [];
  }
}
