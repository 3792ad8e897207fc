import { kinds } from '#rulebook/vocabulary/assessment';
import { rulesOf } from '#rulebook/chapters';
import { defaultSettings } from '#rulebook/vocabulary/operator-settings';
import { checkDraft, previewOf } from './assess-draft.js';
import { changesOf, draftOf, inputOf, newDraft, questionsOf } from './draft.js';
import { knownVehicle } from './known-vehicle.js';

const circumstances = {
  recordedAt: '2026-03-14T06:00:00.000Z',
  byDriver: true,
  vehicle: null,
  settings: defaultSettings,
};
const basics = { vehicle: '431 001', train: '8612', place: 'Gárdony', description: 'Leírás.' };
const flat = (lengthMm, more = {}) =>
  newDraft('defect', { ...basics, type: 'wheel-flat', answers: { lengthMm }, ...more });

function fieldsRefused(draft) {
  try {
    checkDraft(draft, circumstances);
    return [];
  } catch (error) {
    return error.errors.map(({ field }) => field);
  }
}

test.each(kinds.flatMap((kind) => rulesOf(kind).map(({ type }) => [kind, type ?? undefined])))(
  'the form of %s %s has a field for everything that the rule can refuse',
  (kind, type) => {
    const draft = newDraft(kind, { ...basics, type });
    const shown = questionsOf(draft).asked.map(([name]) => `facts.${name}`);
    expect(shown).toEqual(expect.arrayContaining(fieldsRefused(draft).filter((field) => field !== 'facts')));
  },
);

test('a decimal comma is a number, and every mistake is named at once', () => {
  expect(inputOf(flat('60,5')).facts).toEqual({ type: 'wheel-flat', lengthMm: 60.5 });
  const wrong = flat('hét', {
    description: ' ',
    vehicle: '91 55 0431 001-2',
    occurredAt: '2026-03-14T07:06',
  });
  expect(fieldsRefused(wrong).sort()).toEqual(['description', 'facts.lengthMm', 'occurredAt', 'vehicle']);
});

test('a typed time is Budapest time', () => {
  const { input } = checkDraft(flat('70', { occurredAt: '2026-03-14T06:42' }), circumstances);
  expect(input.occurredAt).toBe('2026-03-14T05:42:00.000Z');
});

test('an answer to a question that is no longer asked is not sent', () => {
  const draft = newDraft('isolation', { type: 'failure', answers: { system: 'evm', mirelCode: '15' } });
  expect(inputOf(draft).facts).toEqual({ type: 'failure', system: 'evm' });
});

test('until a flat is measured, the preview is the strictest case', () => {
  const preview = (lengthMm) => previewOf(flat(lengthMm), circumstances, knownVehicle(undefined));
  expect(preview('')).toMatchObject({ provisional: true, limits: { maxSpeedKmh: 5 } });
  expect(preview('70')).toMatchObject({ provisional: false, limits: { maxSpeedKmh: 40 } });
});

test('a correction holds what was changed, and keeps what the form does not show', () => {
  const before = draftOf({
    ...{ kind: 'isolation', description: 'Fékez.', train: '8612', occurredAt: '2026-10-25T00:30:17.000Z' },
    facts: { type: 'failure', system: 'mirel', mirelCode: 'ERR15', mirelCodeTyped: '15', evmAvailable: true },
    driverLimits: { speedSetElsewhere: true },
  });
  expect(changesOf(before, before)).toEqual({});
  const limits = { ...before.limits, maxSpeedKmh: '80' };
  expect(
    changesOf(before, { ...before, train: '', limits, answers: { ...before.answers, system: 'evm' } }),
  ).toEqual({
    train: null,
    facts: { system: 'evm', mirelCode: null },
    driverLimits: { speedSetElsewhere: true, maxSpeedKmh: 80 },
  });
});
