import fc from 'fast-check';
import { layOut } from '#reports/layout/pages';
import { render } from '#reports/layout/render';
import { banLabels } from '#rulebook/vocabulary/labels';
import { bans, fitnesses, reaches } from '#rulebook/vocabulary/limits';
import { obligationCodes } from '#rulebook/vocabulary/obligations';
import { readQr } from './read-qr.js';
import { layoutFaults } from './read-pdf.js';
import { at, both, compose, obligation, print, vehicle } from './samples.js';

const takeoverUrl = 'https://log.example/cab/takeover?vehicle=915504310011';
const sheet = (limits = {}, changes = {}) => ({
  vehicle: vehicle(limits),
  bindings: [],
  obligations: [],
  takeoverUrl,
  asOf: at('07:00'),
  issuedTo: 'Minta Ödön',
  ...changes,
});
const binding = (reference: string, limits = {}, changes = {}) => ({
  reference,
  title: both('Defect'),
  description: 'word '.repeat(4000),
  occurredAt: at('05:42'),
  train: '8612',
  limits,
  clauses: ['E.1 I 3.1'],
  movePermit: null,
  ...changes,
});
const everyLimit = {
  fitness: 'unfit',
  maxSpeedKmh: 25,
  maxSpeedOverPointsKmh: 5,
  trainTo: 'destination',
  aloneTo: 'next-station',
  bans: [...bans],
  speedSetElsewhere: true,
};

it('has a QR code that a scanner reads as the takeover address', async () => {
  expect(readQr(await render(compose('statusSheet', sheet())))).toBe(takeoverUrl);
});

it.each(['hu', 'en'])(
  'keeps every limit on one page, with the longest of everything, in %s',
  async (language) => {
    const long = '漢\n'.repeat(100);
    const movePermit = { to: long, maxSpeedKmh: 5, until: at('12:00') };
    const beforeMoving = obligationCodes.filter((code) =>
      /^(brake|inspect|re[sca]|obtain|activate)/.test(code),
    );
    const data = sheet(everyLimit, {
      vehicle: vehicle(everyLimit, { series: long, depot: long, inspectionValidUntil: at('01:00') }),
      bindings: Array.from({ length: 300 }, (_, n) => binding(`R${n}`, everyLimit, { movePermit })),
      obligations: beforeMoving.map((code) => obligation(code, { due: 'before-moving' })),
      issuedTo: long,
    });
    const pdf = await print('statusSheet', data, { language, operatorName: long, demo: true });
    expect(pdf.pages).toHaveLength(1);
    expect(layoutFaults(pdf)).toEqual([]);
    for (const ban of bans) expect(pdf.text).toContain(banLabels[ban][language]);
    for (const figure of ['25 km/h', ' 5 km/h', 'F.2']) expect(pdf.text).toContain(figure);
  },
);

it('lists the worst cause first, and counts those that it has no room for', async () => {
  const bindings = Array.from({ length: 40 }, (_, n) => binding(`R${n}.`, { bans: ['leave-depot'] }));
  bindings.push(binding('BURNT', { fitness: 'unfit' }));
  const { text } = await print('statusSheet', sheet({ fitness: 'unfit' }, { bindings }));
  expect(text).toMatch(/UNFIT.*BURNT.*R0\./);
  const listed = text.match(/R\d+\.|BURNT/g).length;
  expect(text).toContain(`${41 - listed} more not listed`);
});

it.each([
  [{ fitness: 'unfit' }, 'UNFIT'],
  [{ fitness: 'unknown' }, 'Do not take it as fit'],
  [{ speedSetElsewhere: true }, 'F.2'],
  [{ trainTo: 'destination' }, 'may not work any other train'],
])('words no permission for %j', async (limits, said) => {
  const { text } = await print('statusSheet', sheet(limits));
  expect(text).toContain(said);
  expect(text).not.toMatch(/\bFIT\b|[Aa]nywhere|no limit/);
});

it('says until when the inspection holds, and what holds after', async () => {
  const data = sheet({}, { vehicle: vehicle({}, { inspectionValidUntil: at('20:00') }) });
  expect((await print('statusSheet', data)).text).toContain('2026-03-14 21:00 After that it must not leave');
});

it('is one page whatever binds the vehicle', () => {
  const speed = fc.option(fc.integer({ min: 1, max: 400 }));
  const limits = fc.record({
    fitness: fc.constantFrom(...fitnesses),
    maxSpeedKmh: speed,
    maxSpeedOverPointsKmh: speed,
    trainTo: fc.constantFrom(...reaches),
    aloneTo: fc.constantFrom(...reaches),
    bans: fc.subarray([...bans]),
    speedSetElsewhere: fc.boolean(),
  });
  fc.assert(
    fc.property(
      limits,
      fc.array(limits, { maxLength: 20 }),
      fc.constantFrom('hu', 'en'),
      (all, each, language) => {
        const data = sheet(all, {
          bindings: each.map((one, n) => binding(`R${n}`, one, { description: 'x' })),
        });
        expect(layOut(compose('statusSheet', data, { language })).pages).toHaveLength(1);
      },
    ),
    { seed: 431, numRuns: 20 },
  );
});
