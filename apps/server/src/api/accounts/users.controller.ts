import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { type Account, type AccountChange, accountChangeSchema, accountSchema } from '#identity/account';
import { Accounts } from '#identity/accounts';
import { PasswordSignIn } from '#identity/password-sign-in';
import { type Page, pageFields, pageOf, pageSchema } from '#projections/page';
import type { Actor } from '#rulebook/vocabulary/actor';
import { Allow, Caller, SignedIn, Token } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { name, newPassword, password, roles, username } from './fields.js';

const newAccountSchema = z.strictObject({ username, password: newPassword, name, roles });
const changeSchema = z
  .strictObject({
    name,
    roles,
    disabled: z.boolean(),
    password: newPassword,
    expectedRevision: z.int().min(0),
  })
  .partial();
const passwordChangeSchema = z.strictObject({ currentPassword: password, newPassword });

const listQuery = z.strictObject(pageFields);
const changesQuery = z.strictObject({
  ...pageFields,
  after: z.coerce.number().int().min(0).max(1e9).optional(),
});
const idOrUsername = username.describe("The account's id or username.");

@ApiTags('Accounts')
@Controller('users')
export class UsersController {
  constructor(
    private readonly accounts: Accounts,
    private readonly passwords: PasswordSignIn,
  ) {}

  @Post()
  @Allow('admin')
  @Answers(accountSchema, { summary: 'Add an account', status: 201 })
  create(
    @Body({ schema: newAccountSchema }) account: z.infer<typeof newAccountSchema>,
    @Caller() caller: Actor,
  ): Promise<Account> {
    return this.accounts.create(account, caller.id);
  }

  @Get()
  @Allow('admin', 'investigator')
  @Answers(pageSchema(accountSchema), { summary: 'List the accounts by username' })
  async list(
    @Query({ schema: listQuery }) { limit, after }: z.infer<typeof listQuery>,
  ): Promise<Page<Account>> {
    return pageOf(await this.accounts.list(limit + 1, after), limit, (account) => account.username);
  }

  @Post('me/password')
  @SignedIn()
  @Answers(accountSchema, { summary: 'Change your own password and end your other sessions' })
  changePassword(
    @Body({ schema: passwordChangeSchema }) body: z.infer<typeof passwordChangeSchema>,
    @Caller() caller: Actor,
    @Token() token: string,
  ): Promise<Account> {
    return this.passwords.changePassword(caller.id, token, body.currentPassword, body.newPassword);
  }

  @Get(':id')
  @Allow('admin', 'investigator')
  @Answers(accountSchema, { summary: 'Read an account' })
  read(@Param('id', { schema: idOrUsername }) id: string): Promise<Account> {
    return this.accounts.get(id);
  }

  @Patch(':id')
  @Allow('admin')
  @Answers(accountSchema, { summary: 'Rename, disable or enable an account, or set its roles or password' })
  change(
    @Param('id', { schema: idOrUsername }) id: string,
    @Body({ schema: changeSchema }) wanted: z.infer<typeof changeSchema>,
    @Caller() caller: Actor,
  ): Promise<Account> {
    return this.accounts.change(id, wanted, caller.id);
  }

  @Get(':id/changes')
  @Allow('admin', 'investigator')
  @Answers(pageSchema(accountChangeSchema), { summary: 'Every change to an account, oldest first' })
  async changes(
    @Param('id', { schema: idOrUsername }) id: string,
    @Query({ schema: changesQuery }) { limit, after }: z.infer<typeof changesQuery>,
  ): Promise<Page<AccountChange>> {
    return pageOf(await this.accounts.changes(id, limit + 1, after), limit, ({ revision }) =>
      String(revision),
    );
  }
}
