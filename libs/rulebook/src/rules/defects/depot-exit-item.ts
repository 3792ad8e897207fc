import { askedWhen, choice, type Fact, optionalFlag } from '../../vocabulary/fact.js';
import { rule } from '../../vocabulary/rule.js';
import { fedBySpeedometer } from '../isolated-system.js';
import {
  beforeService,
  finishTheRun,
  mustNotMove,
  noServiceOnFaultyBrake,
  operatorsF2Speed,
  stands,
} from '../recurring.js';

/** What E.1 I 3.1 lists and no other rule covers. */
const depotExitItems = {
  horn: { hu: 'Kürt', en: 'Horn' },
  lights: { hu: 'Fényjelző berendezés', en: 'Lights' },
  radio: { hu: 'Mozdonyrádió', en: 'Cab radio' },
  recorder: { hu: 'Adatrögzítő', en: 'Data recorder' },
  wipers: { hu: 'Ablaktörlő', en: 'Wipers' },
  demister: { hu: 'Páramentesítő', en: 'Demister' },
  sanders: { hu: 'Homokoló', en: 'Sanders' },
  mirrors: { hu: 'Visszapillantó tükör vagy kamera', en: 'Rear-view mirrors or cameras' },
  doors: { hu: 'A vezetőfülke nyílászárói', en: 'Cab doors and windows' },
  'cab-climate': { hu: 'A vezetőfülke fűtése, hűtése', en: 'Cab heating and cooling' },
  'cab-sealing': { hu: 'Beázás vagy huzat a vezetőfülkében', en: 'A leak or draught in the cab' },
  'windscreen-dirty': { hu: 'Szennyezett szélvédő', en: 'Dirty windscreen' },
  scotches: { hu: 'Rögzítősaruk', en: 'Scotches' },
  instruments: { hu: 'Műszerek, jelzőlámpák, diagnosztika', en: 'Instruments, lamps and diagnostics' },
  'safety-equipment': { hu: 'Biztonsági és védelmi berendezések', en: 'Safety and protective equipment' },
  'signalling-kit': { hu: 'Jelzőeszközök', en: 'Hand signalling kit' },
  'protection-test': {
    hu: 'Lejárt éberségi vagy vonatbefolyásoló-vizsgálat',
    en: 'Lapsed test of vigilance or train protection',
  },
  'direct-brake': { hu: 'Kiegészítő fék', en: 'Direct brake' },
  'hand-brake': { hu: 'Kézifék, rögzítőfék', en: 'Hand brake' },
  tools: { hu: 'Felszerelési tárgyak', en: 'Tools and loose equipment' },
  'door-control': { hu: 'Ajtóvezérlés', en: 'Door control' },
  'remote-control': { hu: 'Távvezérlés', en: 'Multiple-working control' },
  'passenger-information': { hu: 'Utastájékoztató', en: 'Passenger information' },
};

const asked = (item: string, fact: Fact<boolean>): Fact<boolean | undefined> =>
  askedWhen([{ fact: 'item', is: [item] }], fact);

type Item = { item: string } & Partial<
  Record<'oneToneWorks' | 'frontLightWorks' | 'poorVisibility' | 'portableLamp' | 'otherContact', boolean>
>;

const hornIsOut = ({ item, oneToneWorks }: Item): boolean => item === 'horn' && !oneToneWorks;
const lightsAreOut = ({ item, frontLightWorks }: Item): boolean => item === 'lights' && !frontLightWorks;
const isBrake = ({ item }: Item): boolean => item === 'direct-brake' || item === 'hand-brake';

const appendixB2 = '(EU) 2019/773 B2';

