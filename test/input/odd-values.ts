/** Text that is text, and must stay so in a query, a header, a PDF or a spreadsheet. */
export const awkwardTexts = [
  'Árvíztűrő tükörfúrógép',
  'Áramszedője'.normalize('NFD'),
  `'; " \\ %_ $1 :vehicle :* & | ! (`,
  '<b>&amp;</b> ]]>',
  '=1+1',
  'két\r\nsor\tés\u2028még',
  '\u0001\u001b\u007f\u0085 vezérlők \ufffe\uffff',
  '🚂 列車 قطار \u202e',
  'ß İ ǅ ﷺ ㍿ ½',
  `e${'\u0301'.repeat(40)}`,
  'constructor',
  '../a/..\\b',
];

const numbers = [
  0,
  -1,
  1,
  1.5,
  400,
  401,
  1001,
  2 ** 31,
  2 ** 53 - 1,
  2 ** 53,
  2 ** 63,
  1e308,
  -1e308,
  1e-320,
];
const times = [
  ...[
    '1900-01-01T00:00+14:00',
    '2999-12-31T23:59:59.999-14:00',
    '1900-01-01',
    '2999-12-31',
    '0000-01-01T00:00Z',
  ],
  ...['2026-02-30T10:00', '2026-03-29T02:30', '2026-10-25T02:30', '2026-06-30T23:59:60Z', 'infinity', 'now'],
];
const nearMisses = [
  ...[
    '',
    ' ',
    '\u200b',
    'a\0b',
    'a\ud800b',
    '__proto__',
    'toString',
    'unknown',
    'null',
    'NaN',
    '{}',
    '[]',
    ',',
  ],
  ...[
    '91 55 0431 001-2',
    '9,15504E+11',
    '0'.repeat(12),
    '9'.repeat(18),
    '9'.repeat(19),
    '٤٣١ ٠٠١',
    '0x10',
    '0',
  ],
  ...['00000000-0000-0000-0000-000000000000', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF', 'f'.repeat(64)],
  ...['2026-03-14T05:42:00.000Z_00000000-0000-0000-0000-000000000000_999999', '1_915504310011'],
];
const lengths = [40, 60, 61, 200, 201, 500, 2001, 20_000, 20_001];
const shapes = [
  null,
  undefined,
  true,
  false,
  [],
  {},
  [null],
  [[]],
  ['fit', 'fit'],
  { hu: 'a', en: 'b' },
  { toJSON: 1 },
  { toString: 1 },
];

/** Something to put where a sensible value stood. It may happen to be valid. */
export function oddValue({ pick }, sensible: unknown) {
  const long = pick(['x', 'ő', '🚂', '9', 'ﷺ', 'szó ', '\n']).repeat(20_001);
  const texts = [awkwardTexts, nearMisses, [[...long].slice(0, pick(lengths)).join('')]];
  const alike =
    typeof sensible === 'number' ? [numbers] : /^\d{4}-\d\d-/.test(String(sensible)) ? [times] : texts;
  return pick(pick([...texts, numbers, times, shapes, shapes, pick(alike), pick(alike), pick(alike)]));
}

/** A file with a few bytes changed, or cut short. */
export function damaged({ below, pick }, file: Buffer) {
  if (below(4) === 0) return file.subarray(0, below(file.length));
  const copy = Buffer.from(file);
  for (let slips = 1 + below(4); slips > 0; slips--)
    copy[below(copy.length)] = pick([0, 10, 34, 59, 255, below(256)]);
  return copy;
}
