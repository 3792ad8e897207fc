import type { AppliedRule } from '../vocabulary/assessment.js';
import type { Consequence } from '../vocabulary/rule.js';

/** The rules that look at a whole train. */
export const trainRules = {
  notReady: {
    id: 'train/not-ready',
    clause: 'HB 6.3',
    text: {
      hu: 'A riasztás miatt megállított vonat csak a készre jelentése után mehet tovább.',
      en: 'A train that was stopped for an alarm goes on only once it is reported ready.',
    },
  },
  notDetached: {
    id: 'train/not-detached',
    clause: 'HB 6.1, 6.3',
    ownReading: true,
    text: {
      hu: 'A vizsgálat nem futóképes járművet talált. A vonat addig áll, amíg ki nem sorozzák.',
      en: 'The inspection found a vehicle that is not fit to run. The train stands until it is detached.',
    },
  },
  permit: {
    id: 'train/move-permit',
    clause: 'E.1 I 3.1',
    ownReading: true,
    text: {
      hu: 'A telephely egyetlen menetet engedélyezett. Az engedély csak a saját bejegyzésének úti célja helyébe lép.',
      en: 'The depot has permitted one move. The permit replaces only the reach of its own entry.',
    },
  },
} satisfies Record<string, Consequence>;

/** E.1 I 6.3.5.5 is the only clause that lets a vehicle work a later train, as far as the nearest depot. */
export const allowsLaterTrain = ({ id }: AppliedRule): boolean => id === 'defect/speedometer-failed/backup';
