import { askedWhen, certain, choice, count, flag, optional, written } from '../../vocabulary/fact.js';
import type { ObligationCode } from '../../vocabulary/obligations.js';
import { type Owed, rule } from '../../vocabulary/rule.js';
import { recalculateBrakes, standsUntil, tellFleetControl } from '../recurring.js';

const tests = {
  T: { hu: 'T (teljes)', en: 'T (full)' },
  E: { hu: 'E (egyszerűsített)', en: 'E (simplified)' },
  K: { hu: 'K (kapcsolási)', en: 'K (continuity)' },
  S: { hu: 'S (szoftveres)', en: 'S (diagnostic)' },
  Ep: { hu: 'Ep (elektropneumatikus)', en: 'Ep (electro-pneumatic)' },
  V: { hu: 'V (ellenőrző)', en: 'V (running)' },
};
type Test = keyof typeof tests;
type Tested = { test: Test; passed: boolean; releasesByHand?: number };

const dutyFor = (test: Test): ObligationCode => `brake-test-${test.toLowerCase() as Lowercase<Test>}`;
const passedOneOf =
  (...some: Test[]) =>
  ({ test, passed }: Tested): boolean =>
    passed && some.includes(test);
const failedOneOf =
  (...some: Test[]) =>
  ({ test, passed }: Tested): boolean =>
    !passed && some.includes(test);
const releasesIn = ({ test, releasesByHand = 0 }: Tested): number =>
  test === 'E' || test === 'K' ? releasesByHand : 0;

/** Of T, E and K only the fullest is owed, so that is the one which ends the hold. */
const repeatOf = (facts: Tested): Test =>
  releasesIn(facts) > 1 ? 'T' : releasesIn(facts) === 1 ? 'E' : facts.test;

const forDoubt: Owed = { code: 'brake-test-t', clause: 'E.2 3.2.2', forDoubt: true };

