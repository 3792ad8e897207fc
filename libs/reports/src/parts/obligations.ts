import { timeInWords } from '#rulebook/input/time';
import { dueLabels, obligationLabels, obligationStateLabels, ownerLabels } from '#rulebook/vocabulary/labels';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { joined, type Text } from '#rulebook/wording';
import { type Block, type Part, styled } from '../layout/document.js';
import type { EntryRecord, ObligationRecord } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { byAt, cited, labelled, words } from './phrases.js';
import { column, section } from '../layout/blocks.js';

/** A code that a later rulebook has dropped is shown as it is. */
export const nameOf = ({ code }: ObligationRecord): Text => obligationLabels[code] ?? code;

export const obligationAndClause = (obligation: ObligationRecord): Part[] => [
  nameOf(obligation),
  styled('small', cited(obligation)),
];

function owedBy({ owner, due, dueAt }: ObligationRecord): Part[] {
  const byTheClock = due === 'immediately' || due === 'deadline';
  return [
    ownerLabels[owner],
    styled('small', joined([dueLabels[due], byTheClock && dueAt && timeInWords(dueAt)])),
  ];
}

function outcome(obligation: ObligationRecord): Part[] {
  const { state, settled } = obligation;
  return [
    styled(isOwed(obligation) ? 'strong' : 'body', obligationStateLabels[state]),
    settled && byAt(settled),
    styled('small', settled?.beforeEntry && words.beforeEntry),
    settled?.notified && labelled(texts.notified, settled.notified),
    settled?.note,
  ];
}

export function obligationsOfOne(title: Text, obligations: ObligationRecord[]): Block[] {
  return section(
    title,
    [column(texts.followUp, 34), column(texts.owedByDue, 28), column(words.state, 38)],
    obligations.map((obligation) => [
      obligationAndClause(obligation),
      owedBy(obligation),
      outcome(obligation),
    ]),
    texts.noFollowUp,
  );
}

export function stillOwed(entries: Pick<EntryRecord, 'reference' | 'obligations'>[]): Block[] {
  return section(
    texts.stillOwed,
    [
      column(words.entry, 23),
      column(texts.followUp, 33),
      column(texts.owedByDue, 27),
      column(words.state, 17),
    ],
    entries.flatMap(({ reference, obligations }) =>
      obligations
        .filter(isOwed)
        .map((owed) => [reference, obligationAndClause(owed), owedBy(owed), outcome(owed)]),
    ),
    texts.nothingIsOwed,
  );
}
