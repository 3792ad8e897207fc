import {
  askedWhen,
  certain,
  choice,
  type Condition,
  flag,
  measure,
  optional,
} from '../../vocabulary/fact.js';
import { type Outcome, type Rule, rule } from '../../vocabulary/rule.js';
import { mustNotMove, outOfService, recalculateBrakes, treatAsUnfit } from '../recurring.js';

function flatOver(overMm: number, upToMm: number, maxSpeedKmh: number): Outcome<{ lengthMm: number }> {
  const [hu, en] =
    upToMm === Infinity ? ['', ''] : [`, legfeljebb ${upToMm} mm-es`, ` and up to ${upToMm} mm`];
  return {
    id: `over-${overMm}`,
    clause: 'E.1 I 6.3.2.1.1',
    when: ({ lengthMm }) => lengthMm > overMm && lengthMm <= upToMm,
    limits: { maxSpeedKmh, trainTo: 'depot', aloneTo: 'depot' },
    text: {
      hu: `${overMm} mm-nél hosszabb${hu} laposodással csak a legközelebbi telephelyig mehet, legfeljebb ${maxSpeedKmh} km/h-val. Onnan javítás előtt csak kerékesztergára közlekedhet.`,
      en: `With a flat over ${overMm} mm${en}, run only to the nearest depot, at up to ${maxSpeedKmh} km/h. From there, until it is repaired, it may go only to the wheel lathe.`,
    },
  };
}

const axialShift = flag({
  hu: 'Az abroncs tengelyirányban elmozdult',
  en: 'The tyre has moved along the axle',
});
const ringDamaged = flag({ hu: 'A biztosítógyűrű sérült', en: 'The retaining ring is damaged' });
const visibleGap = flag({
  hu: 'Hézag látszik az abroncs és a kerékváz között',
  en: 'A gap shows between tyre and wheel centre',
});

type Tyre = { axialShift?: boolean; ringDamaged?: boolean; visibleGap?: boolean };
const isComingOff = (tyre: Tyre): boolean => Boolean(tyre.axialShift || tyre.ringDamaged || tyre.visibleGap);

function looseTyre<Given extends Tyre>(countsAsLoose: (facts: Given) => boolean): Outcome<Given>[] {
  return [
    {
      id: 'holding',
      clause: 'E.1 I 6.3.2.1.3',
      when: (facts) => countsAsLoose(facts) && !isComingOff(facts),
      limits: { maxSpeedKmh: 60, trainTo: 'depot', aloneTo: 'depot', bans: ['passenger-trains'] },
      owes: [recalculateBrakes],
      text: {
        hu: 'Ha a laza vagy vörös jelölésű, elmozdult abroncs tengelyirányban a helyén van, gyűrűje ép, és nincs hézag: a legközelebbi telephelyig mehet, legfeljebb 60 km/h-val, személyszállító vonat nélkül. Ha lehet, iktassa ki a kerékpárt a vontatásból és a fékezésből.',
        en: 'If a loose tyre, or a shifted red-marked one, has no axial shift, a sound ring and no gap: run to the nearest depot at up to 60 km/h, with no passenger train. If you can, cut that wheelset out of traction and braking.',
      },
    },
    {
      id: 'coming-off',
      clause: 'E.1 I 6.3.2.1.3',
      when: isComingOff,
      limits: outOfService,
      owes: ['request-technical-rescue'],
      text: {
        hu: 'Tengelyirányú elmozdulás, sérült biztosítógyűrű vagy látható hézag esetén a mozdony szolgálatképtelen. Kérjen műszaki mentést; a továbbítás sebességét a helyreállítás vezetője szabja meg.',
        en: 'With an axial shift, a damaged ring or a visible gap, the locomotive is unfit. Request technical rescue; whoever leads it sets the speed at which it is moved.',
      },
    },
  ];
}

const redOrLoose: Condition[] = [
  { fact: 'mark', is: ['red'] },
  { fact: 'loose', is: [true] },
];

