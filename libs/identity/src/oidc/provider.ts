import { createHmac } from 'node:crypto';
import * as client from 'openid-client';
import { claimAt, groupsLeftOut, personOf, type Person } from './claims.js';
import type { OidcSettings } from './oidc-settings.js';

const timeoutSeconds = 10;

/**
 * The state, the nonce and the PKCE verifier all follow from one secret that only the browser keeps.
 * So they are bound to that browser, and any server can finish a sign-in that another began.
 */
function checksFrom(browserSecret: string): { state: string; nonce: string; verifier: string } {
  const derive = (use: string): string => createHmac('sha256', browserSecret).update(use).digest('base64url');
  return { state: derive('state'), nonce: derive('nonce'), verifier: derive('verifier') };
}

/** A phone is shared, and the provider's own session outlives ours. Google documents no `login`. */
export function promptOf({ prompt, issuer }: Pick<OidcSettings, 'prompt' | 'issuer'>): string {
  return prompt ?? (new URL(issuer).hostname === 'accounts.google.com' ? 'select_account' : 'login');
}

/**
 * RFC 6749, 2.3.1, escaping only what has to be. The library escapes `-`, `.` and `_` too, and Google, which does not
 * decode them, then knows no such client.
 */
function basicAuthentication(secret: string): client.ClientAuth {
  return (_server, { client_id: id }, _body, headers) => {
    const credentials = [id, secret].map(encodeURIComponent).join(':');
    headers.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
  };
}

/** The railway's identity provider, spoken to with the authorization code flow. */
export class Provider {
  private discovered: Promise<client.Configuration> | null = null;

  constructor(
    private readonly settings: OidcSettings,
    private readonly callbackUrl: string,
  ) {}

  async authorizationUrl(browserSecret: string): Promise<string> {
    const { state, nonce, verifier } = checksFrom(browserSecret);
    return client.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: this.callbackUrl,
      scope: [...new Set(['openid', ...this.settings.scopes])].join(' '),
      state,
      nonce,
      prompt: promptOf(this.settings),
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href;
  }

  isAnswerTo(browserSecret: string, answer: URLSearchParams): boolean {
    return answer.get('state') === checksFrom(browserSecret).state;
  }

  async personIn(browserSecret: string, answer: URLSearchParams): Promise<Person | 'too-many-groups'> {
    const { state, nonce, verifier } = checksFrom(browserSecret);
    const configuration = await this.configuration();
    const url = new URL(`${this.callbackUrl}?${answer}`);
    const checks = {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
      idTokenExpected: true,
    };
    const tokens = await client.authorizationCodeGrant(configuration, url, checks);
    const claims = tokens.claims()!;
    // OpenID Connect Core 5.4 lets a provider keep these out of the ID token.
    const incomplete = claimAt(claims, this.settings.groupsClaim) === undefined || claims.name === undefined;
    const more =
      incomplete && configuration.serverMetadata().userinfo_endpoint
        ? await client.fetchUserInfo(configuration, tokens.access_token, claims.sub)
        : {};
    const all = { ...more, ...claims };
    return groupsLeftOut(all, this.settings.groupsClaim) ? 'too-many-groups' : personOf(all, this.settings);
  }

  /** Asked for at first use, and again after a failure, so that the server starts while the provider is away. */
  private configuration(): Promise<client.Configuration> {
    const { issuer, clientId } = this.settings;
    const url = new URL(issuer);
    // The settings allow http on loopback only.
    const execute = url.protocol === 'http:' ? [client.allowInsecureRequests] : [];
    this.discovered ??= client
      .discovery(url, clientId, undefined, this.authentication(), { execute, timeout: timeoutSeconds })
      .catch((error: unknown) => {
        this.discovered = null;
        throw error;
      });
    return this.discovered;
  }

  private authentication(): client.ClientAuth {
    const { clientSecret: secret, clientAuthentication } = this.settings;
    if (!secret) return client.None();
    return clientAuthentication === 'client_secret_post'
      ? client.ClientSecretPost(secret)
      : basicAuthentication(secret);
  }
}
