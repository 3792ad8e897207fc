import { dueLabels, obligationLabels, obligationStateLabels, ownerLabels } from '#rulebook/labels';
import { joined, styled, type Block, type Part, type Text } from '../layout/document.js';
import type { EntryRecord, ObligationRecord } from '../records.js';
import { byAt, cited, labelled, section, time, words } from './phrases.js';

export const isOwed = ({ state }: ObligationRecord): boolean => state === 'open' || state === 'overdue';

/** A code that a later rulebook has dropped is shown as it is. */
export const nameOf = ({ code }: ObligationRecord): Text => obligationLabels[code] ?? code;

export const obligationAndClause = (obligation: ObligationRecord): Part[] => [
  nameOf(obligation),
  styled('small', cited(obligation)),
];

function owedBy({ owner, due, dueAt }: ObligationRecord): Part[] {
  const byTheClock = due === 'immediately' || due === 'deadline';
  return [ownerLabels[owner], styled('small', joined([dueLabels[due], byTheClock && dueAt && time(dueAt)]))];
}

function outcome(obligation: ObligationRecord): Part[] {
  const { state, settled } = obligation;
  return [
    styled(isOwed(obligation) ? 'strong' : 'body', obligationStateLabels[state]),
    settled && byAt(settled),
    styled('small', settled?.beforeEntry && words.beforeEntry),
    settled?.notified && labelled({ hu: 'Értesített', en: 'Notified' }, settled.notified),
    settled?.note,
  ];
}

const task = { hu: 'Teendő', en: 'Follow-up' };
const owedByTitle = { hu: 'Felelős, határidő', en: 'Owed by, due' };

export function obligationsOfOne(heading: Text, obligations: ObligationRecord[]): Block[] {
  return section(
    heading,
    [
      [task, 34],
      [owedByTitle, 28],
      [words.state, 38],
    ],
    obligations.map((obligation) => [
      obligationAndClause(obligation),
      owedBy(obligation),
      outcome(obligation),
    ]),
    { hu: 'A bejegyzésből nem következik teendő.', en: 'The entry calls for no follow-up.' },
  );
}

export function stillOwed(entries: Pick<EntryRecord, 'reference' | 'obligations'>[]): Block[] {
  return section(
    { hu: 'Hátralévő teendők', en: 'Still owed' },
    [
      [words.entry, 17],
      [task, 38],
      [owedByTitle, 28],
      [words.state, 17],
    ],
    entries.flatMap(({ reference, obligations }) =>
      obligations
        .filter(isOwed)
        .map((owed) => [reference, obligationAndClause(owed), owedBy(owed), outcome(owed)]),
    ),
    { hu: 'Nincs hátralévő teendő.', en: 'Nothing is owed.' },
  );
}
