import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { type ApiKey, ApiKeys, apiKeySchema, type NewApiKey, newApiKeySchema } from '#identity/api-keys';
import { type Page, pageFields, pageOf, pageSchema } from '#projections/page';
import type { Actor } from '#rulebook/vocabulary/actor';
import { Allow, Caller } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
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
    @Caller() caller: Actor,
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
    @Caller() caller: Actor,
  ): Promise<ApiKey> {
    return this.keys.revoke(id, caller.id);
  }
}
