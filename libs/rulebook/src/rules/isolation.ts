import { type Equipment, equipment } from '../vocabulary/equipment.js';
import { askedWhen, flag, optional, written } from '../vocabulary/fact.js';
import type { ReportItemName } from '../vocabulary/labels.js';
import { type Chapter, provisions, rule } from '../vocabulary/rule.js';
import { evmOrMirel, only, system } from './isolated-system.js';
import { plannedIsolations } from './planned-isolation.js';
import { aloneToDepot, operatorsF2Speed } from './recurring.js';

const failureReport: ReportItemName[] = [
  'necessity',
  'symptom',
  'mirelCode',
  'mirelCodeUnavailable',
  'location',
  'concurrentActivity',
  'signalAspect',
  'otherFactors',
];

const failure = rule({
  type: 'failure',
  title: { hu: 'Kiiktatás meghibásodás miatt', en: 'Isolated after a failure' },
  reportItems: failureReport,
  facts: {
    system: system(...equipment),
    mirelCode: askedWhen(
      [{ fact: 'system', is: ['mirel'] }],
      optional(written({ hu: 'Mirel-hibakód', en: 'Mirel error code' }, 'mirel-code')),
    ),
    evmAvailable: askedWhen(
      [{ fact: 'system', is: ['indusi'] }],
      flag({ hu: 'Az EÉVB bekapcsolható', en: 'The EVM can be switched on' }),
    ),
  },
  check(facts) {
    if (facts.mirelCode === undefined || facts.system === 'mirel') return undefined;
    const message = { hu: 'Hibakód csak Mirelhez adható meg.', en: 'Only a Mirel has an error code.' };
    return { field: 'facts.mirelCode', message };
  },
  outcomes: [
    {
      id: 'evm',
      clause: 'E.1 IV/A 5.9.4, 2.3',
      when: evmOrMirel,
      limits: { speedSetElsewhere: true },
      owes: [{ code: 'written-report', clause: 'E.1 IV/A 5.9.7' }],
      text: {
        hu: 'Ha az EÉVB-elvű berendezés (EVM, Mirel) indokolatlanul fékez, és nem hozható üzemképes állapotba, iktassa ki; kettős kiiktatásfelügyeletnél villamosan és levegősen is. A sebességet az F.2. szabja meg.',
        en: 'If the EVM or Mirel brakes without cause and cannot be reset, isolate it; where both cut-outs are supervised, use the switch and the cock. The speed is per F.2.',
      },
    },
    {
      id: 'mirel-code',
      clause: 'E.1 IV/A 5.9.7',
      when: only('mirel'),
      text: {
        hu: 'A Mirel hibakódját bele kell írni az írásbeli jelentésbe.',
        en: 'The written report must give the Mirel’s error code.',
      },
      workedOut({ mirelCode }, { settings }) {
        const meaning = mirelCode && settings.mirelCodes[mirelCode];
        if (!meaning) return {};
        return {
          text: {
            hu: `${mirelCode} a vasúti társaság jegyzéke szerint: ${meaning.hu}`,
            en: `${mirelCode} in the railway’s own list: ${meaning.en}`,
          },
          details: { mirelCodeMeaning: { ...meaning } },
          settings: { [`mirelCodes.${mirelCode}`]: { ...meaning } },
        };
      },
    },
    {
      id: 'indusi',
      clause: 'E.1 IV/B 4.7.4',
      when: only('indusi'),
      limits: { speedSetElsewhere: true },
      owes: [{ code: 'written-report', clause: 'E.1 IV/B 4.7.6' }],
      text: {
        hu: 'A hibás Indusinál előbb mérlegelje a Störbetrieb üzemmódot. Ha az sem működik, iktassa ki villamosan és levegősen. A sebességet az F.2. szabja meg.',
        en: 'With a failed Indusi, first consider Störbetrieb. If that does not work either, isolate it electrically and pneumatically. The speed is per F.2.',
      },
    },
    {
      id: 'activate-evm',
      clause: 'E.1 IV/B 4.7',
      when: (facts) => facts.system === 'indusi' && facts.evmAvailable === true,
      owes: ['activate-evm'],
      text: {
        hu: 'Ha van bekapcsolható EÉVB, aktiválja a kiiktatott Indusi helyett.',
        en: 'If the vehicle has a usable EVM, switch it on in place of the Indusi.',
      },
    },
    {
      id: 'etcs',
      clause: 'ETCS 6.3',
      when: only('etcs'),
      text: {
        hu: 'A hibás ETCS-t a kezelési szabályzat szerint iktassa ki, és szóljon az ETCS-forgalomszabályozónak.',
        en: 'Isolate a failed ETCS as its handbook says, and tell the ETCS signaller.',
      },
    },
    {
      id: 'etcs-speed',
      clause: 'ETCS 6.3',
      ownReading: true,
      when: only('etcs'),
      limits: { speedSetElsewhere: true },
      text: {
        hu: 'ETCS nélkül az F.2. szerinti sebességgel haladjon.',
        en: 'Without ETCS, run at the speed per F.2.',
      },
    },
    {
      id: 'vigilance',
      clause: 'E.1 III 2.3',
      when: only('vigilance'),
      limits: { speedSetElsewhere: true },
      text: {
        hu: 'Használhatatlan éberségi berendezéssel az eljárást és a sebességet az F.2. szabja meg.',
        en: 'With an unusable vigilance device, the procedure and the speed are per F.2.',
      },
    },
    operatorsF2Speed<{ system: Equipment }>((facts) => [facts.system]),
  ],
});

