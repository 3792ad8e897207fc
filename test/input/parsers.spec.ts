import { generateKeyPairSync } from 'node:crypto';
import fc from 'fast-check';
import { EvidenceFault } from '#evidence/evidence-fault';
import { PublicKey } from '#evidence/notes/public-key';
import { readDateText } from '#spreadsheets/date-text';
import { UnreadableFile } from '#spreadsheets/sheet';
import { rowsOf, xlsxOf } from '../spreadsheets/workbooks.js';

// Vehicle numbers, times, Mirel codes, checkpoints, CSV and backups are fuzzed in their own specs.

const seed = Number(process.env.FOOTPLATE_FUZZ_SEED ?? 1);

/** The text with a few stretches replaced by one of the pieces. */
const spliced = (text: string, pieces: string[]) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(3), fc.constantFrom('', ...pieces)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((splices) =>
      splices.reduce((sofar, [at, cut, put]) => sofar.slice(0, at) + put + sofar.slice(at + cut), text),
    );

test('a damaged date in a cell is no date, or its parts have the form of ISO 8601', () => {
  const pieces = [
    '0',
    '13',
    '99',
    '.',
    '/',
    '-',
    '+',
    ':',
    ' ',
    'du. ',
    'pm',
    'z',
    'utc',
    'máj',
    'x',
    '(',
    '٣',
    '\0',
  ];
  const dates = [
    '2026. 03. 14. 6:42',
    '03/04/2026 6:42:10,5 PM',
    '14 Mar 2026 06:42 (UTC+1)',
    '2026. márc. 14.',
  ];
  const property = fc.property(fc.oneof(...dates.map((date) => spliced(date, pieces))), (typed) => {
    const { day, byOrder = {}, clock = '00:00:00', offset = 'Z' } = readDateText(typed) ?? {};
    for (const one of [day, ...Object.values(byOrder)].filter(Boolean))
      expect(one).toMatch(/^\d{4}-(0[1-9]|1[0-2])-\d\d$/);
    expect(clock + offset).toMatch(/^\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/);
  });
  fc.assert(property, { seed, numRuns: 3000 });
});

test('a damaged public key is refused, and never read as another key', () => {
  const written = String(new PublicKey('footplate/test', generateKeyPairSync('ed25519').publicKey));
  const property = fc.property(
    spliced(written, ['+', '=', ' ', '\n', 'A', '0', 'ő', '\0', '\ud800']),
    (typed) => {
      fc.pre(typed.trim() !== written);
      expect(() => PublicKey.parse(typed)).toThrow(EvidenceFault);
    },
  );
  fc.assert(property, { seed, numRuns: 1000 });
});

test('a sheet with any values in its attributes gives plain cells, or is called unreadable', async () => {
  const odd = fc.constantFrom(
    '',
    '0',
    '1',
    '2',
    '-1',
    '1.5',
    '1e999',
    '99999999999',
    'NaN',
    'A0',
    'XFE1',
    'ZZZZZZZ9',
    'a1',
    'constructor',
    '_x0000_',
    '2026-02-30T25:00',
  );
  const or = (...usual: string[]) => fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...usual) }, odd);
  const cell = fc
    .tuple(
      or('A1', 'B1', 'C2'),
      or('s', 'n', 'b', 'd', 'e', 'str', 'inlineStr'),
      or('0', '1', '2'),
      fc.oneof(or('0', '46095.28'), odd),
    )
    .map(([place, type, style, value]) => `<c r="${place}" t="${type}" s="${style}"><v>${value}</v></c>`);
  const row = fc
    .tuple(or('1', '2'), fc.array(cell, { maxLength: 3 }))
    .map(([number, cells]) => `<row r="${number}">${cells.join('')}</row>`);
  const merge = fc
    .tuple(or('A1'), or('A2', 'XFD1048576'))
    .map((corners) => `<mergeCell ref="${corners.join(':')}"/>`);
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 1, maxLength: 2 }),
    merge,
    async (rows, merged) => {
      const sheet = `<sheetData>${rows.join('')}</sheetData><mergeCells>${merged}</mergeCells>`;
      const read = await rowsOf(await xlsxOf({ sheets: { Lap: sheet }, strings: ['<t>szó</t>'] })).catch(
        (error) => {
          expect(error).toBeInstanceOf(UnreadableFile);
          return [];
        },
      );
      for (const { number, cells } of read) {
        expect(Number.isSafeInteger(number) && number > 0).toBe(true);
        for (const one of cells)
          expect(typeof one === 'number' ? Number.isFinite(one) : one != null).toBe(true);
      }
    },
  );
  await fc.assert(property, { seed, numRuns: 200 });
});
