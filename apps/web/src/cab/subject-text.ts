import { shortNumber } from '#rulebook/vehicle-number';
import { t } from '../shell/language.js';

/** `431 001 · train 8612` */
export function subjectText({ vehicle, train }: { vehicle?: string | null; train?: string | null }): string {
  return [vehicle && shortNumber(vehicle), train && t({ hu: `${train} sz. vonat`, en: `train ${train}` })]
    .filter(Boolean)
    .join(' · ');
}
