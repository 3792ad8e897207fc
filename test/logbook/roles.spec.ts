import { randomUUID } from 'node:crypto';
import { bodyOf, Client } from '../support/client.js';
import { entries, registerVehicle } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

const staff = ['driver', 'dispatcher', 'depot', 'investigator'];
const people = [...staff, 'admin'];
const anyone = [...people, 'detector', 'nobody'];

/** Who gets past the door of each route. What they may then do to a given occurrence is tested with that act. */
const table: [roles: string[], routes: string][] = [
  [
    anyone,
    `GET /healthz, GET /readyz, GET /metrics, POST /sessions, GET /sessions/options, GET /sessions/oidc/start,
    GET /sessions/oidc/callback, POST /sessions/oidc`,
  ],
  [people, 'GET /sessions/current, DELETE /sessions/current, POST /users/me/password, GET /rulebook'],
  [
    ['admin'],
    `POST /users, PATCH /users/{id}, GET /api-keys, POST /api-keys, POST /api-keys/{id}/revocation,
    GET /notifications/deliveries, GET /notifications/targets, POST /notifications/targets/{name}/retry,
    POST /notifications/targets/{name}/enabling`,
  ],
  [['investigator', 'admin'], 'GET /users, GET /users/{id}, GET /users/{id}/changes'],
  [
    staff,
    `GET /vehicles, GET /vehicles/{number}, GET /vehicles/{number}/log, GET /vehicles/{number}/log.pdf,
    GET /vehicles/{number}/inspections, POST /occurrences/{id}/obligations/{code}/reopening,
     GET /vehicles/{number}/status.pdf, GET /occurrences, GET /occurrences/{id}, GET /obligations, POST /assessments,
    GET /changes/live, POST /occurrences/{id}/corrections, POST /occurrences/{id}/withdrawal,
    POST /occurrences/{id}/obligations/{code}/completion, GET /occurrences/{id}/written-report.pdf,
    GET /occurrences/{id}/alarm-sheet.pdf, POST /occurrences/{id}/attachments, GET /occurrences/{id}/attachments/{sha256},
    GET /evidence/checkpoint, GET /evidence/consistency, GET /evidence/key,
    GET /trains, GET /trains/{train}/clearance, GET /shifts/{id}/clearance`,
  ],
  [['driver', 'dispatcher', 'depot', 'detector'], 'POST /occurrences'],
  [['driver', 'dispatcher', 'depot'], 'POST /occurrences/{id}/written-report'],
  [
    ['driver'],
    'POST /shifts, POST /shifts/{id}/takeovers, POST /shifts/{id}/handbacks, POST /shifts/{id}/sign-off, GET /train-copy',
  ],
  [['driver', 'dispatcher'], 'POST /shifts/{id}/acts/{revision}/withdrawal'],
  [
    ['dispatcher'],
    'POST /trains/{train}/run-end, POST /trains/{train}/run-ends/{id}/withdrawal, POST /occurrences/{id}/alarm-findings',
  ],
  [['dispatcher', 'depot', 'investigator'], 'GET /trains/{train}/acts, POST /occurrences/{id}/reassessment'],
  [['driver', 'depot'], 'POST /occurrences/{id}/restoration'],
  [['driver', 'depot', 'investigator'], 'GET /shifts, GET /shifts/{id}, GET /shifts/{id}/report.pdf'],
  [
    ['depot'],
    `POST /vehicles, PATCH /vehicles/{number}, POST /vehicles/{number}/inspections, POST /vehicles/{number}/retirement,
    POST /vehicles/{number}/reinstatement, POST /occurrences/{id}/deferral, POST /occurrences/{id}/limits,
    POST /occurrences/{id}/move-permit, POST /occurrences/{id}/repair, POST /occurrences/{id}/release,
    POST /occurrences/{id}/obligations/{code}/waiver, POST /imports/vehicles, POST /imports/log,
    GET /imports/templates/{what}.{format}, POST /occurrences/{id}/reopening, POST /occurrences/{id}/limits/withdrawal,
     POST /occurrences/{id}/move-permit/revocation, POST /vehicles/{number}/inspections/{revision}/withdrawal`,
  ],
  [
    ['depot', 'investigator'],
    `GET /statistics, GET /vehicles/{number}/timeline, GET /exports/vehicles.{format},
    GET /exports/occurrences.{format}, GET /exports/obligations.{format}`,
  ],
  [
    ['investigator'],
    `GET /events, GET /events/live, GET /trains/{train}/timeline, POST /occurrences/{id}/findings,
    GET /evidence/dossier`,
  ],
];
const routes = table.flatMap(([roles, list]) => list.split(/,\s+/).map((route) => [route, roles]));

let server: TestServer;
const callers: Record<string, Client> = {};
beforeAll(async () => {
  server = await startServer();
  for (const role of people) callers[role] = await server.as(role);
  const { key } = bodyOf(await callers.admin.post('/api-keys', { name: 'Dinnyés' }), 201);
  Object.assign(callers, { detector: new Client(server.url, key), nobody: server.anonymous });
});
afterAll(() => server.stop());

test('the table names every route that the server has', async () => {
  const { paths } = bodyOf(await server.anonymous.get('/openapi.json'), 200);
  const served = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`),
  );
  expect(routes.map(([route]) => route).sort()).toEqual(served.sort());
});

test.each(routes)('%s admits %j and nobody else', async (route, roles) => {
  const [method, template] = route.split(' ');
  const admitted = [];
  for (const role of anyone) {
    const signsOut = method === 'DELETE' && people.includes(role);
    const caller = signsOut
      ? await server.signIn(callers[role].username, callers[role].password)
      : callers[role];
    // The unknown field makes an admitted request fail before it does anything.
    const path = `${template.replace(/{\w+}/g, randomUUID())}?unknown=1`;
    const { status } = await caller.request(
      method,
      path,
      method === 'GET' || signsOut ? undefined : { unknown: 1 },
    );
    if (status !== (role === 'nobody' ? 401 : 403)) admitted.push(role);
  }
  expect(admitted).toEqual(anyone.filter((role) => roles.includes(role)));
});

test('a dispatcher records alarms, lineside faults and incidents, and no defect', async () => {
  const vehicle = await registerVehicle(callers.depot);
  const kinds = [
    entries.alarm('4502', 80),
    entries.flat(vehicle, 0, { kind: 'lineside-fault', facts: { type: 'snowdrift' } }),
    entries.flat(vehicle, 0, { kind: 'incident', facts: { type: 'near-miss' } }),
    entries.flat(vehicle, 80),
  ];
  const answers = await Promise.all(kinds.map((entry) => callers.dispatcher.post('/occurrences', entry)));
  expect(answers.map(({ status }) => status)).toEqual([201, 201, 201, 403]);
});
