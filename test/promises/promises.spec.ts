import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readPdf } from '../reports/read-pdf.js';
import { bodyOf } from '../support/client.js';
import { runCommand } from '../support/command.js';
import { everyItem } from '../support/every-item.js';
import { statusOf } from '../support/railway.js';
import { freshDatabases, startServer, type TestServer } from '../support/server.js';
import { breakingChanges } from './breaking-changes.js';

// The files in 0.1.0 are what that release made. They never change; a later release adds a folder.
const released = (file: string) => path.join(__dirname, '0.1.0', file);
const releasedApi = () => JSON.parse(readFileSync(released('openapi.json'), 'utf8'));

let server: TestServer;
let investigator;
beforeAll(async () => {
  const env = await freshDatabases();
  expect(await runCommand(['restore', released('made-up-railway.backup')], env)).toMatchObject({ status: 0 });
  server = await startServer({ env });
  investigator = await server.signIn('investigator', 'footplate-demo');
});
afterAll(() => server.stop());

describe('the released backup', () => {
  const whenMade = '?knownAt=2026-12-21T13:00Z';

  test.each([
    ['431 001', { fitness: 'fit' }],
    ['431 003', { fitness: 'fit' }],
    ['431 005', { fitness: 'fit' }],
    ['431 006', { fitness: 'restricted', maxSpeedKmh: 20, trainTo: 'depot', aloneTo: 'depot' }],
    ['470 003', { fitness: 'restricted', maxSpeedKmh: 60, maxSpeedOverPointsKmh: 20 }],
    ['480 003', { fitness: 'restricted', bans: ['leave-depot'], speedSetElsewhere: true }],
    ['480 004', { fitness: 'restricted', maxSpeedKmh: 80 }],
    ['630 002', { fitness: 'unfit', trainTo: 'nowhere', aloneTo: 'nowhere' }],
    ['432 003', { fitness: 'unfit', bans: ['leave-depot', 'entry'] }],
  ])('gives %s its status', async (vehicle, limits) => {
    expect((await statusOf(investigator, vehicle, whenMade)).limits).toMatchObject(limits);
  });

  test('holds every occurrence, its filed reports and its attachment', async () => {
    expect(await everyItem(investigator, '/occurrences')).toHaveLength(22);
    const [isolation] = await everyItem(investigator, '/occurrences?vehicle=431003');
    const { text } = await readPdf(
      bodyOf(await investigator.get(`/occurrences/${isolation.id}/written-report.pdf`), 200),
    );
    for (const words of [
      'ERR15',
      'Minta Márton',
      'A kényszerfékezés újraindítás után sem volt oldható.',
      isolation.reference,
    ]) {
      expect(text).toContain(words);
    }
    const [{ id, attachments }] = await everyItem(investigator, '/occurrences?kind=fire');
    const file = bodyOf(
      await investigator.get(`/occurrences/${id}/attachments/${attachments[0].sha256}`),
      200,
    );
    expect(String(file)).toContain('kitalált');
  });

  test('still passes the checkpoint that was signed then', async () => {
    const verified = await server.run([
      'verify',
      '--checkpoint',
      released('checkpoint.txt'),
      '--key',
      released('key.txt'),
    ]);
    expect(verified).toMatchObject({ status: 0 });
  });
});

describe('the released API', () => {
  test('is still served', async () => {
    expect(breakingChanges(releasedApi(), bodyOf(await server.anonymous.get('/openapi.json'), 200))).toEqual(
      [],
    );
  });

  // That app drops a ban that it does not know, and reads any other unknown value as the loosest.
  test('never gives the app of 0.1.0 a limit that it does not know: a new kind needs a new field', async () => {
    const valuesIn = ({ components: { schemas } }) => {
      const { fitness, trainTo, aloneTo, bans } = schemas.Limits.properties;
      const lists = [
        fitness,
        trainTo,
        aloneTo,
        bans.items,
        schemas.TrainLimits.properties.trainTo,
        schemas.Obligation.properties.state,
      ];
      return lists.map((list) => list.enum.toSorted());
    };
    expect(valuesIn(bodyOf(await server.anonymous.get('/openapi.json'), 200))).toEqual(
      valuesIn(releasedApi()),
    );
  });

  const recording = (api) => api.paths['/api/v1/occurrences'].post;
  const input = (api) => recording(api).requestBody.content['application/json'].schema;
  const answer = (api) => api.components.schemas.Occurrence;
  test.each([
    ['is gone', (api) => delete api.paths['/api/v1/obligations']],
    ['admits fewer', (api) => recording(api)['x-roles'].pop()],
    ['lost 201', (api) => delete recording(api).responses[201]],
    ['lost query after', (api) => (api.paths['/api/v1/events'].get.parameters = [])],
    ['train is now required', (api) => input(api).required.push('train')],
    ['lost incident', (api) => input(api).properties.kind.enum.pop()],
    ['lower maxLength', (api) => input(api).properties.description.maxLength--],
    ['lost reference', (api) => delete answer(api).properties.reference],
    ['may now be null', (api) => (answer(api).properties.reference.nullable = true)],
  ])('would count as broken if it %s', (what, change) => {
    const changed = releasedApi();
    change(changed);
    expect(breakingChanges(releasedApi(), changed)).toContainEqual(expect.stringContaining(what));
  });
});
