import { askedWhen, choice, flag, optionalFlag } from '../../vocabulary/fact.js';
import { type Rule, rule } from '../../vocabulary/rule.js';
import {
  aloneToDepot,
  beforeService,
  finishTheRun,
  fullTestForDoubt,
  noServiceOnFaultyBrake,
  outOfService,
  recalculateBrakes,
} from '../recurring.js';
import { trainBrakeFailed } from './train-brake.js';

const autoBrakeFailed = rule({
  type: 'auto-brake-failed',
  title: { hu: 'A mozdony önműködő fékjének hibája', en: 'The locomotive’s automatic brake has failed' },
  facts: {
    working: choice(
      { hu: 'A mozdony helye', en: 'How the locomotive is working' },
      {
        leading: { hu: 'A vonat elején', en: 'Leading the train' },
        rear: { hu: 'A vonat végén', en: 'At the rear' },
        alone: { hu: 'Egyedül közlekedik', en: 'Light engine' },
      },
    ),
    fullyIsolated: askedWhen(
      [{ fact: 'working', is: ['leading', 'alone'] }],
      flag({ hu: 'A fék teljesen ki van iktatva', en: 'The brake is fully isolated' }),
    ),
    beforeService,
  },
  outcomes: [
    { ...noServiceOnFaultyBrake, when: (facts) => facts.beforeService },
    {
      id: 'leading',
      clause: 'E.2 7.1',
      when: ({ working }) => working === 'leading',
      limits: { trainTo: 'destination' },
      owes: [recalculateBrakes, fullTestForDoubt],
      text: {
        hu: 'A vonat elején a végállomásig vagy a mozdonyváltó állomásig mehet. Részleges kiiktatásnál közölje a mozdony beszámítható féksúlyát.',
        en: 'Leading, go on to the terminus or to where locomotives are changed. If the brake is partly isolated, state the brake weight that still counts.',
      },
    },
    { ...aloneToDepot('E.2 7.1'), when: (facts) => facts.working === 'leading' && !facts.fullyIsolated },
    {
      id: 'rear-open-line',
      clause: 'E.2 7.1',
      when: ({ working }, { setting }) => working === 'rear' && setting === 'open-line',
      limits: { trainTo: 'next-station' },
      owes: [recalculateBrakes, fullTestForDoubt],
      text: {
        hu: 'A hátul működő mozdony fékjét iktassa ki, és állítson valakit a kézifékéhez. Nyílt vonalról a következő állomásig mehet; ott át kell sorozni.',
        en: 'At the rear, isolate the brake and have someone man the hand brake. From the open line go to the next station, where the train is remarshalled.',
      },
    },
    {
      id: 'rear-standing',
      clause: 'E.2 7.1',
      when: ({ working }, { setting }) => working === 'rear' && setting !== 'open-line',
      limits: { trainTo: 'nowhere' },
      owes: [recalculateBrakes, fullTestForDoubt],
      text: {
        hu: 'Hátul működő, fék nélküli mozdonnyal a vonat állomásról csak átsorozás után indulhat. Addig legyen valaki a kéziféknél.',
        en: 'With an unbraked locomotive at the rear, the train leaves a station only once remarshalled. Until then have someone man the hand brake.',
      },
    },
    {
      id: 'alone-open-line',
      clause: 'E.2 7.1, 5.3.3',
      when: ({ working }, { setting }) => working === 'alone' && setting === 'open-line',
      limits: { maxSpeedKmh: 40, trainTo: 'nowhere', aloneTo: 'next-station' },
      text: {
        hu: 'Egyedül, nyílt vonalról a többi fékkel a következő állomásig mehet, a tolatás szabályai szerint, legfeljebb 40 km/h-val.',
        en: 'Light on the open line, go to the next station on the other brakes, as if shunting, at up to 40 km/h.',
      },
    },
    {
      id: 'alone-standing',
      clause: 'E.2 7.1, 5.3.3',
      ownReading: true,
      when: ({ working }, { setting }) => working === 'alone' && setting !== 'open-line',
      limits: { maxSpeedKmh: 40, trainTo: 'nowhere', aloneTo: 'nowhere' },
      text: {
        hu: 'Egyedül közlekedő mozdony hibás önműködő fékkel állomásról vagy telephelyről ne induljon el.',
        en: 'A light engine whose automatic brake has failed should not leave a station or depot.',
      },
    },
    {
      id: 'isolated',
      clause: 'E.2 7.1',
      when: ({ working, fullyIsolated }) =>
        working === 'rear' || (working === 'leading' && fullyIsolated === true),
      limits: { aloneTo: 'nowhere', bans: ['shunting'] },
      text: {
        hu: 'Teljesen kiiktatott fékkel mozdonyvonatként nem közlekedhet, és a vonatról lejáráson kívül nem tolathat.',
        en: 'With the brake fully isolated it must not run light, nor shunt except to come off the train.',
      },
    },
    {
      id: 'isolated-alone',
      clause: 'E.2 7.1',
      when: ({ working, fullyIsolated }) => working === 'alone' && fullyIsolated === true,
      limits: { bans: ['shunting'] },
      text: {
        hu: 'Teljesen kiiktatott fékkel nem tolathat.',
        en: 'With the brake fully isolated it must not shunt.',
      },
    },
  ],
});

