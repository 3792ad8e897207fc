import { askedWhen, certain, measure, optional, optionalFlag, written } from '../vocabulary/fact.js';
import { type Chapter, type Owed, provisions } from '../vocabulary/rule.js';
import { bodyDefects } from './defects/body.js';
import { brakeDefects } from './defects/brakes.js';
import { companyRule } from './defects/company.js';
import { depotExitItem } from './defects/depot-exit-item.js';
import { driveDefects } from './defects/drive.js';
import { equipmentDefects } from './defects/equipment.js';
import { hauledVehicleDefects } from './defects/hauled-vehicles.js';
import { moreBrakeDefects } from './defects/more-brakes.js';
import { suspensionDefects } from './defects/suspension.js';
import { wheelDefects } from './defects/wheels.js';

const ifStopped = [{ fact: 'trainStopped', is: [true] }];
const isCleared = (facts: object): boolean => 'cleared' in facts && facts.cleared === true;
const takesLong = ({ repairMinutes = 0 }: { repairMinutes?: number }): boolean => repairMinutes > 30;

/** That both times count from the stop is our own reading. */
const deadlines = (from?: string): Owed[] => [
  { code: 'decide-on-site-repair', minutes: 10, from, ownReading: true },
  { code: 'fix-or-request-assistance', minutes: 30, from, ownReading: true },
];

export const defects: Chapter = {
  rules: [
    ...wheelDefects,
    ...suspensionDefects,
    ...driveDefects,
    ...bodyDefects,
    ...brakeDefects,
    ...moreBrakeDefects,
    ...hauledVehicleDefects,
    depotExitItem,
    ...equipmentDefects,
    companyRule,
  ],
  everyType: provisions({
    facts: {
      trainStopped: certain(
        optionalFlag({ hu: 'A vonat a hiba miatt megállt', en: 'The defect stopped the train' }),
      ),
      stoppedAt: askedWhen(ifStopped, {
        ...optional(written({ hu: 'A megállás időpontja', en: 'When it stopped' }, 'time')),
        past: true,
      }),
      repairMinutes: askedWhen(
        ifStopped,
        certain(
          optional(
            measure(
              { hu: 'Az elhárítás várható ideje', en: 'How long putting it right will take' },
              'min',
              0,
              1440,
            ),
          ),
        ),
      ),
    },
    outcomes: [
      {
        id: 'train-stopped',
        clause: 'E.1 I 6.3.1',
        when: (facts) => facts.trainStopped && !isCleared(facts) && !takesLong(facts),
        owes: deadlines(),
        workedOut: ({ stoppedAt }) => ({ owes: deadlines(stoppedAt) }),
        text: {
          hu: 'Ha a vonat a hiba miatt áll, 10 percen belül döntse el, javítható-e a helyszínen. Ha 30 perc alatt nem hárítható el, kérjen segélymozdonyt.',
          en: 'While the defect holds the train, decide within 10 minutes whether it can be put right there. If 30 minutes will not do, request an assisting locomotive.',
        },
      },
      {
        id: 'takes-too-long',
        clause: 'E.1 I 6.3.1',
        when: (facts) => facts.trainStopped && !isCleared(facts) && takesLong(facts),
        owes: ['request-assistance'],
        // The clause is about the locomotive's own faults.
        workedOut: (facts) => ({ ownReading: 'canMove' in facts || 'lastVehicle' in facts }),
        text: {
          hu: 'Ha az elhárítás várhatóan 30 percnél tovább tart, ne várjon: kérjen segélymozdonyt most.',
          en: 'If putting it right will take over 30 minutes, do not wait: request an assisting locomotive now.',
        },
      },
      {
        id: 'report-stop',
        clause: 'E.1 I 4.5',
        when: ({ trainStopped }) => trainStopped,
        owes: ['notify-traffic-control'],
        workedOut: (facts) => ({ ownReading: isCleared(facts) }),
        text: {
          hu: 'A hiba miatti megállást jelentse a forgalmi szolgálatnak; saját értelmezésünk szerint akkor is, ha a hibát már elhárította.',
          en: 'Tell traffic control of a stop for a defect; on our own reading, even if it is already put right.',
        },
      },
    ],
  }),
};
