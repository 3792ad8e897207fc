import { flag, optionalFlag } from '../../vocabulary/fact.js';
import { type Outcome, type Rule, rule } from '../../vocabulary/rule.js';
import type { Wording } from '../../wording.js';
import { mustNotMove, outOfService, staysInDepot, treatAsUnfit } from '../recurring.js';

function failedBearing(clause: string, elsewhere: Wording): Outcome<unknown>[] {
  return [
    {
      id: 'open-line',
      clause,
      when: (_, { setting }) => setting === 'open-line',
      limits: { fitness: 'unfit', maxSpeedKmh: 10, trainTo: 'next-station', aloneTo: 'next-station' },
      owes: ['request-technical-rescue'],
      text: {
        hu: 'A mozdony szolgálatképtelen. Nyílt vonalról legfeljebb 10 km/h-val a következő állomásig mehet; oda kérjen műszaki mentést.',
        en: 'The locomotive is unfit. From the open line it may go to the next station at up to 10 km/h; request technical rescue there.',
      },
    },
    {
      id: 'standing',
      clause,
      when: (_, { setting }) => setting !== 'open-line',
      limits: outOfService,
      owes: ['request-technical-rescue'],
      text: elsewhere,
    },
    staysInDepot,
  ];
}

const jammedLabel = {
  hu: 'Befeszült, vagy menet közben befeszülhet',
  en: 'It has jammed, or could while moving',
};

const whenJammed: Outcome<{ jammed: boolean }>[] = [
  {
    id: 'jammed',
    clause: 'E.1 I 6.3.3.1',
    when: ({ jammed }) => jammed,
    limits: mustNotMove,
    owes: ['request-technical-rescue'],
    text: {
      hu: 'A befeszülő hordmű siklásveszélyes: ne menjen tovább, kérjen műszaki mentést. A további menetről a helyreállítás vezetője rendelkezik.',
      en: 'Suspension that jams can derail the vehicle: go no further, and request technical rescue. Whoever leads it decides on any further move.',
    },
  },
  { ...treatAsUnfit('E.1 I 6.3.3.1'), when: ({ jammed }) => jammed },
];

export const suspensionDefects: Rule[] = [
  rule({
    type: 'suspension-broken',
    title: { hu: 'Hordműtörés (rugó, függvas, himba)', en: 'Broken suspension (spring, hanger, equaliser)' },
    facts: {
      jammed: flag(jammedLabel),
    },
    outcomes: [
      ...whenJammed,
      {
        id: 'free',
        clause: 'E.1 I 6.3.3.1',
        ownReading: true,
        when: ({ jammed }) => !jammed,
        limits: { trainTo: 'next-station', aloneTo: 'depot', speedSetElsewhere: true },
        text: {
          hu: 'Ha nem feszülhet be, vonattal a legközelebbi állomásig, mozdonyvonatként a legközelebbi telephelyig mehet. Az utasítás nem ad sebességet: kérjen rá rendelkezést.',
          en: 'If it cannot jam, go to the nearest station with the train, or to the nearest depot light. The clause gives no speed: ask for one to be set.',
        },
      },
    ],
  }),
  rule({
    type: 'spring-broken',
    title: { hu: 'Törött hordrugó vagy hibás légrugó', en: 'Broken spring or failed air spring' },
    facts: { jammed: optionalFlag(jammedLabel) },
    outcomes: [
      ...whenJammed,
      {
        id: 'to-destination',
        clause: 'E.1 I 6.3.3.2',
        when: ({ jammed }) => !jammed,
        limits: { maxSpeedKmh: 60, maxSpeedOverPointsKmh: 20, trainTo: 'destination', aloneTo: 'depot' },
        text: {
          hu: 'A vonat a célállomásig, a mozdony a telephelyig mehet, legfeljebb 60, váltókon 20 km/h-val, hacsak a kezelési útmutató mást nem ír elő.',
          en: 'The train may go to its destination and the locomotive to the depot, at up to 60 km/h and 20 over points, unless the vehicle’s handbook says otherwise.',
        },
      },
    ],
  }),
  rule({
    type: 'damper-ineffective',
    title: { hu: 'Hatástalan lengéscsillapító', en: 'Ineffective damper' },
    outcomes: [
      {
        id: 'half-speed',
        clause: 'E.1 I 6.3.3.3',
        followsRegister: true,
        text: {
          hu: 'Szerelje le vagy kösse fel a sérült lengéscsillapítót. Legfeljebb a jármű engedélyezett sebességének felével haladjon, hacsak a kezelési útmutató mást nem ír elő.',
          en: 'Take the damaged damper off or tie it up. Run at no more than half the vehicle’s top speed, unless its handbook says otherwise.',
        },
        workedOut: (_, { vehicle }) => ({
          limits: vehicle
            ? { maxSpeedKmh: Math.max(1, Math.floor(vehicle.maxSpeedKmh / 2)) }
            : { speedSetElsewhere: true },
        }),
      },
      staysInDepot,
    ],
  }),
  rule({
    type: 'axlebox-melted',
    title: { hu: 'Tengelyágyolvadás', en: 'Melted axlebox' },
    outcomes: failedBearing('E.1 I 6.3.3.4', {
      hu: 'A mozdony szolgálatképtelen; állomásról vagy telephelyről nem mehet tovább. Kérjen műszaki mentést.',
      en: 'The locomotive is unfit, and goes no further from a station or depot. Request technical rescue.',
    }),
  }),
  rule({
    type: 'bearing-hot',
    title: { hu: 'Hőnfutott csapágy (kézfejjel nem érinthető)', en: 'Hot bearing (too hot to touch)' },
    outcomes: failedBearing('E.1 I 6.3.3.5', {
      hu: 'A mozdony szolgálatképtelen. Állomáson csak kísérettel, lépésben mozgatható. Kérjen műszaki mentést.',
      en: 'The locomotive is unfit. In a station it may be moved only with an escort, at walking pace. Request technical rescue.',
    }),
  }),
];
