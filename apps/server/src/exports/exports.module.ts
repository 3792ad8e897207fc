import { Module } from '@nestjs/common';
import { Accounts } from '#identity/accounts';
import { FreshReads } from '#projections/fresh-reads';
import { Installation } from '../installation/installation.js';
import { Exporter } from './exporter.js';
import { ExportsController } from './exports.controller.js';

@Module({
  controllers: [ExportsController],
  providers: [
    {
      provide: Exporter,
      inject: [FreshReads, Installation],
      useFactory: (reads: FreshReads, { pool }: Installation) => new Exporter(reads, new Accounts(pool)),
    },
  ],
})
export class ExportsModule {}