const stoerbetrieb = rule({
  type: 'stoerbetrieb',
  title: { hu: 'Störbetrieb üzemmód hiba miatt', en: 'Störbetrieb after a fault' },
  reportItems: failureReport,
  facts: { system: system('indusi') },
  outcomes: [
    {
      id: 'to-destination',
      clause: 'E.1 IV/B 4.7, 4.7.4.1',
      limits: { maxSpeedKmh: 100, trainTo: 'destination' },
      owes: [{ code: 'written-report', clause: 'E.1 IV/B 4.7.6' }],
      text: {
        hu: 'Störbetrieb üzemmódban a vonat a célállomásig mehet, legfeljebb 100 km/h-val, ha az éberségi berendezés jól működik.',
        en: 'In Störbetrieb the train may go on to its destination at up to 100 km/h, provided that the vigilance device works.',
      },
    },
    aloneToDepot('E.1 IV/B 4.7'),
  ],
});

export const isolations: Chapter = {
  rules: [failure, stoerbetrieb, ...plannedIsolations],
  everyType: provisions({
    facts: { system: system(...equipment) },
    outcomes: [
      {
        id: 'leave-depot-evm',
        clause: 'E.1 IV/A 2.1',
        when: evmOrMirel,
        limits: { bans: ['leave-depot'] },
        text: {
          hu: 'Kiiktatott EÉVB-elvű berendezéssel a jármű csak hidegen vontatva hagyhatja el a telephelyet.',
          en: 'With its EVM or Mirel isolated, the vehicle may leave a depot only hauled cold.',
        },
      },
      {
        id: 'leave-depot-indusi',
        clause: 'E.1 IV/B 2.1',
        when: only('indusi'),
        limits: { bans: ['leave-depot'] },
        text: {
          hu: 'Amíg az Indusi nem működik teljes értékűen, a jármű csak hidegen vontatva hagyhatja el a telephelyet.',
          en: 'Until its Indusi is fully working, the vehicle may leave a depot only hauled cold.',
        },
      },
      {
        id: 'leave-depot-vigilance',
        clause: 'E.1 III 2.1',
        when: only('vigilance'),
        limits: { bans: ['leave-depot'] },
        text: {
          hu: 'Működő éberségi berendezés nélkül a jármű csak hidegen vontatva hagyhatja el a telephelyet.',
          en: 'Without a working vigilance device, the vehicle may leave a depot only hauled cold.',
        },
      },
      {
        id: 'leave-depot-etcs',
        clause: 'E.1 I 3.1',
        ownReading: true,
        when: (facts) => facts.system === 'etcs' && !('isolated' in facts && facts.isolated === false),
        limits: { bans: ['leave-depot'] },
        text: {
          hu: 'Kiiktatott ETCS-szel a jármű csak hidegen vontatva hagyja el a telephelyet.',
          en: 'With its ETCS isolated, the vehicle should leave a depot only hauled cold.',
        },
      },
    ],
  }),
};
