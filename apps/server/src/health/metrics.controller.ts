import { Controller, Get, Header } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { collectDefaultMetrics, Gauge, prometheusContentType } from 'prom-client';
import { Open } from '../access/access.js';
import { version } from '../cli/version.js';
import { AnswersFile } from '../http/answers.js';
import { Installation } from '../installation/installation.js';
import { shareWhileRunning } from './share-while-running.js';

@ApiTags('Operations')
@Controller()
export class MetricsController {
  /** A figure that cannot be had now is left out: the rest matter most while a database is away. */
  private readonly scrape = shareWhileRunning(async () => {
    const { metrics, log } = this.installation;
    const texts = metrics.getMetricsAsArray().map(({ name }) =>
      metrics.getSingleMetricAsString(name).catch((err: unknown) => {
        log.debug({ err, metric: name }, 'Left a metric out');
        return '';
      }),
    );
    return `${(await Promise.all(texts)).filter(Boolean).join('\n\n')}\n`;
  });

  constructor(private readonly installation: Installation) {
    const register = installation.metrics;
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
