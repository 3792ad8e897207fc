import type { LossWatch } from '#logbook/loss/loss-watch';
import { isOpen } from '#logbook/loss/losses';
import type { Language } from '#rulebook/wording';
import type { Letterhead } from '../layout/document.js';
import type { DataOf, Paper } from '../papers.js';
import type { PdfThread, Printed } from './pdf-thread.js';
import { PrintQueue, type Priority } from './print-queue.js';

const mayWait = 16;

/** Makes PDFs away from the thread that answers requests. */
export class Printer {
  private readonly queue = new PrintQueue(mayWait);

  constructor(
    private readonly thread: PdfThread,
    private readonly railway: Pick<Letterhead, 'operatorName' | 'demo'>,
    private readonly lossWatch: LossWatch,
  ) {}

  /** The data is gathered when the job's turn comes, so waiting neither ages it nor holds it in memory. */
  print<P extends Paper>(
    paper: P,
    language: Language,
    gather: () => Promise<DataOf<P>>,
    priority: Priority = 'usual',
  ): Promise<Printed> {
    return this.queue.run(async () => {
      const data = await gather();
      const losses = this.lossWatch.known.map((loss) => ({
        from: loss.from,
        to: loss.to,
        open: isOpen(loss),
      }));
      return this.thread.print({ paper, data, letterhead: { language, ...this.railway, losses } });
    }, priority);
  }
}
