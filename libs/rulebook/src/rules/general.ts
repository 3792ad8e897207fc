import { driverLimitsRule, type Kind } from '../vocabulary/assessment.js';
import { termsOf } from '../vocabulary/duties.js';
import { bansOnMoving, type Limits, limitsAnything, mergeLimits } from '../vocabulary/limits.js';
import type { ObligationCode } from '../vocabulary/obligations.js';
import type { Consequence } from '../vocabulary/rule.js';

/** An entry with what its own row and the driver's limits have made of it. */
interface Assessed {
  kind: Kind;
  type: string | null;
  inDepot: boolean;
  consequences: Consequence[];
}

interface GeneralRule extends Consequence {
  when(entry: Assessed): boolean;
}

export const driversOwnLimits: Consequence = {
  id: driverLimitsRule,
  clause: 'E.1 I 1.6.1',
  text: {
    hu: 'A bejegyzés készítője a saját megítélése alapján korlátozta a járművet.',
    en: 'Whoever made the entry limited the vehicle on their own judgement.',
  },
};

const limitsOf = ({ consequences }: Assessed): Limits =>
  mergeLimits(...consequences.map(({ limits }) => limits ?? {}));
const limitsTrain = ({ consequences }: Assessed): boolean => consequences.some((one) => one.trainLimits);
const waives = ({ consequences }: Assessed, what: ObligationCode | 'leave-depot'): boolean =>
  consequences.some((one) => one.waives?.includes(what));
const owes = ({ consequences }: Assessed, ...codes: ObligationCode[]): boolean =>
  consequences.some(({ owes }) =>
    owes?.some((owed) => codes.includes(typeof owed === 'string' ? owed : owed.code)),
  );

const isFault = ({ kind, type }: Assessed): boolean =>
  kind === 'defect' || (kind === 'isolation' && (type === 'failure' || type === 'stoerbetrieb'));
const isEvent = ({ kind }: Assessed): boolean =>
  ['fire', 'overhead-fault', 'emergency-brake', 'incident'].includes(kind);
const needsRepair = (entry: Assessed): boolean =>
  isFault(entry) || (entry.kind === 'overhead-fault' && limitsAnything(limitsOf(entry)));
const limitsSomething = (entry: Assessed): boolean => limitsAnything(limitsOf(entry)) || limitsTrain(entry);

function hindersRunning(entry: Assessed): boolean {
  const { fitness, maxSpeedKmh, maxSpeedOverPointsKmh, trainTo, aloneTo, bans, speedSetElsewhere } =
    limitsOf(entry);
  const slowed = maxSpeedKmh !== null || maxSpeedOverPointsKmh !== null || speedSetElsewhere;
  const confined = trainTo !== 'anywhere' || aloneTo !== 'anywhere' || fitness === 'unfit';
  return slowed || confined || bans.some((ban) => bansOnMoving.includes(ban));
}

