import { setTimeout as pause } from 'node:timers/promises';
import { problemOf } from '../../http/problem.js';

const mostTries = 10;

/** A download that has begun cannot answer 503 and be asked again, so it asks again itself. */
export async function patiently<T>(read: () => Promise<T>, restMs = 1000): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await read();
    } catch (error) {
      if (tries === mostTries || problemOf(error)?.status !== 503) throw error;
      await pause(restMs);
    }
  }
}
