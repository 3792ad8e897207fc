import { Injectable } from '@nestjs/common';
import type { OidcSettings } from '#identity/oidc/oidc-settings';
import type { OidcSignIn } from '#identity/oidc/oidc-sign-in';
import { Refusal } from '#identity/refusal';
import { Sessions } from '#identity/sessions';
import { Mistake } from '../cli/mistake.js';
import { Installation } from '../installation/installation.js';
import { SecretCookie } from './secret-cookie.js';
import { secretSetting } from './secret-setting.js';

const minutesAtProvider = 15;

/** OpenID Connect as this installation has it set up, if at all. */
@Injectable()
export class CompanySignIn {
  readonly settings: OidcSettings | undefined;
  /** Where browsers reach Footplate. Never taken from a request's Host header. */
  readonly publicUrl: string;
  private loaded?: Promise<OidcSignIn>;

  constructor(
    private readonly installation: Installation,
    private readonly sessions: Sessions,
  ) {
    const { oidc } = installation.settings;
    const clientSecret = secretSetting(oidc?.clientSecret, oidc?.clientSecretEnv, 'oidc.clientSecretEnv');
    this.settings = oidc && { ...oidc, clientSecret };
    this.publicUrl = installation.environment.publicUrl ?? '';
    if (this.settings && !this.publicUrl) {
      throw new Mistake(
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
    throw new Refusal(404, 'company-sign-in-off', {
      hu: 'A vállalati bejelentkezés nincs beállítva.',
      en: 'Company sign-in is not set up.',
    });
  }

  private async load(settings: OidcSettings): Promise<OidcSignIn> {
    const { OidcSignIn } = await import('#identity/oidc/oidc-sign-in');
    const { Provider } = await import('#identity/oidc/provider');
    const { pool, log } = this.installation;
    const provider = new Provider(settings, `${this.routesUrl}/callback`);
    return new OidcSignIn(pool, this.sessions, provider, (err) =>
      log.warn({ err }, 'Company sign-in failed'),
    );
  }
}
