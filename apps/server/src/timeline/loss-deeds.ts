import type { Change } from '#projections/timeline/steps';
import { missingEntriesText } from '#rulebook/missing-entries';
import { named } from './field-names.js';
import type { Deed, Field } from './telling.js';

export function lossDeed({ event }: Extract<Change, { on: 'log' }>): Deed {
  const loss: Field = [{ hu: 'Adatvesztés', en: 'The loss' }, missingEntriesText(event.data)];
  if (event.type === 'LossNoticed') {
    const did = { hu: 'észlelte, hogy bejegyzések vesztek el', en: 'noticed that entries were lost' };
    return { did, details: [loss] };
  }
  const did = { hu: 'tudomásul vette az adatvesztést', en: 'accepted the loss' };
  return { did, details: [loss, [named.reason, event.data.reason]] };
}
