import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

// The package's own development pages load a font from the internet.
const loginPage = `<!doctype html><html lang="en"><title>Test provider</title><form method="post">
<label>Login <input name="login"></label><button>Continue</button><button name="cancel" value="1">Cancel</button>`;

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

/**
 * A real OpenID provider on loopback. Pass its `serverOptions` to `startServer`, and put claims in `people`
 * under a login, which is also the subject. Its page has a "Login" box, and "Continue" and "Cancel" buttons.
 * The groups `footplate-<role>` give the roles.
 */
export async function startOidcProvider({
  clientSecret = `GOCSPX-${randomBytes(24).toString('hex')}_a.b`,
} = {}) {
  const server = createServer();
  const issuer = `http://127.0.0.1:${await listen(server)}`;
  // The provider has to know Footplate's address before Footplate starts.
  const placeholder = createServer();
  const port = await listen(placeholder);
  await once(placeholder.close(), 'close');
  const publicUrl = `http://127.0.0.1:${port}`;

  const people = new Map<string, Record<string, unknown>>();
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'footplate',
        client_secret: clientSecret,
        redirect_uris: [`${publicUrl}/api/v1/sessions/oidc/callback`],
      },
    ],
    jwks: { keys: [key] },
    cookies: { keys: [randomBytes(24).toString('hex')] },
    claims: { profile: ['name', 'preferred_username', 'groups', 'hasgroups'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...people.get(sub) }) }),
  });

  async function interact(request: IncomingMessage, response: ServerResponse) {
    if (request.method !== 'POST') return void response.setHeader('content-type', 'text/html').end(loginPage);
    const form = new URLSearchParams(await text(request));
    const accountId = form.get('login') ?? '';
    if (form.has('cancel') || !people.has(accountId)) {
      return provider.interactionFinished(request, response, { error: 'access_denied' });
    }
    const grant = new provider.Grant({ accountId, clientId: 'footplate' });
    grant.addOIDCScope('openid profile');
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }

  const state = { away: false, decodesBasic: true };
  const isRefusedUndecoded = ({ url, headers }: IncomingMessage) =>
    !state.decodesBasic &&
    url === '/token' &&
    headers.authorization !== `Basic ${btoa(`footplate:${clientSecret}`)}`;
  const answer = provider.callback();
  server.on('request', (request, response) => {
    if (state.away) response.writeHead(503).end();
    else if (isRefusedUndecoded(request))
      response.writeHead(401, { 'content-type': 'application/json' }).end('{"error":"invalid_client"}');
    else if (!request.url!.startsWith('/interaction/')) void answer(request, response);
    else interact(request, response).catch((error) => response.writeHead(400).end(String(error)));
  });

  const roles = ['driver', 'dispatcher', 'depot', 'investigator', 'admin'];
  const oidc = {
    issuer,
    clientId: 'footplate',
    clientSecret,
    label: 'Tesztvasút',
    roles: Object.fromEntries(roles.map((role) => [role, [`footplate-${role}`]])),
  };
  return {
    issuer,
    people,
    /** Set `state.away` to have every request answered with 503. Without `decodesBasic` it is like Google. */
    state,
    serverOptions: { env: { PORT: String(port), FOOTPLATE_PUBLIC_URL: publicUrl }, settings: { oidc } },
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
