import type { LogEvent } from '#logbook/envelope';
import { trainKey } from '#rulebook/input/train-number';
import type { EventIndexRow } from '../read-models.js';
import type { Positioned } from './batch.js';

export function indexRow(
  { position, event }: Positioned<LogEvent>,
  vehicle: string | null = null,
  train: string | null = null,
): EventIndexRow {
  return {
    position: String(position),
    occurred_at: event.occurredAt,
    revision: event.revision,
    stream: event.stream,
    vehicle,
    train_key: train === null ? null : trainKey(train),
  };
}
