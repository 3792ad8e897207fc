import { type ReactNode, useEffect, useState } from 'react';
import { readingAt } from '#rulebook/input/budapest-clock';
import { formatTime } from '#rulebook/input/time';
import { fill } from '#rulebook/wording';
import { trueNow } from '../api/clock.js';
import { language, t } from '../state/language.js';
import texts from './texts.json' with { type: 'json' };

/** Budapest time, wherever the device thinks it is. */
export const timeText = (at: string): string => formatTime(at, language.get());

export function Time({ at }: { at: string }): ReactNode {
  return <time dateTime={at}>{timeText(at)}</time>;
}

/** When, and by whom. */
export function Byline({ at, name }: { at: string; name?: string | null }): ReactNode {
  return (
    <p className="muted">
      <Time at={at} />
      {name && ` · ${name}`}
    </p>
  );
}

/** The value of a `datetime-local` field. */
export const localInput = (at: string): string =>
  new Date(readingAt(Date.parse(at))).toISOString().slice(0, 16);

/** In its two largest units. */
export function durationText(milliseconds: number): string {
  const minutes = Math.floor(Math.abs(milliseconds) / 60_000);
  const [days, hours] = [Math.floor(minutes / 1440), Math.floor(minutes / 60) % 24];
  if (days > 0) return t(fill(texts.daysAndHours, { days, hours }));
  if (hours > 0) return t(fill(texts.hoursAndMinutes, { hours, minutes: minutes % 60 }));
  return t(fill(texts.minutes, { minutes }));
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
