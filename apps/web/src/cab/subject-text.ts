import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { t } from '../state/language.js';
import texts from './texts.json' with { type: 'json' };

function shortened(vehicle: string): string {
  const digits = vehicle.replace(/[ -]/g, '');
  return /^\d{12}$/.test(digits) ? shortNumber(digits) : vehicle;
}

/** `431 001 · train 8612` */
export function subjectText({ vehicle, train }: { vehicle?: string | null; train?: string | null }): string {
  return [vehicle && shortened(vehicle), train && t(fill(texts.trainTrain, { train }))]
    .filter(Boolean)
    .join(' · ');
}
