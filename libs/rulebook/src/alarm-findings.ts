import { outOfService, tellFleetControl } from './rules/recurring.js';
import type { AppliedRule } from './vocabulary/assessment.js';
import { type Clock, dutyOf, termsOf } from './vocabulary/duties.js';
import type { Duty, ObligationCode } from './vocabulary/obligations.js';
import { applied, type Consequence, type Owed } from './vocabulary/rule.js';

const dispatcherTellsFleetControl: Owed = { ...tellFleetControl, owner: 'dispatcher' };

/** HB 6.1, 6.3: the findings are those of the inspection, so they complete it. */
export const completedByFindings: ObligationCode[] = ['inspect-wagon', 'inspect-train'];

export const findingsOutcomes = {
  fit: {
    id: 'hot-box-alarm/found-fit',
    clause: 'HB 6.1, 6.3',
    text: {
      hu: 'A vizsgálat futóképesnek találta a járművet. A készre jelentés után, a megállapítások szerint mehet tovább.',
      en: 'The inspection found the vehicle fit to run. It goes on as the findings say, once the train is reported ready.',
    },
  },
  wagonUnfit: {
    id: 'hot-box-alarm/wagon-found-unfit',
    clause: 'HB 6.1, 6.3',
    owes: [dispatcherTellsFleetControl],
    text: {
      hu: 'A vizsgálat szerint a riasztást okozó jármű nem futóképes. A vonat csak a megállapítások szerint, készre jelentés után mehet tovább.',
      en: 'The inspection found the wagon unfit to run. The train goes on only as the findings say, once it is reported ready.',
    },
  },
  vehicleUnfit: {
    id: 'hot-box-alarm/found-unfit',
    clause: 'HB 6.1',
    ownReading: true,
    limits: outOfService,
    owes: ['repair', dispatcherTellsFleetControl],
    text: {
      hu: 'A vizsgálat szerint a megnevezett jármű nem futóképes, ezért a javításig szolgálatképtelen.',
      en: 'The inspection found the named vehicle unfit to run, so it is out of service until repaired.',
    },
  },
} satisfies Record<string, Consequence>;

/** What replaces a hot-box alarm's own vehicle limits once the findings are in. */
export function assessFindings(
  findings: { fitToRun: boolean; hasVehicle: boolean },
  clock: Clock,
): {
  rules: AppliedRule[];
  obligations: Duty[];
} {
  const unfit = findings.hasVehicle ? 'vehicleUnfit' : 'wagonUnfit';
  const outcome: Consequence = findingsOutcomes[findings.fitToRun ? 'fit' : unfit];
  return {
    rules: [applied(outcome)],
    obligations: termsOf(outcome).map((terms) => dutyOf(terms, clock)),
  };
}
