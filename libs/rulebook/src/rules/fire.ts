import { askedWhen, count, flag, optional, optionalFlag, written } from '../vocabulary/fact.js';
import { type Chapter, type Outcome, provisions, rule } from '../vocabulary/rule.js';
import { checkExtinguishers, type Counts, extinguishersShort, required, usable } from './extinguishers.js';
import { mustNotMove, tellFleetControl, treatAsUnfit } from './recurring.js';

const extinguishable = flag({
  hu: 'Hordozható készülékkel eloltható',
  en: 'It can be put out with portable extinguishers',
});
const underCatenary = optionalFlag({ hu: 'Felsővezeték alatt áll', en: 'It is under the catenary' }, true);

const stop: Outcome<unknown> = {
  id: 'stop',
  clause: 'E.1 I 5.2',
  text: {
    hu: 'Álljon meg mielőbb, lehetőleg közútról elérhető helyen, de ne alagútban, hídon, másik vonat mellett vagy keresztező távvezeték 40 m-es körzetében; ilyen helyen a vészféket is hidalja át. Az ajtókat a biztonságosabb oldalon engedje nyitni. Helyezze üzemen kívül a mozdonyt.',
    en: 'Stop soon, if possible where a road reaches, but not in a tunnel, on a bridge, beside another train or within 40 m of a crossing power line; override the passenger alarm to clear such a place. Release the doors on the safer side. Shut the locomotive down.',
  },
};

const burning: Outcome<{ extinguishable: boolean; underCatenary: boolean }>[] = [
  stop,
  {
    id: 'raise-alarm',
    clause: 'E.1 I 5.2',
    owes: ['notify-fire-service'],
    text: {
      hu: 'Azonnal hívja a katasztrófavédelmet, és ha nem kockáztatja a testi épségét, kezdje meg az oltást. Vízzel vagy habbal csak a felsővezeték kikapcsolása és földelése után szabad oltani. Maradjon a helyszínen, biztonságos helyen, és tájékoztassa a tűzoltókat.',
      en: 'Call the fire service at once and, if it is safe for you, start fighting the fire. Use no water or foam until the catenary is off and earthed. Stay on site, out of danger, and brief the fire crew.',
    },
  },
  {
    id: 'draw-clear',
    clause: 'E.1 I 5.2',
    text: {
      hu: 'Ha megoldható, előbb rögzítse a járműveket, majd kapcsolja le az égő járművet, és húzza el tőle a többit.',
      en: 'If you can, and once the vehicles are secured, uncouple the burning one and draw the others clear.',
    },
  },
  {
    id: 'in-depot',
    clause: 'E.1 I 5.2',
    when: (_, { setting }) => setting === 'depot',
    owes: ['notify-depot-officer'],
    text: {
      hu: 'Telephelyen az Üzemi Rendben kijelölt munkavállalót is értesítse.',
      en: 'In a depot, also tell the officer whom its local rules name.',
    },
  },
  {
    id: 'catenary-off',
    clause: 'E.1 I 5.2',
    when: (facts) => !facts.extinguishable && facts.underCatenary,
    owes: ['request-catenary-isolation'],
    text: {
      hu: 'Ha a tűz hordozható készülékkel nem oltható el, kérje a felsővezeték feszültségmentesítését.',
      en: 'If portable extinguishers will not put it out, ask for the catenary to be switched off.',
    },
  },
];

const anyUsed = [{ fact: 'extinguishersUsed', above: 0 }];

