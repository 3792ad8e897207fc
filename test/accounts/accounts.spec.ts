import { bodyOf, Client } from '../support/client.js';
import { query } from '../support/database.js';
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let admin: Client;

beforeAll(async () => {
  server = await startServer({ env: { FOOTPLATE_RATE_LIMIT: '100', FOOTPLATE_TRUST_PROXY: '127.0.0.1' } });
  admin = await server.admin();
});
afterAll(() => server?.stop());

const sql = (text: string, values?: unknown[]) => query(server.env.DATABASE_URL!, text, values);
const change = (id: string, body: object, by = admin) => by.request('PATCH', `/users/${id}`, body);
const attempt = (username: string, password: string, headers = {}) =>
  server.anonymous.post('/sessions', { username, password }, headers);
const statusOf = async (client: Client) => (await client.get('/sessions/current')).status;

describe('sessions', () => {
  test('a token works until its owner signs out', async () => {
    const driver = await server.newAccount(['driver'], 'Próba Ödön');
    const other = await server.signIn(driver.username.toUpperCase(), driver.password);
    const { account } = bodyOf(await driver.get('/sessions/current'), 200);
    expect(account).toMatchObject({ id: driver.id, name: 'Próba Ödön', roles: ['driver'] });
    bodyOf(await driver.request('DELETE', '/sessions/current'), 200);
    expect([await statusOf(driver), await statusOf(other)]).toEqual([401, 200]);
  });

  test('a token expires', async () => {
    const driver = await server.newAccount(['driver']);
    await sql(`UPDATE sessions SET expires_at = expires_at - interval '16 hours' WHERE account_id = $1`, [
      driver.id,
    ]);
    const answer = await driver.get('/sessions/current');
    expect(bodyOf(answer, 401).code).toBe('invalid-token');
    expect(answer.headers.get('www-authenticate')).toMatch(/^Bearer .*invalid_token/);
  });

  test('a wrong password, an unknown name and a disabled account get the same answer', async () => {
    const driver = await server.newAccount(['driver']);
    const wrong = bodyOf(await attempt(driver.username, 'not the password'), 401);
    await change(driver.id, { disabled: true });
    expect(bodyOf(await attempt(driver.username, driver.password), 401)).toEqual(wrong);
    expect(bodyOf(await attempt('nobody', driver.password), 401)).toEqual(wrong);
  });

  test.each([
    [(port) => `192.0.2.7:${port}`, '192.0.2.7'],
    [(port) => `[2001:db8::7]:${port}`, '2001:db8::7'],
    [(port) => `192.0.2.8:${port}, 127.0.0.1:${port}`, '192.0.2.8'],
  ])('a caller is the same on every port that a proxy names: %#', async (forwarded, address) => {
    const { username, password } = await server.newAccount(['driver']);
    for (let port = 50_000; port < 50_010; port++)
      await attempt(username, 'wrong', { 'x-forwarded-for': forwarded(port) });
    bodyOf(await attempt(username, password, { 'x-forwarded-for': address }), 429);
    bodyOf(await attempt(username, password, { 'x-forwarded-for': '[2001:db8::8]:50000' }), 201);
  });

  test('ten wrong passwords shut out one address, but not another, nor a known browser', async () => {
    const { id, username, password } = await server.newAccount(['driver']);
    const from = (address: string) => ({ 'x-forwarded-for': address });
    const [cookie] = (await attempt(username, password)).headers.get('set-cookie')!.split(';');

    const rush = await Promise.all(
      Array.from({ length: 13 }, () => attempt(username, 'wrong', from('192.0.2.1'))),
    );
    expect(rush.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429, 429]);
    const refused = await attempt(username, password, from('192.0.2.1'));
    expect(bodyOf(refused, 429).code).toBe('too-many-attempts');
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);

    bodyOf(await attempt(username, password, from('192.0.2.2')), 201);
    bodyOf(await attempt(username, password, { ...from('192.0.2.1'), cookie }), 201);
    await change(id, { password: 'set by the admin' });
    bodyOf(await attempt(username, 'set by the admin', from('192.0.2.1')), 201);
  });

  test('many right passwords at once all get in', async () => {
    const { username, password } = await server.newAccount(['driver']);
    const rush = await Promise.all(Array.from({ length: 14 }, () => attempt(username, password)));
    expect(rush.map(({ status }) => status)).toEqual(Array(14).fill(201));
  });

  test("one account's rate limit leaves the others alone", async () => {
    const busy = await server.newAccount(['driver']);
    const answers = await Promise.all(Array.from({ length: 101 }, () => busy.get('/sessions/current')));
    const refused = answers.filter(({ status }) => status !== 200);
    expect(refused.map(({ status, body }) => [status, body.code])).toEqual([[429, 'rate-limited']]);
    expect(await statusOf(admin)).toBe(200);
  });

  test('company sign-in is off by default', async () => {
    expect(bodyOf(await server.anonymous.get('/sessions/options'), 200)).toEqual({ oidc: null });
    bodyOf(await server.anonymous.get('/sessions/oidc/start'), 404);
  });
});

