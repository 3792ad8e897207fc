import {
  askedWhen,
  certain,
  choice,
  type Condition,
  count,
  type Fact,
  measure,
  optional,
  optionalFlag,
} from '../../vocabulary/fact.js';
import { type Consequence, rule, type ValuesOf } from '../../vocabulary/rule.js';
import type { Wording } from '../../wording.js';
import { nextTonne } from './brake-calculation.js';

const when = (...how: string[]): Condition[] => [{ fact: 'how', is: how }];
const tonnes = (label: Wording, least: number, most = 20_000): Fact<number> =>
  certain(measure(label, 't', least, most));
const overHalfAnHour = [{ fact: 'minutesWithoutAir', above: 30 }];

const facts = {
  how: certain(
    choice(
      { hu: 'A helyzet', en: 'The situation' },
      {
        'air-supplied': {
          hu: 'A vonat áll, a levegőellátás megvan',
          en: 'The train stands, with its air supply on',
        },
        'air-off': {
          hu: 'A vonat áll, a levegőellátás szünetel',
          en: 'The train stands, with its air supply off',
        },
        'after-shunting': {
          hu: 'Az érkezett szerelvényt tolatás után állítják le',
          en: 'An arrived train is left after shunting',
        },
      },
    ),
  ),
  gradientPermille: askedWhen(
    when('air-supplied'),
    certain(measure({ hu: 'A vágány lejtése', en: 'Gradient' }, '‰', 0, 100)),
  ),
  lengthM: askedWhen(
    when('air-supplied'),
    certain(measure({ hu: 'A vonat hossza', en: 'Length of the train' }, 'm', 1, 2000)),
  ),
  multipleUnit: askedWhen(
    when('air-supplied'),
    certain(
      optionalFlag({
        hu: 'Motorkocsi, üzemképes menet-fék karos fékkel',
        en: 'A railcar with a working combined power and brake handle',
      }),
    ),
  ),
  minutesWithoutAir: askedWhen(
    when('air-off'),
    certain(measure({ hu: 'A szünet várható ideje', en: 'How long it will be off' }, 'min', 0, 100_000)),
  ),
  massT: askedWhen(
    overHalfAnHour,
    tonnes({ hu: 'Elegytömeg, a mozdony nélkül', en: 'Mass without the locomotive' }, 10),
  ),
  holdingPercent: askedWhen(
    overHalfAnHour,
    certain(
      measure(
        {
          hu: 'Állvatartási féksúlyszázalék a lejtés szerint, a Műszaki táblázatokból',
          en: 'Holding percentage for this gradient, from the technical tables',
        },
        '%',
        0,
        100,
      ),
    ),
  ),
  handBrakeWeightT: askedWhen(
    overHalfAnHour,
    tonnes({ hu: 'A kocsik kéziféksúlya összesen', en: 'The hauled vehicles’ hand brake weight in all' }, 0),
  ),
  axleLoadT: askedWhen(
    overHalfAnHour,
    optional(
      tonnes(
        { hu: 'A saruzandó kocsik tengelyterhelése', en: 'Axle load of the wagons to be scotched' },
        1,
        40,
      ),
    ),
  ),
  vehicles: askedWhen(
    when('after-shunting'),
    certain(count({ hu: 'A járművek száma', en: 'Number of vehicles' }, 1, 200)),
  ),
};
type Standing = ValuesOf<typeof facts>;

/** E.2 6.1.1 */
const directBrakeWillDo = ({ gradientPermille = Infinity, lengthM = Infinity }: Standing): boolean =>
  gradientPermille <= 2.5 && lengthM <= 300;
const isLongWithoutAir = ({ how, minutesWithoutAir = 0 }: Standing): boolean =>
  how === 'air-off' && minutesWithoutAir > 30;

/** E.2 6.2: up to this many vehicles, so many are braked by hand. */
const handBrakesFor = [
  [3, 1],
  [6, 2],
  [15, 4],
  [25, 8],
  [Infinity, 10],
] as const;

/** E.2 4.9.2, 4.7.3: a scotch counts as its axle's load, and 15 t at most. */
function holdingWeight({
  massT = 0,
  holdingPercent = 0,
  handBrakeWeightT = 0,
  axleLoadT,
}: Standing): Partial<Consequence> {
  const requiredT = nextTonne((holdingPercent * nextTonne(massT)) / 100);
  const missingT = Math.max(0, Number((requiredT - handBrakeWeightT).toFixed(6)));
  const scotches = missingT === 0 ? 0 : axleLoadT ? nextTonne(missingT / Math.min(axleLoadT, 15)) : null;
  const howMany =
    scotches === null
      ? { hu: 'A darabszámhoz adja meg a tengelyterhelést.', en: 'For their number, give the axle load.' }
      : {
          hu: `${scotches} kocsit kell saruzni, mindegyiket egy saruval.`,
          en: `Wagons to scotch, with one scotch each: ${scotches}.`,
        };
  const [hu, en] =
    missingT === 0
      ? ['Ehhez a kézifékek elegendők.', 'The hand brakes are enough for that.']
      : [
          `Húzza be az összes kéziféket, a hiányzó ${String(missingT).replace('.', ',')} t-t pedig pótolja rögzítősarukkal. ${howMany.hu}`,
          `Apply every hand brake, and make up the missing ${missingT} t with scotches. ${howMany.en}`,
        ];
  return {
    details: { requiredHoldingT: requiredT, scotches },
    text: {
      hu: `Az állva tartáshoz ${requiredT} t féksúly kell. ${hu}`,
      en: `Holding the train takes ${requiredT} t of brake weight. ${en}`,
    },
  };
}