export const fires: Chapter = {
  rules: [
    rule({
      type: 'own-vehicle',
      title: { hu: 'Tűz a vontatójárművön', en: 'Fire on the traction vehicle' },
      facts: { extinguishable, underCatenary },
      outcomes: [
        ...burning,
        {
          id: 'seal',
          clause: 'E.1 I 5.2',
          limits: { ...mustNotMove, bans: ['entry'] },
          owes: [
            { code: 'seal-vehicle', due: 'when-possible', ownReading: true },
            'fire-investigation',
            { code: 'notify-fleet-control', clause: 'E.1 I 1.6.1' },
            { code: 'repair', clause: 'E.1 I 1.6.1' },
          ],
          text: {
            hu: 'A tűz után az elvontatáshoz szükséges kezelőszerveken kívül semmihez ne nyúljon, és zárja le a külső ajtókat. A mozdonyra csak a tűzvizsgálók léphetnek; javítani a vizsgálat után szabad.',
            en: 'After the fire touch nothing but the controls needed for hauling, and lock the outer doors. Only the fire investigators may enter, and repair waits for them.',
          },
        },
        treatAsUnfit('E.1 I 5.2'),
      ],
    }),
    rule({
      type: 'hauled-vehicle',
      title: { hu: 'Tűz a vontatott járművön', en: 'Fire on a hauled vehicle' },
      facts: { extinguishable, underCatenary },
      outcomes: [
        ...burning,
        {
          id: 'hold-train',
          clause: 'E.1 I 5.2',
          trainLimits: { trainTo: 'nowhere' },
          until: 'obtain-authority',
          owes: [{ code: 'obtain-authority', ownReading: true }, tellFleetControl],
          text: {
            hu: 'Égő személykocsinál kapcsolja ki az energiaellátást és a szellőzést, és segítsen a menekítésben.',
            en: 'If a coach is burning, cut its power and ventilation and help people out.',
          },
        },
        {
          id: 'locomotive-fit',
          clause: 'E.1 I 5.2',
          ownReading: true,
          text: {
            hu: 'Más jármű tüzétől a mozdony nem válik szolgálatképtelenné. Ha vontatójármű égett, azt a saját pályaszámán, vontatójármű-tűzként jegyezze be, akkor is, ha hidegen vontatták.',
            en: 'Another vehicle’s fire does not make the locomotive unfit. If a traction vehicle burnt, even hauled cold, record that under its own number as a fire on the traction vehicle.',
          },
        },
      ],
    }),
    rule({
      type: 'signs-only',
      title: { hu: 'Tűzre utaló jel (füst, szikra, égett szag)', en: 'Signs of fire (smoke, sparks, smell)' },
      facts: { underCatenary },
      outcomes: [
        stop,
        {
          id: 'inspect',
          clause: 'E.1 I 5.2',
          ownReading: true,
          trainLimits: { trainTo: 'nowhere' },
          until: 'inspect-train',
          owes: ['inspect-train'],
          text: {
            hu: 'Vizsgálja át a vonatot, mielőtt továbbindul. Amíg tüzet nem talál, a mozdony üzemképes marad.',
            en: 'Inspect the train before going on. Unless you find a fire, the locomotive stays fit.',
          },
        },
      ],
    }),
  ],
  everyType: provisions({
    facts: {
      dangerousGoods: optionalFlag({
        hu: 'Veszélyes áru van az égő vagy a vele kapcsolt járműben',
        en: 'Dangerous goods are in the burning vehicle or next to it',
      }),
      unNumber: askedWhen(
        [{ fact: 'dangerousGoods', is: [true] }],
        optional(written({ hu: 'UN-szám', en: 'UN number' }, 'un-number')),
      ),
      extinguishersUsed: optional(
        count({ hu: 'Elhasznált tűzoltó készülékek', en: 'Extinguishers used' }, 0, 50),
      ),
      usable: askedWhen(anyUsed, usable),
      required: askedWhen(anyUsed, required),
    },
    check: checkExtinguishers,
    outcomes: [
      {
        id: 'dangerous-goods',
        clause: 'E.1 I 5.2',
        when: ({ dangerousGoods, unNumber }) => dangerousGoods || unNumber !== undefined,
        owes: ['state-un-number'],
        text: {
          hu: 'Veszélyes áru esetén a tűz bejelentésekor közölje az UN-számot.',
          en: 'With dangerous goods, give their UN number when you report the fire.',
        },
      },
      ...extinguishersShort<Counts & { extinguishersUsed?: number }>(
        (facts) => Number(facts.extinguishersUsed) > 0 || Number(facts.usable) < Number(facts.required),
      ),
    ],
  }),
};