export const depotExitItem = rule({
  type: 'depot-exit-item',
  everyday: true,
  title: {
    hu: 'A kijáráshoz szükséges berendezés hibája',
    en: 'Fault in something needed to leave a depot',
  },
  facts: {
    item: choice({ hu: 'Berendezés', en: 'Item' }, depotExitItems),
    oneToneWorks: asked('horn', optionalFlag({ hu: 'Az egyik hang szól', en: 'One tone still works' })),
    frontLightWorks: asked(
      'lights',
      optionalFlag({ hu: 'Legalább egy homloklámpa világít', en: 'At least one front light works' }),
    ),
    poorVisibility: asked(
      'lights',
      optionalFlag({
        hu: 'Sötét van, vagy korlátozott a távolbalátás',
        en: 'It is dark, or visibility is poor',
      }),
    ),
    portableLamp: askedWhen(
      [{ fact: 'poorVisibility', is: [true, 'unknown'] }],
      optionalFlag({
        hu: 'Hordozható fehér lámpa van a vonat elején',
        en: 'A portable white lamp is on the front',
      }),
    ),
    otherContact: asked(
      'radio',
      optionalFlag({
        hu: 'Más módon elérhető a forgalmi szolgálat',
        en: 'There is another means of contact',
      }),
    ),
    beforeService: askedWhen([{ fact: 'item', is: ['radio', 'direct-brake', 'hand-brake'] }], beforeService),
  },
  outcomes: [
    {
      id: 'leave-depot',
      clause: 'E.1 I 3.1',
      limits: { bans: ['leave-depot'] },
      text: {
        hu: 'Ez a kijárás feltétele: amíg nincs rendben, a jármű nem hagyhatja el a telephelyet.',
        en: 'This is a condition for leaving a depot: until it is put right, the vehicle must not leave one.',
      },
    },
    {
      id: 'horn',
      clause: 'F.1 6.2.11',
      when: hornIsOut,
      limits: { speedSetElsewhere: true },
      text: {
        hu: 'Használhatatlan kürttel az eljárást és a sebességet az F.2. szabja meg.',
        en: 'With an unusable horn, the procedure and the speed are per F.2.',
      },
    },
    {
      id: 'radio',
      clause: 'ETCS 6.5, 6.6',
      ownReading: true,
      when: ({ item }) => item === 'radio',
      limits: { speedSetElsewhere: true },
      text: {
        hu: 'A rádió üzemképtelen, ha nem lehet vele hívni, vagy 1 percen túl nincs hálózata. Más eszközön szóljon a forgalomszabályozónak; a sebességet az F.2. szabja meg.',
        en: 'The radio counts as failed if it cannot call, or has no network for over a minute. Tell the signaller by other means; the speed is per F.2.',
      },
    },
    {
      id: 'report',
      clause: appendixB2,
      when: ({ item }, { setting }) => ['horn', 'lights', 'radio'].includes(item) && setting !== 'depot',
      owes: ['notify-traffic-control'],
      text: {
        hu: 'A kürt, a homloklámpák és a rádió hibáját mindig jelentse a forgalmi szolgálatnak. Ha a kürt egyik hangja szól, egy homloklámpa világít, illetve van más értekezési lehetőség, a távolság nincs korlátozva.',
        en: 'Always tell traffic control of a failed horn, front light or radio. With one tone, one front light or another means of contact, the distance is not limited.',
      },
    },
    {
      id: 'to-repair-point',
      clause: appendixB2,
      ownReading: true,
      when: (facts) =>
        hornIsOut(facts) || lightsAreOut(facts) || (facts.item === 'radio' && !facts.otherContact),
      limits: { trainTo: 'depot', aloneTo: 'depot' },
      text: {
        hu: 'Kürt, homloklámpa vagy értekezési lehetőség nélkül csak a legközelebbi telephelyig menjen, ahol a hiba javítható vagy a jármű cserélhető. Kürt nélkül készüljön megállni minden útátjáró előtt, ahol jelezni kell, és csak akkor haladjon át, ha az biztonságos; lámpa nélkül szükség szerint kürtöljön.',
        en: 'With no horn, front light or means of contact, go only to the nearest depot, to mend it or change the vehicle. With no horn, be ready to stop at each crossing where it must be sounded, and cross only when it is safe; with no light, sound the horn as needed.',
      },
    },
    {
      id: 'portable-lamp',
      clause: appendixB2,
      when: (facts) => lightsAreOut(facts) && facts.poorVisibility === true,
      limits: { speedSetElsewhere: true },
      text: {
        hu: 'Sötétben vagy rossz látási viszonyok között homloklámpa nélkül az erre a hibára megszabott sebesség érvényes.',
        en: 'With no front light in the dark or in poor visibility, the speed set for this failure holds.',
      },
    },
    {
      id: 'no-lamp',
      clause: appendixB2,
      when: (facts) => lightsAreOut(facts) && facts.poorVisibility === true && !facts.portableLamp,
      limits: { trainTo: 'next-station', aloneTo: 'next-station' },
      ...stands,
      text: {
        hu: 'Ha hordozható lámpa sincs, maradjon állva. Csak a forgalmi szolgálat rendelkezésére mehet a legközelebbi helyig, ahol felszabadítja a pályát.',
        en: 'With no portable lamp either, stay where you are. Only on the signaller’s order go to the nearest place that clears the line.',
      },
    },
    {
      id: 'radio-before-service',
      clause: appendixB2,
      ownReading: true,
      when: (facts) => facts.item === 'radio' && facts.beforeService === true,
      limits: mustNotMove,
      text: {
        hu: 'Hibás rádióval nem kezdhető szolgálat olyan vonalon, ahol a rádió kötelező. Más vonalra a telephely adhat menetengedélyt.',
        en: 'With a failed radio, service must not begin on a line that needs one. For another line the depot can permit a move.',
      },
    },
    {
      id: 'recorder',
      clause: 'E.1 IV/A 1.2.11, 2.2.3, 2.3',
      ownReading: true,
      followsRegister: true,
      when: ({ item }, situation) => item === 'recorder' && fedBySpeedometer(situation).length > 0,
      limits: { speedSetElsewhere: true },
      text: {
        hu: 'Adatrögzítési hibával a sebességmérő, vele az EÉVB-elvű berendezés is használhatatlan. Az ilyen jármű sebességét az F.2. szabja meg.',
        en: 'A recording fault makes the speedometer unusable, and with it an EVM or Mirel. On a vehicle that has one, the speed is per F.2.',
      },
    },
    { ...finishTheRun, when: isBrake },
    { ...noServiceOnFaultyBrake, when: (facts) => isBrake(facts) && facts.beforeService === true },
    operatorsF2Speed<Item>((facts, situation) => {
      if (facts.item === 'recorder') return fedBySpeedometer(situation);
      return hornIsOut(facts) ? ['horn'] : facts.item === 'radio' ? ['radio'] : [];
    }),
  ],
});
