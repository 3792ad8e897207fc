import PQueue from 'p-queue';
import { Refusal } from '#rulebook/refusal';
import texts from './texts.json' with { type: 'json' };

/** Lets a few tasks run at once and a bounded number wait. */
export function signInQueue(concurrency: number, mayWait: number): <T>(task: () => Promise<T>) => Promise<T> {
  const queue = new PQueue({ concurrency });
  return async (task) => {
    if (queue.size < mayWait) return queue.add(task);
    throw new Refusal(503, 'sign-in-busy', texts.signInBusy, { retryAfterSeconds: 5 });
  };
}