const brakeValveFailed = rule({
  type: 'brake-valve-failed',
  title: { hu: 'A fékezőszelep hibája', en: 'The driver’s brake valve has failed' },
  facts: {
    trainCrewAboard: flag({ hu: 'Van vonatkísérő a vonaton', en: 'Train crew are aboard' }),
    fedFromOtherEnd: askedWhen(
      [{ fact: 'trainCrewAboard', is: [true] }],
      optionalFlag({
        hu: 'A másik vezetőfülke a vonat túlsó végéről tölti a fővezetéket',
        en: 'The other cab feeds the brake pipe from the far end of the train',
      }),
    ),
  },
  outcomes: [
    {
      id: 'other-cab',
      clause: 'E.2 7.2',
      when: ({ trainCrewAboard }, { setting }) => trainCrewAboard && setting === 'open-line',
      limits: { trainTo: 'next-station', speedSetElsewhere: true },
      owes: [{ code: 'brake-test-k', clause: 'E.2 3.4.2' }],
      text: {
        hu: 'Vonatkísérő közreműködésével, másik vezetőfülkéből, a tolt vonatok szabályai szerint a következő állomásig mehet; ott át kell sorozni.',
        en: 'With the train crew’s help, drive from another cab to the next station under the rules for propelling. There the train is remarshalled.',
      },
    },
    {
      id: 'other-cab-alone',
      clause: 'E.2 7.2',
      ownReading: true,
      when: ({ trainCrewAboard }, { setting }) => trainCrewAboard && setting === 'open-line',
      limits: { aloneTo: 'next-station' },
      text: {
        hu: 'Mozdonyvonatként is csak a következő állomásig menjen.',
        en: 'As a light engine too, go no further than the next station.',
      },
    },
    {
      id: 'feed-reversed',
      clause: 'E.2 3.3.2',
      when: ({ trainCrewAboard, fedFromOtherEnd }) => trainCrewAboard && fedFromOtherEnd === true,
      owes: ['brake-test-e'],
      text: {
        hu: 'Ha a fékezőszeleppel együtt a feltöltés iránya is megváltozik, K helyett E fékpróba kell.',
        en: 'If the direction of feed changes along with the brake valve, an E test takes the place of the K.',
      },
    },
    {
      id: 'no-crew',
      clause: 'E.2 7.2',
      when: ({ trainCrewAboard }) => !trainCrewAboard,
      owes: ['request-assistance'],
      text: { hu: 'Vonatkísérő nélkül kérjen segélyt.', en: 'Without train crew, request assistance.' },
    },
    {
      id: 'remarshal',
      clause: 'E.2 7.2',
      when: ({ trainCrewAboard }, { setting }) => trainCrewAboard && setting !== 'open-line',
      owes: [{ code: 'brake-test-k', clause: 'E.2 3.4.2' }],
      text: {
        hu: 'Állomásról a vonat csak átsorozás és fékpróba után mehet tovább.',
        en: 'From a station the train goes on only after remarshalling and a brake test.',
      },
    },
    {
      id: 'unfit',
      clause: 'E.2 7.2',
      ownReading: true,
      when: ({ trainCrewAboard }, { setting }) => !trainCrewAboard || setting !== 'open-line',
      limits: outOfService,
      text: {
        hu: 'Ha nem a nyílt vonalat kell vonatkísérővel felszabadítania, tekintse a járművet szolgálatképtelennek.',
        en: 'Unless it is clearing the open line with train crew aboard, treat the vehicle as unfit.',
      },
    },
  ],
});

export const brakeDefects: Rule[] = [
  autoBrakeFailed,
  brakeValveFailed,
  trainBrakeFailed,
  rule({
    type: 'parking-brake-failed',
    title: { hu: 'A rugóerőtárolós fék hibája', en: 'The spring parking brake has failed' },
    facts: { beforeService },
    outcomes: [
      { ...noServiceOnFaultyBrake, when: (facts) => facts.beforeService },
      finishTheRun,
      {
        id: 'force-release',
        clause: 'E.2 7.4, 6.3.3',
        text: {
          hu: 'Biztosítsa a járművet rögzítősaruval. Iktassa ki és légtelenítse a féket, majd minden egységét kényszeroldja, és vontatás előtt ellenőrizze az oldást. Ha újra nyomás alá kerül, ismételje meg.',
          en: 'Secure the vehicle with scotches. Isolate and vent the brake, force the release of every unit, and check it before hauling. If it comes under pressure again, do it all again.',
        },
      },
    ],
  }),
  rule({
    type: 'passenger-alarm-failed',
    title: { hu: 'Az utastéri vészfék hibája', en: 'The passenger alarm has failed' },
    outcomes: [
      {
        id: 'clear-section',
        clause: 'E.2 7.3.5',
        limits: { bans: ['passengers-in-section'] },
        waives: ['leave-depot'],
        text: {
          hu: 'Ahol a vészfék nem működtethető, ott utas nem tartózkodhat. Kivétel a pálya felszabadítása, az első állomásig.',
          en: 'No passenger may stay where the alarm cannot be worked, except as far as the first station when clearing the line.',
        },
      },
    ],
  }),
];
