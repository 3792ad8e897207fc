import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { isOpen } from '#logbook/loss/losses';
import type { DataOf, Paper } from '#reports/papers';
import { Press, type Printed } from '#reports/press';
import { PrintQueue, type Haste } from '#reports/print-queue';
import type { Language } from '#rulebook/wording';
import { Installation } from '../installation/installation.js';

const mayWait = 16;

/** Makes PDFs away from the thread that answers requests. */
@Injectable()
export class Printer implements OnApplicationShutdown {
  private readonly queue = new PrintQueue(mayWait);
  private readonly press: Press;

  constructor(private readonly installation: Installation) {
    this.press = new Press((err) => installation.log.error({ err }, 'The PDF thread failed'));
  }

  /** The data is gathered when the job's turn comes, so waiting neither ages it nor holds it in memory. */
  print<P extends Paper>(
    paper: P,
    language: Language,
    gather: () => Promise<DataOf<P>>,
    haste: Haste = 'usual',
  ): Promise<Printed> {
    const { settings, environment, lossWatch } = this.installation;
    const letterhead = { language, operatorName: settings.operatorName, demo: environment.demo };
    return this.queue.run(async () => {
      const data = await gather();
      const losses = lossWatch.known.map((loss) => ({ from: loss.from, to: loss.to, open: isOpen(loss) }));
      return this.press.print({ paper, data, letterhead: { ...letterhead, losses } });
    }, haste);
  }

  onApplicationShutdown(): Promise<void> {
    return this.press.close();
  }
}
