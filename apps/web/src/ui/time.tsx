import { useEffect, useState, type ReactNode } from 'react';
import { readingAt } from '#rulebook/input/budapest-clock';
import { formatTime } from '#rulebook/input/time';
import { trueNow } from '../api/clock.js';
import { language, t } from '../shell/language.js';

/** Budapest time, wherever the device thinks it is. */
export const timeText = (at: string): string => formatTime(at, language.get());

export function Time({ at }: { at: string }): ReactNode {
  return <time dateTime={at}>{timeText(at)}</time>;
}

/** The value of a `datetime-local` field. */
export const localInput = (at: string): string =>
  new Date(readingAt(Date.parse(at))).toISOString().slice(0, 16);

/** In its two largest units. */
export function durationText(milliseconds: number): string {
  const minutes = Math.floor(Math.abs(milliseconds) / 60_000);
  const [days, hours] = [Math.floor(minutes / 1440), Math.floor(minutes / 60) % 24];
  if (days > 0) return t({ hu: `${days} nap ${hours} óra`, en: `${days} d ${hours} h` });
  if (hours > 0) return t({ hu: `${hours} óra ${minutes % 60} perc`, en: `${hours} h ${minutes % 60} min` });
  return t({ hu: `${minutes} perc`, en: `${minutes} min` });
}

/** Renders again every `everyMs`. */
export function useNow(everyMs: number): number {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return trueNow();
}
