import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Projector } from '#projections/projector/projector';
import { Open } from '../access/access.js';
import { Answers } from '../http/answers.js';
import { Installation } from '../installation/installation.js';
import { shareWhileRunning } from './share-while-running.js';

const aliveSchema = z.object({ status: z.literal('ok') });
const readinessSchema = z.object({
  status: z.enum(['ok', 'degraded']).describe('`degraded`: entries are recorded, but reads answer 503.'),
});
type Readiness = z.output<typeof readinessSchema>;

@ApiTags('Operations')
@Open()
@Controller()
export class HealthController {
  private readonly readiness = shareWhileRunning(async (): Promise<Readiness> => {
    const { pool, store } = this.installation;
    await Promise.all([pool.query('SELECT'), store.head()]);
    return { status: this.projector.trouble ? 'degraded' : 'ok' };
  });

  constructor(
    private readonly installation: Installation,
    private readonly projector: Projector,
  ) {}

  @Get('healthz')
  @Answers(aliveSchema, { summary: 'Whether the process runs' })
  alive(): z.output<typeof aliveSchema> {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Answers(readinessSchema, {
    summary: 'Whether this server can record',
    description:
      '503 while a database is away. A stopped projector leaves it at 200, so that recording goes on.',
  })
  ready(): Promise<Readiness> {
    return this.readiness();
  }
}
