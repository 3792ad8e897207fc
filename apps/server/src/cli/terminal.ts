import { SingleBar } from 'cli-progress';
import type { Report } from '#backup/site';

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

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A terminal would obey the control characters of what someone typed. */
export const printable = (line: string): string => line.replace(/\p{Cc}+/gu, ' ');
