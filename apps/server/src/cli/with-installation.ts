import { openInstallation, type Installation, type Purpose } from '../installation/installation.js';
import { stopSignal } from './stop-signal.js';

/** Does a command's work on the installation, and always closes it. Long work checks `stop` as it goes. */
export async function withInstallation<T>(
  purpose: Exclude<Purpose, 'serve'>,
  work: (installation: Installation, stop: AbortSignal) => Promise<T>,
): Promise<T> {
  const stop = stopSignal();
  const installation = await openInstallation(purpose);
  try {
    stop.throwIfAborted();
    return await work(installation, stop);
  } finally {
    await installation.close();
  }
}
