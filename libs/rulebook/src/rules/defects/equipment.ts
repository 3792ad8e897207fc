import { certain, flag, optional, optionalFlag, written } from '../../vocabulary/fact.js';
import { type Rule, rule } from '../../vocabulary/rule.js';
import { checkExtinguishers, extinguishersShort, required, usable } from '../extinguishers.js';
import { fedBySpeedometer } from '../isolated-system.js';
import { aloneToDepot, mustNotMove, operatorsF2Speed } from '../recurring.js';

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
          hu: 'Sebességmérő nélkül az EÉVB-elvű berendezés (EVM, Mirel) is használhatatlan, ezért az ilyen jármű sebességét az F.2. szabja meg.',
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
    everyday: true,
    title: { hu: 'Egyéb járműhiba', en: 'Other defect' },
    facts: {
      component: optional(written({ hu: 'Alkatrész, berendezés', en: 'Component' })),
      cleared: certain(optionalFlag({ hu: 'A helyszínen elhárítva', en: 'Put right on the spot' })),
      safeToRun: optionalFlag(
        {
          hu: 'A hiba megszűnt, vagy a hibás rész üzemen kívül van, és nem kell nagyobb kártól tartani',
          en: 'The fault is gone, or the part is out of use and nothing worse is to be feared',
        },
        true,
      ),
    },
    outcomes: [
      {
        id: 'not-safe',
        clause: 'E.1 I 6.3.1',
        when: ({ safeToRun }) => !safeToRun,
        limits: mustNotMove,
        text: {
          hu: 'Ha a hibás rész nem helyezhető üzemen kívül, vagy nagyobb sérüléstől, balesettől vagy tűztől kell tartani, a menet nem folytatható.',
          en: 'If the faulty part cannot be taken out of use, or worse damage, an accident or a fire is to be feared, go no further.',
        },
      },
      {
        id: 'drivers-judgement',
        clause: 'E.1 I 3.7, 6.3.1',
        when: ({ cleared, safeToRun }, { driverSetLimits }) => safeToRun && (!cleared || driverSetLimits),
        waives: ['leave-depot'],
        text: {
          hu: 'Csak akkor menjen tovább, ha a hibás részt üzemen kívül helyezte, és nem kell nagyobb kártól, balesettől vagy tűztől tartani. A korlátozást Ön szabja meg.',
          en: 'Go on only if the faulty part is out of use and no worse damage, accident or fire is to be feared. You set any limits.',
        },
      },
      {
        id: 'cleared',
        clause: 'E.1 I 3.7, 6.3.1',
        when: ({ cleared, safeToRun }, { driverSetLimits }) => safeToRun && cleared && !driverSetLimits,
        waives: ['leave-depot', 'repair', 'notify-fleet-control'],
        text: {
          hu: 'A helyszínen elhárított hiba után korlátozás nélkül mehet tovább; csak írásban kell jelentenie.',
          en: 'After a defect that was put right on the spot, go on without limits; only the written report is owed.',
        },
      },
    ],
  }),
];
