import { Inject, Module, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import type { Logger } from 'pino';
import { ApiKeys } from '#identity/api-keys';
import { Authentication } from '#identity/authentication';
import { PasswordSignIn } from '#identity/password-sign-in';
import { RateLimit } from '#identity/rate-limit';
import { Sessions } from '#identity/sessions';
import { AccessGuard } from '../../http/access.guard.js';
import { DatabaseModule } from '../../runtime/database.module.js';
import { SettingsModule } from '../../runtime/settings.module.js';
import { construct, environmentToken, logToken, provide, recordingPoolToken } from '../../runtime/tokens.js';
import { ApiKeysController } from './api-keys.controller.js';
import { CompanySignInController } from './company-sign-in.controller.js';
import { CompanySignIn } from './company-sign-in.js';
import { SessionsController } from './sessions.controller.js';
import { UsersController } from './users.controller.js';

const sweepEveryMs = 10 * 60_000;

@Module({
  imports: [SettingsModule, DatabaseModule],
  controllers: [SessionsController, CompanySignInController, UsersController, ApiKeysController],
  providers: [
    construct(ApiKeys, recordingPoolToken),
    construct(Authentication, recordingPoolToken),
    construct(Sessions, recordingPoolToken),
    construct(PasswordSignIn, recordingPoolToken, Sessions),
    provide(RateLimit, [environmentToken], ({ rateLimit }) => new RateLimit(rateLimit)),
    CompanySignIn,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
})
export class AccountsModule implements OnApplicationBootstrap, OnModuleDestroy {
  private sweeping?: NodeJS.Timeout;

  constructor(
    private readonly sessions: Sessions,
    @Inject(logToken) private readonly log: Logger,
  ) {}

  onApplicationBootstrap(): void {
    const report = (err: unknown): void => this.log.warn({ err }, 'Could not sweep old sessions');
    this.sweeping = setInterval(() => void this.sessions.sweep().catch(report), sweepEveryMs).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.sweeping);
  }
}
