import { defaultSettings } from '#rulebook/vocabulary/operator-settings';
import { verbatim } from '#rulebook/wording';
import { findRules } from './find-rules.js';
import { sectionsOf } from './sections.js';

const clauses = [
  'E.1 I 6.3.2',
  'E.1 I 6.3.21',
  'E.1 I 4.6.3.2',
  'E.2 3.7.2',
  'F.1 3.7',
  'E.2 4.2–4.5',
  'E.2 3.5.1–3, 9',
];
const outcomes = clauses.map((clause) => ({ id: clause, clause, text: verbatim('Állj') }));
const section = { key: '', chapter: verbatim(''), title: verbatim(''), outcomes };

test.each([
  ['6.3.2', ['E.1 I 6.3.2']],
  ['3.7', ['E.2 3.7.2', 'F.1 3.7']],
  ['E.2 3.7', ['E.2 3.7.2']],
  ['e2 3.7. allj', ['E.2 3.7.2']],
  ['E.2 3.7 menj', []],
  ['E.2 9', ['E.2 3.5.1–3, 9']],
  ['3.5.2', ['E.2 3.5.1–3, 9']],
  ['E.2 4.4.7', ['E.2 4.2–4.5']],
  ['E.2 4.6', []],
])('a search for %s', (typed, expected) => {
  expect(findRules([section], typed).flatMap((one) => one.outcomes.map(({ clause }) => clause))).toEqual(
    expected,
  );
});

test('every case of the rulebook is found by its clause, typed as it is shown', () => {
  const lost = sectionsOf(defaultSettings).flatMap((one) =>
    one.outcomes.filter((outcome) => !findRules([one], outcome.clause)[0]?.outcomes.includes(outcome)),
  );
  expect(lost.map(({ clause }) => clause)).toEqual([]);
});