describe('accounts', () => {
  const valid = { username: 'uj.fiok', password: 'long enough', name: 'Új Fiók', roles: ['driver'] };

  test.each([
    ['username', { username: 'two words' }],
    ['username', { username: 'me' }],
    ['password', { password: '1234567' }],
    ['password', { password: 'with a \0 in it' }],
    ['name', { name: ' ' }],
    ['roles', { roles: [] }],
    ['roles.0', { roles: ['detector'] }],
    ['email', { email: 'x' }],
  ])('a bad %s is named: %j', async (field, bad) => {
    const { errors } = bodyOf(await admin.post('/users', { ...valid, ...bad }), 422);
    expect(errors).toEqual([{ field, message: expect.any(String) }]);
  });

  test('a username is given once, in whatever case, even to requests at once', async () => {
    const names = ['Őrs', 'őrs', 'ŐRS', 'őrs'.normalize('NFD')];
    const answers = await Promise.all(names.map((username) => admin.post('/users', { ...valid, username })));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
  });

  test('changes hold at once for open sessions, and are on record', async () => {
    const person = await server.newAccount(['driver'], 'Régi Név');
    bodyOf(await person.get('/users'), 403);
    bodyOf(await change(person.id, { roles: ['investigator'], name: 'Új Név', expectedRevision: 0 }), 200);
    bodyOf(await person.get('/users'), 200);
    bodyOf(await change(person.id, { name: 'Késő', expectedRevision: 0 }), 409);
    bodyOf(await change(person.username, { disabled: true }), 200);
    bodyOf(await change(person.id, { disabled: false }), 200);
    expect(await statusOf(person)).toBe(401);
    expect(bodyOf(await change(person.id, { password: 'set by the admin' }), 200).revision).toBe(4);

    const { items } = bodyOf(await admin.get(`/users/${person.id}/changes`), 200);
    expect(items).toEqual(
      [
        ['created', { username: person.username, name: 'Régi Név', roles: ['driver'] }],
        ['changed', { name: 'Új Név', roles: ['investigator'] }],
        ['changed', { disabled: true }],
        ['changed', { disabled: false }],
        ['password-reset', {}],
      ].map(([action, changed], revision) => ({
        revision,
        action,
        changed,
        at: expect.any(String),
        by: { id: expect.any(String), name: 'Admin' },
      })),
    );
    await expect(sql('DELETE FROM account_changes')).rejects.toThrow('kept for good');
    await expect(sql('DELETE FROM accounts')).rejects.toThrow('kept for good');
  });

  test.each([{ roles: ['admin', 'depot'] }, { disabled: true }, { password: 'without the old one' }])(
    'an admin cannot do this to their own account: %j',
    async (body) => expect(bodyOf(await change('admin', body), 403).code).toBe('own-account'),
  );

  test('a password change needs the current one, and ends the other sessions', async () => {
    const here = await server.newAccount(['depot']);
    const elsewhere = await server.signIn(here.username, here.password);
    const newPassword = 'árvíztűrő tükörfúrógép';
    const refused = await here.post('/users/me/password', { currentPassword: 'wrong', newPassword });
    expect(bodyOf(refused, 422).errors[0].field).toBe('currentPassword');

    bodyOf(await here.post('/users/me/password', { currentPassword: here.password, newPassword }), 200);
    expect([await statusOf(here), await statusOf(elsewhere)]).toEqual([200, 401]);
    bodyOf(await attempt(here.username, here.password), 401);
    bodyOf(await attempt(here.username, newPassword.normalize('NFD')), 201);
  });

  test('pages add up to the whole list', async () => {
    await Promise.all([server.as('driver'), server.as('depot'), server.as('dispatcher')]);
    const first = bodyOf(await admin.get('/users?limit=2'), 200);
    const rest = bodyOf(await admin.get(`/users?after=${encodeURIComponent(first.next)}`), 200);
    expect([first.items.length, rest.next]).toEqual([2, null]);
    expect([...first.items, ...rest.items]).toEqual(bodyOf(await admin.get('/users'), 200).items);
  });
});

