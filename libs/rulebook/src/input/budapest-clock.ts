// Intl holds the time zone data. A date library on top of it would cost a tenth of the phone app's size.
// A "reading" is what Budapest's clocks show, counted in milliseconds as if it were UTC.

export const zone = 'Europe/Budapest';
export const dayMs = 86_400_000;

let clock: Intl.DateTimeFormat | undefined;

export function readingAt(instant: number): number {
  clock ??= new Intl.DateTimeFormat('en-GB', {
    timeZone: zone,
    hourCycle: 'h23',
    hour: 'numeric',
    minute: 'numeric',
  });
  const [hour = 0, minute = 0] = clock.format(instant).split(':').map(Number);
  const utc = new Date(instant);
  // Budapest is always ahead of UTC, by less than a day.
  const minutesAhead = (hour * 60 + minute - utc.getUTCHours() * 60 - utc.getUTCMinutes() + 1440) % 1440;
  return instant + minutesAhead * 60_000;
}

function byOffsetAt(nearby: number, reading: number): number {
  return reading - (readingAt(nearby) - nearby);
}

/** Earliest first: none for a reading that the clock change skips, two for one that it repeats. */
export function instantsOf(reading: number): number[] {
  const candidates = new Set([byOffsetAt(reading - dayMs, reading), byOffsetAt(reading + dayMs, reading)]);
  return [...candidates].filter((instant) => readingAt(instant) === reading);
}

/** In some past years the clock change skipped midnight itself. */
export function startOfDay(midnight: number): number {
  return instantsOf(midnight)[0] ?? byOffsetAt(midnight - dayMs, midnight);
}
