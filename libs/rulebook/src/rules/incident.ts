import { flag } from '../vocabulary/fact.js';
import { type Chapter, type Outcome, rule } from '../vocabulary/rule.js';
import { outOfService } from './recurring.js';

const makeSafe: Outcome<unknown> = {
  id: 'make-safe',
  clause: 'E.1 I 4.5',
  text: {
    hu: 'Tegye meg a helyszínen, ami a további veszélyt elhárítja, és mielőbb jelentse az eseményt.',
    en: 'Do what prevents further danger on the spot, and report the event as soon as you can.',
  },
};

const needsExamination = flag({ hu: 'A járművet meg kell vizsgálni', en: 'The vehicle needs examining' });

const examine: Outcome<{ needsExamination: boolean }> = {
  id: 'examine',
  clause: 'E.1 I 6.3.1',
  ownReading: true,
  when: (facts) => facts.needsExamination,
  limits: outOfService,
  owes: ['repair'],
  text: {
    hu: 'Ha a járművet meg kell vizsgálni, addig tekintse szolgálatképtelennek.',
    en: 'If the vehicle needs examining, treat it as unfit until that is done.',
  },
};

export const incidents: Chapter = {
  rules: [
    rule({
      type: 'accident',
      title: { hu: 'Baleset', en: 'Accident' },
      facts: { needsExamination },
      outcomes: [makeSafe, examine],
    }),
    rule({
      type: 'signal-passed-at-danger',
      title: { hu: 'Jelzőmeghaladás', en: 'Signal passed at danger' },
      outcomes: [makeSafe],
    }),
    rule({ type: 'near-miss', title: { hu: 'Veszélyeztetés', en: 'Near miss' }, outcomes: [makeSafe] }),
    rule({
      type: 'driver-unfit',
      title: { hu: 'A mozdonyvezető rosszulléte vagy sérülése', en: 'Driver taken ill or injured' },
      outcomes: [
        {
          id: 'stop',
          clause: 'E.1 I 5.1.17',
          text: {
            hu: 'Ha nem tud biztonságosan figyelni vagy vezetni, álljon meg, és csak akkor induljon tovább, ha rendbe jött. Ha ez elhúzódna, kérjen segítséget.',
            en: 'If you cannot watch the line or drive safely, stop, and go on only when you have recovered. If that will take long, call for help.',
          },
        },
      ],
    }),
    rule({
      type: 'unauthorised-person',
      title: { hu: 'Jogosulatlan személy a vezetőfülkében', en: 'Unauthorised person in the cab' },
      outcomes: [
        {
          id: 'report',
          clause: 'E.1 I 1.7',
          owes: ['notify-fleet-control'],
          text: {
            hu: 'A vezetőfülkében csak érvényes engedéllyel szabad tartózkodni. A visszaélést jelentse a vasúti társaság irányítójának.',
            en: 'Only those with a valid pass may be in the cab. Report any misuse to the railway’s own control.',
          },
        },
      ],
    }),
    rule({
      type: 'vandalism',
      title: { hu: 'Rongálás', en: 'Vandalism' },
      facts: { needsExamination },
      outcomes: [makeSafe, examine],
    }),
    rule({
      type: 'other',
      title: { hu: 'Egyéb rendkívüli esemény', en: 'Other incident' },
      outcomes: [makeSafe],
    }),
  ],
};