describe('API keys', () => {
  test('a key is shown once, is no account, and stops working when revoked', async () => {
    const { key, ...issued } = bodyOf(await admin.post('/api-keys', { name: 'Hőnfutásjelző 1' }), 201);
    expect(bodyOf(await admin.get('/api-keys'), 200).items).toEqual([issued]);
    const detector = new Client(server.url, key);
    expect(await statusOf(detector)).toBe(403);

    const revoked = bodyOf(await admin.post(`/api-keys/${issued.id}/revocation`), 200);
    expect(revoked).toMatchObject({ revokedAt: expect.any(String), revokedBy: issued.createdBy });
    expect(await statusOf(detector)).toBe(401);
    expect(bodyOf(await admin.post(`/api-keys/${issued.id}/revocation`), 200)).toEqual(revoked);
  });

  test('no password, token or key is stored or logged', async () => {
    const driver = await server.as('driver');
    const { key } = bodyOf(await admin.post('/api-keys', { name: 'Hőnfutásjelző 2' }), 201);
    const tables = ['accounts', 'account_changes', 'api_keys', 'sessions', 'sign_in_attempts'];
    const kept = JSON.stringify([
      await Promise.all(tables.map((name) => sql(`TABLE ${name}`))),
      server.output,
    ]);
    expect(kept).toContain('$argon2id$');
    for (const secret of [driver.password, driver.token!, key]) expect(kept).not.toContain(secret);
  });
});

describe('footplate user', () => {
  test('adds an account with the password on standard input, beside the running server', async () => {
    const args = ['user', 'add', 'cli', '--roles', 'depot, driver', '--name', 'Próba Irén'];
    const added = await server.run(args, 'jelszó a csőből\r\n');
    expect(added).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/cli +driver,depot .* Próba Irén/),
    });
    const session = await server.signIn('cli', 'jelszó a csőből');

    const { stdout } = await server.run(['user', 'password', 'cli', '--generate']);
    bodyOf(await attempt('cli', /password is (\S+)/.exec(stdout)![1]!), 201);
    expect(await statusOf(session)).toBe(401);
  });

  test.each([
    [['add', 'x', '--roles', 'driver', '--password', 'on the command line'], /unknown option/],
    [['add', 'x', '--roles', 'driver'], /standard input/],
    [['roles', 'admin', 'guard'], /The roles are driver/],
    [['disable', 'admin'], /last enabled admin/],
  ])('%j gets one line', async (args, cause) => {
    const { status, stderr } = await server.run(['user', ...args]);
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(cause)]]);
  });
});
