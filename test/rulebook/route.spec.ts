import { assess } from '#rulebook/assess';
import { bodyOf } from '../support/client.js';
import { startServer } from '../support/server.js';

const stops = { stopAt: 'Felsőfalu' };
const settings = {
  operatorName: 'Példa Vasút',
  f2SpeedsKmh: { mirel: 70 },
  mirelCodes: { E15: { hu: 'Próbaszöveg', en: 'Test text' } },
  detectors: { also: { name: 'Alsófalu', reportsTo: 'Felsőfalu', even: stops, odd: stops } },
};

let server;
beforeAll(async () => {
  server = await startServer({ settings });
});
afterAll(() => server?.stop());

const read = async (query = '') => bodyOf(await (await server.as('driver')).get(`/rulebook${query}`), 200);
const typeIn = (rulebook, kind, type) =>
  rulebook.kinds.find((one) => one.kind === kind).types.find((one) => one.type === type);

describe('GET /rulebook', () => {
  test('gives each type’s facts, units and clauses in the caller’s language', async () => {
    expect(typeIn(await read(), 'defect', 'wheel-flat').label).toBe('Keréklaposodás');
    const flat = typeIn(await read('?lang=en'), 'defect', 'wheel-flat');
    expect(flat.clauses).toContain('E.1 I 6.3.2.1.1');
    expect(flat.facts[0]).toMatchObject({
      name: 'lengthMm',
      label: 'Length of the flat',
      unit: 'mm',
      required: true,
    });
  });

  test('offers the railway’s own detectors', async () => {
    const [detector] = typeIn(await read(), 'hot-box-alarm', null).facts;
    expect(detector.options.map(({ value }) => value).sort()).toEqual(['also', 'odinnyes-szekesfehervar']);
  });

  test('gives the settings that a phone needs to assess offline, and no others', async () => {
    const sent = (await read()).settings;
    expect(Object.keys(sent)).toEqual([
      'operatorName',
      'f2SpeedsKmh',
      'mirelCodes',
      'detectors',
      'companyRules',
      'deadlines',
    ]);

    const now = '2026-03-14T05:42:00.000Z';
    const { assessment } = assess(
      { kind: 'isolation', occurredAt: now, facts: { type: 'failure', system: 'mirel', mirelCode: '15' } },
      { recordedAt: now, byDriver: true, vehicle: null, settings: sent },
    );
    expect(assessment.limits.maxSpeedKmh).toBe(70);
    expect(assessment.details.mirelCodeMeaning).toEqual(settings.mirelCodes.E15);
  });

  test('is for any signed-in person, and not for strangers or a detector’s key', async () => {
    const admin = await server.admin();
    const { key } = bodyOf(await admin.post('/api-keys', { name: 'Alsófalu' }), 201);
    expect((await admin.get('/rulebook')).status).toBe(200);
    expect((await server.anonymous.get('/rulebook')).status).toBe(401);
    expect((await server.anonymous.get('/rulebook', { authorization: `Bearer ${key}` })).status).toBe(403);
  });

  test('is described in the OpenAPI document', async () => {
    const { paths, components } = bodyOf(await server.anonymous.get('/openapi.json'), 200);
    expect(paths['/api/v1/rulebook'].get.responses['200']).toBeDefined();
    expect(components.schemas.CatalogueFact.properties).toHaveProperty('askedWhen');
  });
});
