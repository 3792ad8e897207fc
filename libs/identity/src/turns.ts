import { Refusal } from './refusal.js';

/** Lets a few tasks run at once and a bounded number wait, first come first served. */
export class Turns {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly atOnce: number,
    private readonly mayWait: number,
  ) {}

  async take<T>(task: () => Promise<T>): Promise<T> {
    if (this.running < this.atOnce) this.running++;
    else if (this.waiting.length < this.mayWait) await new Promise<void>((go) => this.waiting.push(go));
    else throw busy();
    try {
      return await task();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}

const busy = (): Refusal =>
  new Refusal(
    503,
    'sign-in-busy',
    {
      hu: 'Egyszerre túl sokan jelentkeznek be. Próbálja újra néhány másodperc múlva.',
      en: 'Too many people are signing in at once. Try again in a few seconds.',
    },
    5,
  );
