import { Module } from '@nestjs/common';
import { NotificationsController } from './notifications.controller.js';
import { Notifier } from './notifier.js';

@Module({ controllers: [NotificationsController], providers: [Notifier] })
export class NotificationsModule {}
