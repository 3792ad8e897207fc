import { flag } from '../../vocabulary/fact.js';
import { type Rule, rule } from '../../vocabulary/rule.js';
import { mustNotMove, staysInDepot, treatAsUnfit } from '../recurring.js';

export const driveDefects: Rule[] = [
  rule({
    type: 'gearcase-noise',
    title: { hu: 'Zaj vagy füst a fogaskerékházból', en: 'Noise or smoke from a gearcase' },
    facts: { wheelsetLocked: flag({ hu: 'Valamelyik kerékpár nem forog', en: 'A wheelset is locked' }) },
    outcomes: [
      {
        id: 'locked',
        clause: 'E.1 I 6.3.4.1',
        when: ({ wheelsetLocked }) => wheelsetLocked,
        limits: mustNotMove,
        owes: ['request-technical-rescue'],
        text: {
          hu: 'Blokkolt kerékpárral a mozdony saját erejéből nem mozoghat. Kérjen műszaki mentést.',
          en: 'With a locked wheelset the locomotive must not move under its own power. Request technical rescue.',
        },
      },
      { ...treatAsUnfit('E.1 I 6.3.4.1'), when: ({ wheelsetLocked }) => wheelsetLocked },
      {
        id: 'turning',
        clause: 'E.1 I 6.3.4.1',
        when: ({ wheelsetLocked }) => !wheelsetLocked,
        limits: { maxSpeedKmh: 10, trainTo: 'next-station' },
        text: {
          hu: 'Ha a kerékpárok forognak, selejtezze le a hibás forgóvázat; utána legfeljebb 10 km/h-val a következő állomásig viheti a vonatot.',
          en: 'If the wheelsets still turn, cut out that bogie; then take the train to the next station at up to 10 km/h.',
        },
      },
      {
        id: 'turning-alone',
        clause: 'E.1 I 6.3.4.1',
        ownReading: true,
        when: ({ wheelsetLocked }) => !wheelsetLocked,
        limits: { aloneTo: 'next-station' },
        text: {
          hu: 'Mozdonyvonatként is csak a következő állomásig menjen.',
          en: 'As a light engine too, go no further than the next station.',
        },
      },
      staysInDepot,
    ],
  }),
  rule({
    type: 'gear-oil-loss',
    title: { hu: 'A hajtómű olaja elfolyt vagy elfolyhat', en: 'Gear oil lost, or about to be' },
    outcomes: [
      {
        id: 'cut-out-motor',
        clause: 'E.1 I 6.3.4.2',
        limits: { maxSpeedKmh: 60, trainTo: 'next-station', aloneTo: 'depot' },
        text: {
          hu: 'Selejtezze le a hajtóműhöz tartozó vontatómotort. A vonatot a legközelebbi állomásig viheti; mozdonyvonatként legfeljebb 60 km/h-val a legközelebbi telephelyig mehet.',
          en: 'Cut out that gearcase’s traction motor. Take the train to the nearest station; light, go to the nearest depot at up to 60 km/h.',
        },
      },
      {
        id: 'speed-with-train',
        clause: 'E.1 I 6.3.4.2',
        ownReading: true,
        text: { hu: 'A 60 km/h-t vonattal se lépje túl.', en: 'Keep to 60 km/h with a train too.' },
      },
      staysInDepot,
    ],
  }),
];
