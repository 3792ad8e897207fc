import { certain, count, optional, written } from '../../vocabulary/fact.js';
import { type Rule, rule } from '../../vocabulary/rule.js';
import { pastTheSpot } from '../recurring.js';

export const crewEntries: Rule[] = [
  rule({
    type: 'written-order',
    title: { hu: 'Írásbeli rendelkezés', en: 'Written order' },
    everyday: true,
    facts: {
      subject: written({ hu: 'Tárgya és helye', en: 'What it is about, and where' }),
      maxSpeedKmh: certain(
        optional({
          ...count({ hu: 'Az előírt sebesség', en: 'The speed that it sets' }, 1, 400),
          unit: 'km/h',
        }),
      ),
    },
    outcomes: [
      {
        id: 'binds-run',
        clause: 'E.1 I 1.6.1, 3.2.2',
        ownReading: true,
        owes: ['spot-passed'],
        workedOut: ({ maxSpeedKmh }) => (maxSpeedKmh ? pastTheSpot({ maxSpeedKmh }) : {}),
        text: {
          hu: 'A rendelkezést a vonat minden vezetője látja, és az előírt sebesség a hely elhagyásáig kötelező. A papírt váltáskor adja át.',
          en: 'Every driver of the train is shown the order, and its speed binds the run until the place is passed. Hand the paper to your relief.',
        },
      },
    ],
  }),
  rule({
    type: 'lookout-briefed',
    title: { hu: 'A figyelő kioktatása', en: 'Lookout briefed' },
    facts: { lookout: written({ hu: 'A figyelő', en: 'The lookout' }) },
    outcomes: [
      {
        id: 'logged',
        clause: 'E.1 I 1.6.1',
        text: {
          hu: 'A vezetőfülkében figyelő munkavállalónak indulás előtt mutassa meg, hogyan állíthatja meg a vonatot. Ezt a menetokmányra is jegyezze fel.',
          en: 'Before starting, show a lookout in the cab how to stop the train. Note that on the journey record too.',
        },
      },
    ],
  }),
  rule({
    type: 'controls-handed-over',
    title: { hu: 'A vezetés átadása vagy visszavétele', en: 'Controls handed over or taken back' },
    facts: { driver: written({ hu: 'Ki vezet mostantól', en: 'Who drives from now on' }) },
    outcomes: [
      {
        id: 'logged',
        clause: 'E.1 I 2.3',
        text: {
          hu: 'A beosztott mozdonyvezetőn kívül csak felügyelt tanuló, vagy a beoszthatóság feltételeinek megfelelő felettes vezethet; helyettes csak akkor, ha a mozdonyvezető alkalmatlanná vált. Rögzítse a fedélzeti berendezésben, annak hiányában a menetokmányon is.',
          en: 'Besides the rostered driver, only a supervised trainee or a qualified superior may drive; a qualified stand-in only if the driver has become unfit. Enter it in the on-board recorder too, or failing that on the journey record.',
        },
      },
    ],
  }),
  rule({
    type: 'overruled-by-examiner',
    title: { hu: 'A kocsivizsgáló felülbírálta a mozdonyvezetőt', en: 'Overruled by a wagon examiner' },
    facts: { examiner: written({ hu: 'A kocsivizsgáló neve', en: 'The examiner’s name' }) },
    outcomes: [
      {
        id: 'logged',
        clause: 'E.1 I 6.2',
        text: {
          hu: 'Írja be a döntést és a kocsivizsgáló nevét a menetokmány Megjegyzés rovatába, és írassa alá vele. Ez a bejegyzés semmilyen korlátozást nem old fel.',
          en: 'Put the decision and the examiner’s name in the journey record’s remarks, and have them sign it. This entry lifts no limit.',
        },
      },
    ],
  }),
  rule({
    type: 'cab-left',
    title: { hu: 'Eltávozás a mozdonytól nyílt vonalon', en: 'Leaving the cab on the open line' },
    outcomes: [
      {
        id: 'report',
        clause: 'E.1 I 5.4.2–3',
        owes: ['notify-traffic-control'],
        text: {
          hu: 'Mondja meg a forgalmi vonalirányítónak, hogy elhagyja a mozdonyt, és hogy miért. Biztosítsa megfutamodás ellen, helyezze üzemen kívül (az 5.4.4. eseteiben elég kizárni az elindulását), és zárja be.',
          en: 'Tell the line controller that you are leaving the locomotive, and why. Secure it against rolling, shut it down (in the cases of 5.4.4, only make sure that it cannot start), and lock it.',
        },
      },
    ],
  }),
];
