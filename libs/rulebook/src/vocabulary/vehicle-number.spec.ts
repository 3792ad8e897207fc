import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { refusedFields } from '../../../../test/rulebook/entries.js';
import {
  aliasKey,
  formatVehicleNumber,
  readVehicleNumber,
  shortKeys,
  shortNumber,
} from './vehicle-number.js';

const read = (typed) => readVehicleNumber(typed, 'vehicle');
const runs = { seed: 431001, numRuns: 1000 };

/** ISO/IEC 7812-1: counted from the right, every second digit is doubled, and the sum ends in 0. */
function passesLuhn(number) {
  const doubled = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];
  return (
    [...number].reverse().reduce((sum, digit, place) => sum + (place % 2 ? doubled[digit] : +digit), 0) %
      10 ===
    0
  );
}
const fullNumbers = fc
  .stringMatching(/^\d{11}$/)
  .map((digits) => [...'0123456789'].map((last) => digits + last).find(passesLuhn));

test.each([
  '915504310011',
  '91 55 0431 001-1',
  '91-55-0431-001-1',
  'H-START 91 55 0431 001-1',
  '91 55 0431 001-1 H-START',
  'h-start 91\u00a055\u00a00431\u00a0001–1\u200b',
  'A-ÖBB 915504310011',
])('%j is a full number', (typed) => {
  expect(read(typed)).toEqual({ form: 'full', number: '915504310011' });
});

test.each([
  ['91 55 0431 001-2', /check digit/],
  ['91 55 0431 001', /has 11/],
  ['9155043100111', /has 13/],
  ['9,15504E+11', /spreadsheet/],
  [' - ', /no vehicle number/],
  ['431\0 001', /no vehicle number/],
  ['1'.repeat(61), /at most 60/],
])('%j is refused: %s', (typed, cause) => {
  expect(() => read(typed)).toThrow(cause);
});

test.each([
  ['431 001', '915504310011'],
  ['431-001', '915504310011'],
  ['0431 001', '915504310011'],
  ['431 001-1', '915504310011'],
  ['H-START 431 001', '915504310011'],
  ['415 096', '945514150966'],
  ['1415 096', '945514150966'],
])('%j is a key to look %s up by, and is never padded', (typed, number) => {
  expect(read(typed).form).toBe('other');
  expect(shortKeys(number)).toContain(read(typed).key);
});

test('a short form with a wrong check digit, or with its digits moved along, does not match', () => {
  expect(shortKeys('915504310011')).not.toContain(read('431 001-2').key);
  expect(shortKeys('915504310011')).not.toContain(read('4310 011').key);
});

test('an old number has one key however it is spelt', () => {
  expect(aliasKey('v43-1001')).toBe(aliasKey('V43 1001'));
  expect(aliasKey('V43 1001')).not.toBe(aliasKey('M43 1001'));
});

test('a number is written as on the vehicle', () => {
  expect(formatVehicleNumber('915504310011')).toBe('91 55 0431 001-1');
  expect(['915504310011', '945514150966'].map(shortNumber)).toEqual(['431 001', '1415 096']);
});

test('any valid number is read whatever stands between its digits', () => {
  const gaps = fc.array(fc.constantFrom('', '', ' ', '-', '\u00a0', '–', '\t', ' - '), {
    minLength: 12,
    maxLength: 12,
  });
  fc.assert(
    fc.property(fullNumbers, gaps, (number, between) => {
      expect(read([...number].map((digit, place) => digit + between[place]).join(''))).toEqual({
        form: 'full',
        number,
      });
      expect(shortKeys(number)).toContain(read(shortNumber(number)).key);
    }),
    runs,
  );
});

test('any one wrong digit is caught', () => {
  fc.assert(
    fc.property(fullNumbers, fc.nat(11), fc.integer({ min: 1, max: 9 }), (number, place, slip) => {
      const typed = [...number].with(place, String((Number(number[place]) + slip) % 10)).join('');
      expect(refusedFields(() => read(typed))).toEqual(['vehicle']);
    }),
    runs,
  );
});

test('any text is refused by name, or gives a valid number or a key that can be stored', () => {
  const pieces = fc.constantFrom(
    '91',
    '55',
    '0431',
    '001',
    '1',
    '-',
    ' ',
    'H',
    'START',
    'E+',
    ',',
    'ő',
    '９',
    '\0',
    '\ud800',
  );
  const typed = fc.oneof(
    fc.string({ unit: pieces, maxLength: 12 }),
    fc.string({ unit: 'binary', maxLength: 70 }),
  );
  fc.assert(
    fc.property(typed, (text) => {
      const refused = refusedFields(() => read(text));
      if (refused.length > 0) return refused[0] === 'vehicle';
      const { form, number, key } = read(text);
      return form === 'full' ? /^\d{12}$/.test(number) && passesLuhn(number) : /^\P{C}+$/u.test(key);
    }),
    { ...runs, numRuns: 5000 },
  );
});

const folder = process.env.FOOTPLATE_TEST_DATA;
(folder ? test : test.skip)(
  'every number in FOOTPLATE_TEST_DATA’s vehicle-numbers.txt is a full number',
  () => {
    const numbers = readFileSync(path.join(folder, 'vehicle-numbers.txt'), 'utf8').trim().split(/\r?\n/);
    expect(numbers.map(read)).toEqual(numbers.map((number) => ({ form: 'full', number })));
  },
);
