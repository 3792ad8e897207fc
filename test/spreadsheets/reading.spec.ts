import { bodyOf } from '../support/client.js';
import { type Account, startServer, type TestServer } from '../support/server.js';
import { fleetHeader, logHeader, send, warningOf } from './importing.js';
import { dateCell, legacyBytes, sheetOf, xlsxOf } from './workbooks.js';

let server: TestServer;
let depot: Account;
const v43 = '915504310011';

beforeAll(async () => {
  // Times without an offset are Budapest's, wherever the server stands.
  server = await startServer({ env: { TZ: 'America/New_York' } });
  depot = await server.as('depot');
  const fleet = [
    fleetHeader,
    `${v43};120;;;V43 1001;`,
    '94 55 1415 096-6;160;;;ikrek;',
    '925504181031;100;;;ikrek;',
  ];
  bodyOf(await send(depot, 'vehicles', fleet), 201);
});
afterAll(() => server.stop());

type File = Parameters<typeof send>[2];
const tried = (what: string, file: File, options = {}) =>
  send(depot, what, file, { dryRun: true, ...options });
const read = async (what: string, file: File, options = {}) =>
  bodyOf(await tried(what, file, options), 200).preview.map(({ values }) => values);
const faults = async (what: string, file: File, options = {}) =>
  bodyOf(await tried(what, file, options), 422).errors;
const at = (row: number | null, column: string | null, message: RegExp) => ({
  row,
  column,
  message: expect.stringMatching(message),
});

