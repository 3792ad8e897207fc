import { assess } from '#rulebook/assess';
import { defaultSettings as settings } from '#rulebook/vocabulary/operator-settings';
import { draftOf } from '../draft.js';
import { correctionPreview } from './preview.js';

const now = '2026-03-14T06:00:00.000Z';
const then = { recordedAt: now, byDriver: true, vehicle: { maxSpeedKmh: 120 }, settings };

function speedShown(facts, changes, today) {
  const entry = { kind: 'defect', facts, vehicle: '915504310011', occurredAt: now, description: 'Leírás.' };
  const recorded = { ...entry, ...assess(entry, then), statusRules: [] };
  const draft = { ...draftOf(recorded), ...changes };
  const preview = correctionPreview(recorded, draft, today, { bindings: [], faults: [] });
  return preview === 'untold' ? preview : preview.limits.maxSpeedKmh;
}

test('a changed fact shows what it decides', () => {
  expect(speedShown({ type: 'wheel-flat', lengthMm: 80 }, { answers: { lengthMm: '120' } }, then)).toBe(20);
});

test('a top speed that was raised since shows in no preview', () => {
  const raised = { ...then, vehicle: { maxSpeedKmh: 160 } };
  expect(speedShown({ type: 'damper-ineffective' }, { train: '862' }, raised)).toBe(60);
  expect(
    speedShown(
      { type: 'damper-ineffective' },
      { limits: { ...draftOf({ kind: 'defect', facts: {} }).limits, maxSpeedKmh: '70' } },
      raised,
    ),
  ).toBe('untold');
});
