import { Module } from '@nestjs/common';
import { Exporter } from '#exports/exporter';
import { Accounts } from '#identity/accounts';
import { FreshReads } from '#projections/fresh-reads';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { construct } from '../../runtime/tokens.js';
import { ExportsController } from './exports.controller.js';

@Module({
  imports: [DatabaseModule, LogbookModule],
  controllers: [ExportsController],
  providers: [construct(Exporter, FreshReads, Accounts)],
})
export class ExportsModule {}
