import { setTimeout as pause } from 'node:timers/promises';
import { isDatabaseAway } from '#event-store/database-away';
import type { Refusal } from '#rulebook/refusal';

const mostTries = 10;

/** A download that has begun cannot answer 503 and be asked again, so it asks again itself. */
export async function retryWhileBusy<T>(read: () => Promise<T>, restMs = 1000): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await read();
    } catch (error) {
      const isBusy = (error as Refusal).status === 503 || isDatabaseAway(error);
      if (tries === mostTries || !isBusy) throw error;
      await pause(restMs);
    }
  }
}
