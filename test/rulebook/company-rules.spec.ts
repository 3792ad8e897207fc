import { readSettings } from '../../apps/server/src/runtime/settings.js';
import { readPdf } from '../reports/read-pdf.js';
import { bodyOf } from '../support/client.js';
import { entries, owed, record, registerVehicle, statusOf } from '../support/railway.js';
import { settingsFile, startServer } from '../support/server.js';

const transformer = {
  id: 'trafo',
  title: { hu: 'Meleg transzformátor', en: 'Hot transformer' },
  text: 'Csökkentse a teljesítményt.',
  source: 'Kitalált útmutató 4.2',
  limits: { maxSpeedKmh: 60 },
  owes: ['inspect-train'],
  series: [431],
};
const doors = {
  id: 'ajto',
  title: 'Ajtóhiba',
  text: 'Álljon meg.',
  source: 'Kitalált utasítás 7',
  trainLimits: { trainTo: 'nowhere' },
};

test('a company rule is offered and applied, and its entries stay as they were when it is changed or removed', async () => {
  const first = await startServer({ settings: { companyRules: [transformer, doors] } });
  const { FOOTPLATE_SETTINGS, ...env } = first.env;
  const later = await startServer({
    env,
    settings: { companyRules: [{ ...transformer, title: 'Más', limits: { maxSpeedKmh: 80 } }] },
  });
  try {
    const [driver, depot] = await Promise.all([first.as('driver'), first.as('depot')]);
    const vehicle = await registerVehicle(depot);
    const entry = (rule: string) =>
      entries.flat(vehicle, 0, { train: '862', facts: { type: 'company', rule } });
    const { kinds, settings } = bodyOf(await driver.get('/rulebook?lang=en'), 200);
    const form = kinds.find(({ kind }) => kind === 'defect').types.find(({ type }) => type === 'company');
    expect(form.facts[0].options).toEqual([
      { value: 'trafo', label: 'Hot transformer' },
      { value: 'ajto', label: 'Ajtóhiba' },
    ]);
    expect(settings.companyRules[0]).toMatchObject({ title: transformer.title, series: ['431'] });

    const [hot, door] = [await record(driver, entry('trafo')), await record(driver, entry('ajto'))];
    expect(hot.assessment.rules[0]).toMatchObject({ clause: transformer.source, text: transformer.text });
    expect(owed(hot)).toEqual(expect.arrayContaining(['inspect-train', 'repair', 'written-report']));
    const { causes } = bodyOf(await driver.get('/trains/862/clearance'), 200);
    expect(causes).toContainEqual(
      expect.objectContaining({ occurrenceId: door.id, to: 'nowhere', endsBy: ['obtain-authority'] }),
    );

    const desk = depot.on(later);
    const change = ({ id }, route: string, body = {}) =>
      desk.post(`/occurrences/${id}/${route}`, { reason: 'Pontosítás.', ...body });
    expect(bodyOf(await desk.post('/occurrences', entry('ajto')), 422).errors[0].field).toBe('facts.rule');
    for (const stored of [hot, door]) {
      const corrected = bodyOf(
        await change(stored, 'corrections', { location: { setting: 'station' } }),
        200,
      );
      expect(corrected).toMatchObject({
        title: stored.title,
        limits: stored.limits,
        trainLimits: stored.trainLimits,
      });
    }
    expect((await statusOf(desk, vehicle)).occurrences.map(({ title }) => title)).toEqual([
      'Ajtóhiba',
      'Meleg transzformátor',
    ]);
    expect((await readPdf(bodyOf(await desk.get(`/vehicles/${vehicle}/status.pdf`), 200))).text).toContain(
      'Meleg transzformátor',
    );
    expect(bodyOf(await change(hot, 'reassessment'), 200)).toMatchObject({
      title: 'Más',
      limits: { maxSpeedKmh: 80 },
    });
  } finally {
    await Promise.all([first.stop(), later.stop()]);
  }
});

test.each([
  [{ ...doors, limits: { maxSpeedKmh: 0 } }, /companyRules\.1\.limits\.maxSpeedKmh.*“ajto”/],
  [{ ...doors, limit: {} }, /companyRules\.1\.limit.*“ajto”/],
  [{ ...doors, source: undefined }, /companyRules\.1\.source.*“ajto”/],
  [{ ...doors, title: { hu: 'Csak magyarul' } }, /companyRules\.1\.title.*“ajto”/],
  [{ ...doors, owes: ['ready-report'] }, /companyRules\.1\.owes\.0.*“ajto”/],
  [{ ...doors, id: 'trafo' }, /companyRules\.1\.id.*trafo.*twice/],
])('the wrong rule %j is named', async (rule, message) => {
  await expect(
    readSettings(settingsFile(JSON.stringify({ companyRules: [transformer, rule] }))),
  ).rejects.toThrow(message);
});
