import { Controller, Get, Header, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Logger } from 'pino';
import { collectDefaultMetrics, Gauge, prometheusContentType, Registry } from 'prom-client';
import { Open } from '../../http/access.js';
import { AnswersFile } from '../../http/answers.js';
import { shareWhileRunning } from '../../runtime/share-while-running.js';
import { logToken } from '../../runtime/tokens.js';
import { version } from '../../runtime/version.js';

@ApiTags('Operations')
@Controller()
export class MetricsController {
  /** A figure that cannot be had now is left out: the rest matter most while a database is away. */
  private readonly scrape = shareWhileRunning(async () => {
    const { register: metrics, log } = this;
    const texts = metrics.getMetricsAsArray().map(({ name }) =>
      metrics.getSingleMetricAsString(name).catch((err: unknown) => {
        log.debug({ err, metric: name }, 'Left a metric out');
        return '';
      }),
    );
    return `${(await Promise.all(texts)).filter(Boolean).join('\n\n')}\n`;
  });

  constructor(
    private readonly register: Registry,
    @Inject(logToken) private readonly log: Logger,
  ) {
    collectDefaultMetrics({ register, eventLoopMonitoringPrecision: 100 });
    new Gauge({
      name: 'footplate_build_info',
      help: 'The version of Footplate.',
      labelNames: ['version'],
      registers: [register],
    }).set({ version }, 1);
  }

  @Get('metrics')
  @Open()
  @Header('content-type', prometheusContentType)
  @AnswersFile('text/plain', 'Figures for Prometheus')
  metrics(): Promise<string> {
    return this.scrape();
  }
}
