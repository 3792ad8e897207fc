import { readEnvironment } from '../installation/environment.js';
import { openInstallation, type Installation, type Purpose } from '../installation/installation.js';
import { Mistake } from './mistake.js';
import { stopSignal } from './stop-signal.js';

/** Does a command's work on the installation, and always closes it. Long work checks `stop` as it goes. */
export async function withInstallation<T>(
  purpose: Exclude<Purpose, 'serve'>,
  work: (installation: Installation, stop: AbortSignal) => Promise<T>,
): Promise<T> {
  const stop = stopSignal();
  const installation = await openInstallation(purpose, readEnvironment(), { stop });
  try {
    stop.throwIfAborted();
    return await work(installation, stop);
  } catch (error) {
    // What fails after a stop fails because its connection was closed.
    throw stop.aborted && !(error instanceof Mistake) ? stop.reason : error;
  } finally {
    await installation.close();
  }
}
