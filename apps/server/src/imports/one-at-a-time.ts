import { HttpProblem } from '../http/problem.js';

const mostWaiting = 8;

const busy = Object.assign(
  new HttpProblem(503, 'imports-busy', {
    hu: 'Túl sok importálás vár a sorára. Küldje el újra később.',
    en: 'Too many imports are waiting their turn. Send it again later.',
  }),
  { retryAfterSeconds: 30 },
);

/** Imports take turns, and one that waits has its file on disk, so memory holds one file at most. */
export class OneAtATime {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.waiting > mostWaiting) throw busy;
    this.waiting++;
    const done = this.last.then(work).finally(() => this.waiting--);
    this.last = done.then(
      () => undefined,
      () => undefined,
    );
    return done;
  }
}