export const trainSecured = rule({
  type: 'train-secured',
  title: { hu: 'A vonat állva tartása', en: 'Securing a train' },
  facts,
  outcomes: [
    {
      id: 'holding-brake',
      clause: 'E.2 6.1.1',
      when: ({ how, multipleUnit }) => how === 'air-supplied' && multipleUnit === true,
      details: { heldBy: 'holding-brake' },
      text: {
        hu: 'A menet-fék karos motorkocsit az állvatartó fékjével tartsa állva.',
        en: 'Hold a railcar with a combined handle on its holding brake.',
      },
    },
    {
      id: 'direct-brake',
      clause: 'E.2 6.1.1',
      when: (train) => train.how === 'air-supplied' && !train.multipleUnit && directBrakeWillDo(train),
      details: { heldBy: 'direct-brake' },
      text: {
        hu: 'Legfeljebb 2,5‰-es lejtőn a legfeljebb 300 m hosszú vonatot a teljesen befékezett kiegészítő fékkel vagy a vezérlőkocsi pneumatikus rögzítőfékjével tartsa állva.',
        en: 'On up to 2.5‰, hold a train of up to 300 m on the direct brake, fully applied, or on the driving trailer’s air holding brake.',
      },
    },
    {
      id: 'automatic-brake',
      clause: 'E.2 6.1.1',
      when: (train) => train.how === 'air-supplied' && !train.multipleUnit && !directBrakeWillDo(train),
      details: { heldBy: 'automatic-brake' },
      text: {
        hu: '2,5‰-nél nagyobb lejtőn vagy 300 m-nél hosszabb vonatnál az önműködő féket használja, a fővezeték nyomását 1 barral csökkentve.',
        en: 'On over 2.5‰, or with a train of over 300 m, use the automatic brake, with the pipe lowered by 1 bar.',
      },
    },
    {
      id: 'air-for-half-an-hour',
      clause: 'E.2 6.1.2',
      when: (train) => train.how === 'air-off' && !isLongWithoutAir(train),
      details: { heldBy: 'automatic-brake' },
      text: {
        hu: 'A légfék a fővezeték nyomásának csökkenésétől legfeljebb 30 percig tarthatja a vonatot.',
        en: 'The air brake may hold the train for 30 minutes at most from when the pipe’s pressure falls.',
      },
    },
    {
      id: 'hand-brakes',
      clause: 'E.2 6.1.2, 6.3',
      when: isLongWithoutAir,
      details: { heldBy: 'hand-brakes' },
      text: {
        hu: '30 percen túl kézi-, rögzítő- vagy rugóerőtárolós fék kell; a kéziféket a légfék oldása után húzza be. Saru csak ezek után következik: a legnehezebb tengelyekhez, a lejtő felől, kétség esetén mindkét irányból. Fagyveszélyben az E.2. 8.4. is érvényes. Távozáskor mondja meg a forgalmi szolgálatnak, mely járműveket és hogyan rögzítette.',
        en: 'Beyond 30 minutes use hand, parking or spring brakes; apply a hand brake with the air brake released. Scotches come only after those: at the heaviest axles, downhill, and both ways if in doubt. In frost E.2 8.4 applies too. On leaving, tell traffic control which vehicles you secured, and how.',
      },
    },
    {
      id: 'holding-weight',
      clause: 'E.2 4.9.2, 4.7.3',
      when: isLongWithoutAir,
      text: {
        hu: 'A szükséges féksúly az elegytömeg állvatartási százaléka, fölfelé kerekítve. Egy saru a tengelyterhelést, de legfeljebb 15 t-t ér.',
        en: 'The brake weight needed is the holding percentage of the hauled mass, rounded up. A scotch counts as its axle load, and 15 t at most.',
      },
      workedOut: holdingWeight,
    },
    {
      id: 'test-afterwards',
      clause: 'E.2 3.2.2',
      when: ({ how, minutesWithoutAir = 0 }) => how === 'air-off' && minutesWithoutAir > 180,
      text: {
        hu: 'Ha a fővezeték valóban 3 óránál tovább marad levegő nélkül, indulás előtt T fékpróba kell. Ezt a „Melyik fékpróba esedékes?” bejegyzéssel rögzítse.',
        en: 'If the pipe does stay without air for over 3 hours, a T test is due before leaving. Record that with “Which brake test is due?”.',
      },
    },
    {
      id: 'after-shunting',
      clause: 'E.2 6.2',
      when: ({ how }) => how === 'after-shunting',
      text: {
        hu: '3 járműig 1, 6-ig 2, 15-ig 4, 25-ig 8, afölött 10 járművet kell kézzel befékezni.',
        en: 'Brake by hand 1 vehicle of up to 3, 2 of up to 6, 4 of up to 15, 8 of up to 25, and 10 of more.',
      },
      workedOut({ vehicles = Infinity }) {
        const [, handBrakes] = handBrakesFor.find(([upTo]) => vehicles <= upTo)!;
        return {
          details: { heldBy: 'hand-brakes', handBrakes },
          text: {
            hu: `Legalább ${handBrakes} jármű kézi-, rögzítő- vagy rugóerőtárolós fékjét húzza be. Ha nincs ennyi, vagy a kocsik nem személyszállítók, saru is kell.`,
            en: `Apply the hand, parking or spring brake of at least ${handBrakes} of them. If there are too few, or they are not passenger stock, set scotches too.`,
          },
        };
      },
    },
  ],
});
