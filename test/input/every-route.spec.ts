import pg from 'pg';
import { dice, randomEntry } from '../logbook/random-commands.js';
import { webhookListener } from '../notifications/listeners.js';
import { bodyOf } from '../support/client.js';
import { query } from '../support/database.js';
import { entries, record, registerVehicle } from '../support/railway.js';
import { freshDatabases, startServer, type TestServer } from '../support/server.js';
import { readDocument } from './api-document.js';
import { onTheWire, sensibleRequest, spoil } from './generated-requests.js';
import { KnownThings } from './known-things.js';

// For a longer search: FOOTPLATE_FUZZ_SEED=2 FOOTPLATE_FUZZ_ROUNDS=200 npx jest every-route
const seed = Number(process.env.FOOTPLATE_FUZZ_SEED ?? 1);
const rounds = Number(process.env.FOOTPLATE_FUZZ_ROUNDS ?? 4);

/** These succeed only with an identity provider, which their own spec has. */
const needAProvider = ['GET /sessions/oidc/start', 'GET /sessions/oidc/callback', 'POST /sessions/oidc'];
const endTheSession = ['DELETE /sessions/current', 'POST /users/me/password'];
const roles = ['driver', 'dispatcher', 'depot', 'investigator', 'admin', 'detector'];

let server: TestServer, hook, database: pg.Client, document, known: KnownThings, spare;
const tokens: Record<string, string> = {};

beforeAll(async () => {
  hook = await webhookListener('control');
  // The database's own defaults must not matter.
  const env = await freshDatabases();
  const name = new URL(env.DATABASE_URL!).pathname.slice(1);
  for (const setting of [
    "DateStyle = 'SQL, DMY'",
    "TimeZone = 'Asia/Kathmandu'",
    'default_transaction_isolation = serializable',
    'bytea_output = escape',
  ]) {
    await query(env.DATABASE_URL!, `ALTER DATABASE ${name} SET ${setting}`);
  }
  server = await startServer({ env, settings: { notifications: { webhooks: [hook.settings] } } });
  await (database = new pg.Client(server.env.DATABASE_URL)).connect();
  for (const role of roles.slice(0, -1)) tokens[role] = (await server.as(role)).token!;
  tokens.detector = bodyOf(await (await server.admin()).post('/api-keys', { name: 'Érzékelő' }), 201).key;

  const [driver, depot] = [await server.as('driver'), await server.as('depot')];
  document = readDocument(bodyOf(await driver.get('/openapi.json'), 200));
  const rulebook = bodyOf(await driver.get('/rulebook'), 200);
  known = new KnownThings(rulebook);
  known.ids.shifts.add(bodyOf(await driver.post('/shifts'), 201).id);
  const roll = dice(seed);
  const banking = { kind: 'isolation', facts: { type: 'banking', system: 'evm' } };
  for (let count = 0; count < 4; count++) {
    const vehicle = await registerVehicle(depot);
    known.vehicles.add(vehicle);
    const plain = [
      entries.alarm('862', 90),
      entries.fire(vehicle),
      entries.flat(vehicle, 70),
      entries.note(vehicle, 'Tolás.', banking),
    ];
    for (const entry of [...plain, randomEntry(rulebook, vehicle, roll)]) {
      const occurrence = await record(driver, entry);
      known.occurrences.set(occurrence.id, occurrence);
    }
  }
});
afterAll(() => Promise.all([database.end(), server.stop(), hook.close()]));

/** How much is stored of all that a request can write. */
async function written() {
  const tables = ['account_changes', 'api_keys', 'attachment_chunks'];
  const { rows } = await database.query(
    `SELECT ${tables.map((table) => `(SELECT count(*) FROM ${table}) AS ${table}`)}`,
  );
  lastEvent = await newestEvent(lastEvent);
  return JSON.stringify({ ...rows[0], lastEvent });
}

let lastEvent = '0';
async function newestEvent(after: string) {
  const { items, next } = bodyOf(await (await server.as('investigator')).get(`/events?after=${after}`), 200);
  return next ? newestEvent(next) : (items.at(-1)?.position ?? after);
}

async function send({ address, headers, ...wire }, token?: string) {
  const authorization = token ? { authorization: `Bearer ${token}` } : {};
  const response = await fetch(server.url + address, {
    ...wire,
    headers: { ...headers, ...authorization },
    redirect: 'manual',
  });
  const [type] = (response.headers.get('content-type') ?? '').split(';');
  const bytes = type === 'text/event-stream' ? await response.body!.cancel() : await response.text();
  return { status: response.status, type, body: type.endsWith('json') ? JSON.parse(bytes!) : undefined };
}

