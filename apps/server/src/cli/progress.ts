import { SingleBar } from 'cli-progress';

/** Takes the share of the work that is done, from 0 to 1. */
export type Report = (share: number) => void;

/** Runs the work under a progress bar, which shows only on a terminal. After `stop`, `report` throws. */
export async function withProgress<T>(
  label: string,
  work: (report: Report) => Promise<T>,
  stop?: AbortSignal,
): Promise<T> {
  const bar = new SingleBar({
    format: `${label} [{bar}] {percentage}% {duration_formatted}`,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(1000, 0);
  try {
    return await work((share) => {
      stop?.throwIfAborted();
      bar.update(Math.floor(share * 1000));
    });
  } finally {
    bar.stop();
  }
}
