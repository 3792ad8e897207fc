import { askedWhen, flag, measure } from '../../vocabulary/fact.js';
import { type Outcome, rule, type Situation } from '../../vocabulary/rule.js';
import { fullTestForDoubt, mustNotMove, treatAsUnfit } from '../recurring.js';

type Train = { locoBrakeWorks: boolean; trainLengthM: number | undefined };

const lengthOf = ({ trainLengthM = Infinity }: Train): number => trainLengthM;
const clearsLine = (train: Train, { setting }: Situation): boolean =>
  train.locoBrakeWorks && setting === 'open-line';

function onLocoBrake(overM: number, upToM: number, maxSpeedKmh: number): Outcome<Train> {
  return {
    id: `up-to-${upToM}`,
    clause: 'E.2 7.3.3, 5.3.3',
    when: (train, situation) =>
      clearsLine(train, situation) && lengthOf(train) > overM && lengthOf(train) <= upToM,
    trainLimits: { maxSpeedKmh, trainTo: 'next-station' },
    until: 'brake-test-t',
    owes: [{ ...fullTestForDoubt, due: 'next-station' }],
    text: {
      hu: `A legfeljebb ${upToM} m hosszú vonat a mozdony fékjével, legfeljebb ${maxSpeedKmh} km/h-val mehet a nyílt vonalról a következő állomásig. Utasok maradhatnak rajta.`,
      en: `A train of up to ${upToM} m may go from the open line to the next station on the locomotive’s brake, at up to ${maxSpeedKmh} km/h. People may stay aboard.`,
    },
  };
}

export const trainBrakeFailed = rule({
  type: 'train-brake-failed',
  title: { hu: 'A vonat légfékjének hibája', en: 'The train’s air brake has failed' },
  facts: {
    locoBrakeWorks: flag({ hu: 'A mozdony fékje működik', en: 'The locomotive’s brake works' }),
    trainLengthM: askedWhen(
      [{ fact: 'locoBrakeWorks', is: [true] }],
      measure({ hu: 'A vonat hossza', en: 'Length of the train' }, 'm', 1, 2000),
    ),
  },
  outcomes: [
    onLocoBrake(0, 100, 40),
    onLocoBrake(100, 300, 20),
    onLocoBrake(300, 500, 10),
    {
      id: 'over-500',
      clause: 'E.2 7.3.3',
      when: (train, situation) => clearsLine(train, situation) && lengthOf(train) > 500,
      trainLimits: { trainTo: 'nowhere' },
      until: 'brake-test-t',
      text: {
        hu: 'Az 500 m-nél hosszabb vonat csak megosztva, két részletben vihető be a következő állomásra.',
        en: 'A train over 500 m can be taken to the next station only divided, in two parts.',
      },
    },
    {
      id: 'standing',
      clause: 'E.2 7.3.3',
      when: (train, situation) => train.locoBrakeWorks && !clearsLine(train, situation),
      trainLimits: { trainTo: 'nowhere' },
      until: 'brake-test-t',
      text: {
        hu: 'A mozdony fékjével csak a nyílt vonal szabadítható fel; állomásról a vonat így nem indulhat.',
        en: 'The locomotive’s brake alone serves only to clear the open line; the train does not leave a station on it.',
      },
    },
    {
      id: 'loco-brake-works',
      clause: 'E.2 7.3.3',
      when: ({ locoBrakeWorks }) => locoBrakeWorks,
      owes: [
        { code: 'notify-traffic-control', due: 'before-moving' },
        { code: 'notify-fleet-control', due: 'before-moving' },
        fullTestForDoubt,
      ],
      waives: ['repair', 'leave-depot'],
      text: {
        hu: 'Ha a mozdony fékje jó, indulás előtt értesítse a forgalmi vonalirányítót, a mozdonyirányítót és a menetirányba eső következő állomást.',
        en: 'If the locomotive’s brake is sound, tell the line controller, fleet control and the station ahead before you move.',
      },
    },
    {
      id: 'no-brake',
      clause: 'E.2 7.3.4',
      when: ({ locoBrakeWorks }) => !locoBrakeWorks,
      limits: mustNotMove,
      owes: ['request-assistance', fullTestForDoubt],
      text: {
        hu: 'Ha a mozdony légfékje sem működik, a vonat nem mehet tovább. Kérjen segélyt.',
        en: 'If the locomotive’s air brake has failed as well, the train goes no further. Request assistance.',
      },
    },
    { ...treatAsUnfit('E.2 7.3.4'), when: ({ locoBrakeWorks }) => !locoBrakeWorks },
  ],
});
