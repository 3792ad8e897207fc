import { Module } from '@nestjs/common';
import { SettingsModule } from '../../runtime/settings.module.js';
import { RulebookController } from './rulebook.controller.js';

@Module({ imports: [SettingsModule], controllers: [RulebookController] })
export class RulebookModule {}
