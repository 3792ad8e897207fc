import { askedWhen, flag, measure, optionalFlag } from '../../vocabulary/fact.js';
import { type Rule, rule } from '../../vocabulary/rule.js';
import { aloneToDepot, mustNotMove, outOfService, treatAsUnfit } from '../recurring.js';

const mayFallOff = flag({ hu: 'Leeshet', en: 'It may fall off' });

export const bodyDefects: Rule[] = [
  rule({
    type: 'plough-damaged',
    title: { hu: 'Sérült pályakotró vagy hókotró', en: 'Damaged obstacle deflector or snowplough' },
    facts: {
      clearanceMm: measure(
        { hu: 'Távolság a sínkoronától', en: 'Clearance above the railhead' },
        'mm',
        0,
        1000,
      ),
      mayFallOff,
    },
    outcomes: [
      {
        id: 'from-100',
        clause: 'E.1 I 6.3.5.1',
        when: (facts) => facts.clearanceMm >= 100 && !facts.mayFallOff,
        limits: { trainTo: 'destination' },
        text: {
          hu: 'Ha a sérült rész legalább 100 mm-re van a sínkoronától, és nem eshet le, a vonat sebességkorlátozás nélkül a célállomásig mehet.',
          en: 'If the damaged part clears the rail by 100 mm or more and cannot fall off, the train may go to its destination at full speed.',
        },
      },
      { ...aloneToDepot('E.1 I 6.3.5.1'), when: (facts) => facts.clearanceMm >= 100 && !facts.mayFallOff },
      {
        id: 'from-55',
        clause: 'E.1 I 6.3.5.1',
        when: (facts) => facts.clearanceMm >= 55 && facts.clearanceMm < 100 && !facts.mayFallOff,
        limits: {
          maxSpeedKmh: 25,
          maxSpeedOverPointsKmh: 5,
          trainTo: 'next-station',
          aloneTo: 'next-station',
        },
        owes: ['request-technical-rescue'],
        text: {
          hu: '55 és 100 mm közötti távolságnál legfeljebb 25, váltókon 5 km/h-val a következő állomásig mehet; oda kérjen műszaki mentést.',
          en: 'From 55 to under 100 mm, go to the next station at up to 25 km/h and 5 over points; request technical rescue there.',
        },
      },
      {
        id: 'under-55',
        clause: 'E.1 I 6.3.5.1',
        when: (facts) => facts.clearanceMm < 55,
        limits: mustNotMove,
        owes: ['request-technical-rescue'],
        text: {
          hu: '55 mm-nél kisebb távolságnál ne menjen tovább; kérjen műszaki mentést.',
          en: 'Under 55 mm, go no further; request technical rescue.',
        },
      },
      { ...treatAsUnfit('E.1 I 6.3.5.1'), when: (facts) => facts.clearanceMm < 55 },
      {
        id: 'may-fall-off',
        clause: 'E.1 I 6.3.5.1',
        ownReading: true,
        when: (facts) => facts.clearanceMm >= 55 && facts.mayFallOff,
        limits: outOfService,
        owes: ['request-technical-rescue'],
        text: {
          hu: 'Ha a kotró leeshet, a távolságtól függetlenül ne menjen tovább; kérjen műszaki mentést.',
          en: 'If it may fall off, go no further whatever the clearance; request technical rescue.',
        },
      },
    ],
  }),
  rule({
    type: 'buffer-damaged',
    title: { hu: 'Ütközősérülés', en: 'Damaged buffer' },
    facts: {
      coupledEnd: flag({ hu: 'A vonattal kapcsolt végen van', en: 'It is at the coupled end' }),
      mayFallOff,
      secured: askedWhen(
        [{ fact: 'mayFallOff', is: [true, 'unknown'] }],
        optionalFlag({ hu: 'Leesés ellen rögzítve', en: 'Secured against falling' }),
      ),
    },
    outcomes: [
      {
        id: 'unsecured',
        clause: 'E.1 I 6.3.5.2',
        when: (facts) => facts.mayFallOff && !facts.secured,
        limits: mustNotMove,
        text: {
          hu: 'Amíg a leeséssel fenyegető ütköző nincs rögzítve, a mozdony nem közlekedhet.',
          en: 'Until a buffer that may fall off is secured, the locomotive must not run.',
        },
      },
      {
        id: 'secured',
        clause: 'E.1 I 6.3.5.2',
        when: (facts) => facts.mayFallOff && facts.secured === true,
        limits: { trainTo: 'nowhere', aloneTo: 'depot' },
        text: {
          hu: 'Leesés ellen rögzített ütközővel csak mozdonyvonatként mehet, a legközelebbi telephelyig.',
          en: 'With the buffer secured against falling, run only light, to the nearest depot.',
        },
      },
      {
        id: 'coupled-end',
        clause: 'E.1 I 6.3.5.2',
        when: (facts) => !facts.mayFallOff && facts.coupledEnd,
        limits: { maxSpeedKmh: 25, maxSpeedOverPointsKmh: 5, trainTo: 'next-station' },
        text: {
          hu: 'Ha a kapcsolt vég ütközője vagy energiaemésztő eleme sérült, legfeljebb 25, váltókon 5 km/h-val a legközelebbi állomásig viheti a vonatot. Személyszállító ingavonatot nem tolhat.',
          en: 'With a damaged buffer or crash element at the coupled end, take the train to the nearest station at up to 25 km/h and 5 over points. Do not propel a push-pull passenger train.',
        },
      },
      {
        id: 'no-propelling',
        clause: 'E.1 I 6.3.5.2',
        ownReading: true,
        when: (facts) => !facts.mayFallOff && facts.coupledEnd,
        limits: { bans: ['propelling'] },
        text: {
          hu: 'A sérült ütközővel más vonatot se toljon.',
          en: 'Propel no other train on that buffer either.',
        },
      },
      {
        id: 'free-end',
        clause: 'E.1 I 6.3.5.2',
        when: (facts) => !facts.mayFallOff && !facts.coupledEnd,
        limits: { trainTo: 'destination' },
        text: {
          hu: 'Ha a szabad vég ütközője sérült, és nem eshet le, a vonatot a célállomásig viheti.',
          en: 'If the buffer is at the free end and cannot fall off, take the train to its destination.',
        },
      },
      { ...aloneToDepot('E.1 I 6.3.5.2'), when: (facts) => !facts.mayFallOff },
    ],
  }),
  rule({
    type: 'drawgear-broken',
    title: { hu: 'Vonókészülék-szakadás', en: 'Broken drawgear' },
    outcomes: [
      {
        id: 'light-to-depot',
        clause: 'E.1 I 6.3.5.3',
        limits: { trainTo: 'nowhere', aloneTo: 'depot' },
        text: {
          hu: 'Vonatot nem továbbíthat; mozdonyvonatként a telephelyre mehet.',
          en: 'It cannot work a train; it may run light to the depot.',
        },
      },
    ],
  }),
  rule({
    type: 'windscreen-damaged',
    everyday: true,
    title: { hu: 'Sérült homlokablak', en: 'Damaged windscreen' },
    facts: {
      obstructsView: flag({
        hu: 'Zavarja a pálya vagy a jelzések megfigyelését',
        en: 'It obstructs the view of the line or the signals',
      }),
      insecureOrLeaking: askedWhen(
        [{ fact: 'obstructsView', is: [false] }],
        optionalFlag({
          hu: 'Az ablak meglazult, vagy a fülke huzatos, beázik',
          en: 'The pane is insecure, or lets in a draught or water',
        }),
      ),
    },
    outcomes: [
      {
        id: 'obstructs-view',
        clause: 'E.1 I 6.3.5.4',
        when: ({ obstructsView }) => obstructsView,
        limits: { maxSpeedKmh: 25, trainTo: 'next-station', aloneTo: 'depot' },
        text: {
          hu: 'Ha zavarja a kilátást, legfeljebb 25 km/h-val mehet: vonattal a legközelebbi állomásig, mozdonyvonatként a telephelyig.',
          en: 'If it obstructs the view, run at up to 25 km/h: to the nearest station with the train, or to the depot light.',
        },
      },
      {
        id: 'view-clear',
        clause: 'E.1 I 6.3.5.4',
        when: ({ obstructsView }) => !obstructsView,
        waives: ['leave-depot'],
        text: {
          hu: 'Ha a kilátást nem zavarja, de az ablak meglazult, vagy zavaró a huzat, a sebességről és a segélykérésről Ön dönt.',
          en: 'If the view is clear but the pane is insecure or lets the weather in, you decide on the speed and on assistance.',
        },
      },
      {
        id: 'insecure',
        clause: 'E.1 I 3.1',
        when: ({ obstructsView, insecureOrLeaking }) => !obstructsView && insecureOrLeaking === true,
        limits: { bans: ['leave-depot'] },
        text: {
          hu: 'Üzemveszélyes szélvédővel, huzatos vagy beázó vezetőfülkével a jármű nem járhat ki a telephelyről.',
          en: 'With an unsafe windscreen, or a cab that lets in a draught or water, the vehicle must not leave a depot.',
        },
      },
    ],
  }),
];
