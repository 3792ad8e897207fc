import { Module } from '@nestjs/common';
import { TimelineController } from './timeline.controller.js';
import { Timeline } from './timeline.js';

@Module({ controllers: [TimelineController], providers: [Timeline], exports: [Timeline] })
export class TimelineModule {}