export const brakeTest = rule({
  type: 'brake-test',
  title: { hu: 'Fékpróba', en: 'Brake test' },
  everyday: true,
  facts: {
    test: certain(choice({ hu: 'A fékpróba fajtája', en: 'Kind of test' }, tests)),
    passed: certain(flag({ hu: 'Sikeres', en: 'Passed' })),
    releasesByHand: askedWhen(
      [{ fact: 'test', is: ['E', 'K'] }],
      optional(count({ hu: 'Kényszeroldások száma', en: 'Releases by hand' }, 0, 99)),
    ),
    examiner: optional(written({ hu: 'A féket vizsgálta', en: 'Examiner' })),
  },
  outcomes: [
    {
      id: 'passed',
      clause: 'E.2 3.10',
      when: ({ passed }) => passed,
      text: {
        hu: 'Az ezen a meneten korábban esedékessé vált, azonos fajtájú próba ezzel megtartottnak számít. Ahol az utasítás előírja, a vonatterhelési kimutatáson is bizonylatolja.',
        en: 'A passed test settles one of its kind that was owed earlier on this run. Where the instruction requires it, certify it on the train’s load sheet too.',
      },
      workedOut: ({ test }) => ({ settles: [dutyFor(test)], settlesDoubt: true }),
    },
    {
      id: 'stands-for-lesser',
      clause: 'E.2 3.2.1, 3.3.1, 3.4.1',
      ownReading: true,
      when: passedOneOf('T', 'E'),
      settlesDoubt: true,
      text: {
        hu: 'A T fékpróba az E és a K, az E fékpróba a K helyett is megfelel.',
        en: 'A T test also stands for an E and a K, and an E test for a K.',
      },
      workedOut: ({ test }) => ({
        settles: test === 'T' ? ['brake-test-e', 'brake-test-k'] : ['brake-test-k'],
      }),
    },
    {
      id: 'diagnostic',
      clause: 'E.2 3.5.1–2',
      when: passedOneOf('S'),
      settles: ['brake-test-t', 'brake-test-e', 'brake-test-k'],
      text: {
        hu: 'Az S fékpróba a T, az E és a K helyett is megfelel, ha minden vizsgálandó járműre kiterjedt, és a próba nem kétség miatt esedékes.',
        en: 'An S test also stands for a T, an E and a K, if it covered every vehicle to be tested and the test is not owed for doubt.',
      },
    },
    {
      id: 'running-test',
      clause: 'E.2 3.7.2',
      when: passedOneOf('T', 'E', 'K', 'S'),
      owes: ['brake-test-v'],
      text: {
        hu: 'T, E, K vagy S fékpróba után az első indulást követően tartson V fékpróbát.',
        en: 'After a T, E, K or S test, make a V test once you have started.',
      },
    },
    {
      id: 'released-once',
      clause: 'E.2 3.11.1',
      when: (facts) => facts.passed && releasesIn(facts) === 1,
      owes: ['brake-test-e'],
      text: {
        hu: 'Az E vagy K fékpróba közben kényszeroldott járművön tartson E fékpróbát.',
        en: 'Make an E test on a vehicle that was released by hand during an E or K test.',
      },
    },
    {
      id: 'released-twice',
      clause: 'E.2 3.11.1',
      when: (facts) => facts.passed && releasesIn(facts) > 1,
      owes: ['brake-test-t'],
      text: {
        hu: 'A második kényszeroldás után T fékpróba kell.',
        en: 'After a second release by hand, a T test is due.',
      },
    },
    {
      id: 'failed',
      clause: 'E.2 3.11.1, 1.3.2',
      ownReading: true,
      when: failedOneOf('T', 'E', 'K'),
      trainLimits: { trainTo: 'nowhere' },
      text: {
        hu: 'Sikertelen T, E vagy K fékpróba után a vonat addig áll, amíg a próbát a diagnosztika nélkül meg nem ismétlik. A kényszeroldott járművön a befékezést és az oldást is újra meg kell vizsgálni.',
        en: 'After a failed T, E or K test, the train stands until the test is repeated without the diagnostics. On a vehicle that was released by hand, check the application and the release again.',
      },
      workedOut(facts) {
        const code = dutyFor(repeatOf(facts));
        return { ...standsUntil(code), owes: [{ code, forDoubt: true }] };
      },
    },
    {
      id: 'failed-running',
      clause: 'E.2 3.7.3, 3.2.2',
      when: failedOneOf('V'),
      ...standsUntil('brake-test-t'),
      owes: [forDoubt, { code: 'notify-traffic-control', clause: 'E.1 I 4.5' }],
      text: {
        hu: 'Ha a V fékpróbánál a fékhatás elmarad vagy gyenge, gyorsfékezzen, és jelentse a megállást. A vonat a T fékpróbáig áll; a talált hibánál az E.2. 7. fejezete szerint járjon el.',
        en: 'If a V test shows no effect or too little, brake hard, with an emergency application, and report the stop. The train stands until a T test; deal with the fault found as chapter 7 of E.2 says.',
      },
    },
    {
      id: 'failed-diagnostic',
      clause: 'E.2 3.5.2, 3.2.2',
      ownReading: true,
      when: failedOneOf('S'),
      ...standsUntil('brake-test-t'),
      owes: [forDoubt],
      text: {
        hu: 'Sikertelen S fékpróba után kétséges a fék működése. A vonat a diagnosztika nélkül tartott T fékpróbáig áll.',
        en: 'A failed S test leaves a doubt. The train stands until a T test, made without the diagnostics.',
      },
    },
    {
      id: 'failed-ep',
      clause: 'E.2 3.6.3',
      when: failedOneOf('Ep'),
      owes: [{ ...recalculateBrakes, ownReading: true }],
      text: {
        hu: 'Sikertelen Ep fékpróba után kapcsolja ki az ep-féket, és nélküle számítsa újra a megfékezettséget. A próbát nem kell megismételni.',
        en: 'After a failed Ep test, switch the ep brake off and work out the brake percentage without it. The test is not repeated.',
      },
    },
    {
      id: 'record-fault',
      clause: 'E.1 I 1.6.1',
      when: ({ passed }) => !passed,
      owes: [tellFleetControl],
      details: { promptFor: 'defect' },
      text: {
        hu: 'A próbán talált hibát jegyezze be járműhibaként.',
        en: 'Record the fault that the test found as a defect.',
      },
    },
  ],
});
