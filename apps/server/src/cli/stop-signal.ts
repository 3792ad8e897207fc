import { OperatorError } from '#database/errors';

const graceMs = 20_000;

/**
 * Aborts when the process is asked to stop, so that a command can close its databases first. Further
 * signals change nothing: under npm one Ctrl-C arrives twice. A command that hangs is ended after a while.
 */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => controller.abort(new OperatorError(`Stopped by ${name}.`)));
  }
  controller.signal.addEventListener('abort', () => setTimeout(() => process.exit(1), graceMs).unref());
  return controller.signal;
}
