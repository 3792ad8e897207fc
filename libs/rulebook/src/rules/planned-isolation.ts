import type { Equipment } from '../vocabulary/equipment.js';
import { askedWhen, type Fact, flag, optionalFlag } from '../vocabulary/fact.js';
import { type Consequence, type Outcome, type Rule, rule } from '../vocabulary/rule.js';
import type { Wording } from '../wording.js';
import { evmOrMirel, only, system } from './isolated-system.js';

const protection = system('evm', 'mirel', 'indusi', 'etcs');

/** E.1 says the same in IV/A and in IV/B. */
function inBothParts(partA: string, partB: string, text: Wording): Outcome<{ system: Equipment }>[] {
  const about = (name: string): Wording => ({ hu: `${name}: ${text.hu}`, en: `${name}: ${text.en}` });
  return [
    { id: 'evm', clause: partA, when: evmOrMirel, text: about('EVM, Mirel') },
    { id: 'indusi', clause: partB, when: only('indusi'), text: about('Indusi') },
  ];
}

/** ETCS has a mode or a level for these cases, and is isolated only if that fails. */
const isolated = (ifOmitted: boolean): Fact<boolean | undefined> =>
  askedWhen(
    [{ fact: 'system', is: ['etcs'] }],
    optionalFlag(
      { hu: 'Az ETCS-t valóban ki kellett iktatni', en: 'The ETCS really had to be isolated' },
      ifOmitted,
    ),
  );

const nonLeading: Outcome<{ system: Equipment }> = {
  id: 'non-leading',
  clause: 'ETCS 1.2.12.6, 2.6',
  when: only('etcs'),
  text: {
    hu: 'Az ETCS-t ne iktassa ki: a nem az élen haladó, külön vezetett járművön válassza a Nem vezérelt (NL) üzemmódot.',
    en: 'Do not isolate ETCS: on a manned vehicle that is not leading, choose Non-Leading (NL) mode.',
  },
};

const restore: Consequence = {
  id: 'restore',
  clause: 'E.1 IV/A 2.1; E.1 IV/B 2.1',
  ownReading: true,
  owes: ['restore-equipment'],
  text: {
    hu: 'Amint megszűnik az ok, kapcsolja vissza a berendezést, és jegyezze be. Ezt bármelyik mozdonyvezető megteheti.',
    en: 'As soon as the reason is gone, restore the equipment and record it. Any driver may do so.',
  },
};

/** Isolations that are part of working the train: nothing has failed, so no report and no repair follow. */
export const plannedIsolations: Rule[] = [
  rule({
    type: 'propelling',
    title: { hu: 'Störbetrieb üzemmód tolt menethez', en: 'Störbetrieb for propelling' },
    facts: { system: system('indusi') },
    outcomes: [
      {
        id: 'stoerbetrieb',
        clause: 'E.1 IV/B 4.7.3, 4.7',
        limits: { maxSpeedKmh: 100 },
        text: {
          hu: 'Tolt vonatnál kapcsolja az Indusit Störbetrieb üzemmódba. Ebben legfeljebb 100 km/h engedélyezett.',
          en: 'When propelling, switch the Indusi to Störbetrieb. That mode allows 100 km/h at most.',
        },
      },
      restore,
    ],
  }),
  rule({
    type: 'double-heading',
    title: { hu: 'Kiiktatás előfogatolás miatt', en: 'Isolated for double-heading' },
    facts: { system: protection, isolated: isolated(false) },
    outcomes: [
      ...inBothParts('E.1 IV/A 5.9.2', 'E.1 IV/B 4.7.2', {
        hu: 'Távvezérlés nélküli előfogatoláskor a vonómozdony vonatbefolyásolóját iktassa ki.',
        en: 'When double-heading without multiple working, isolate the train engine’s protection.',
      }),
      nonLeading,
      restore,
    ],
  }),
  rule({
    type: 'banking',
    title: { hu: 'Kiiktatás tolómozdonyon', en: 'Isolated for banking' },
    facts: { system: protection, isolated: isolated(false) },
    outcomes: [
      ...inBothParts('E.1 IV/A 5.9.2', 'E.1 IV/B 4.7.2', {
        hu: 'A tolómozdony vonatbefolyásolóját iktassa ki.',
        en: 'Isolate the banking engine’s protection.',
      }),
      // The clause speaks of a coupled vehicle, and a banker may be uncoupled.
      { ...nonLeading, ownReading: true },
      restore,
    ],
  }),
  rule({
    type: 'planned-outage',
    title: {
      hu: 'Kiiktatás tervezett biztosítóberendezési kikapcsolás miatt',
      en: 'Isolated for a planned signalling outage',
    },
    facts: {
      system: protection,
      isolated: isolated(true),
      writtenOrder: flag({ hu: 'Írásbeli rendelkezést kapott', en: 'A written order was received' }),
      secondPerson: flag({ hu: 'Van figyelő a vezetőfülkében', en: 'A lookout is in the cab' }),
    },
    outcomes: [
      ...inBothParts('E.1 IV/A 5.9.6', 'E.1 IV/B 4.7.5', {
        hu: 'Tervezett kikapcsoláskor a vonat kiiktatott vonatbefolyásolóval, állomástávolságban közlekedik, írásbeli rendelkezéssel és figyelővel.',
        en: 'In a planned outage the train runs station to station with its protection isolated, on a written order and with a lookout.',
      }),
      {
        id: 'change-level',
        clause: 'ETCS 7.1–2',
        ownReading: true,
        when: only('etcs'),
        text: {
          hu: 'A vonat állomástávolságban, írásbeli rendelkezéssel és figyelővel közlekedik. Az ETCS-t csak rendelkezésre iktassa ki: ha a pálya mentén azt is kikapcsolták, a forgalomszabályozó utasítására váltson EVM- vagy PZB-szintre, ezek híján 0-s szintre.',
          en: 'The train runs station to station, on a written order and with a lookout. Do not isolate ETCS unless ordered: if it is off at the lineside too, change level on the signaller’s order, to EVM or PZB, or failing those to level 0.',
        },
      },
      {
        id: 'speed',
        clause: 'E.1 IV/A 5.9.6, 2.3; E.1 IV/B 4.7.5',
        ownReading: true,
        limits: { speedSetElsewhere: true },
        text: {
          hu: 'Az F.2. és az írásbeli rendelkezés szerinti sebességgel haladjon.',
          en: 'Run at the speed per F.2 and the written order.',
        },
      },
      {
        id: 'conditions-unmet',
        clause: 'E.1 IV/A 5.9.6; E.1 IV/B 4.7.5',
        ownReading: true,
        when: ({ writtenOrder, secondPerson }) => !writtenOrder || !secondPerson,
        trainLimits: { trainTo: 'nowhere' },
        until: 'obtain-authority',
        owes: ['obtain-authority'],
        text: {
          hu: 'Írásbeli rendelkezés vagy figyelő nélkül ne induljon el; kérjen rendelkezést.',
          en: 'Without the written order or the lookout, do not start; ask for authority.',
        },
      },
      restore,
    ],
  }),
];
