import texts from '../texts.json' with { type: 'json' };
import { fill, type Wording } from '../wording.js';
import { timeInWords } from './time.js';

interface Doubt {
  code: string;
  text: Wording;
}

const dayMs = 86_400_000;
const mostDaysBack = 7;
const mostYearsAhead = 10;

/** A warning of an entry's time that is more likely a slip than true. */
export function farBack(at: string, now: string): Doubt[] {
  const days = Math.floor((Date.parse(now) - Date.parse(at)) / dayMs);
  if (!(days > mostDaysBack)) return [];
  return [{ code: 'far-back', text: fill(texts.farBack, { days, time: timeInWords(at) }) }];
}

/** The same of a date until which something is valid. */
export function farAhead(at: string, now: string): Doubt[] {
  const years = (Date.parse(at) - Date.parse(now)) / dayMs / 365.25;
  if (!(years > mostYearsAhead)) return [];
  return [
    { code: 'far-ahead', text: fill(texts.farAhead, { years: Math.floor(years), time: timeInWords(at) }) },
  ];
}
