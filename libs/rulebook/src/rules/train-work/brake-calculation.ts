import { certain, choice, count, type Fact, measure, optional, optionalFlag } from '../../vocabulary/fact.js';
import { rule, type ValuesOf } from '../../vocabulary/rule.js';
import type { Wording } from '../../wording.js';
import { standsUntil } from '../recurring.js';

const tonnes = (label: Wording, least: number): Fact<number> => certain(measure(label, 't', least, 20_000));

const facts = {
  trainType: certain(
    choice(
      { hu: 'A vonat fajtája', en: 'Kind of train' },
      {
        passenger: { hu: 'Személyszállító vagy szerelvényvonat', en: 'Passenger or empty coaching stock' },
        freight: { hu: 'Tehervonat', en: 'Freight' },
      },
    ),
  ),
  lengthM: certain(measure({ hu: 'A vonat hossza', en: 'Length of the train' }, 'm', 1, 2000)),
  massT: tonnes({ hu: 'A vonat teljes tömege, a mozdonnyal', en: 'Whole mass, with the locomotive' }, 1),
  brakeWeightT: tonnes(
    {
      hu: 'Féksúly a mozdonnyal (a külön megadott G állású nélkül)',
      en: 'Brake weight with the locomotive (less any in position G that is given apart)',
    },
    0,
  ),
  brakeWeightGT: optional(
    tonnes(
      {
        hu: 'További féksúly G állásban, gyorsműködésű fékezésnél',
        en: 'Further brake weight in position G, in a fast-braked train',
      },
      0,
    ),
  ),
  requiredPercent: certain({
    ...count(
      {
        hu: 'Előírt féksúlyszázalék a menetrend szerint',
        en: 'Brake percentage that the timetable requires',
      },
      1,
      300,
    ),
    unit: '%',
  }),
  allEp: certain(optionalFlag({ hu: 'Az egész szerelvény ep-fékes', en: 'The whole train is ep-braked' })),
};
type Train = ValuesOf<typeof facts>;

/** Rounded first, because in binary 0.1 + 2.9 can come out just over 3. */
export const nextTonne = (weight: number): number => Math.ceil(Number(weight.toFixed(6)));

/** E.2 4.2–4.4, 4.5.7. Multiplying first keeps 57 of 100 t at 57%. */
const actualPercent = ({ massT, brakeWeightT, brakeWeightGT = 0 }: Train): number =>
  Math.floor((nextTonne(brakeWeightT + 0.75 * brakeWeightGT) * 100) / nextTonne(massT));

/** E.2 4.5.6, 4.5.8: over this many metres, the required percentage rises by so much. */
const rises = {
  passenger: [[400, 10]],
  freight: [
    [500, 5],
    [600, 11],
    [700, 17],
  ],
} as const;

function requiredPercent({ trainType, lengthM, requiredPercent, allEp }: Train): number {
  const [, rise = 0] = [...rises[trainType]].findLast(([overM]) => !allEp && lengthM > overM) ?? [];
  return requiredPercent + rise;
}

/** E.2 2.3.2.2–3. Weight in position G is counted apart only in a fast-braked train, which may be 700 m at most. */
const isTooLong = ({ trainType, lengthM, brakeWeightGT }: Train): boolean =>
  lengthM > { passenger: 500, freight: brakeWeightGT ? 700 : 800 }[trainType];
const suffices = (train: Train): boolean => actualPercent(train) >= requiredPercent(train);

/** `1.200` t is 1.2 t. No train is that light, or braked that well. */
const isImplausible = (train: Train): boolean => train.massT < 10 || actualPercent(train) > 400;
const mayRun = (train: Train): boolean => suffices(train) && !isTooLong(train) && !isImplausible(train);

