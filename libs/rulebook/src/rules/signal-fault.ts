import { choice, flag, optional, optionalFlag, written } from '../vocabulary/fact.js';
import { type Consequence, type Rule, rule } from '../vocabulary/rule.js';
import { driverReports, stands } from './recurring.js';

const signal = written({ hu: 'A jelző megnevezése', en: 'Signal' });

export const soundHorn: Consequence = {
  id: 'sound-horn',
  clause: 'F.1 6.2.1.1',
  text: {
    hu: 'Adjon „Figyelj!” jelzést: egy legalább 3 másodperces hangot, rossz látási viszonyok között a veszélyes pontig folyamatosan.',
    en: 'Give the “Figyelj!” signal: one blast of at least 3 seconds, and in poor visibility all the way to the place of danger.',
  },
};

export const signalFaults: Rule[] = [
  rule({
    type: 'signal-unusable',
    title: { hu: 'Használhatatlan jelző', en: 'Unusable signal' },
    everyday: true,
    facts: {
      signal,
      signalKind: optional(
        choice(
          { hu: 'A jelző fajtája', en: 'Kind of signal' },
          {
            main: { hu: 'Főjelző', en: 'Main' },
            distant: { hu: 'Előjelző', en: 'Distant' },
            other: { hu: 'Egyéb', en: 'Other' },
          },
        ),
      ),
      doubtful: optionalFlag({ hu: 'A jelzése kétes', en: 'Its aspect is doubtful' }),
    },
    outcomes: [
      {
        id: 'repair',
        clause: 'F.1 8.5, 8.6',
        owes: [{ code: 'notify-signalling-dispatcher', ownReading: true }],
        text: {
          hu: 'A nem működő, sérült vagy kétes jelzést adó jelző használhatatlan. Sürgős javításáról a forgalmi szolgálattevő intézkedik.',
          en: 'A signal that does not work, is damaged or shows a doubtful aspect is unusable. The signaller has it repaired urgently.',
        },
      },
      {
        id: 'doubtful-distant',
        clause: 'F.1 1.3.5',
        when: ({ signalKind, doubtful }) => doubtful && signalKind === 'distant',
        text: {
          hu: 'Kétes előjelzésnél készüljön fel a megállásra.',
          en: 'At a doubtful distant signal, prepare to stop.',
        },
      },
      {
        id: 'doubtful',
        clause: 'F.1 1.3.5',
        when: ({ signalKind, doubtful }) => doubtful && signalKind !== 'distant',
        ...stands,
        text: {
          hu: 'Ha a kétes jelzés nem előjelzés, álljon meg, és a helyzet tisztázásáig ne induljon el.',
          en: 'At a doubtful signal that is no distant, stop, and do not start until the matter is cleared up.',
        },
      },
      {
        id: 'main',
        clause: 'F.1 8.6.1, 8.6.4',
        ownReading: true,
        when: ({ signalKind, doubtful }) => !doubtful && signalKind === 'main',
        ...stands,
        text: {
          hu: 'Használhatatlan főjelző mellett csak Hívójelzésre, „Szabad az elhaladás!” jelzésre vagy szóbeli rendelkezésre haladjon el. Önműködő térközjelzőnél az F.2. az irányadó.',
          en: 'Pass an unusable main signal only on calling-on, the “Szabad az elhaladás!” signal or a spoken order. At an automatic block signal F.2 applies.',
        },
      },
      driverReports('F.1 8.6; E.1 I 4.5'),
    ],
  }),
  rule({
    type: 'main-signal-dark',
    title: { hu: 'Sötét fény főjelző', en: 'Dark main signal' },
    facts: {
      signal,
      writtenOrderHeld: flag({ hu: 'Kapott róla írásbeli rendelkezést', en: 'A written order covers it' }),
    },
    outcomes: [
      {
        id: 'no-order',
        clause: 'F.1 8.7',
        when: ({ writtenOrderHeld }) => !writtenOrderHeld,
        trainLimits: { trainTo: 'nowhere' },
        until: 'obtain-authority',
        owes: ['obtain-authority'],
        text: {
          hu: 'Írásbeli rendelkezés nélkül álljon meg a sötét főjelző előtt. Onnan csak az F.2. szerint indulhat tovább.',
          en: 'With no written order, stop before the dark signal. Go on from there only as F.2 allows.',
        },
      },
      {
        id: 'repair',
        clause: 'F.1 8.6',
        owes: [{ code: 'notify-signalling-dispatcher', ownReading: true }],
        text: {
          hu: 'A forgalmi szolgálat sürgősen megjavíttatja a jelzőt.',
          en: 'The signaller has the signal repaired urgently.',
        },
      },
      {
        id: 'order-held',
        clause: 'F.1 8.7',
        when: ({ writtenOrderHeld }) => writtenOrderHeld,
        text: {
          hu: 'Ha írásbeli rendelkezést kapott a jelzőről, aszerint járjon el.',
          en: 'If you hold a written order about the signal, follow it.',
        },
      },
      driverReports('E.1 I 4.5'),
    ],
  }),
  rule({
    type: 'semaphore-unlit',
    title: { hu: 'Kivilágítatlan alakjelző', en: 'Unlit semaphore' },
    facts: { signal },
    outcomes: [
      {
        id: 'unlit',
        clause: 'F.1 8.7',
        text: {
          hu: 'A sötétben nem világító, nem fényvisszaverős alakjelzőt a következő menetrend szerinti megálláskor az állomásnak, vagy rádión, telefonon a vonalirányítónak kell jelenteni.',
          en: 'A non-reflective semaphore that is unlit after dark is reported at the next booked station stop, or to the line controller by radio or phone.',
        },
      },
      driverReports('F.1 8.7', { due: 'when-possible' }),
    ],
  }),
  rule({
    type: 'sign-missing',
    title: { hu: 'Hiányzó jelző (jelzőtábla)', en: 'Missing sign' },
    facts: { sign: written({ hu: 'A hiányzó jelző', en: 'Sign' }) },
    outcomes: [
      {
        id: 'replace',
        clause: 'F.1 5.15.6.5–8, 8.6.6',
        owes: [
          { code: 'notify-track-dispatcher', clause: 'F.1 5.15.6.6' },
          { code: 'replace-sign', minutes: 12 * 60, clause: 'F.1 5.15.6.8, 8.6.6' },
        ],
        text: {
          hu: 'A hiányról értesíteni kell a pályás diszpécsert, és a jelzőt 12 órán belül pótolni kell. Hiányzó lassúmenet-jelzőről addig minden vonatot értesíteni kell.',
          en: 'The track dispatcher is told, and the sign is replaced within 12 hours. Until then every train is warned of a missing speed restriction sign.',
        },
      },
      driverReports('F.1 5.15.6.5'),
    ],
  }),
  rule({
    type: 'branch-line-signal',
    title: { hu: 'Mellékvonali ellenőrző jelző hibajelzése', en: 'Branch-line signal showing a fault' },
    facts: {
      aspect: choice(
        { hu: 'Jelzés', en: 'Aspect' },
        {
          'calling-on': { hu: 'Hívójelzés', en: 'Calling-on' },
          'clear-with-fault': { hu: 'Szabad, hibajelzés', en: 'Clear, with a fault' },
        },
      ),
    },
    outcomes: [
      {
        id: 'calling-on',
        clause: 'F.1 5.1.6.3',
        when: ({ aspect }) => aspect === 'calling-on',
        trainLimits: { maxSpeedKmh: 15 },
        until: 'spot-passed',
        owes: [
          { code: 'spot-passed', ownReading: true },
          { code: 'obtain-authority', clause: 'F.1 5.1.6' },
        ],
        text: {
          hu: 'Hívójelzésnél az útsorompó használhatatlan. A forgalomirányító engedélyével, legfeljebb 15 km/h-val haladjon, úgy, hogy bármely akadály előtt meg tudjon állni.',
          en: 'Calling-on means that the crossing is unusable. With the controller’s authority go on at up to 15 km/h, able to stop short of any obstacle.',
        },
      },
      { ...soundHorn, when: ({ aspect }) => aspect === 'calling-on' },
      {
        id: 'clear-with-fault',
        clause: 'F.1 5.1.6.4',
        when: ({ aspect }) => aspect === 'clear-with-fault',
        trainLimits: { maxSpeedKmh: 30 },
        until: 'spot-passed',
        owes: [
          { code: 'spot-passed', ownReading: true },
          { code: 'obtain-authority', clause: 'F.1 5.1.6' },
        ],
        text: {
          hu: 'Szabad hibajelzésnél az útsorompó hibás, de használható. A forgalomirányító engedélyével legfeljebb 30 km/h-val haladhat el.',
          en: 'Clear with a fault means that the crossing is faulty but usable. With the controller’s authority pass at up to 30 km/h.',
        },
      },
      {
        id: 'precautions',
        clause: 'F.1 5.1.6',
        text: {
          hu: 'A jelzőt csak az F.2. 6. sz. függeléke szerinti biztonsági intézkedések után szabad meghaladni.',
          en: 'Pass the signal only after the precautions of F.2’s appendix 6.',
        },
      },
      driverReports('F.1 5.1.6.3–4'),
    ],
  }),
  rule({
    type: 'crossing-signal-fault',
    title: { hu: 'Fénysorompót ellenőrző útátjárójelző hibája', en: 'Level crossing signal fault' },
    facts: { dark: flag({ hu: 'A jelző sötét', en: 'The signal is dark' }) },
    outcomes: [
      {
        id: 'one-light',
        clause: 'F.1 5.3.5.5',
        when: ({ dark }) => !dark,
        text: {
          hu: 'Egyetlen villogó fehér fénynél a fénysorompó hibás, de használható. Az F.2. szerint járjon el.',
          en: 'With one flashing white light the crossing is faulty but usable. Proceed per F.2.',
        },
      },
      {
        id: 'dark',
        clause: 'F.1 5.3.5.4',
        when: ({ dark }) => dark,
        text: {
          hu: 'Ha a jelző sötét, a fénysorompó használhatatlan. Az F.2. szerint járjon el.',
          en: 'If the signal is dark, the crossing counts as unusable. Proceed per F.2.',
        },
      },
      { ...soundHorn, when: ({ dark }) => dark },
      driverReports('E.1 I 4.5'),
    ],
  }),
];
