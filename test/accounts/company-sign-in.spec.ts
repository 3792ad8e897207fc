import { bodyOf, Client } from '../support/client.js';
import { startOidcProvider } from '../support/oidc-provider.js';
import { startServer, type TestServer } from '../support/server.js';

let provider: Awaited<ReturnType<typeof startOidcProvider>>;
let server: TestServer;

beforeAll(async () => {
  provider = await startOidcProvider();
  provider.state.away = true;
  server = await startServer(provider.serverOptions);
});
afterAll(() => Promise.all([server?.stop(), provider?.stop()]));

/** Keeps cookies and takes one step at a time. */
class Browser {
  private readonly cookies = new Map<string, string>();

  private get cookie() {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  /** Gives the address that the answer redirects to. */
  async visit(url: string | URL, form?: Record<string, string>) {
    const sent = form && { method: 'POST', body: new URLSearchParams(form) };
    const response = await fetch(url, { ...sent, headers: { cookie: this.cookie }, redirect: 'manual' });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
      this.cookies.set(name!, value!);
    }
    if (response.status !== 303) throw new Error(`${url}: ${response.status} ${await response.text()}`);
    return new URL(response.headers.get('location')!, url);
  }

  async start() {
    return this.visit(bodyOf(await server.anonymous.get('/sessions/options'), 200).oidc.url);
  }

  async callbackAfter(form: Record<string, string>) {
    return this.visit(await this.visit(await this.visit(await this.start()), form));
  }

  /** What the web app finds in its address afterwards. */
  async outcome(form: Record<string, string>) {
    return this.outcomeAt(await this.callbackAfter(form));
  }

  async outcomeAt(callback: URL) {
    const app = await this.visit(callback);
    expect(`${app.origin}${app.pathname}`).toBe(`${server.url}/`);
    return Object.fromEntries(app.searchParams);
  }

  redeem(code?: string) {
    return server.anonymous.post('/sessions/oidc', { code }, { cookie: this.cookie });
  }
}

async function signIn(login: string, claims: Record<string, unknown>) {
  provider.people.set(login, claims);
  const browser = new Browser();
  const { token, account } = bodyOf(
    await browser.redeem((await browser.outcome({ login }))['sign-in-code']),
    201,
  );
  return Object.assign(new Client(server.url, token), { account });
}

const driver = { name: 'Próba Ödön', groups: ['footplate-driver'] };

test('the server starts while the provider is away, and uses it once it is back', async () => {
  expect((await new Browser().start()).search).toBe('?sign-in-error=unavailable');
  expect((await (await server.admin()).get('/users')).status).toBe(200);
  provider.state.away = false;
  expect((await new Browser().start()).origin).toBe(provider.issuer);
});

