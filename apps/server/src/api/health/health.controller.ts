import { setTimeout as pause } from 'node:timers/promises';
import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Pool } from 'pg';
import type { Logger } from 'pino';
import { z } from 'zod';
import { LossWatch } from '#logbook/loss/loss-watch';
import { Projector } from '#projections/projector/projector';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { missingEntriesText, missingSpanSchema } from '#rulebook/vocabulary/missing-entries';
import { Open } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { unavailable } from '../../http/problem.js';
import type { MeteredStore } from '../../runtime/metrics.js';
import { shareWhileRunning } from '../../runtime/share-while-running.js';
import { logToken, recordingPoolToken, storeToken } from '../../runtime/tokens.js';
import texts from '../../texts.json' with { type: 'json' };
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

async function tooSlow(): Promise<never> {
  await pause(4500, null, { ref: false });
  throw new Error('The databases gave no answer in time');
}

@ApiTags('Operations')
@Open()
@Controller()
export class HealthController {
  private readonly readiness = shareWhileRunning(async (): Promise<Readiness> => {
    const { store, lossWatch, log } = this;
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
      return { status: 'degraded', code: 'projector-stopped', detail: texts.projectorStopped };
    return { status: 'ok' };
  });
  private readonly probeWrite: () => Promise<void>;

  constructor(
    @Inject(storeToken) private readonly store: MeteredStore,
    private readonly lossWatch: LossWatch,
    @Inject(logToken) private readonly log: Logger,
    @Inject(recordingPoolToken) pool: Pool,
    private readonly projector: Projector,
  ) {
    this.probeWrite = writeProbe(pool);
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
