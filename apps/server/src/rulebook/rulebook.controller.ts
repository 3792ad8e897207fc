import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { type Catalogue, catalogue, catalogueSchema } from '#rulebook/catalogue';
import {
  type OperatorSettings,
  operatorSettingsOf,
  operatorSettingsSchema,
} from '#rulebook/operator-settings';
import { SignedIn } from '../access/access.js';
import { Answers } from '../http/answers.js';
import { Verbatim } from '../http/language.js';
import { Installation } from '../installation/installation.js';

const rulebookSchema = catalogueSchema.extend({ settings: operatorSettingsSchema }).meta({ id: 'Rulebook' });

@ApiTags('Rulebook')
@Controller('rulebook')
export class RulebookController {
  constructor(private readonly installation: Installation) {}

  @Get()
  @SignedIn()
  @Answers(rulebookSchema, {
    summary: 'The kinds, types, facts and clauses that forms are built from',
    description: '`settings` keeps both languages, so that a client can assess with it while offline.',
  })
  read(
    @Query({ schema: z.strictObject({}) }) _query: unknown,
  ): Catalogue & { settings: Verbatim<OperatorSettings> } {
    const settings = operatorSettingsOf(this.installation.settings);
    return { ...catalogue(settings), settings: new Verbatim(settings) };
  }
}