/** In order: each sees what those before it have added. */
export const generalRules: GeneralRule[] = [
  {
    id: 'general/leave-depot',
    clause: 'E.1 I 3.1',
    when: (entry) =>
      entry.kind === 'defect' &&
      !waives(entry, 'leave-depot') &&
      !entry.consequences.some(
        ({ id, limits }) => id !== driverLimitsRule && limits?.bans?.includes('leave-depot'),
      ),
    limits: { bans: ['leave-depot'] },
    text: {
      hu: 'Hibás jármű a javításig nem járhat ki a karbantartási telephelyről.',
      en: 'A defective vehicle must not leave a depot until it is repaired.',
    },
  },
  {
    id: 'general/report-event',
    clause: 'E.1 I 4.5',
    when: (entry) => isEvent(entry) && !entry.inDepot,
    owes: ['notify-traffic-control'],
    text: {
      hu: 'Tűzesetet, felsővezetéki hibát, gyors-, vész- vagy kényszerfékezést és rendkívüli eseményt jelenteni kell a forgalmi szolgálatnak. Saját értelmezésünk szerint telephelyen nem.',
      en: 'Traffic control is told of every fire, overhead fault, emergency braking and incident. On our own reading, not in a depot.',
    },
  },
  {
    id: 'general/report-restriction',
    clause: 'E.1 I 6.1',
    when: (entry) => isFault(entry) && hindersRunning(entry) && !entry.inDepot,
    owes: ['notify-traffic-control'],
    text: {
      hu: 'A sebességet, az úti célt vagy a végezhető meneteket korlátozó hibáról értesíteni kell a forgalmi szolgálatot. Saját értelmezésünk szerint telephelyen nem.',
      en: 'Traffic control is told of a defect or failure that limits the speed, the distance or the kind of move. On our own reading, not in a depot.',
    },
  },
  {
    id: 'general/report-fault',
    clause: 'E.1 I 1.6.1',
    when: (entry) => needsRepair(entry) && limitsSomething(entry),
    owes: ['notify-fleet-control', 'repair'],
    text: {
      hu: 'A korlátozással járó járműhibát azonnal jelenteni kell a mozdonyirányítónak, és ki kell javítani.',
      en: 'A defect, failure or overhead fault that brings a limit is reported to fleet control at once, and repaired.',
    },
  },
  {
    id: 'general/report-minor-fault',
    clause: 'E.1 I 1.6.1',
    when: (entry) => needsRepair(entry) && !limitsSomething(entry),
    owes: [{ code: 'notify-fleet-control', due: 'when-possible' }, 'repair'],
    text: {
      hu: 'A korlátozással nem járó hibát is jelenteni kell, amint lehet, és ki kell javítani.',
      en: 'A defect that limits nothing is still reported when possible, and repaired.',
    },
  },
  {
    id: 'general/written-report',
    clause: 'E.1 I 1.6.1',
    when: (entry) => isFault(entry) || isEvent(entry) || entry.kind === 'lineside-fault',
    owes: [{ code: 'written-report', ownReading: true }],
    text: {
      hu: 'A mozdonyvezető minden hibáról és eseményről írásbeli jelentést tesz. Az EÉVB-elvű berendezések és az Indusi kivételével a határidő saját értelmezésünk.',
      en: 'A driver reports every fault and event in writing. Except for EVM, Mirel and Indusi, the deadline is our own reading.',
    },
  },
  {
    id: 'general/running-brake-test',
    clause: 'E.2 3.7.2',
    when: (entry) => owes(entry, 'brake-test-t', 'brake-test-e', 'brake-test-k', 'brake-test-s'),
    owes: ['brake-test-v'],
    text: {
      hu: 'A T, E, K és S fékpróbát az első elindulás után V fékpróba követi.',
      en: 'A T, E, K or S brake test is followed by a V test after the first start.',
    },
  },
  {
    id: 'general/diagnostic-brake-test',
    clause: 'E.2 3.5.1–2',
    when: (entry) =>
      owes(entry, 'brake-test-t', 'brake-test-e', 'brake-test-k') &&
      !entry.consequences.flatMap(termsOf).some(({ forDoubt }) => forDoubt),
    text: {
      hu: 'Ha T, E vagy K fékpróba esedékes, az arra alkalmas járművön tartson S fékpróbát; a sikeres S fékpróba helyettesíti azokat. Ha azonban kétsége van a fék működése felől, a diagnosztika nélkül ellenőrizze.',
      en: 'When a T, E or K test is due, make the S test on a vehicle that has one; once passed, it stands for them. But if you doubt the brake, check it without the diagnostics.',
    },
  },
];

export function generalConsequences(entry: Assessed): Consequence[] {
  const added: Consequence[] = [];
  for (const general of generalRules) {
    if (!general.when({ ...entry, consequences: [...entry.consequences, ...added] })) continue;
    added.push({
      ...general,
      owes: general.owes && termsOf(general).filter(({ code }) => !waives(entry, code)),
    });
  }
  return added;
}
