import { askedWhen, certain, count, flag, optional, optionalFlag } from '../../vocabulary/fact.js';
import { type Consequence, type Owed, type Rule, rule } from '../../vocabulary/rule.js';
import { recalculateBrakes, standsUntil } from '../recurring.js';

/** The entry names the locomotive, which has nothing wrong with it. */
const locomotiveIsFit: Consequence = {
  id: 'locomotive-fit',
  clause: 'E.1 I 6.2',
  waives: ['repair', 'leave-depot'],
  text: {
    hu: 'A vontatott jármű hibája a mozdonyt nem korlátozza. A leírásban adja meg a hibás jármű számát.',
    en: 'A hauled vehicle’s fault does not limit the locomotive. Give that vehicle’s number in the description.',
  },
};

const call: Owed = { code: 'notify-traffic-control', clause: 'E.1 I 6.1' };

const toNextStation: Pick<Consequence, 'trainLimits' | 'until' | 'owes'> = {
  trainLimits: { trainTo: 'next-station' },
  until: 'remarshal-train',
  owes: ['remarshal-train', call],
};

export const hauledVehicleDefects: Rule[] = [
  rule({
    type: 'wagon-brake-isolated',
    title: { hu: 'Kocsi fékjének kiiktatása', en: 'A wagon’s or coach’s brake is isolated' },
    everyday: true,
    facts: {
      lastVehicle: optionalFlag({
        hu: 'Ez a vonat utolsó járműve',
        en: 'It is the last vehicle of the train',
      }),
    },
    outcomes: [
      {
        id: 'recalculate',
        clause: 'E.2 7.3.1–2, 3.8',
        owes: [recalculateBrakes],
        text: {
          hu: 'Győződjön meg arról, hogy a kiiktatott fék feloldott, és számítsa újra a megfékezettséget. A kiiktatás miatt nem kell fékpróba.',
          en: 'Make sure that the isolated brake has released, and work out the brake percentage again. Isolating it calls for no brake test.',
        },
      },
      {
        id: 'last-vehicle',
        clause: 'E.2 2.4.1',
        ownReading: true,
        when: ({ lastVehicle }) => lastVehicle,
        ...toNextStation,
        text: {
          hu: 'Az utolsó járműnek működő légfék kell. Csak a következő állomásig menjen, és ott sorozzák át a vonatot.',
          en: 'The last vehicle must have a working air brake. Go only to the next station, and have the train remarshalled there.',
        },
      },
      locomotiveIsFit,
    ],
  }),
  rule({
    type: 'hauled-vehicle-fault',
    title: { hu: 'Vontatott jármű egyéb hibája', en: 'Another fault of a hauled vehicle' },
    facts: {
      canMove: flag({ hu: 'A jármű mozgatható', en: 'The vehicle can be moved' }),
      maxSpeedKmh: askedWhen(
        [{ fact: 'canMove', is: [true] }],
        certain(
          optional({
            ...count({ hu: 'Az Ön által megszabott sebesség', en: 'The speed that you set' }, 1, 400),
            unit: 'km/h',
          }),
        ),
      ),
    },
    outcomes: [
      {
        id: 'can-move',
        clause: 'E.1 I 6.1–2; E.2 7.3.2',
        when: ({ canMove }) => canMove,
        ...toNextStation,
        workedOut: ({ maxSpeedKmh = null }) => ({ trainLimits: { trainTo: 'next-station', maxSpeedKmh } }),
        text: {
          hu: 'Ha a hiba a helyszínen nem hárítható el, de a jármű mozgatható, az Ön által megszabott sebességgel menjen az első állomásig. Ha a fővezeték nem tehető folytonossá, azt a vonat légfékjének hibájaként is jegyezze be.',
          en: 'If it cannot be put right there but can be moved, go to the first station at a speed that you set. If the brake pipe cannot be made whole, also record that the train’s air brake has failed.',
        },
      },
      {
        id: 'cannot-move',
        clause: 'E.1 I 6.2',
        when: ({ canMove }) => !canMove,
        ...standsUntil('obtain-authority', 'request-technical-rescue', call),
        text: {
          hu: 'Ha a jármű nem mozgatható, a vonat áll. Kérjen műszaki mentést.',
          en: 'If it cannot be moved, the train stands. Request technical rescue.',
        },
      },
      locomotiveIsFit,
    ],
  }),
];
