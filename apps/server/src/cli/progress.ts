import { SingleBar } from 'cli-progress';

/** Runs the work under a progress bar, which shows only on a terminal. `report` takes a share from 0 to 1. */
export async function withProgress<T>(
  label: string,
  work: (report: (share: number) => void) => Promise<T>,
): Promise<T> {
  const bar = new SingleBar({
    format: `${label} [{bar}] {percentage}% {duration_formatted}`,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(1000, 0);
  try {
    return await work((share) => bar.update(Math.floor(share * 1000)));
  } finally {
    bar.stop();
  }
}
