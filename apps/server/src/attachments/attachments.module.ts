import { Module } from '@nestjs/common';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { Installation } from '../installation/installation.js';
import { unhurriedPool } from '../evidence/unhurried-pool.js';
import { AttachmentsController } from './attachments.controller.js';

@Module({
  controllers: [AttachmentsController],
  providers: [
    {
      provide: AttachmentStore,
      inject: [Installation],
      useFactory: (installation: Installation) => new AttachmentStore(unhurriedPool(installation)),
    },
  ],
  exports: [AttachmentStore],
})
export class AttachmentsModule {}
