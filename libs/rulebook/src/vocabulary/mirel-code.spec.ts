import fc from 'fast-check';
import { readMirelCode } from './mirel-code.js';

test.each([
  ['ERR15', 'ERR15'],
  ['err 15', 'ERR15'],
  ['Err-15', 'ERR15'],
  ['E15', 'ERR15'],
  ['15', 'ERR15'],
  ['E5', 'ERR05'],
  [' err\u00a0–\u00a015 ', 'ERR15'],
  ['ＥＲＲ１５', 'ERR15'],
  ['', null],
  ['ERR', null],
  ['ERR150', null],
  ['1 5', null],
  ['-15', null],
  ['1e5', null],
  ['ERR15, ERR16', null],
])('%j reads as %j', (typed, code) => {
  expect(readMirelCode(typed)).toBe(code);
});

test('any text gives no code, or the code of exactly the digits in it', () => {
  const pieces = fc.constantFrom(
    'E',
    'e',
    'RR',
    'or',
    '-',
    ' ',
    '.',
    '0',
    '1',
    '5',
    '９',
    '٣',
    '\n',
    '\0',
    '\ud800',
  );
  const typed = fc.oneof(fc.string({ unit: pieces, maxLength: 6 }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(typed, (text) => {
      const digits = text.normalize('NFKC').replace(/\D/g, '');
      expect(
        digits.length === 1 || digits.length === 2 ? [null, `ERR${digits.padStart(2, '0')}`] : [null],
      ).toContain(readMirelCode(text));
    }),
    { seed: 15, numRuns: 3000 },
  );
});
