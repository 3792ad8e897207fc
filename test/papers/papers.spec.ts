import { createHash, randomUUID } from 'node:crypto';
import { layoutFaults, readPdf, withoutSpaces } from '../reports/read-pdf.js';
import { bodyOf, Client } from '../support/client.js';
import { startServer } from '../support/server.js';
import { act, alarm, attach, isolation, locomotive, note, openRailway, pdfAt, picture } from './railway.js';
import { record } from '../support/railway.js';

let server, driver, otherDriver, depot, dispatcher, investigator;
beforeAll(async () => {
  const options = { settings: { operatorName: 'Első Vasút Zrt.' } };
  ({ server, driver, otherDriver, depot, dispatcher, investigator } = await openRailway(options));
});
afterAll(() => server.stop());

const report = { necessity: 'A vonat nem volt indítható.', symptom: 'Szünet nélkül ürült a fővezeték.' };
const reportOf = ({ id }, lang = 'hu') => `/occurrences/${id}/written-report.pdf?lang=${lang}`;
const startShift = async (who) => bodyOf(await who.post('/shifts'), 201);
const expectAll = (text: string, parts: string[]) =>
  expect(parts.filter((part) => !text.includes(part))).toEqual([]);

describe('the written report', () => {
  test('is a draft until it is filed, and then holds every item of E.1 IV/A 5.9.7', async () => {
    const entry = await record(driver, isolation);
    const draft = await pdfAt(driver, reportOf(entry));
    for (const page of draft.pages) expect(page.text).toContain('TERVEZET');

    await act(driver, entry, 'written-report', { ...report, signalAspect: 'Két sárga' });
    const answer = await driver.get(reportOf(entry));
    expect(answer.headers.get('content-type')).toBe('application/pdf');
    expect(answer.headers.get('content-disposition')).toContain(entry.reference);
    const { text, pages } = await readPdf(answer.body);
    expectAll(text, [...Object.values(report), 'ERR15', 'Gárdony – Kápolnásnyék', 'Két sárga', 'Fűtő Győző']);
    pages.forEach((page, n) => expectAll(page.text, [entry.reference, `${n + 1}. oldal / ${pages.length}`]));
    expect(pages[0].text).not.toContain('TERVEZET');

    const english = await driver.get(`/occurrences/${entry.id}/written-report.pdf`, {
      'accept-language': 'en',
    });
    expectAll((await readPdf(english.body)).text, ['Written report', 'Why isolating was necessary']);
  });

  test('holds 20,000 characters whole, and shows a character that the font lacks', async () => {
    const description = `🚂 火 ${Array.from({ length: 4000 }, (_, n) => `űrő${n}`).join(' ')}`.slice(
      0,
      20_001,
    );
    const entry = await record(driver, { ...note, description });
    await act(driver, entry, 'written-report');
    const pdf = await pdfAt(driver, reportOf(entry));
    const printed = description.replace('🚂', '[U+1F682]').replace('火', '[U+706B]');
    expect(withoutSpaces(pdf.text).includes(withoutSpaces(printed))).toBe(true);
    expect(layoutFaults(pdf)).toEqual([]);
  });

  test('is the same file after a correction, a repair and renaming the signer and the railway', async () => {
    const signer = await server.newAccount(['driver'], 'Régi Réka');
    const entry = await record(signer, isolation);
    await attach(signer, entry, 'kijelző.png', await picture().png().toBuffer());
    await act(signer, entry, 'written-report', report);
    const filed = bodyOf(await signer.get(reportOf(entry)), 200);

    await act(signer, entry, 'corrections', { reason: 'Elírás', train: '8614', description: 'Más szöveg' });
    await act(signer, entry, 'obligations/notify-fleet-control/completion');
    await act(depot, entry, 'repair', { work: 'Kártyacsere' });
    await act(depot, entry, 'release');
    bodyOf(await (await server.admin()).request('PATCH', `/users/${signer.id}`, { name: 'Új Réka' }), 200);
    const renamed = await startServer({ env: { ...server.env, FOOTPLATE_SETTINGS: undefined } });
    try {
      expect(bodyOf(await depot.on(renamed).get(reportOf(entry)), 200).equals(filed)).toBe(true);
    } finally {
      await renamed.stop();
    }
    expectAll((await readPdf(filed)).pages[0].text, ['Régi Réka', 'Első Vasút Zrt.', '8612']);
  });

  test('lists attachments with their hashes, shows photos, and keeps later ones apart', async () => {
    const entry = await record(driver, note);
    const photo = await picture().jpeg().toBuffer();
    await attach(driver, entry, 'Áramszedő.jpg', photo);
    await act(driver, entry, 'written-report');
    await attach(depot, entry, 'műhely.png', await picture('green').png().toBuffer());
    const { text } = await pdfAt(driver, reportOf(entry, 'en'));
    expect(text).toContain(createHash('sha256').update(photo).digest('hex'));
    expect(text).toMatch(/Attachment 1: Áramszedő\.jpg.*added after filing.*Attachment 2: műhely\.png/);
  });
});

