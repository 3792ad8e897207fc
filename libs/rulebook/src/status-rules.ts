import { outOfService } from './rules/recurring.js';
import type { Consequence } from './vocabulary/rule.js';

/** The rules that look at the register, or at more than one occurrence. */
export const statusRules = {
  unregistered: {
    id: 'status/unregistered',
    clause: 'E.1 I 3.2.1',
    ownReading: true,
    limits: { fitness: 'unknown' },
    text: {
      hu: 'A jármű nincs a nyilvántartásban, ezért az állapota nem ismert. Győződjön meg róla a saját üzemi naplójából.',
      en: 'The vehicle is not in the register, so its state is not known. Check its own operating log.',
    },
  },
  retired: {
    id: 'status/retired',
    clause: 'E.1 I 3.1',
    ownReading: true,
    limits: outOfService,
    text: { hu: 'A járművet kivonták az üzemből.', en: 'The vehicle has been retired from service.' },
  },
  inspectionLapsed: {
    id: 'status/inspection-lapsed',
    clause: 'E.1 I 3.1, 3.2.1',
    ownReading: true,
    limits: { bans: ['leave-depot'] },
    text: {
      hu: 'A jármű vizsgálata lejárt, telephelyről nem járhat ki. Kérje a vizsgálatát vagy a telephelyre irányítását.',
      en: 'The vehicle’s inspection has lapsed, and it must not leave a depot. Ask for an inspection or a run to the depot.',
    },
  },
  secondShortCircuit: {
    id: 'status/second-short-circuit',
    clause: 'E.1 I 6.3.5.6',
    ownReading: true,
    limits: outOfService,
    text: {
      hu: 'A jármű újabb zárlatot okozott, mielőtt az előző után üzembe adták volna. Ez ismételt zárlat: eressze le az áramszedőket, a jármű szolgálatképtelen.',
      en: 'The vehicle caused a second short circuit before it was released from the first. That counts as repeated: lower the pantographs; it is unfit.',
    },
  },
  stoerbetriebWithoutVigilance: {
    id: 'status/stoerbetrieb-without-vigilance',
    clause: 'E.1 IV/B 4.7.4.1',
    limits: { speedSetElsewhere: true },
    text: {
      hu: 'Störbetrieb üzemmódban a 100 km/h csak jól működő éberségi berendezéssel érvényes. Az is hibás, ezért a sebességet az F.2. szabja meg.',
      en: 'Störbetrieb allows 100 km/h only with a working vigilance device. That has failed too, so the speed is per F.2.',
    },
  },
  extinguishersOverdue: {
    id: 'status/extinguishers-overdue',
    clause: 'E.1 I 5.2',
    ownReading: true,
    limits: outOfService,
    text: {
      hu: 'A jármű a tűzoltó készülékei felével csak a következő vizsgálatig közlekedhetett. Az megtörtént, ezért a készülékek pótlásáig szolgálatképtelen.',
      en: 'With half of its extinguishers the vehicle could run only until its next inspection. That has passed, so it is unfit until they are replaced.',
    },
  },
  unassessedImport: {
    id: 'status/unassessed-import',
    clause: 'E.1 I 3.2.1',
    ownReading: true,
    limits: { fitness: 'unknown' },
    text: {
      hu: 'Korábbi naplóból átvett, nyitott hiba, amelyet még senki sem értékelt. A jármű állapota addig nem ismert.',
      en: 'An open defect from an earlier log, which nobody has assessed yet. Until then the vehicle’s state is not known.',
    },
  },
  entriesMissing: {
    id: 'status/entries-missing',
    clause: 'E.1 I 3.2.1',
    ownReading: true,
    limits: { fitness: 'unknown' },
    text: {
      hu: 'Amíg a naplóból bejegyzések hiányozhatnak, a jármű és a vonat korlátozásai nem biztosak. Kérdezze a mozdonyirányítót.',
      en: 'While entries may be missing from the log, the limits on the vehicle and its train are not certain. Ask fleet control.',
    },
  },
  depotLimits: {
    id: 'depot-limits',
    clause: 'E.1 I 3.1, 3.2.1',
    text: { hu: 'A telephely korlátozta a járművet.', en: 'The depot has limited the vehicle.' },
  },
} satisfies Record<string, Consequence>;
