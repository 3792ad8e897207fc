import type { Limits } from '#rulebook/limits';
import { joined, styled, type Field, type Part } from '../layout/document.js';
import type { VehicleRecord } from '../records.js';
import { bulleted, fitnessOf, limitLines } from './limits.js';
import { clipped, time } from './phrases.js';

const meanings = {
  fit: { hu: 'A naplóban nincs érvényben lévő korlátozás.', en: 'The log holds no limit in force.' },
  unknown: {
    hu: 'A jármű nincs nyilvántartva, el nem bírált hibája van, vagy a naplóból bejegyzések hiányozhatnak. Ne tekintse üzemképesnek.',
    en: 'The vehicle is unregistered, has a defect that nobody has assessed, or the log may lack entries. Do not take it as fit.',
  },
  restricted: null,
  unfit: { hu: 'A járművel szolgálatot végezni tilos.', en: 'The vehicle must not be used in service.' },
};

export function meaningAndLimits(limits: Limits, style: 'heading' | 'body'): Part[] {
  return [meanings[limits.fitness], ...bulleted(limitLines(limits)).map((line) => styled(style, line))];
}

export function shoutedFitness(limits: Limits): { hu: string; en: string } {
  const { hu, en } = fitnessOf(limits);
  return { hu: hu.toUpperCase(), en: en.toUpperCase() };
}

export const seriesAndDepot = (
  { series, depot, aliases }: VehicleRecord,
  most: number,
  style: 'subtitle' | 'small' = 'subtitle',
): Part => styled(style, clipped(joined([series, depot, aliases.join(', ')]), most));

/** The validity ends by the clock, so a paper says what holds afterwards too. */
export function inspectionField({ inspectionValidUntil }: VehicleRecord, asOf: string): Field {
  const label = { hu: 'A vizsgálat érvényessége', en: 'Inspection valid until' };
  if (inspectionValidUntil === null) return [label, { hu: 'Nincs adat', en: 'Not on record' }];
  const after =
    inspectionValidUntil < asOf
      ? styled('strong', { hu: 'LEJÁRT', en: 'LAPSED' })
      : { hu: 'Utána telephelyről nem járhat ki.', en: 'After that it must not leave a depot.' };
  return [label, [time(inspectionValidUntil), after]];
}
