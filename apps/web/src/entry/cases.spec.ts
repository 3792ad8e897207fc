import { operatorSettingsSchema } from '#rulebook/vocabulary/operator-settings';
import { caseIn, casesOf, findCases, queryOf, titleOfCase } from './cases.js';
import { draftOf } from './draft.js';

const { companyRules } = operatorSettingsSchema.parse({
  companyRules: [{ id: 'hot', title: 'Meleg trafó', text: 'Lassan.', source: 'K 4.2', series: ['431'] }],
});
const found = (kind: 'defect' | 'lineside-fault', typed: string, series?: string) =>
  findCases(casesOf(kind, companyRules, series), typed).map(queryOf);

test.each([
  ['defect', 'HORN', [{ type: 'depot-exit-item', 'facts.item': 'horn' }]],
  ['defect', 'serult homlokablak', [{ type: 'windscreen-damaged' }]],
  ['defect', 'trafo', [{ type: 'company', 'facts.rule': 'hot' }]],
  ['defect', 'own rule', []],
  ['lineside-fault', 'rail broken', [{ type: 'track-defect', 'facts.defect': 'broken-rail' }]],
] as const)('a search among %s for "%s"', (kind, typed, expected) => {
  expect(found(kind, typed)).toEqual(expected);
  for (const query of expected)
    expect(queryOf(caseIn(new URLSearchParams(query), kind, companyRules)!)).toEqual(query);
});

test('a company rule is offered only on its series', () => {
  expect(found('defect', 'trafo', '431')).toHaveLength(1);
  expect(found('defect', 'trafo', '480')).toEqual([]);
});

test('an address cannot open the bare company type', () => {
  expect(caseIn(new URLSearchParams({ type: 'company' }), 'defect', companyRules)).toBeUndefined();
});

test('a removed company rule keeps its stored title', () => {
  const facts = { type: 'company', rule: 'gone', ruleTitleHu: 'Régi', ruleTitleEn: 'Old' };
  const title = titleOfCase(draftOf({ kind: 'defect', facts, description: '' }), companyRules);
  expect([title?.hu, title?.en]).toEqual(['Régi', 'Old']);
});

test.each([
  ['log-entry', 'fékszázalék', { type: 'brake-calculation' }],
  ['log-entry', 'lassúj', { type: 'written-order' }],
  ['defect', 'poroltó', { type: 'extinguishers-short' }],
  ['defect', 'fényszóró', { type: 'depot-exit-item', 'facts.item': 'lights' }],
])('a %s is found by a word of the cab, “%s”', (kind, typed, query) => {
  expect(findCases(casesOf(kind, []), typed).map(queryOf)).toContainEqual(query);
});
