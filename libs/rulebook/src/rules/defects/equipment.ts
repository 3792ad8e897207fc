import { certain, choice, flag, optional, optionalFlag, written } from '../../vocabulary/fact.js';
import { type Rule, rule, type Situation } from '../../vocabulary/rule.js';
import { checkExtinguishers, extinguishersShort, required, usable } from '../extinguishers.js';
import { aloneToDepot, operatorsF2Speed } from '../recurring.js';

/** The protection that reads the speedometer. Where the register is silent, the vehicle may have either. */
function fedBySpeedometer({ vehicle }: Situation): ('evm' | 'mirel')[] {
  return (['evm', 'mirel'] as const).filter((system) => vehicle?.equipment?.includes(system) ?? true);
}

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

export const equipmentDefects: Rule[] = [
  rule({
    type: 'speedometer-failed',
    title: { hu: 'A sebességmérő hibája', en: 'The speedometer has failed' },
    facts: {
      backupSpeedShown: flag({
        hu: 'A járművezérlő vagy a GPS mutatja a sebességet',
        en: 'The vehicle’s computer or GPS shows the speed',
      }),
    },
    outcomes: [
      {
        id: 'backup',
        clause: 'E.1 I 6.3.5.5',
        when: ({ backupSpeedShown }) => backupSpeedShown,
        limits: { trainTo: 'destination', bans: ['shunting'] },
        text: {
          hu: 'Ha más kijelző mutatja a sebességet, a vonatot a célállomásig viheti. Utána vonatot csak a legközelebbi telephelyig továbbíthat, és állomási tolatást nem végezhet.',
          en: 'If another display shows the speed, take the train to its destination. A later train may be worked only as far as the nearest depot, and the locomotive must not shunt in stations.',
        },
      },
      { ...aloneToDepot('E.1 I 6.3.5.5'), when: ({ backupSpeedShown }) => backupSpeedShown },
      {
        id: 'no-speed',
        clause: 'E.1 I 6.3.5.5',
        when: ({ backupSpeedShown }) => !backupSpeedShown,
        limits: { fitness: 'unfit', trainTo: 'next-station', aloneTo: 'next-station', bans: ['shunting'] },
        text: {
          hu: 'Ha semmi sem mutat sebességet, a percenként megtett útból becsülve menjen a következő állomásig. Ott a mozdony szolgálatképtelen.',
          en: 'If nothing shows the speed, judge it from the distance run each minute and go to the next station. There the locomotive is unfit.',
        },
      },
      {
        id: 'protection-unusable',
        clause: 'E.1 IV/A 2.2.3, 2.3',
        followsRegister: true,
        when: (_, situation) => fedBySpeedometer(situation).length > 0,
        limits: { speedSetElsewhere: true },
        text: {
          hu: 'Sebességmérő nélkül az EVM és a Mirel is használhatatlan, ezért az ilyen jármű sebességét az F.2. szabja meg.',
          en: 'Without the speedometer an EVM or Mirel is unusable too, so on a vehicle that has one the speed is per F.2.',
        },
      },
      operatorsF2Speed((_, situation) => fedBySpeedometer(situation)),
    ],
  }),
  rule({
    type: 'extinguishers-short',
    title: { hu: 'Hiányzó vagy üres tűzoltó készülék', en: 'Fire extinguishers missing or spent' },
    facts: { usable, required },
    check: checkExtinguishers,
    outcomes: extinguishersShort(() => true),
  }),
  rule({
    type: 'depot-exit-item',
    title: {
      hu: 'A kijáráshoz szükséges berendezés hibája',
      en: 'Fault in something needed to leave a depot',
    },
    facts: { item: choice({ hu: 'Berendezés', en: 'Item' }, depotExitItems) },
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
        when: ({ item }) => item === 'horn',
        limits: { speedSetElsewhere: true },
        text: {
          hu: 'Használhatatlan kürttel az eljárást és a sebességet az F.2. szabja meg.',
          en: 'With an unusable horn, the procedure and the speed are per F.2.',
        },
      },
      {
        id: 'radio',
        clause: 'ETCS 6.5, 6.6',
        when: ({ item }) => item === 'radio',
        limits: { speedSetElsewhere: true },
        text: {
          hu: 'A rádió üzemképtelen, ha nem lehet vele hívni, vagy 1 percen túl nincs hálózata. Más eszközön szóljon a forgalomszabályozónak; a sebességet az F.2. szabja meg.',
          en: 'The radio counts as failed if it cannot call, or has no network for over a minute. Tell the signaller by other means; the speed is per F.2.',
        },
      },
      operatorsF2Speed<{ item: string }>(({ item }) => (item === 'horn' || item === 'radio' ? [item] : [])),
    ],
  }),
  rule({
    type: 'etcs-recorder-failed',
    title: { hu: 'Az ETCS-adatrögzítő (JRU) hibája', en: 'The ETCS recorder (JRU) has failed' },
    outcomes: [
      {
        id: 'leave-etcs',
        clause: 'ETCS 6.7',
        limits: { trainTo: 'destination', bans: ['etcs-level-1-2'] },
        text: {
          hu: 'ETCS 1-es és 2-es szinten nem közlekedhet. Váltson EVM-, PZB- vagy 0-s szintre; annak szabályai szerint a célállomásig mehet.',
          en: 'Do not run in ETCS level 1 or 2. Change to EVM, PZB or level 0, and go on to the destination under that level’s rules.',
        },
      },
      aloneToDepot('ETCS 6.7'),
    ],
  }),
  rule({
    type: 'other',
    title: { hu: 'Egyéb járműhiba', en: 'Other defect' },
    facts: {
      component: optional(written({ hu: 'Alkatrész, berendezés', en: 'Component' })),
      cleared: certain(optionalFlag({ hu: 'A helyszínen elhárítva', en: 'Put right on the spot' })),
    },
    outcomes: [
      {
        id: 'drivers-judgement',
        clause: 'E.1 I 3.7, 6.3.1',
        when: ({ cleared }, { driverSetLimits }) => !cleared || driverSetLimits,
        waives: ['leave-depot'],
        text: {
          hu: 'Csak akkor menjen tovább, ha a hibás részt üzemen kívül helyezte, és nem kell nagyobb kártól, balesettől vagy tűztől tartani. A korlátozást Ön szabja meg.',
          en: 'Go on only if the faulty part is out of use and no worse damage, accident or fire is to be feared. You set any limits.',
        },
      },
      {
        id: 'cleared',
        clause: 'E.1 I 3.7, 6.3.1',
        when: ({ cleared }, { driverSetLimits }) => cleared && !driverSetLimits,
        waives: ['leave-depot', 'repair', 'notify-fleet-control'],
        text: {
          hu: 'A helyszínen elhárított hiba után korlátozás nélkül mehet tovább; csak írásban kell jelentenie.',
          en: 'After a defect that was put right on the spot, go on without limits; only the written report is owed.',
        },
      },
    ],
  }),
];
