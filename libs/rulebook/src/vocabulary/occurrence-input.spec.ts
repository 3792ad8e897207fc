import { refusedFields } from '../../../../test/rulebook/entries.js';
import { parseInput } from '../input/parse.js';
import { sameTrain } from '../input/train-number.js';
import { occurrenceInputSchema } from './occurrence-input.js';

const note = { kind: 'log-entry', vehicle: '431 001', description: 'Szöveg', facts: { type: 'note' } };
const read = (changes) => parseInput(occurrenceInputSchema, { ...note, ...changes });

test.each([
  [{ vehicle: undefined }, 'vehicle'],
  [{ kind: 'hot-box-alarm' }, 'train'],
  [{ kind: 'lineside-fault', location: {} }, 'location'],
  [
    { kind: 'hot-box-alarm', train: '1', vehicle: undefined, driverLimits: { maxSpeedKmh: 5 } },
    'driverLimits',
  ],
  [{ driverLimits: { maxSpeedKmh: 0 } }, 'driverLimits.maxSpeedKmh'],
  [{ location: { setting: 'tunnel' } }, 'location.setting'],
  [{ train: 'IC' }, 'train'],
  [{ done: ['nothing'] }, 'done.0'],
  [{ description: ' \u200b\n' }, 'description'],
  [{ description: 'a\0' }, 'description'],
  [{ description: 'a\ud800' }, 'description'],
  [{ colour: 'red' }, 'colour'],
])('an occurrence with %j is refused for %s', (changes, field) => {
  expect(refusedFields(() => read(changes))).toEqual([field]);
});

test('a text may have 20,000 characters, however many code units they take', () => {
  expect(refusedFields(() => read({ description: '🚂'.repeat(20_000) }))).toEqual([]);
  expect(refusedFields(() => read({ description: 'a'.repeat(20_001) }))).toEqual(['description']);
});

test('text comes back as typed, in NFC', () => {
  expect(read({ description: ' to\u030bkés <b>\n' }).description).toBe(' tőkés <b>\n');
});

test.each([
  ['IC 862', '862', true],
  ['0862', '862', true],
  ['45 290', '45290', true],
  ['862', '862-1', false],
  ['862', '8620', false],
])('%j and %j are one train: %s', (one, other, same) => {
  expect(sameTrain(one, other)).toBe(same);
});