describe('the end-of-shift report', () => {
  test('gives the vehicles, who was told and when, what is owed, and what came late', async () => {
    const shift = await startShift(otherDriver);
    const path = `/shifts/${shift.id}/report.pdf?lang=en`;
    bodyOf(
      await otherDriver.post(`/shifts/${shift.id}/takeovers`, { vehicle: locomotive, train: '8612' }),
      201,
    );
    const entry = await record(otherDriver, isolation);
    await act(otherDriver, entry, 'obligations/notify-traffic-control/completion', {
      notified: 'Jelző Jenő',
    });
    expect((await pdfAt(otherDriver, path)).pages[0].text).toContain('DRAFT');

    bodyOf(await otherDriver.post(`/shifts/${shift.id}/sign-off`, { reason: 'Lemerült a tablet' }), 200);
    await record(otherDriver, { ...note, shiftId: shift.id });
    const { text, pages } = await pdfAt(otherDriver, path);
    expect(pages[0].text).not.toContain('DRAFT');
    expectAll(text, ['91 55 0431 001-1', 'Lemerült a tablet', 'Recorded after the shift ended']);
    expect(text).toMatch(/Notify traffic control Másik Márta Jelző Jenő/);
    expect(text).toMatch(/Still owed.*File a written report.*Overdue.*Signed off by Másik Márta/);
  });

  test('holds 200 entries, in order', async () => {
    const busy = await server.newAccount(['driver']);
    const shift = await startShift(busy);
    const numbers = Array.from({ length: 200 }, (_, n) => n);
    const occurredAt = (n) => new Date(Date.parse(shift.startedAt) + n).toISOString();
    const entry = (n) => ({
      ...note,
      shiftId: shift.id,
      occurredAt: occurredAt(n),
      description: `Tétel#${n}.`,
    });
    await Promise.all(numbers.map((n) => record(busy, entry(n))));
    const pdf = await pdfAt(busy, `/shifts/${shift.id}/report.pdf`);
    expect([...pdf.text.matchAll(/Tétel#(\d+)\./g)].map(([, n]) => Number(n))).toEqual(numbers);
    expect(layoutFaults(pdf)).toEqual([]);
  });
});

describe('a vehicle’s papers', () => {
  const vehicle = '915504310029';
  beforeAll(async () => {
    bodyOf(await depot.post('/vehicles', { number: vehicle, maxSpeedKmh: 130, aliases: ['V43 1002'] }), 201);
    const on = (day, changes) =>
      record(driver, { ...note, vehicle, occurredAt: `2026-03-${day}T12:00`, ...changes });
    const flat = await on(10, {
      kind: 'defect',
      description: 'Kopog',
      facts: { type: 'wheel-flat', lengthMm: 80 },
    });
    await act(driver, flat, 'written-report', { narrative: 'Bizalmas jelentés' });
    await act(investigator, flat, 'findings', { text: 'Bizalmas megállapítás' });
    await on(11, { description: 'Előtte' });
    await on(12, { description: 'Közben' });
    await on(13, { description: 'Utána való' });
  });

  test('the log of a period also shows what binds from outside it, and nothing of a report', async () => {
    const { text } = await pdfAt(
      dispatcher,
      '/vehicles/V43 1002/log.pdf?from=2026-03-12&to=2026-03-12&lang=en',
    );
    expect(text).toMatch(/RESTRICTED.*At most 40 km\/h.*Közben.*outside the period.*Kopog/);
    expect(text).not.toMatch(/Előtte|Utána való|Bizalmas/);
  });

  test('the whole log runs from the oldest entry', async () => {
    const { text } = await pdfAt(otherDriver, `/vehicles/${vehicle}/log.pdf`);
    expect(text).toMatch(/Kopog.*Előtte.*Közben.*Utána való/);
  });

  test('the status sheet is one page, and shows an entry made a moment before', async () => {
    const path = '/vehicles/431 002/status.pdf?lang=en';
    expectAll((await pdfAt(driver, path)).text, ['RESTRICTED', 'At most 40 km/h', 'E.1 I 6.3.2.1.1']);
    await record(driver, {
      ...note,
      vehicle,
      kind: 'fire',
      facts: { type: 'own-vehicle', extinguishable: true },
    });
    const { pages, text } = await pdfAt(driver, path);
    expect(pages).toHaveLength(1);
    expectAll(text, ['UNFIT', 'Nobody may enter']);
  });
});

test('the alarm sheet gives the train, the measures and the findings to every dispatcher (HB 6.3)', async () => {
  const key = bodyOf(await (await server.admin()).post('/api-keys', { name: 'Ódinnyési jelző' }), 201).key;
  const entry = await record(new Client(server.url, key), alarm);
  const path = `/occurrences/${entry.id}/alarm-sheet.pdf?lang=en`;
  await attach(depot, entry, 'bizalmas.png', await picture().png().toBuffer());
  expectAll((await pdfAt(dispatcher, path)).text, [
    '45291',
    'Orange',
    'Gárdony',
    'No ready report',
    'Ódinnyési jelző',
  ]);

  await act(dispatcher, entry, 'obligations/inspect-wagon/completion');
  await act(dispatcher, entry, 'obligations/record-findings/completion', { note: 'Kihűlt', fitToRun: true });
  await act(dispatcher, entry, 'obligations/ready-report/completion');
  const { text } = await pdfAt(dispatcher, path);
  expectAll(text, ['Kihűlt', 'Reported ready', 'Tárcsás Tímea']);
  expect(text).not.toContain('bizalmas.png');
  expect((await pdfAt(investigator, path)).text).toContain('bizalmas.png');
});

test('a report is open to its author, the depot and investigators alone', async () => {
  const shift = await startShift(driver);
  const paths = [reportOf(await record(driver, note)), `/shifts/${shift.id}/report.pdf`];
  const readers = [
    driver,
    depot,
    investigator,
    otherDriver,
    dispatcher,
    await server.admin(),
    server.anonymous,
  ];
  for (const path of paths) {
    const answers = await Promise.all(readers.map((who) => who.get(path)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 403, 403, 403, 401]);
  }
});

test('a crowd of requests gets PDFs or is told to come back, and the status sheet gets through', async () => {
  const path = reportOf(await record(driver, note));
  const crowd = Array.from({ length: 40 }, () => driver.get(path));
  const refused = await Promise.any(crowd.map(async (asked) => bodyOf(await asked, 503)));
  expect(refused.code).toBe('printer-busy');
  expect((await driver.get(`/vehicles/${locomotive}/status.pdf`)).status).toBe(200);
  expect(new Set((await Promise.all(crowd)).map(({ status }) => status))).toEqual(new Set([200, 503]));
});

test('a paper that does not exist, or a wrong filter, is a problem and no PDF', async () => {
  const { id } = await record(driver, note);
  for (const [path, status] of [
    [`/occurrences/${randomUUID()}/written-report.pdf`, 404],
    [`/occurrences/${id}/alarm-sheet.pdf`, 404],
    [`/shifts/${randomUUID()}/report.pdf`, 404],
    [`/vehicles/${locomotive}/log.pdf?from=tegnap`, 422],
    [`/vehicles/${locomotive}/log.pdf?from=2026-03-02&to=2026-03-01`, 422],
    [`/vehicles/${locomotive}/status.pdf?colour=red`, 422],
    ['/vehicles/915504310012/status.pdf', 422],
  ]) {
    expect({ path, ...(await depot.get(path)) }).toMatchObject({ path, body: { status } });
  }
});
