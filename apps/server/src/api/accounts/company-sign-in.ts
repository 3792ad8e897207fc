import { Inject, Injectable } from '@nestjs/common';
import type { Pool } from 'pg';
import type { Logger } from 'pino';
import { OperatorError } from '#database/errors';
import type { OidcSettings } from '#identity/oidc/oidc-settings';
import type { OidcSignIn } from '#identity/oidc/oidc-sign-in';
import { Sessions } from '#identity/sessions';
import { Refusal } from '#rulebook/refusal';
import type { Environment } from '../../runtime/environment.js';
import { secretSetting, type Settings } from '../../runtime/settings.js';
import { environmentToken, logToken, recordingPoolToken, settingsToken } from '../../runtime/tokens.js';
import texts from '../../texts.json' with { type: 'json' };
import { SecretCookie } from './secret-cookie.js';

const minutesAtProvider = 15;

/** OpenID Connect as this installation has it set up, if at all. */
@Injectable()
export class CompanySignIn {
  readonly settings: OidcSettings | undefined;
  /** Where browsers reach Footplate. Never taken from a request's Host header. */
  readonly publicUrl: string;
  private loaded?: Promise<OidcSignIn>;

  constructor(
    @Inject(settingsToken) { oidc }: Settings,
    @Inject(environmentToken) environment: Environment,
    @Inject(recordingPoolToken) private readonly pool: Pool,
    @Inject(logToken) private readonly log: Logger,
    private readonly sessions: Sessions,
  ) {
    const clientSecret = secretSetting(oidc?.clientSecret, oidc?.clientSecretEnv, 'oidc.clientSecretEnv');
    this.settings = oidc && { ...oidc, clientSecret };
    this.publicUrl = environment.publicUrl ?? '';
    if (this.settings && !this.publicUrl) {
      throw new OperatorError(
        'The oidc settings need FOOTPLATE_PUBLIC_URL: the address at which browsers reach Footplate.',
      );
    }
  }

  get routesUrl(): string {
    return `${this.publicUrl}/api/v1/sessions/oidc`;
  }

  /** Lax, because the browser comes back from another site. */
  get cookie(): SecretCookie {
    const { pathname, protocol } = new URL(this.routesUrl);
    const lifetime = { maxAge: minutesAtProvider * 60, sameSite: 'lax' } as const;
    return new SecretCookie('footplate-sign-in', {
      ...lifetime,
      path: pathname,
      secure: protocol === 'https:',
    });
  }

  flow(): Promise<OidcSignIn> {
    if (this.settings) return (this.loaded ??= this.load(this.settings));
    throw new Refusal(404, 'company-sign-in-off', texts.companySignInNot);
  }

  private async load(settings: OidcSettings): Promise<OidcSignIn> {
    const { OidcSignIn } = await import('#identity/oidc/oidc-sign-in');
    const { Provider } = await import('#identity/oidc/provider');
    const { pool, log } = this;
    const provider = new Provider(settings, `${this.routesUrl}/callback`);
    return new OidcSignIn(pool, this.sessions, provider, (err) =>
      log.warn({ err }, 'Company sign-in failed'),
    );
  }
}
