import { shortNumber } from '#rulebook/vehicle-number';
import { t } from '../shell/language.js';

function shortened(vehicle: string): string {
  const digits = vehicle.replace(/[ -]/g, '');
  return /^\d{12}$/.test(digits) ? shortNumber(digits) : vehicle;
}

/** `431 001 · train 8612` */
export function subjectText({ vehicle, train }: { vehicle?: string | null; train?: string | null }): string {
  return [vehicle && shortened(vehicle), train && t({ hu: `${train} sz. vonat`, en: `train ${train}` })]
    .filter(Boolean)
    .join(' · ');
}
