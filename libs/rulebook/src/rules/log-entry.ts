import { choice, written } from '../vocabulary/fact.js';
import { type Chapter, type Outcome, rule } from '../vocabulary/rule.js';
import { tellFleetControl } from './recurring.js';
import { brakeCalculation } from './train-work/brake-calculation.js';
import { brakeTestDue } from './train-work/brake-test-due.js';
import { brakeTest } from './train-work/brake-test.js';
import { crewEntries } from './train-work/crew.js';
import { hauledDead } from './train-work/hauled-dead.js';
import { trainSecured } from './train-work/train-secured.js';

const toTheMinute: Outcome<unknown> = {
  id: 'time',
  clause: 'E.1 I 5.4.6',
  text: {
    hu: 'A vonattal együtt lezárt mozdony lezárásának és nyitásának idejét percre pontosan kell előjegyezni.',
    en: 'When a locomotive is locked up with its train, the times of locking and unlocking are noted to the minute.',
  },
};

export const logEntries: Chapter = {
  rules: [
    rule({
      type: 'note',
      everyday: true,
      title: { hu: 'Megjegyzés', en: 'Note' },
      outcomes: [
        {
          id: 'logged',
          clause: 'E.1 I 3.7',
          text: {
            hu: 'A megjegyzés az üzemi naplóba kerül. Ha javítani kell valamit, járműhibaként jegyezze be.',
            en: 'The note goes into the operating log. If something needs repair, record it as a defect.',
          },
        },
      ],
    }),
    rule({
      type: 'equipment-missing',
      title: { hu: 'Hiányzó vagy sérült felszerelési tárgy', en: 'Equipment missing or damaged' },
      facts: { item: written({ hu: 'Felszerelési tárgy', en: 'Item' }) },
      outcomes: [
        {
          id: 'leave-depot',
          clause: 'E.1 I 3.1, 3.10',
          limits: { bans: ['leave-depot'] },
          owes: ['repair', tellFleetControl],
          text: {
            hu: 'Hiányos felszereléssel a jármű nem járhat ki a telephelyről.',
            en: 'The vehicle must not leave a depot until its equipment is complete.',
          },
        },
      ],
    }),
    rule({
      type: 'frost-protection',
      title: { hu: 'Fagymentesítés', en: 'Frost protection' },
      outcomes: [
        {
          id: 'logged',
          clause: 'E.1 I 3.11',
          text: {
            hu: 'A hideg dízelmozdony fagymentesítését az üzemi napló igazolja.',
            en: 'The log is the record that a cold diesel locomotive was protected against frost.',
          },
        },
      ],
    }),
    rule({
      type: 'locked',
      title: { hu: 'A mozdony lezárása', en: 'Locomotive locked' },
      outcomes: [toTheMinute],
    }),
    rule({
      type: 'unlocked',
      title: { hu: 'A mozdony nyitása', en: 'Locomotive unlocked' },
      outcomes: [toTheMinute],
    }),
    rule({
      type: 'seal-broken',
      title: { hu: 'Sérült vagy eltávolított plomba', en: 'Seal broken or removed' },
      facts: {
        sealOn: choice(
          { hu: 'A plomba helye', en: 'The seal was on' },
          {
            'cold-running-cock': { hu: 'Hidegmeneti váltó', en: 'The cold-running cock' },
            'train-protection': { hu: 'Vonatbefolyásoló berendezés', en: 'The train protection' },
            other: { hu: 'Egyéb', en: 'Something else' },
          },
        ),
      },
      outcomes: [
        {
          id: 'leave-depot',
          clause: 'E.1 I 3.1',
          limits: { bans: ['leave-depot'] },
          owes: [{ code: 'reseal', due: 'before-release', ownReading: true }, tellFleetControl],
          text: {
            hu: 'A jármű csak ép plombákkal járhat ki a telephelyről.',
            en: 'The vehicle may leave a depot only with its seals intact.',
          },
        },
        {
          id: 'report',
          clause: 'E.1 I 3.7',
          when: ({ sealOn }) => sealOn === 'other',
          owes: ['written-report'],
          text: {
            hu: 'A hidegmeneti váltó és a vonatbefolyásoló plombáján kívül minden felsértett plombáról vagy festékzárról írásbeli jelentés is kell.',
            en: 'Any seal or paint seal that the crew breaks, except on the cold-running cock or the train protection, is also reported in writing.',
          },
        },
      ],
    }),
    brakeTest,
    brakeTestDue,
    brakeCalculation,
    trainSecured,
    hauledDead,
    ...crewEntries,
  ],
};
