import { layoutFaults, withoutSpaces } from './read-pdf.js';
import { act, at, both, entry, obligation, print } from './samples.js';

const longText = Array.from({ length: 5000 }, (_, index) => `őrzés${index}`)
  .join(' ')
  .slice(0, 20_000);

it('flows a report of 20,000 characters over pages, once and whole', async () => {
  const pdf = await print('writtenReport', {
    entry: entry({ description: longText }),
    items: [{ label: both('What happened'), value: longText }],
    attachments: [],
    annex: [],
    filed: { ...act('06:00'), operatorName: 'Régi Név Zrt.' },
  });
  expect(withoutSpaces(pdf.text).split(withoutSpaces(longText))).toHaveLength(2);
  expect(layoutFaults(pdf)).toEqual([]);
  for (const page of pdf.pages) expect(page.text).toContain('Régi Név Zrt.');
});

it('flows a shift of 200 entries over pages, each with its call and what it still owes', async () => {
  const entries = Array.from({ length: 200 }, (_, n) =>
    entry({
      reference: `R${n}.`,
      description: n === 100 ? longText : `Bejegyzés ${n} vége`,
      obligations: [
        obligation('notify-traffic-control', {
          state: 'done',
          settled: { ...act('05:46'), notified: `P${n}.` },
        }),
        obligation('repair', { owner: 'depot', due: 'before-release' }),
      ],
    }),
  );
  const shift = { reference: 'S1', driver: 'Minta Ödön', state: 'signed-off', reason: null, takeovers: [] };
  const times = { startedAt: at('05:00'), endedAt: at('15:00'), asOf: at('15:01') };
  const pdf = await print('shiftReport', { ...shift, ...times, entries }, { language: 'hu' });
  expect(layoutFaults(pdf)).toEqual([]);
  // A row that is split over pages has its state between the two parts.
  const entryColumn = pdf.text.replaceAll(' Nyitott', '');
  entries.forEach(({ reference, description }, n) => {
    expect(entryColumn.includes(description.trim())).toBe(true);
    expect(pdf.text.includes(`${reference} A forgalmi szolgálat értesítése Minta Ödön P${n}.`)).toBe(true);
    expect(pdf.text.includes(`${reference} Javítás`)).toBe(true);
  });
  expect(pdf.pages.at(-1).text).toContain(`${pdf.pages.length}. oldal / ${pdf.pages.length}`);
});

it.each([
  ['hu', 'minden adat kitalált'],
  ['en', 'all data is made up'],
])('says on every page of a demo that the data is made up, in %s', async (language, said) => {
  const report = { entry: entry({ description: 'sor\n'.repeat(80) }), items: [], attachments: [], annex: [] };
  const demo = await print('writtenReport', { ...report, filed: null }, { language, demo: true });
  expect(demo.pages.length).toBeGreaterThan(1);
  for (const page of demo.pages) expect(page.text).toContain(said);
  const real = await print('writtenReport', { ...report, filed: null }, { language });
  expect(real.pages[0].text).not.toContain(said);
});