describe('with the provider up', () => {
  beforeEach(() => void (provider.state.away = false));

  test('asks for a code with PKCE, a state and a nonce of its own each time', async () => {
    const [one, other] = [
      (await new Browser().start()).searchParams,
      (await new Browser().start()).searchParams,
    ];
    expect(Object.fromEntries(one)).toMatchObject({ response_type: 'code', code_challenge_method: 'S256' });
    for (const name of ['state', 'nonce', 'code_challenge']) expect(one.get(name)).not.toBe(other.get(name));
  });

  test('groups give roles, and the token opens just what those allow', async () => {
    const groups = ['canteen', 'footplate-investigator', 'footplate-driver'];
    const person = await signIn('s-1', { name: 'Próba Győző', preferred_username: 'gyozo', groups });
    expect(person.account).toMatchObject({
      username: 'gyozo',
      name: 'Próba Győző',
      roles: ['driver', 'investigator'],
      signIn: 'oidc',
    });
    expect((await person.get('/users')).status).toBe(200);
    expect((await person.get('/api-keys')).status).toBe(403);
  });

  test('the subject is the account: a new name and new groups change it, on record', async () => {
    const before = await signIn('s-2', { ...driver, preferred_username: 'old' });
    const after = await signIn('s-2', {
      name: 'Új Név',
      preferred_username: 'new',
      groups: 'footplate-depot',
    });
    expect(after.account).toMatchObject({ id: before.account.id, name: 'Új Név', roles: ['depot'] });
    expect((await before.get('/sessions/current')).body.account.roles).toEqual(['depot']);
    const { items } = bodyOf(await (await server.admin()).get(`/users/${after.account.id}/changes`), 200);
    expect(items[1]).toMatchObject({
      action: 'changed-by-provider',
      by: null,
      changed: { roles: ['depot'] },
    });
  });

  test("someone called admin at the provider does not get the local admin's account", async () => {
    const { account } = await signIn('s-3', { ...driver, preferred_username: 'Admin' });
    expect(account).toMatchObject({ username: 'Admin-2', roles: ['driver'] });
  });

  test('someone without a mapped group gets no account', async () => {
    provider.people.set('s-4', { preferred_username: 'visitor', groups: ['canteen'] });
    expect(await new Browser().outcome({ login: 's-4' })).toEqual({ 'sign-in-error': 'no-role' });
    expect((await (await server.admin()).get('/users/visitor')).status).toBe(404);
  });

  test('losing the last group ends the sessions at the next attempt', async () => {
    const person = await signIn('s-5', driver);
    provider.people.set('s-5', { ...driver, groups: [] });
    expect(await new Browser().outcome({ login: 's-5' })).toEqual({ 'sign-in-error': 'no-role' });
    expect((await person.get('/sessions/current')).status).toBe(401);
  });

  test('an admin can disable such an account, but cannot give it a password or roles', async () => {
    const { account } = await signIn('s-6', driver);
    const change = async (body: object) =>
      (await server.admin()).request('PATCH', `/users/${account.id}`, body);
    expect(bodyOf(await change({ password: 'long enough' }), 409).code).toBe('managed-by-provider');
    expect(bodyOf(await change({ roles: ['depot'] }), 409).code).toBe('managed-by-provider');
    bodyOf(await change({ disabled: true }), 200);
    expect(await new Browser().outcome({ login: 's-6' })).toEqual({ 'sign-in-error': 'disabled' });
  });

  test('on a shared phone the provider asks the next person who they are', async () => {
    provider.people
      .set('first', { ...driver, name: 'Első Elek' })
      .set('next', { ...driver, name: 'Másik Mária' });
    const phone = new Browser();
    const first = bodyOf(await phone.redeem((await phone.outcome({ login: 'first' }))['sign-in-code']), 201);
    bodyOf(await new Client(server.url, first.token).request('DELETE', '/sessions/current'), 200);
    expect((await phone.visit(await phone.start())).pathname).toMatch(/^\/interaction\//);
  });

  test('groups that the provider marks as left out leave the account alone; with no mark there is no role', async () => {
    const person = await signIn('s-8', driver);
    provider.people.set('s-8', { name: 'Sok Csoport', hasgroups: true });
    expect(await new Browser().outcome({ login: 's-8' })).toEqual({ 'sign-in-error': 'too-many-groups' });
    expect((await person.get('/sessions/current')).body.account).toEqual(person.account);

    provider.people.set('s-8', { name: driver.name });
    expect(await new Browser().outcome({ login: 's-8' })).toEqual({ 'sign-in-error': 'no-role' });
    expect((await person.get('/sessions/current')).status).toBe(401);
  });

  test('a provider that does not decode the Basic header, as Google does not, takes a secret with - . and _', async () => {
    provider.state.decodesBasic = false;
    const person = await signIn('s-9', driver).finally(() => (provider.state.decodesBasic = true));
    expect(person.account.roles).toEqual(['driver']);
  });

  test('cancelling at the provider says so', async () => {
    expect(await new Browser().outcome({ cancel: '1' })).toEqual({ 'sign-in-error': 'denied' });
  });

  test('a sign-in can be finished only in the browser that began it, and only once', async () => {
    provider.people.set('s-7', driver);
    const [mine, other] = [new Browser(), new Browser()];
    const callback = await mine.callbackAfter({ login: 's-7' });
    await other.start();
    expect(await other.outcomeAt(callback)).toEqual({ 'sign-in-error': 'expired' });

    const code = (await mine.outcomeAt(callback))['sign-in-code'];
    expect((await other.redeem(code)).status).toBe(401);
    expect((await mine.redeem(code)).status).toBe(201);
    expect((await mine.redeem(code)).status).toBe(401);
    expect(await mine.outcomeAt(callback)).toEqual({ 'sign-in-error': 'provider-error' });
    expect(server.output.stderr).toContain('Company sign-in failed');
    expect(server.output.stderr).not.toContain(provider.serverOptions.settings.oidc.clientSecret);
  });
});

test('a provider that takes only Basic, and decodes it as RFC 6749 says, takes any secret', async () => {
  await Promise.all([server.stop(), provider.stop()]);
  provider = await startOidcProvider({ clientSecret: 'a+b/c=d:e%41 f~g&h' });
  server = await startServer(provider.serverOptions);
  expect((await signIn('s-10', driver)).account.roles).toEqual(['driver']);
});