function faultOfAnswer({ responses }, { status, type, body }) {
  const { content } = responses[status] ?? (status >= 400 ? responses.default : null) ?? {};
  if (status >= 500) return 'a server error';
  if (status === 303 && responses[303]) return null;
  if (!content) return 'an undocumented status';
  // An attachment keeps its own type.
  if (!content[type] && !content['application/octet-stream']) return `the undocumented type ${type}`;
  const breach = body !== undefined && content[type] && document.breach(content[type].schema, body);
  if (breach) return `an answer that breaks its schema: ${breach}`;
  if (status < 400) return null;
  const causes = [body.detail, ...(body.errors ?? []).flatMap(({ field, message }) => [field, message])];
  if (causes.some((cause) => !cause)) return 'a refusal that leaves a field or a cause empty';
  return [400, 413, 415, 422].includes(status) && !body.errors?.length
    ? 'a refusal of input that names no field'
    : null;
}

/** What the document calls invalid must be refused, and by the name of the spoilt field. */
function faultOfSpoilt(operation, request, [part, ...path]: string[], { status, body }) {
  const breaksBody =
    part === 'body' &&
    operation.takesJson &&
    document.breach(
      operation.bodySchema,
      JSON.parse(JSON.stringify(request.body === undefined ? {} : request.body)),
    );
  const isStranger =
    part === 'query' &&
    path[0] === 'stranger' &&
    operation['x-roles'].length > 0 &&
    [request.query.stranger].flat()[0] !== undefined;
  if (!breaksBody && !isStranger) return null;
  if (status < 400) return 'an invalid request that was accepted';
  const names = ({ field }) => path.length === 0 || `${field}.`.startsWith(`${path[0]}.`);
  return status === 422 && !body.errors.some(names) ? 'a refusal that does not name the spoilt field' : null;
}

const faults = new Map<string, string>();
const succeeded = new Set<string>();

/** `written()`, as long as nothing may have changed it. */
let stored: string | undefined;

function newSpare() {
  stored = undefined;
  return server.newAccount(['driver']);
}

async function attempt(operation, roll, manner: 'sensible' | 'spoilt' | 'stranger') {
  const { name, 'x-roles': allowed } = operation;
  const hints = known.hints(operation, roll);
  if (name === 'POST /sessions' || endTheSession.includes(name)) spare ??= await newSpare();
  if (name === 'POST /sessions') hints.username = spare.username;
  const request = await sensibleRequest(operation, document, hints, roll);
  const spoilt = manner === 'spoilt' ? spoil(request, operation, roll) : null;
  const role = roll.pick(
    manner === 'stranger'
      ? ['nobody', ...roles.filter((one) => !allowed.includes(one))]
      : [...allowed, ...(allowed.length ? [] : ['nobody'])],
  );
  const token = endTheSession.includes(name) && manner !== 'stranger' ? spare.token : tokens[role];

  const wire = onTheWire(operation, request);
  const before = operation.method === 'GET' ? null : (stored ??= await written());
  const answer = await send(wire, token);
  const refused = answer.status >= 400;
  const fault =
    faultOfAnswer(operation, answer) ??
    (spoilt && faultOfSpoilt(operation, request, spoilt, answer)) ??
    (manner === 'stranger' && allowed.length > 0 && ![401, 403].includes(answer.status)
      ? 'a stranger let in'
      : null) ??
    (refused && before !== null && before !== (await written()) ? 'a refusal that wrote' : null);
  if (fault) {
    stored = undefined;
    const story = [role, wire.address, String(wire.body), spoilt, answer.status, JSON.stringify(answer.body)];
    faults.set(
      `${name}: ${fault}`,
      story
        .map((part) =>
          String(part)
            .replace(/(.{1,12}?)\1{8,}/gsu, '$1…')
            .slice(0, 600),
        )
        .join(' | '),
    );
  }
  if (refused) return;
  succeeded.add(name);
  if (before !== null) stored = undefined;
  if (answer.body) known.learn(operation, answer.body, wire.address);
  if (endTheSession.includes(name)) spare = undefined;
}

test(
  'every route answers generated requests as its document says, and a refusal writes nothing',
  async () => {
    for (let round = 0; round < rounds; round++) {
      const roll = dice(seed * 100_000 + round);
      for (const operation of document.operations) {
        const mustSucceed = () => !succeeded.has(operation.name) && !needAProvider.includes(operation.name);
        await attempt(operation, roll, 'sensible');
        for (let tries = 0; tries < 25 && mustSucceed(); tries++) await attempt(operation, roll, 'sensible');
        await attempt(operation, roll, round === 0 ? 'stranger' : 'spoilt');
        if (operation.parameters.length > 2 || operation.bodySchema) await attempt(operation, roll, 'spoilt');
      }
    }
    const errorsLogged = server.output.stderr
      .split('\n')
      .filter((line) => /"level":(50|60|"error"|"fatal")/.test(line));
    const neverSucceeded = document.operations
      .map(({ name }) => name)
      .filter((name) => !succeeded.has(name) && !needAProvider.includes(name));
    expect({ faults: Object.fromEntries(faults), errorsLogged, neverSucceeded }).toEqual({
      faults: {},
      errorsLogged: [],
      neverSucceeded: [],
    });
  },
  rounds * 60_000,
);
