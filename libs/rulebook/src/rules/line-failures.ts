import { certain, choice, flag, optionalFlag, written } from '../vocabulary/fact.js';
import { type Consequence, type Outcome, type Rule, rule } from '../vocabulary/rule.js';
import { driverReports, pastTheSpot, stands } from './recurring.js';
import { soundHorn } from './signal-fault.js';

const alreadyPast = optionalFlag({ hu: 'A vonat már túlhaladt rajta', en: 'The train is already past it' });

const onTheTrack: Outcome<{ alreadyPast: boolean }>[] = [
  {
    id: 'protect',
    clause: 'E.1 I 4.5',
    owes: [{ code: 'notify-track-dispatcher', ownReading: true }],
    text: {
      hu: 'Állíttassa meg a veszélyben lévő vonatokat, hacsak a megállás nem növeli a veszélyt. Adja meg a helyet minél pontosabban.',
      en: 'Have endangered trains stopped, unless that would add to the danger. Give the place as exactly as you can.',
    },
  },
  {
    id: 'stop',
    clause: 'E.1 I 4.5',
    ownReading: true,
    when: (facts) => !facts.alreadyPast,
    ...stands,
    text: {
      hu: 'Ha még nem érte el, álljon meg, hacsak a megállás nem veszélyesebb, és csak engedéllyel menjen tovább.',
      en: 'If it is still ahead of you, stop unless that is more dangerous, and go on only with authority.',
    },
  },
  driverReports('E.1 I 4.5'),
];

const speedPerF2 = (clause: string): Consequence => ({
  id: 'speed',
  clause,
  ownReading: true,
  ...pastTheSpot({ speedSetElsewhere: true }),
  text: {
    hu: 'A hely elhagyásáig a sebességet az F.2. és az írásbeli rendelkezés szabja meg.',
    en: 'Until you are past it, the speed is per F.2 and the written order.',
  },
});

export const trackFaults: Rule[] = [
  rule({
    type: 'track-defect',
    title: { hu: 'Pályahiba', en: 'Track defect' },
    everyday: true,
    facts: {
      defect: certain(
        choice(
          { hu: 'A hiba', en: 'Defect' },
          {
            'broken-rail': { hu: 'Síntörés', en: 'Broken rail' },
            buckle: { hu: 'Vágánykivetődés', en: 'Buckle' },
            other: { hu: 'Egyéb', en: 'Other' },
          },
        ),
      ),
      alreadyPast,
    },
    outcomes: onTheTrack,
  }),
  rule({
    type: 'obstacle',
    title: { hu: 'Akadály a pályán', en: 'Obstacle on the line' },
    everyday: true,
    facts: { alreadyPast },
    outcomes: onTheTrack,
  }),
];

export const signallingFailures: Rule[] = [
  rule({
    type: 'block-failure',
    title: { hu: 'Használhatatlan térközbiztosító berendezés', en: 'Automatic block failure' },
    facts: {
      writtenOrderHeld: flag({ hu: 'Kapott róla írásbeli rendelkezést', en: 'A written order covers it' }),
    },
    outcomes: [
      {
        id: 'disregard',
        clause: 'F.1 8.2; ETCS 4.2.1',
        when: ({ writtenOrderHeld }) => writtenOrderHeld,
        text: {
          hu: 'Írásbeli rendelkezésre hagyja figyelmen kívül az érintett állomásköz használhatatlan fehér árbocú térközjelzőit. Ha a térközjelző fedező- vagy bejárati jelzőre is előjelez, onnan úgy haladjon, mintha „Megállj!” következne. Az ETCS-t, ha az ki van iktatva, az EÉVB-t kapcsolja tolatás üzemmódba.',
          en: 'On a written order, disregard the unusable white-posted block signals between those two stations. From one that is also the distant for a protecting or home signal, expect to stop. Put ETCS, or if that is isolated the EVM, into shunting mode.',
        },
      },
      {
        id: 'no-order',
        clause: 'F.1 8.2',
        ownReading: true,
        when: ({ writtenOrderHeld }) => !writtenOrderHeld,
        ...stands,
        text: {
          hu: 'Írásbeli rendelkezés nélkül a térközjelzők nem hagyhatók figyelmen kívül: álljon meg, és kérjen rendelkezést.',
          en: 'With no written order the block signals cannot be disregarded: stop, and ask for one.',
        },
      },
      speedPerF2('F.1 8.2'),
      driverReports('E.1 I 4.5'),
    ],
  }),
  rule({
    type: 'crossing-failure',
    title: { hu: 'Használhatatlan útsorompó', en: 'Level crossing failure' },
    everyday: true,
    facts: { alreadyPast },
    outcomes: [
      {
        id: 'unusable',
        clause: 'F.1 6.2.1.1',
        ownReading: true,
        text: {
          hu: 'A használhatatlan sorompójú útátjárót az F.2. szerint kell megközelíteni. Adja meg a szelvényét, hogy a többi vonatot értesíthessék.',
          en: 'A crossing whose barrier or lights are unusable is approached as F.2 says. Give its place, so that other trains can be told.',
        },
      },
      { ...soundHorn, when: (facts) => !facts.alreadyPast },
      { ...speedPerF2('F.1 6.2.1.1'), when: (facts) => !facts.alreadyPast },
      driverReports('E.1 I 4.5'),
    ],
  }),
  rule({
    type: 'signal-cancelled',
    title: { hu: 'Érvénytelenített jelző', en: 'Cancelled signal' },
    facts: {
      signal: written({ hu: 'A jelző megnevezése', en: 'Signal' }),
      marked: flag({ hu: 'Van rajta érvénytelenítő jelzés', en: 'It bears the cancelling mark' }),
      notified: flag({ hu: 'Értesítették az érvénytelenségéről', en: 'You were told that it is cancelled' }),
    },
    outcomes: [
      {
        id: 'as-told',
        clause: 'F.1 8.4.1, 8.3',
        when: ({ marked, notified }) => marked && notified,
        text: {
          hu: 'Ha értesítették, és a jelző meg is van jelölve, az értesítés szerint haladjon.',
          en: 'If you were told and the signal is marked, go by what you were told.',
        },
      },
      {
        id: 'mismatch',
        clause: 'F.1 8.4.3',
        when: ({ marked, notified }) => !marked || !notified,
        ...stands,
        text: {
          hu: 'Ha a jelölés vagy az értesítés hiányzik, a jelző állásától függetlenül álljon meg a főjelző előtt, és tájékozódjon. Elő- vagy ismétlőjelzőtől úgy haladjon, mintha „Megállj!” következne.',
          en: 'If the mark or the notice is missing, stop at the main signal whatever it shows, and ask. From a distant or repeater, run as if it warned of a stop.',
        },
      },
      driverReports('E.1 I 4.5'),
    ],
  }),
];
