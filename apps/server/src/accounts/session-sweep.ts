import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Sessions } from '#identity/sessions';
import { Installation } from '../installation/installation.js';

const everyMs = 10 * 60_000;

@Injectable()
export class SessionSweep implements OnApplicationBootstrap, OnModuleDestroy {
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly sessions: Sessions,
    private readonly installation: Installation,
  ) {}

  onApplicationBootstrap(): void {
    const report = (err: unknown): void =>
      this.installation.log.warn({ err }, 'Could not sweep old sessions');
    this.timer = setInterval(() => void this.sessions.sweep().catch(report), everyMs).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }
}
