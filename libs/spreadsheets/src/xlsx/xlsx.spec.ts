import { once } from 'node:events';
import { buffer, text } from 'node:stream/consumers';
import {
  cellsOf,
  dateCell,
  rowsOf,
  sheetOf,
  xlsxOf,
  zipOf,
} from '../../../../test/spreadsheets/workbooks.js';
import { Archive } from './archive.js';
import { writeXlsx } from './write-xlsx.js';

const firstRow = async (cells: string[], more = {}) =>
  (await cellsOf(await xlsxOf({ sheets: { a: sheetOf([cells]) }, ...more })))[0];

describe('reading XLSX', () => {
  test('reads text in runs, without phonetic guides', async () => {
    const strings = ['<r><t>Fű</t></r><r><t>tés &amp;_x000A_hűtés</t></r><rPh><t>x</t></rPh>', '<t/>'];
    const cells = ['<c t="s"><v>1</v></c>', '<c t="s"><v>0</v></c>'];
    expect(await firstRow(cells, { strings })).toEqual(['', 'Fűtés &\nhűtés']);
  });

  test('tells dates from numbers by their format, in both date systems', async () => {
    const cells = [dateCell(46095), dateCell(46095.2791666666, 2), dateCell(0.25, 2), dateCell(120, 3)];
    expect(await firstRow(cells)).toEqual([
      { local: '2026-03-14' },
      { local: '2026-03-14T06:42:00' },
      { local: '06:00:00' },
      120,
    ]);
    expect(await firstRow([dateCell(44633)], { from1904: true })).toEqual([{ local: '2026-03-14' }]);
  });

  test('gives a formula’s result, and marks one that has none', async () => {
    const cells = [
      '<c><f>60*2</f><v>120</v></c>',
      '<c t="str"><f>""</f><v></v></c>',
      '<c><f>A1</f><v/></c>',
      '<c t="e"><f>NA()</f><v>#N/A</v></c>',
      '<c t="b"><v>1</v></c>',
    ];
    expect(await firstRow(cells)).toEqual([120, '', { error: '=' }, { error: '#N/A' }, true]);
  });

  test('places cells by their reference, under any prefix', async () => {
    const a = '<x:sheetData><x:row r="7"><x:c r="C7"><x:v>1</x:v></x:c></x:row><x:row r="8"/></x:sheetData>';
    expect(await rowsOf(await xlsxOf({ sheets: { a } }))).toEqual([{ number: 7, cells: ['', '', 1] }]);
  });

  test('gives a merged cell to each of its rows', async () => {
    const rows = sheetOf([
      ['x', 1],
      ['', 2],
      ['', 3],
    ]);
    const file = await xlsxOf({ sheets: { a: `${rows}<mergeCells><mergeCell ref="A1:A2"/></mergeCells>` } });
    expect((await cellsOf(file)).map(([first]) => first)).toEqual(['x', 'x', '']);
  });

  test('refuses a file that unpacks too large, whatever size it declares', async () => {
    const file = await xlsxOf({ sheets: { a: ' '.repeat(2 ** 21) } });
    await expect(rowsOf(file, { mostUnpackedBytes: 2 ** 20 })).rejects.toThrow('at most 1 MiB');
    file.writeUInt32LE(100, file.lastIndexOf('PK\x01\x02') + 24);
    await expect(rowsOf(file, { mostUnpackedBytes: 2 ** 20 })).rejects.toThrow('damaged');
  });

  test('refuses a damaged file and another kind of ZIP', async () => {
    const file = await xlsxOf({ sheets: { a: sheetOf([['x']]) } });
    await expect(rowsOf(file.subarray(0, -30))).rejects.toThrow('damaged');
    file.writeUInt32LE(1, file.lastIndexOf('PK\x01\x02') + 16);
    await expect(rowsOf(file)).rejects.toThrow('checksum');
    await expect(rowsOf(await xlsxOf({ sheets: { a: '<sheetData><row>' } }))).rejects.toThrow('damaged');
    await expect(rowsOf(await zipOf({ 'content.xml': '' }))).rejects.toThrow('save it as .xlsx');
  });
});

describe('writing XLSX', () => {
  const columns = ['a', 'b', 'c'].map((heading) => ({ heading, width: 9 }));

  test('writes real dates and inert text under a frozen header with filters', async () => {
    const row = ['=1<2 & _x0041_\r\n\x1b😀', { local: '2026-03-14T06:00:00' }, 1.5];
    const file = await buffer(writeXlsx({ name: 'Járművek', columns, rows: [[row]] }));
    expect((await cellsOf(file))[1]).toEqual(row);
    const sheet = await text((await Archive.open(file, 1e6)).text('xl/worksheets/sheet1.xml'));
    expect(sheet).toContain('<v>46095.25</v>');
    expect(sheet).toMatch(/<pane ySplit="1"[^>]*state="frozen".*<autoFilter ref="A1:C2"/s);
    expect(sheet).not.toContain('<f>');
  });

  test('fails when its rows fail', async () => {
    async function* rows() {
      yield [['x']];
      throw new Error('no database');
    }
    await expect(buffer(writeXlsx({ name: 'a', columns, rows: rows() }))).rejects.toThrow('no database');
  });

  test('stops asking for rows when the reader leaves', async () => {
    const ended = new EventTarget();
    async function* rows() {
      try {
        for (let row = 0; ; row++) {
          if (row === 3) output.destroy();
          yield [[row]];
        }
      } finally {
        ended.dispatchEvent(new Event('end'));
      }
    }
    const output = writeXlsx({ name: 'a', columns, rows: rows() });
    await expect(once(ended, 'end')).resolves.toBeDefined();
  });
});
