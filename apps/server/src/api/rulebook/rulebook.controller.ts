import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Catalogue, catalogue, catalogueSchema } from '#rulebook/catalogue';
import {
  type OperatorSettings,
  operatorSettingsOf,
  operatorSettingsSchema,
} from '#rulebook/vocabulary/operator-settings';
import { SignedIn } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { Verbatim } from '../../http/language.js';
import type { Settings } from '../../runtime/settings.js';
import { settingsToken } from '../../runtime/tokens.js';

const rulebookSchema = catalogueSchema.extend({ settings: operatorSettingsSchema }).meta({ id: 'Rulebook' });

@ApiTags('Rulebook')
@Controller('rulebook')
export class RulebookController {
  constructor(@Inject(settingsToken) private readonly settings: Settings) {}

  @Get()
  @SignedIn()
  @Answers(rulebookSchema, {
    summary: 'The kinds, types, facts and clauses that forms are built from',
    description: '`settings` keeps both languages, so that a client can assess with it while offline.',
  })
  read(): Catalogue & { settings: Verbatim<OperatorSettings> } {
    const settings = operatorSettingsOf(this.settings);
    return { ...catalogue(settings), settings: new Verbatim(settings) };
  }
}