describe('a log', () => {
  const row = '91 55 0431 001-1;2026-03-14T06:42;Fűtés, hűtés;Győr;8612;lezárva';
  const entry = {
    vehicle: v43,
    occurredAt: '2026-03-14T05:42:00.000Z',
    description: 'Fűtés, hűtés',
    place: 'Győr',
    train: '8612',
    state: 'closed',
  };
  const changed = (from: string, to: string) => [logHeader, row.replace(from, to)];
  const reversed = (line: string) => line.split(';').reverse().join(';');

  test.each<[string, File]>([
    ['a clean file', [logHeader, row]],
    ['Windows-1250', legacyBytes(`${logHeader}\r\n${row}`)],
    ['decomposed accents', `${logHeader}\n${row}`.normalize('NFD')],
    [
      'a title, empty rows and totals',
      ['Hibanapló, 2026', 'Jármű;mind', '', logHeader, ';;', row, 'Összesen;1'],
    ],
    ['a header on every page', [logHeader, logHeader, row]],
    ['capitals without accents', ['PALYASZAM ;IDOPONT;LEIRAS;HELY;VONATSZAM;ALLAPOT', row]],
    ['English headings', ['Vehicle;Time;Description;Place;Train;State', row]],
    ['columns in another order', [logHeader, row].map(reversed)],
    ['a separator after each row', [`${logHeader};`, `${row};`]],
    ['the day apart from the time', [logHeader.replace('időpont', 'dátum;idő'), row.replace('T0', ';')]],
    ['a Hungarian date', changed('2026-03-14T06:42', '2026. márc. 14. 6:42')],
    ['an offset', changed('T06:42', ' 05:42Z')],
    ['a short vehicle number', changed('91 55 0431 001-1', '431-001')],
    ['one that became a number', changed('91 55 0431 001-1', '431001.0')],
    ['an old one', changed('91 55 0431 001-1', 'v43-1001')],
    ...['8\u00a0612', '8.612', '8612,0', '8.612000e+03', '８６１２', '="8612"'].map(
      (train): [string, File] => [`train ${train}`, changed('8612', train)],
    ),
  ])('reads the same with %s', async (_, file) => expect(await read('log', file)).toEqual([entry]));

  test('reads the same from a workbook with notes and a hidden copy', async () => {
    const rows = [
      logHeader.split(';'),
      [+v43, dateCell(46095.279166666667, 2), 'Fűtés, hűtés', 'Győr', 8612, 'Lezárt'],
    ];
    const file = await xlsxOf({
      sheets: { Jegyzet: sheetOf([['x']]), Napló: sheetOf(rows), '.old': sheetOf(rows) },
    });
    const report = bodyOf(await tried('log', file), 200);
    expect(report.preview).toEqual([{ row: 2, values: entry }]);
    expect(warningOf(report, 'ignored-sheets').message).toContain('Jegyzet');
  });

  test('does not choose between two sheets by itself', async () => {
    const year = (text: string) => sheetOf([logHeader.split(';'), [v43, '2026-01-01', text]]);
    const file = await xlsxOf({ sheets: { Tavaly: year('a'), Idén: year('b') } });
    expect(await faults('log', file)).toMatchObject([at(null, null, /Several sheets.*Tavaly, Idén/)]);
    expect(await read('log', file, { sheet: 'Idén' })).toMatchObject([{ description: 'b' }]);
    expect((await faults('log', file, { sheet: 'x' }))[0].message).toMatch(/No such sheet/);
  });

  const times = (...typed: string[]) => [logHeader, ...typed.map((time) => `${v43};${time};x;;;open`)];
  const moments = async (file: File, options = {}) =>
    (await read('log', file, options)).map(({ occurredAt }) => occurredAt.slice(0, 16));

  test('keeps Budapest time on the days when the clocks change', async () => {
    const file = times('2026.03.29 1:59', '2026.03.29 3:00', '2026.07.01', '2025.10.26 2:30 +02:00');
    expect(await moments(file)).toEqual([
      '2026-03-29T00:59',
      '2026-03-29T01:00',
      '2026-06-30T22:00',
      '2025-10-26T00:30',
    ]);
  });

  test('lets the column or an option settle 03/04/2026', async () => {
    expect(await faults('log', times('03/04/2026'))).toMatchObject([at(2, 'időpont', /ambiguous/)]);
    expect((await moments(times('03/04/2026 12:00', '14/03/2026')))[0]).toBe('2026-04-03T10:00');
    expect((await moments(times('03/04/2026 12:00', '3/14/2026')))[0]).toBe('2026-03-04T11:00');
    expect(await moments(times('03/04/2026 12:00'), { dateOrder: 'mdy' })).toEqual(['2026-03-04T11:00']);
    expect(await faults('log', times('14/03/2026', '03/14/2026'))).toMatchObject([at(3, 'időpont', /row 2/)]);
  });

  test('names every bad row with its column and cause', async () => {
    const wrong: [from: string, to: string, column: string | null, cause: RegExp][] = [
      ['91 55 0431 001-1', '9,15504E+11', 'pályaszám', /digits are lost/],
      ['91 55 0431 001-1', '915504000000', 'pályaszám', /digits are lost/],
      ['001-1', '001-2', 'pályaszám', /check digit/],
      ['91 55 0431 001-1', '431 999', 'pályaszám', /No such vehicle/],
      ['91 55 0431 001-1', 'ikrek', 'pályaszám', /92 55 0418 103-1, 94 55 1415 096-6/],
      ['03-14T06:42', '03-29T02:30', 'időpont', /skips/],
      ['03-14T06:42', '10-25T02:30', 'időpont', /repeats/],
      ['03-14', '02-30', 'időpont', /no such date/],
      ['06:42', '24:00', 'időpont', /24:00/],
      ['2026', '2926', 'időpont', /future/],
      ['2026-03-14T06:42', '46095,28', 'időpont', /number, not a date/],
      ['2026-03-14T', '', 'időpont', /day is missing/],
      ['Fűtés, hűtés', '', 'leírás', /Empty/],
      ['Fűtés', 'a\0', 'leírás', /NUL/],
      ['Fűtés', 'a'.repeat(20_001), 'leírás', /at most 20000/],
      ['Fűtés,', 'Fűtés;', null, /7 cells and the header 6/],
      ['Győr', '#HIV!', 'hely', /spreadsheet error/],
      ['lezárva', 'lezárva?', 'állapot', /back into service/],
    ];
    const file = [logHeader, ...wrong.map(([from, to]) => row.replace(from, to)), ...Array(30).fill(row)];
    expect(await faults('log', file)).toMatchObject(
      wrong.map(([, , column, cause], index) => at(index + 2, column, cause)),
    );
  });

  test('asks what an unknown state means, and takes a missing one as open', async () => {
    const file = [
      logHeader,
      ...['Javítva', 'javitva', '', 'nem lezárt'].map((to) => row.replace('lezárva', to)),
    ];
    expect(bodyOf(await tried('log', file), 422).unknownStates).toEqual(['Javítva', 'nem lezárt']);
    const states = { javítva: 'closed', 'nem lezárt': 'open' };
    const report = bodyOf(await tried('log', file, { states }), 200);
    expect(report.preview.map(({ values }) => values.state)).toEqual(['closed', 'closed', 'open', 'open']);
    expect(warningOf(report, 'state-missing').rows).toEqual([4]);
    expect(warningOf(report, 'vehicles-unknown').vehicles).toEqual([v43]);
  });

  test('shows the columns of a file that needs a mapping, and follows one', async () => {
    const file = ['Hibák', 'Gép;Mikor;Mi;Hol;Kivel;Ki', row];
    const refused = bodyOf(await tried('log', file), 422);
    expect(refused.errors.map(({ field }) => field)).toEqual(['vehicle', 'occurredAt', 'description']);
    expect(refused.columns[3]).toEqual({ letter: 'D', heading: 'Hol', field: null, samples: ['Győr'] });
    const mapping = {
      vehicle: 'gep',
      occurredAt: 'B',
      description: 'Mi',
      place: 'Hol',
      train: 'E',
      state: 'F',
    };
    expect(await read('log', file, { mapping })).toEqual([entry]);
    expect(await faults('log', file, { mapping: { ...mapping, place: 'Merre' } })).toMatchObject([
      { field: 'place' },
    ]);
    expect(await faults('log', file, { mapping: { colour: 'A' } })).toMatchObject([
      { field: 'mapping.colour' },
    ]);
  });

  test('loses no first row of a file without a header', async () => {
    const mapping = { vehicle: 'A', occurredAt: 'B', description: 'C' };
    expect(
      await read('log', ['V43 1001;2026-01-01;hiba', 'V43 1001;2026-01-02;x'], { mapping }),
    ).toHaveLength(2);
  });

  test('does not choose between two columns of one name', async () => {
    expect(await faults('log', [`${logHeader};Állapot`, `${row};nyitott`])).toMatchObject([
      { field: 'state', message: expect.stringContaining('(F, G)') },
    ]);
  });
});