export const wheelDefects: Rule[] = [
  rule({
    type: 'wheel-flat',
    everyday: true,
    title: { hu: 'Keréklaposodás', en: 'Wheel flat' },
    facts: { lengthMm: measure({ hu: 'A laposodás hossza', en: 'Length of the flat' }, 'mm', 0, 1000) },
    outcomes: [
      {
        id: 'up-to-60',
        clause: 'E.1 I 6.3.2.1.1',
        when: ({ lengthMm }) => lengthMm <= 60,
        waives: ['leave-depot'],
        text: {
          hu: 'A legfeljebb 60 mm-es laposodás nem jár korlátozással.',
          en: 'A flat of up to 60 mm brings no limit.',
        },
      },
      flatOver(60, 100, 40),
      flatOver(100, 150, 20),
      flatOver(150, Infinity, 5),
    ],
  }),
  rule({
    type: 'tyre-shifted',
    title: { hu: 'Elmozdult kerékabroncs', en: 'Shifted tyre' },
    facts: {
      mark: choice(
        { hu: 'Az összejelölés színe', en: 'Colour of the paint mark' },
        { white: { hu: 'Fehér', en: 'White' }, red: { hu: 'Vörös', en: 'Red' } },
      ),
      loose: askedWhen(
        [{ fact: 'mark', is: ['white'] }],
        flag({
          hu: 'Laza (tompa hang, rozsdakiverődés, sérült élek vagy biztosítógyűrű)',
          en: 'Loose (a dull ring, rust, damaged edges or retaining ring)',
        }),
      ),
      axialShift: askedWhen(redOrLoose, axialShift),
      ringDamaged: askedWhen(redOrLoose, ringDamaged),
      visibleGap: askedWhen(redOrLoose, visibleGap),
    },
    outcomes: [
      {
        id: 'tight',
        clause: 'E.1 I 6.3.2.1.2',
        when: (facts) => facts.mark === 'white' && !facts.loose && !isComingOff(facts),
        limits: { trainTo: 'destination', aloneTo: 'depot' },
        text: {
          hu: 'Ha a fehér jelölésű abroncs elmozdult, de gondos vizsgálattal sem laza, vigye a vonatot a célállomásig, onnan a mozdonyt a legközelebbi telephelyre.',
          en: 'If a white-marked tyre has shifted but a careful check finds it tight, take the train to its destination, then the locomotive to the nearest depot.',
        },
      },
      ...looseTyre<Tyre & { mark: string; loose?: boolean }>(
        ({ mark, loose }) => mark === 'red' || loose === true,
      ),
      {
        id: 'bogie-brake',
        clause: 'E.1 I 6.3.2.1.2',
        owes: [recalculateBrakes],
        text: { hu: 'Az érintett forgóváz fékjét iktassa ki.', en: 'Cut out the brake of that bogie.' },
      },
    ],
  }),
  rule({
    type: 'tyre-loose',
    title: { hu: 'Laza kerékabroncs', en: 'Loose tyre' },
    facts: { axialShift, ringDamaged, visibleGap },
    outcomes: looseTyre(() => true),
  }),
  rule({
    type: 'wheelset-broken',
    title: { hu: 'Kerékpártörés', en: 'Broken wheelset' },
    facts: {
      part: choice(
        { hu: 'A hiba', en: 'What has failed' },
        {
          tyre: { hu: 'Abroncsszakadás', en: 'Broken tyre' },
          journal: { hu: 'Tengelycsaptörés', en: 'Broken journal' },
          hub: { hu: 'Laza kerékagy', en: 'Loose hub' },
        },
      ),
    },
    outcomes: [
      {
        id: 'stop',
        clause: 'E.1 I 6.3.2.1.4',
        limits: mustNotMove,
        owes: ['request-technical-rescue'],
        text: {
          hu: 'Szakadt abronccsal, törött tengelycsappal vagy laza kerékaggyal nem mehet tovább. Kérjen műszaki mentést.',
          en: 'With a broken tyre or journal, or a loose hub, go no further. Request technical rescue.',
        },
      },
      treatAsUnfit('E.1 I 6.3.2.1.4'),
    ],
  }),
  rule({
    type: 'crack',
    title: { hu: 'Repedés a főkereten, a forgóvázon vagy a keréken', en: 'Crack in a frame, bogie or wheel' },
    facts: {
      part: optional(
        certain(
          choice(
            { hu: 'A repedés helye', en: 'Where it is' },
            {
              frame: { hu: 'Főkeret', en: 'Frame' },
              bogie: { hu: 'Forgóváz', en: 'Bogie' },
              wheel: { hu: 'Kerék', en: 'Wheel' },
            },
          ),
        ),
      ),
    },
    outcomes: [
      {
        id: 'stop',
        clause: 'E.1 I 3.1, 6.3.1',
        ownReading: true,
        limits: outOfService,
        owes: ['request-technical-rescue'],
        text: {
          hu: 'A repedés tovább terjedhet, és a repedt rész nem helyezhető üzemen kívül. A jármű szolgálatképtelen: ne menjen tovább, kérjen műszaki mentést.',
          en: 'A crack can grow, and the part cannot be taken out of use. The vehicle is unfit: go no further, and request technical rescue.',
        },
      },
    ],
  }),
];
