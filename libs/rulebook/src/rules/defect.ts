import { certain, optionalFlag } from '../vocabulary/fact.js';
import { type Chapter, provisions } from '../vocabulary/rule.js';
import { bodyDefects } from './defects/body.js';
import { brakeDefects } from './defects/brakes.js';
import { driveDefects } from './defects/drive.js';
import { equipmentDefects } from './defects/equipment.js';
import { suspensionDefects } from './defects/suspension.js';
import { wheelDefects } from './defects/wheels.js';

export const defects: Chapter = {
  rules: [
    ...wheelDefects,
    ...suspensionDefects,
    ...driveDefects,
    ...bodyDefects,
    ...brakeDefects,
    ...equipmentDefects,
  ],
  everyType: provisions({
    facts: {
      trainStopped: certain(
        optionalFlag({ hu: 'A vonat a hiba miatt megállt', en: 'The defect stopped the train' }),
      ),
    },
    outcomes: [
      {
        id: 'train-stopped',
        clause: 'E.1 I 6.3.1',
        when: (facts) => facts.trainStopped && !('cleared' in facts && facts.cleared),
        owes: [
          { code: 'decide-on-site-repair', minutes: 10 },
          { code: 'fix-or-request-assistance', minutes: 30 },
        ],
        text: {
          hu: 'Ha a vonat a hiba miatt áll, 10 percen belül döntse el, javítható-e a helyszínen. Ha 30 perc alatt nem hárítható el, kérjen segélymozdonyt.',
          en: 'While the defect holds the train, decide within 10 minutes whether it can be put right there. If 30 minutes will not do, request an assisting locomotive.',
        },
      },
    ],
  }),
};
