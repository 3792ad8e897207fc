import { Module } from '@nestjs/common';
import { FreshReads } from '#projections/fresh-reads';
import { Projector } from '#projections/projector/projector';
import { Installation } from '../installation/installation.js';
import { Importer } from './importer.js';
import { ImportsController } from './imports.controller.js';

@Module({
  controllers: [ImportsController],
  providers: [
    {
      provide: Importer,
      inject: [Installation, Projector, FreshReads],
      useFactory: ({ store }: Installation, projector: Projector, reads: FreshReads) =>
        new Importer(store, projector, reads),
    },
  ],
})
export class ImportsModule {}
