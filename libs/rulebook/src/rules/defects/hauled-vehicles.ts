import { askedWhen, certain, count, flag, optional, optionalFlag } from '../../vocabulary/fact.js';
import { type Consequence, type Owed, type Rule, rule } from '../../vocabulary/rule.js';
import { recalculateBrakes, stands } from '../recurring.js';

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
          hu: 'Győződjön meg arról, hogy a kiiktatott fék feloldott, és semmi sem eshet le róla; ha ez nem megy, a járművet ki kell sorozni. Számítsa újra a megfékezettséget. A kiiktatás miatt nem kell fékpróba.',
          en: 'Make sure that the isolated brake has released and that nothing can fall off it; failing that, the vehicle is detached. Work out the brake percentage again. Isolating it calls for no brake test.',
        },
      },
      {
        id: 'last-vehicle',
        clause: 'E.2 2.4.1',
        ownReading: true,
        when: ({ lastVehicle }) => lastVehicle,
        ...toNextStation,
        text: {
          hu: 'Az utolsó jármű légfékjének működnie kell. Nyílt vonalról csak a következő állomásig menjen; állomásról csak átsorozás után indulhat.',
          en: 'The last vehicle must have a working air brake. From the open line go only to the next station; leave a station only once remarshalled.',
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
          hu: 'Ha a hiba a helyszínen nem hárítható el, de a jármű mozgatható, a nyílt vonalról az Ön által megszabott sebességgel menjen az első állomásig. Ha a fővezeték nem tehető folytonossá, azt a vonat légfékjének hibájaként is jegyezze be.',
          en: 'If it cannot be put right there but can be moved, go from the open line to the first station, at a speed that you set. If the brake pipe cannot be made whole, also record that the train’s air brake has failed.',
        },
      },
      {
        id: 'cannot-move',
        clause: 'E.1 I 6.2',
        when: ({ canMove }) => !canMove,
        ...stands,
        owes: [{ code: 'obtain-authority', ownReading: true }, 'request-technical-rescue', call],
        text: {
          hu: 'Ha a jármű nem mozgatható, a vonat áll. Kérjen műszaki mentést.',
          en: 'If it cannot be moved, the train stands. Request technical rescue.',
        },
      },
      locomotiveIsFit,
    ],
  }),
];