export const brakeCalculation = rule({
  type: 'brake-calculation',
  title: { hu: 'A megfékezettség kiszámítása', en: 'Brake calculation' },
  everyday: true,
  facts,
  outcomes: [
    {
      id: 'sum',
      clause: 'E.2 4.2–4.5',
      text: {
        hu: 'A tonnák fölfelé, a százalék lefelé kerekül; a G állású féksúly 75%-a számít. Az előírt érték 400 m fölötti személyszállító és szerelvényvonatnál 10-zel, 500, 600 és 700 m fölötti tehervonatnál 5-tel, 11-gyel, illetve 17-tel nő, kivéve a végig ep-fékes vonatot.',
        en: 'Tonnes round up and the percentage down; weight in position G counts at 75%. The required figure rises by 10 for a passenger train over 400 m, and by 5, 11 or 17 for a freight train over 500, 600 or 700 m, unless it is all ep-braked.',
      },
      workedOut(train) {
        const [actual, required] = [actualPercent(train), requiredPercent(train)];
        const rise = required - train.requiredPercent;
        const [hu, en] =
          rise > 0
            ? [`, a hossz miatti ${rise} ponttal együtt`, `, with ${rise} added for its length`]
            : ['', ''];
        return {
          details: { actualPercent: actual, requiredPercent: required },
          text: {
            hu: `A tényleges féksúlyszázalék ${actual}%. Az előírt ${required}%${hu}.`,
            en: `The train has a brake percentage of ${actual}%. It needs ${required}%${en}.`,
          },
        };
      },
    },
    {
      id: 'enough',
      clause: 'E.2 4.6.2, 4.11.4',
      when: mayRun,
      text: {
        hu: 'A vonat megfékezettsége elegendő. A megváltozott adatokat vezesse át a vonatterhelési kimutatáson.',
        en: 'The train is braked well enough. Amend the load sheet if the figures have changed.',
      },
    },
    {
      id: 'settles',
      clause: 'E.2 4.11.4.1',
      ownReading: true,
      when: mayRun,
      settles: ['recalculate-brake-percentage', 'sufficient-braking'],
      text: {
        hu: 'Ezzel teljesül az ezen a meneten korábban esedékessé vált újraszámítás.',
        en: 'This settles a recalculation that was owed earlier on this run.',
      },
    },
    {
      id: 'too-little',
      clause: 'E.2 4.6.2, 4.5.4',
      when: (train) => !suffices(train),
      ...standsUntil('sufficient-braking'),
      text: {
        hu: 'A megfékezettség nem elegendő, a vonat áll. Növelje a féksúlyt, vagy kérjen írásbeli rendelkezést kisebb sebességről, és számoljon újra.',
        en: 'The braking is not enough, and the train stands. Add brake weight, or get a written order for a lower speed, and calculate again.',
      },
    },
    {
      id: 'implausible',
      clause: 'E.2 4.3, 4.4',
      ownReading: true,
      when: isImplausible,
      ...standsUntil('sufficient-braking'),
      text: {
        hu: 'A 10 t alatti tömeg és a 400% fölötti eredmény elírásra utal, ezért a vonat áll. Írja be a számokat ezres tagolás nélkül, és számoljon újra.',
        en: 'A mass under 10 t or a result over 400% points to a slip, so the train stands. Type the figures with no thousands separator, and calculate again.',
      },
    },
    {
      id: 'long-freight',
      clause: 'E.2 2.3.2.3',
      when: (train) => train.trainType === 'freight' && train.lengthM > 600 && !isTooLong(train),
      text: {
        hu: 'Gyorsműködésű fékkel a tehervonat 120 km/h-ig legfeljebb 600, 100 km/h-ig legfeljebb 700 m hosszú lehet; ennél hosszabb csak lassú működésű fékkel. Ellenőrizze ezt is.',
        en: 'With a fast-acting brake a freight train may be 600 m long at up to 120 km/h, and 700 m at up to 100 km/h; a longer one needs the slow-acting brake. Check that too.',
      },
    },
    {
      id: 'too-long',
      clause: 'E.2 2.3.2.2–3',
      when: isTooLong,
      ...standsUntil('sufficient-braking'),
      text: {
        hu: 'A személyszállító vonat legfeljebb 500, a tehervonat legfeljebb 800, gyorsműködésű fékkel 700 m hosszú lehet. A vonat áll: rövidítsék meg, és számoljon újra.',
        en: 'A passenger train may be 500 m long at most, and a freight train 800 m, or 700 m if fast-braked. The train stands: have it shortened, and calculate again.',
      },
    },
  ],
});
