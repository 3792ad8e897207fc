import { Module } from '@nestjs/common';
import { Importer } from '#imports/importer';
import { FreshReads } from '#projections/fresh-reads';
import { Projector } from '#projections/projector/projector';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { construct, storeToken } from '../../runtime/tokens.js';
import { ImportsController } from './imports.controller.js';

@Module({
  imports: [DatabaseModule, LogbookModule],
  controllers: [ImportsController],
  providers: [construct(Importer, storeToken, Projector, FreshReads)],
})
export class ImportsModule {}
