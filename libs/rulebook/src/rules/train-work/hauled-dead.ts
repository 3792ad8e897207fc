import { certain, flag, optionalFlag } from '../../vocabulary/fact.js';
import { rule } from '../../vocabulary/rule.js';
import { recalculateBrakes } from '../recurring.js';
import { feedReversed } from './brake-test-due.js';

export const hauledDead = rule({
  type: 'hauled-dead',
  title: { hu: 'Mozdony hidegen továbbítása', en: 'A locomotive hauled dead' },
  facts: {
    reservoirPipeCoupled: certain(
      flag({
        hu: 'A főlégtartály-vezeték összekapcsolható, és a vontató mozdony nyomása nem nagyobb a hidegénél',
        en: 'The main reservoir pipe can be coupled, and the hauling locomotive’s pressure is no higher than the dead one’s',
      }),
    ),
    springBrakeUnguarded: certain(
      optionalFlag({
        hu: 'Rugóerőtárolós fékje van, amelynek tömlőszakadása nem fékezi be a vonatot',
        en: 'It has a spring brake whose burst hose would not brake the train',
      }),
    ),
    feedReversed,
  },
  outcomes: [
    {
      id: 'settings',
      clause: 'E.2 5.2.9',
      owes: [recalculateBrakes],
      text: {
        hu: 'A hideg mozdony fékezőszelepeit helyezze üzemen kívül, utánfékezőjét kapcsolja ki. Az üzemképes önműködő fékjét ne iktassa ki, és ne oldja a saját oldóberendezésével. A féksúlyát a kezelési utasítása adja meg.',
        en: 'Shut off the dead locomotive’s brake valves, and switch off its auxiliary braking stage. Leave its working automatic brake in, and do not use its own release. Its handbook gives the brake weight that counts.',
      },
    },
    {
      id: 'reservoir-pipe',
      clause: 'E.2 5.2.9',
      when: ({ reservoirPipeCoupled }) => reservoirPipeCoupled,
      text: {
        hu: 'Kapcsolja össze a főlégtartály-vezetéket. Amíg az nyomás alatt van, a hidegmeneti váltó nem lehet „Hideg” állásban.',
        en: 'Couple the main reservoir pipe. While that is under pressure, the cold-running cock must not be set to cold.',
      },
    },
    {
      id: 'by-handbook',
      clause: 'E.2 5.2.9',
      when: ({ reservoirPipeCoupled }) => !reservoirPipeCoupled,
      text: {
        hu: 'Ha a főlégtartály-vezeték nem kapcsolható össze, vagy a vontató mozdony nyomása a nagyobb, a készletlégtartályok táplálásáról a kezelési utasítás szerint gondoskodjon.',
        en: 'If the main reservoir pipe cannot be coupled, or the hauling locomotive’s pressure is the higher, feed the auxiliary reservoirs as its handbook says.',
      },
    },
    {
      id: 'spring-brake',
      clause: 'E.2 5.2.9',
      when: ({ springBrakeUnguarded }) => springBrakeUnguarded,
      text: {
        hu: 'Az ilyen rugóerőtárolós féket a vontatás előtt iktassa ki, és oldja fel kényszeroldással.',
        en: 'Isolate such a spring brake and force its release before hauling.',
      },
    },
    {
      id: 'simplified',
      clause: 'E.2 3.3.2',
      when: (facts) => facts.feedReversed,
      owes: ['brake-test-e'],
      text: {
        hu: 'Ha a besorozással a feltöltés iránya megfordult, E fékpróba kell.',
        en: 'If adding it has reversed the feed, an E test is due.',
      },
    },
    {
      id: 'continuity',
      clause: 'E.2 3.4.2',
      when: (facts) => !facts.feedReversed,
      owes: ['brake-test-k'],
      text: {
        hu: 'Ha a feltöltés iránya ugyanaz maradt, K fékpróba kell.',
        en: 'If the feed is as it was, a K test is due.',
      },
    },
  ],
});
