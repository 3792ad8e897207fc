import { setTimeout as pause } from 'node:timers/promises';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Projector } from '#projections/projector/projector';
import { missingEntriesText, missingSpanSchema } from '#rulebook/missing-entries';
import { wordingSchema } from '#rulebook/wording';
import { Open } from '../access/access.js';
import { Answers } from '../http/answers.js';
import { unavailable } from '../http/problem.js';
import { Installation } from '../installation/installation.js';
import { shareWhileRunning } from './share-while-running.js';
import { writeProbe } from './write-probe.js';

const aliveSchema = z.object({ status: z.literal('ok') });
const readinessSchema = z.object({
  status: z
    .enum(['ok', 'degraded'])
    .describe('`degraded`: entries are recorded, but no status can be relied on.'),
  code: z.enum(['log-went-backwards', 'projector-stopped']).optional().describe('Why it is degraded.'),
  detail: wordingSchema.optional(),
  missing: missingSpanSchema.optional(),
});
type Readiness = z.output<typeof readinessSchema>;

const projectorStopped = {
  hu: 'A bejegyzések feldolgozása leállt. Az okát a kiszolgáló naplója mondja meg.',
  en: 'The projector has stopped. The server’s log says why.',
};

async function tooSlow(): Promise<never> {
  await pause(4500, null, { ref: false });
  throw new Error('The databases gave no answer in time');
}

@ApiTags('Operations')
@Open()
@Controller()
export class HealthController {
  private readonly readiness = shareWhileRunning(async (): Promise<Readiness> => {
    const { store, lossWatch, log } = this.installation;
    const probes = [
      this.probeWrite(),
      store.probeAfterFailure(),
      lossWatch.confirm().then(() => store.head()),
    ];
    await Promise.race([Promise.all(probes), tooSlow()]).catch((err: unknown) => {
      log.warn({ err }, 'Not ready: nothing could be recorded');
      throw Object.assign(new Error(), unavailable, { members: { missing: lossWatch.missing ?? undefined } });
    });
    const { missing } = lossWatch;
    if (missing)
      return { status: 'degraded', code: 'log-went-backwards', detail: missingEntriesText(missing), missing };
    if (this.projector.trouble)
      return { status: 'degraded', code: 'projector-stopped', detail: projectorStopped };
    return { status: 'ok' };
  });
  private readonly probeWrite: () => Promise<void>;

  constructor(
    private readonly installation: Installation,
    private readonly projector: Projector,
  ) {
    this.probeWrite = writeProbe(installation.pool);
  }

  @Get('healthz')
  @Answers(aliveSchema, { summary: 'Whether the process runs' })
  alive(): z.output<typeof aliveSchema> {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Answers(readinessSchema, {
    summary: 'Whether this server can record',
    description:
      '503 while a database is away, full or read-only. A stopped projector or a loss of entries leaves it at 200, so that recording goes on.',
  })
  ready(): Promise<Readiness> {
    return this.readiness();
  }
}
