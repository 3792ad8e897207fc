import { flag, optionalFlag } from '../vocabulary/fact.js';
import { type Chapter, rule } from '../vocabulary/rule.js';
import { detectorRemoved } from './detector-removed.js';
import { etcsEvent, etcsTrackside } from './etcs.js';
import { signallingFailures, trackFaults } from './line-failures.js';
import { driverReports } from './recurring.js';
import { signalFaults } from './signal-fault.js';

export const linesideFaults: Chapter = {
  rules: [
    ...signalFaults,
    ...signallingFailures,
    rule({
      type: 'cab-signal-lost',
      title: { hu: 'Kimaradó vezetőállás-jelzés', en: 'Cab signal lost' },
      facts: {
        persistsInNextBlock: optionalFlag({
          hu: 'A következő térközben is fennáll',
          en: 'It persists in the next block',
        }),
      },
      outcomes: [
        {
          id: 'one-block',
          clause: 'E.1 IV/A 5.9.5',
          when: ({ persistsInNextBlock }) => !persistsInNextBlock,
          text: {
            hu: 'Ha egy szabad térközjelző után kimarad a jelfeladás, figyelje, visszatér-e a következő térközben.',
            en: 'If the cab signal drops out after a clear block signal, watch whether it returns in the next block.',
          },
        },
        {
          id: 'persists',
          clause: 'E.1 IV/A 5.9.5',
          when: ({ persistsInNextBlock }) => persistsInNextBlock,
          text: {
            hu: 'Ha a következő térközben sincs jelfeladás, az F.2. szerint járjon el.',
            en: 'If it is still missing in the next block, proceed per F.2.',
          },
        },
        driverReports('E.1 IV/A 5.9.5'),
      ],
    }),
    etcsTrackside,
    etcsEvent,
    ...trackFaults,
    rule({
      type: 'flooded-track',
      title: { hu: 'Vízzel borított pálya', en: 'Flooded track' },
      facts: {
        aboveRailhead: flag({ hu: 'A víz a sínkorona fölött áll', en: 'The water is above the railhead' }),
        reachesElectrics: flag({
          hu: 'Elérheti a járművek villamos berendezéseit',
          en: 'It could reach the vehicles’ electrics',
        }),
      },
      outcomes: [
        {
          id: 'stop',
          clause: 'E.1 I 4.5',
          text: { hu: 'Álljon meg a vízzel borított pályarész előtt.', en: 'Stop short of the water.' },
        },
        {
          id: 'above-railhead',
          clause: 'E.1 I 4.5',
          when: ({ aboveRailhead }) => aboveRailhead,
          trainLimits: { maxSpeedKmh: 5 },
          until: 'spot-passed',
          owes: [{ code: 'spot-passed', ownReading: true }, 'obtain-authority'],
          text: {
            hu: 'Sínkorona fölötti vízen csak a pályafelügyelet szakemberének engedélyével és jelenlétében haladhat át, legfeljebb 5 km/h-val.',
            en: 'Water above the railhead may be crossed only with the track supervisor’s authority and in their presence, at up to 5 km/h.',
          },
        },
        {
          id: 'reaches-electrics',
          clause: 'E.1 I 4.5',
          when: ({ reachesElectrics }) => reachesElectrics,
          trainLimits: { trainTo: 'nowhere' },
          until: 'obtain-authority',
          owes: [{ code: 'obtain-authority', ownReading: true }],
          text: {
            hu: 'Ha a víz elérheti a vonat legalsó villamos berendezését, egyáltalán nem haladhat át.',
            en: 'If it could reach the train’s lowest electrical equipment, do not cross at all.',
          },
        },
        driverReports('E.1 I 4.5'),
      ],
    }),
    rule({
      type: 'snowdrift',
      title: { hu: 'Hófúvás', en: 'Snowdrift' },
      outcomes: [
        {
          id: 'snow',
          clause: 'E.1 I 4.5',
          text: {
            hu: 'A nagyobb hófúvást, és ha a hótól az alakjelzők jelzése kétes, mielőbb jelenteni kell.',
            en: 'Large drifts, and semaphores that snow makes doubtful, are reported as soon as possible.',
          },
        },
        driverReports('E.1 I 4.5'),
      ],
    }),
    detectorRemoved,
  ],
};
