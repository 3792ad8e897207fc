import type { Facts } from '../vocabulary/assessment.js';
import { count } from '../vocabulary/fact.js';
import { missing } from '../input/issue-wording.js';
import type { Outcome } from '../vocabulary/rule.js';
import type { FieldError } from '../wording.js';
import { mustNotMove } from './recurring.js';

export const usable = count({ hu: 'Használható tűzoltó készülékek', en: 'Usable extinguishers' }, 0, 50);
export const required = count({ hu: 'Előírt tűzoltó készülékek', en: 'Extinguishers required' }, 1, 50);

/** One count alone, or the two swapped, would make an unfit vehicle read as fit to run. */
export function checkExtinguishers(facts: Facts): FieldError | undefined {
  if ((facts.usable === undefined) !== (facts.required === undefined)) {
    return { field: facts.usable === undefined ? 'facts.usable' : 'facts.required', message: missing };
  }
  if (!(Number(facts.usable) > Number(facts.required))) return undefined;
  const message = {
    hu: 'Nem lehet több az előírt darabszámnál.',
    en: 'Cannot be more than the number required.',
  };
  return { field: 'facts.usable', message };
}

export type Counts = { usable: number | undefined; required: number | undefined };

const counted = (counts: Counts): boolean => counts.usable !== undefined && counts.required !== undefined;
const underHalf = (counts: Counts): boolean => 2 * Number(counts.usable) < Number(counts.required);

/** Applies wherever both counts are given. */
export function extinguishersShort<Given extends Counts>(
  isShort: (facts: Given) => boolean,
): Outcome<Given>[] {
  return [
    {
      id: 'half-left',
      clause: 'E.1 I 5.2, 3.1',
      when: (facts) => counted(facts) && isShort(facts) && !underHalf(facts),
      limits: { bans: ['leave-depot'] },
      owes: ['replace-extinguishers'],
      waives: ['repair'],
      text: {
        hu: 'Ha a tűzoltó készülékeknek és az oltóképességnek legalább a fele megvan, a jármű a következő napi vizsgálatig közlekedhet, de telephelyről pótlás nélkül nem járhat ki.',
        en: 'With at least half of its extinguishers and of their capacity, the vehicle may run until its next daily inspection, but must not leave a depot until they are replaced.',
      },
    },
    {
      id: 'until-inspection',
      clause: 'E.1 I 5.2',
      ownReading: true,
      when: (facts) => counted(facts) && isShort(facts) && !underHalf(facts),
      limits: { bans: ['leave-depot'] },
      text: {
        hu: 'Ha a következő vizsgálatkor sem pótolják őket, a jármű az azt követő első átvételtől szolgálatképtelen.',
        en: 'If they are not replaced at its next inspection, the vehicle is unfit from the first takeover after that.',
      },
    },
    {
      id: 'under-half',
      clause: 'E.1 I 5.2, 3.1',
      when: underHalf,
      limits: { fitness: 'unfit', bans: ['leave-depot'] },
      owes: ['replace-extinguishers'],
      waives: ['repair'],
      text: {
        hu: 'Ha az oltóképesség az előírt fele alá csökken, a jármű szolgálatképtelen.',
        en: 'With less than half of its fire-fighting capacity, the vehicle is unfit.',
      },
    },
    {
      id: 'under-half-stays',
      clause: 'E.1 I 5.2',
      ownReading: true,
      when: underHalf,
      limits: mustNotMove,
      text: {
        hu: 'Ilyenkor a készülékek pótlásáig ne közlekedjen vele.',
        en: 'In that case do not run it until the extinguishers are replaced.',
      },
    },
  ];
}
