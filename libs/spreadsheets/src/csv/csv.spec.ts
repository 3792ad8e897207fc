import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { cellsOf, legacyBytes, rowsOf } from '../../../../test/spreadsheets/workbooks.js';
import { openWorkbook } from '../open-workbook.js';
import { writeCsv } from './write-csv.js';

const clean = 'név;leírás\nGyőr;"Fűtés, hűtés"\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('reading CSV', () => {
  test.each<[string, string | Buffer]>([
    ['UTF-8 with a mark', `\ufeff${clean}`],
    ['UTF-16 with a mark', utf16(`\ufeff${clean}`)],
    ['UTF-16 without one', utf16(clean)],
    ['big-endian UTF-16', utf16(`\ufeff${clean}`).swap16()],
    ['a legacy code page', legacyBytes(clean)],
    ['commas', clean.replaceAll(';', ',')],
    ['tabs', clean.replaceAll(';', '\t')],
    ['spaces around separators', 'név ; leírás\nGyőr ; "Fűtés, hűtés" \n'],
    ['a sep= line', `\ufeffsep=:\r\n${clean.replaceAll(';', ':')}`],
    ['old Mac line ends', clean.replaceAll('\n', '\r')],
    ['mixed line ends, and none at the end', 'név;leírás\r\n\n \r;;\nGyőr;Fűtés, hűtés'],
  ])('%s', async (_, file) => {
    expect(await cellsOf(file)).toEqual([
      ['név', 'leírás'],
      ['Győr', 'Fűtés, hűtés'],
    ]);
  });

  test('tells ISO 8859-2 from Windows-1250 where they differ, unless told', async () => {
    const read = async (text: string, options = {}) => (await cellsOf(legacyBytes(text), options))[0];
    expect(await read('\xa9koda;Ko\xb9ice')).toEqual(['Škoda', 'Košice']);
    expect(await read('\x8akoda;\x84jó\x94')).toEqual(['Škoda', '„jó”']);
    expect(await read('\xb12 \xb5m;\xa9 MÁV')).toEqual(['±2 µm', '© MÁV']);
    expect(await read('\xb1;é', { encoding: 'iso-8859-2' })).toEqual(['ą', 'é']);
  });

  test('numbers rows as a spreadsheet does', async () => {
    const rows = await rowsOf('sep=;\ncím\n\na;b\n"two\nlines";c\n;\nd;e');
    expect(rows.map(({ number }) => number)).toEqual([1, 3, 4, 6]);
  });

  test('keeps empty cells between tabs', async () => {
    expect(await cellsOf('a\tb\tc\n\t"x"\t\n1\t\t3')).toEqual([
      ['a', 'b', 'c'],
      ['', 'x', ''],
      ['1', '', '3'],
    ]);
  });

  test('lets the headings choose the separator', async () => {
    const file = 'Napló, 2026\nGyőr, fűtőház\nidő;hiba\n6:42;fűtés, hűtés\n';
    expect((await cellsOf(file, { isHeading: (text) => text === 'hiba' }))[2]).toEqual(['idő', 'hiba']);
  });

  test('takes quotes in unquoted text as typed, and gives no row twice', async () => {
    const rows = await cellsOf(`${'a;b\n'.repeat(20_000)}12" crack;"Ok" nélkül\n`);
    expect(rows).toHaveLength(20_001);
    expect(rows.at(-1)).toEqual(['12" crack', '"Ok" nélkül']);
  });

  test.each<[string, string | Buffer, RegExp]>([
    ['a quote left open', 'a;b\n\n1;"x\n2;y\n', /quotation mark in row 3/],
    ['a quote that runs on to the next', 'a;b\n1;"x\n2;"y"\n3;z\n', /quotation mark in row 2/],
    ['a stray legacy byte', Buffer.concat([Buffer.from(clean), legacyBytes('é;x')]), /line 3/],
    ['the MS-DOS code page', legacyBytes('n\x82v;Gy\x8br'), /encoding is not recognised/],
    ['a row without end', `a;b\n${';'.repeat(1_200_000)}`, /Row 2 is longer than 1 MiB/],
    ['nothing', '', /empty/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\(\.xls\).*save it as \.xlsx/],
    ['a web page named .xls', '<html><table>', /save it as \.xlsx/],
    ['zeros', Buffer.alloc(999), /neither a CSV nor/],
  ])('refuses %s', (_, file, message) => expect(rowsOf(file)).rejects.toThrow(message));

  test('counts only the rows that hold something', async () => {
    const { sheets } = await openWorkbook(Buffer.from('a;b\n;\n\n"1\n2";3\n4;5'), { mostUnpackedBytes: 0 });
    expect([await sheets[0]!.exceeds(2), await sheets[0]!.exceeds(3)]).toEqual([true, false]);
  });
});

describe('writing CSV', () => {
  const columns = ['a', 'b'].map((heading) => ({ heading, width: 9 }));

  test('gives what Hungarian Excel expects, and no formula', async () => {
    const rows = [
      ['=1+1', -1.5],
      ['@x; "ő"', { local: '2026-03-14T06:42:00' }],
      ['+36', '-'],
    ];
    expect((await buffer(writeCsv({ name: '', columns, rows: [rows] }))).toString()).toBe(
      '\ufeffa;b\r\n\'=1+1;"-1,5"\r\n"\'@x; ""ő""";2026-03-14 06:42:00\r\n\'+36;\'-\r\n',
    );
  });

  test('any text reads back the same', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'\'"=+-@;,\t\r\n aő') }).map((typed) => typed.trim());
    const readsBack = fc.asyncProperty(text, async (typed) => {
      const file = await buffer(writeCsv({ name: '', columns, rows: [[['x', typed]]] }));
      expect((await cellsOf(file))[1]).toEqual(['x', typed]);
    });
    await fc.assert(readsBack, { seed: 7, numRuns: 300 });
  });
});
