import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { ApiKeys, apiKeySchema, newApiKeySchema, type ApiKey, type NewApiKey } from '#identity/api-keys';
import type { Principal } from '#identity/principal';
import { pageOf, type Page } from '#projections/page';
import { Allow, Caller } from '../access/access.js';
import { Answers } from '../http/answers.js';
import { pageFields, pageSchema } from '../http/paging.js';
import { name } from './fields.js';

const newKeySchema = z.strictObject({ name });
const listQuery = z.strictObject({ ...pageFields, after: z.uuid().optional() });

@ApiTags('Accounts')
@Controller('api-keys')
@Allow('admin')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeys) {}

  @Post()
  @Answers(newApiKeySchema, { summary: 'Issue a key for a hot-box detector', status: 201 })
  issue(
    @Body({ schema: newKeySchema }) body: z.infer<typeof newKeySchema>,
    @Caller() caller: Principal,
  ): Promise<NewApiKey> {
    return this.keys.issue(body.name, caller.id);
  }

  @Get()
  @Answers(pageSchema(apiKeySchema), { summary: 'List the keys, oldest first' })
  async list(
    @Query({ schema: listQuery }) { limit, after }: z.infer<typeof listQuery>,
  ): Promise<Page<ApiKey>> {
    return pageOf(await this.keys.list(limit + 1, after), limit, ({ id }) => id);
  }

  @Post(':id/revocation')
  @Answers(apiKeySchema, { summary: 'Revoke a key' })
  revoke(
    @Param('id', { schema: z.uuid() }) id: string,
    @Body({ schema: z.strictObject({}) }) _nothing: object,
    @Caller() caller: Principal,
  ): Promise<ApiKey> {
    return this.keys.revoke(id, caller.id);
  }
}
