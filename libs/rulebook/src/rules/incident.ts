import { flag, optional, optionalFlag, written } from '../vocabulary/fact.js';
import { type Chapter, type Outcome, rule } from '../vocabulary/rule.js';
import { outOfService, stands, standsUntil, tellFleetControl } from './recurring.js';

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
  owes: ['repair', tellFleetControl],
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
          clause: 'E.1 I 5.1.17–18',
          ...standsUntil('confirm-driver-fit'),
          text: {
            hu: 'Ha nem tud biztonságosan figyelni vagy vezetni, álljon meg, és csak akkor induljon tovább, ha rendbe jött. Ha ez elhúzódna, kérjen segítséget.',
            en: 'If you cannot watch the line or drive safely, stop, and go on only when you have recovered. If that will take long, call for help.',
          },
        },
      ],
    }),
    rule({
      type: 'emergency-call',
      title: { hu: 'GSM-R-vészhívás vétele', en: 'GSM-R emergency call heard' },
      outcomes: [
        {
          id: 'stop',
          clause: 'ETCS 5.11',
          ...stands,
          text: {
            hu: 'Vészhívás hallatán azonnal álljon meg. Csak a forgalomszabályozó engedélyével mehet tovább.',
            en: 'On hearing an emergency call, stop at once. Go on only with the signaller’s authority.',
          },
        },
      ],
    }),
    rule({
      type: 'danger-on-other-train',
      title: { hu: 'Veszély egy másik vonaton', en: 'Danger seen on another train' },
      facts: {
        otherTrain: optional(written({ hu: 'A másik vonat', en: 'The other train' })),
        endangersOwnTrain: optionalFlag({
          hu: 'A saját vonatát is veszélyezteti',
          en: 'It endangers your own train too',
        }),
      },
      outcomes: [
        {
          id: 'have-it-stopped',
          clause: 'E.1 I 4.5',
          owes: ['notify-traffic-control'],
          text: {
            hu: 'Állíttassa meg a veszélyben lévő vonatot, hacsak a megállás nem növeli a veszélyt, és mielőbb jelentse, amit látott.',
            en: 'Have the endangered train stopped, unless that would add to the danger, and report what you saw as soon as you can.',
          },
        },
        {
          id: 'own-train',
          clause: 'E.1 I 4.5',
          ownReading: true,
          when: ({ endangersOwnTrain }) => endangersOwnTrain,
          ...stands,
          text: {
            hu: 'Ha a saját vonata is veszélyben van, álljon meg, hacsak a megállás nem veszélyesebb, és csak engedéllyel menjen tovább.',
            en: 'If your own train is in danger too, stop unless that is more dangerous, and go on only with authority.',
          },
        },
      ],
    }),
    rule({
      type: 'stuck-in-snow',
      title: { hu: 'A vonat elakadt a hóban', en: 'Stuck in snow' },
      outcomes: [
        {
          id: 'request-help',
          clause: 'E.1 I 4.15',
          ...stands,
          owes: [{ code: 'obtain-authority', ownReading: true }, 'request-assistance'],
          text: {
            hu: 'Ha homokolással és előre-hátra mozgással sem szabadul ki, ne próbálkozzon tovább: kérjen segélyt. Tartsa fenn a személyszállító vonat energiaellátását, és engedély nélkül ne hagyja el a mozdonyt.',
            en: 'If sanding and rocking do not free it, stop trying and request assistance. Keep a passenger train supplied with power, and do not leave the locomotive without permission.',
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
