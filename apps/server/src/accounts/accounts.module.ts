import { Global, Module, type Provider, type Type } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { Accounts } from '#identity/accounts';
import { ApiKeys } from '#identity/api-keys';
import { Authentication } from '#identity/authentication';
import { PasswordSignIn } from '#identity/password-sign-in';
import { RateLimit } from '#identity/rate-limit';
import { Sessions } from '#identity/sessions';
import { AccessGuard } from '../access/access.guard.js';
import { Installation } from '../installation/installation.js';
import { ApiKeysController } from './api-keys.controller.js';
import { CompanySignInController } from './company-sign-in.controller.js';
import { CompanySignIn } from './company-sign-in.js';
import { SessionSweep } from './session-sweep.js';
import { SessionsController } from './sessions.controller.js';
import { UsersController } from './users.controller.js';

const provide = <T>(type: Type<T>, useFactory: (installation: Installation) => T): Provider => ({
  provide: type,
  inject: [Installation],
  useFactory,
});

@Global()
@Module({
  controllers: [SessionsController, CompanySignInController, UsersController, ApiKeysController],
  providers: [
    provide(Accounts, ({ pool }) => new Accounts(pool)),
    provide(ApiKeys, ({ pool }) => new ApiKeys(pool)),
    provide(Authentication, ({ pool }) => new Authentication(pool)),
    provide(Sessions, ({ pool }) => new Sessions(pool)),
    provide(PasswordSignIn, ({ pool }) => new PasswordSignIn(pool, new Sessions(pool))),
    provide(RateLimit, ({ environment }) => new RateLimit(environment.rateLimit)),
    CompanySignIn,
    SessionSweep,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [Accounts, ApiKeys, Authentication, RateLimit, Sessions],
})
export class AccountsModule {}