describe('a fleet list', () => {
  const row = '91 55 0480 002-9;160;480;Győr;V80 002, Traxx 2;2027-04-03';
  const vehicle = {
    number: '915504800029',
    maxSpeedKmh: 160,
    series: '480',
    depot: 'Győr',
    aliases: ['V80 002', 'Traxx 2'],
    inspectionValidUntil: '2027-04-03T21:59:59.999Z',
  };

  test.each([
    [';160;480', ';160,0;480,0'],
    [';160', ';160 km/h'],
    ['2027-04-03', '2027.04.03.'],
    ['002-9', '002-9 H-START'],
    ['V80 002', 'V80\u00a0002'],
  ])('reads %s the same as %s', async (from, to) => {
    const header = fleetHeader.replace('legnagyobb sebesség', 'Max. sebesség (km/h)');
    expect(await read('vehicles', [header, row.replace(from, to)])).toEqual([vehicle]);
  });

  test('takes a date cell as valid to the end of its day', async () => {
    const rows = [
      fleetHeader.split(';'),
      [915504800029, 160, 480, 'Győr', 'V80 002, Traxx 2', dateCell(46480)],
    ];
    expect(await read('vehicles', await xlsxOf({ sheets: { a: sheetOf(rows) } }))).toEqual([vehicle]);
  });

  test('refuses what it would have to guess', async () => {
    const file = [
      fleetHeader,
      row,
      row.replace(';160', ';120'),
      row.replace(';160', ';120/160'),
      row.replace(';160', ';1.200'),
      row.replace('91 55 0480 002-9', '480 002'),
      row.replace('2027-04-03', 'lejárt'),
    ];
    expect(await faults('vehicles', file)).toMatchObject([
      at(3, 'pályaszám', /row 2 too/),
      at(4, 'legnagyobb sebesség', /one number/),
      at(5, 'legnagyobb sebesség', /whole/),
      at(6, 'pályaszám', /12-digit/),
      at(7, 'vizsga érvényes', /Not a date/),
    ]);
  });

  test('says which columns it leaves out', async () => {
    const report = bodyOf(
      await tried('vehicles', [fleetHeader.replace('vizsga érvényes', 'fővizsga'), row]),
      200,
    );
    expect(warningOf(report, 'ignored-columns').message).toContain('fővizsga');
  });
});

describe('limits', () => {
  test('a file past 50 MiB', async () => {
    expect(bodyOf(await tried('log', Buffer.alloc(50 * 2 ** 20 + 1, 'a')), 413).detail).toContain('50 MiB');
  });

  test('a ZIP that unpacks past 500 MiB', async () => {
    const file = await xlsxOf({ sheets: { a: '' } });
    file.writeUInt32LE(500 * 2 ** 20, file.lastIndexOf('PK\x01\x02') + 24);
    expect(bodyOf(await tried('log', file), 413).detail).toContain('500 MiB');
  });

  test('more than 500,000 rows', async () => {
    const file = `number;max speed\n${'1;1\n'.repeat(500_001)}`;
    expect(bodyOf(await tried('vehicles', file), 413).detail).toContain('500,000 rows');
  });

  test('faults past 10,000 are counted', async () => {
    const refused = bodyOf(await tried('vehicles', `number;max speed\n${'1;1\n'.repeat(10_001)}`), 422);
    expect([refused.errors.length, refused.errorCount]).toEqual([10_000, 10_001]);
  });

  test('an old .xls is told what to do, in Hungarian too', async () => {
    const [fault] = await faults('log', Buffer.from('d0cf11e0a1b11ae1', 'hex'), { lang: 'hu' });
    expect(fault.message).toContain('mentse el .xlsx');
  });
});
