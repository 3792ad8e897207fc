import { certain, choice, count, flag, optional, optionalFlag } from '../vocabulary/fact.js';
import { type Chapter, provisions, rule } from '../vocabulary/rule.js';
import { pastTheSpot, stands } from './recurring.js';

const locomotivesOwn = ['evm', 'indusi', 'etcs', 'vigilance'];

const forced = rule({
  type: 'forced',
  title: { hu: 'Kényszerfékezés', en: 'Forced braking' },
  facts: {
    cause: certain(
      choice(
        { hu: 'Kiváltó ok', en: 'Cause' },
        {
          evm: { hu: 'EÉVB (EVM, Mirel)', en: 'EVM or Mirel' },
          indusi: { hu: 'Indusi', en: 'Indusi' },
          etcs: { hu: 'ETCS (Kényszermegállítás)', en: 'ETCS' },
          vigilance: { hu: 'Éberségi berendezés', en: 'Vigilance device' },
          'derailment-detector': { hu: 'Siklásdetektor', en: 'Derailment detector' },
          'load-monitor': { hu: 'Rakományrögzítés-felügyelet', en: 'Load-securing monitor' },
          'handbrake-monitor': { hu: 'Kézifék-felügyelet', en: 'Hand brake monitor' },
          'door-monitor': { hu: 'Ajtófelügyelet', en: 'Door monitor' },
          'hose-protection': { hu: 'Tömlőszakadás-védelem', en: 'Hose-burst protection' },
          unknown: { hu: 'Ismeretlen', en: 'Unknown' },
        },
      ),
    ),
  },
  outcomes: [
    {
      id: 'by-locomotive',
      clause: 'E.2 5.2.4.2',
      when: ({ cause }) => locomotivesOwn.includes(cause),
      text: {
        hu: 'Ha a mozdony biztonsági berendezése fékezett, a szerelvényt nem kell átvizsgálni.',
        en: 'If the locomotive’s own safety equipment braked, the train need not be inspected.',
      },
    },
    {
      id: 'by-train',
      clause: 'E.2 5.2.4.2',
      when: ({ cause }) => !locomotivesOwn.includes(cause),
      owes: ['inspect-train'],
      text: {
        hu: 'Ha nem a mozdony biztonsági berendezése fékezett, keresse meg az okot a szerelvényen, akkor is, ha a fék magától feloldott.',
        en: 'If it was not the locomotive’s safety equipment, look for the cause along the train, even if the brake has released by itself.',
      },
    },
    {
      id: 'where-to-look',
      clause: 'E.2 5.2.4.3, 5.2.4.7',
      when: ({ cause }) => ['unknown', 'derailment-detector', 'hose-protection'].includes(cause),
      text: {
        hu: 'Ha a fék megállás után felold, keressen kimozdult jelződugattyút a siklásdetektorokon, és nézze meg a rugóerőtárolós fékű szállított járműveket is. Kiiktatni csak az ok nélkül működött detektort szabad.',
        en: 'If the brake releases after the stop, look for a derailment detector whose indicator has come out, and check any conveyed vehicle with a spring brake. Isolate a detector only if it tripped without cause.',
      },
    },
    {
      id: 'handbrake',
      clause: 'E.2 5.2.4.5',
      when: ({ cause }) => cause === 'handbrake-monitor',
      text: {
        hu: 'Oldja fel teljesen a kéziféket. Ha a fékezés így sem szűnik meg, a felügyeletet kiiktathatja, és a vonat a rendeltetési állomásáig mehet.',
        en: 'Release the hand brake fully. If the braking persists, you may isolate the monitor and take the train to its destination.',
      },
    },
    {
      id: 'load',
      clause: 'E.2 5.2.4.4',
      when: ({ cause }) => cause === 'load-monitor',
      owes: ['inspect-wagon'],
      text: {
        hu: 'A rakományfelügyelet működése után teljes kocsivizsgálat kell, a rakomány helyzetével, rögzítésével és minden reteszeléssel együtt.',
        en: 'After a load monitor has tripped, the wagon is examined in full, with the load’s position, its securing and every lock.',
      },
    },
    {
      id: 'etcs',
      clause: 'ETCS 2.9, 4.1, 4.6, 6.2',
      when: ({ cause }) => cause === 'etcs',
      ...stands,
      text: {
        hu: 'Kényszermegállítás után nyugtázzon, tartsa állva a vonatot, és kérjen rendelkezést a forgalomszabályozótól. Engedély nélkül csak az ETCS-utasítás 4.1. b)–e) eseteiben mehet tovább.',
        en: 'After an ETCS trip, acknowledge it, hold the train and ask the signaller for authority. Only the cases in ETCS 4.1 b) to e) let you go on without it.',
      },
    },
    {
      id: 'staff-responsible',
      clause: 'ETCS 2.3, 2.9',
      when: ({ cause }) => cause === 'etcs',
      ...pastTheSpot({ maxSpeedKmh: 15 }),
      text: {
        hu: 'Utána Saját felelősség (SR) üzemmódban legfeljebb 15 km/h-val haladjon, amíg új menetengedélyt nem kap. Kövesse a pálya menti jelzéseket, és Ön ellenőrizze a váltókat és a pálya szabad voltát.',
        en: 'Then run in Staff Responsible mode at up to 15 km/h, until you have a new movement authority. Obey the lineside signals, and check the points and the road yourself.',
      },
    },
  ],
});

export const emergencyBrakes: Chapter = {
  rules: [
    rule({
      type: 'driver',
      title: { hu: 'Gyorsfékezés', en: 'Emergency braking by the driver' },
      facts: {
        brakeEffectAdequate: flag({ hu: 'A fékhatás kellő volt', en: 'The braking effect was adequate' }),
      },
      outcomes: [
        {
          id: 'adequate',
          clause: 'E.2 5.2.2, 3.8',
          when: ({ brakeEffectAdequate }) => brakeEffectAdequate,
          text: {
            hu: 'A kellő hatású gyorsfékezés önmagában nem jár fékpróbával.',
            en: 'Emergency braking that worked as it should calls for no brake test by itself.',
          },
        },
        {
          id: 'inadequate',
          clause: 'E.2 5.2.2.2',
          when: ({ brakeEffectAdequate }) => !brakeEffectAdequate,
          owes: [{ code: 'brake-test-t', forDoubt: true }],
          text: {
            hu: 'Elégtelen fékhatásnál adjon „Veszély!” jelzést, és használjon minden más féket. Megállás után a T fékpróbán a fékek melegét is vizsgálja: a hideg fék nem működött.',
            en: 'If the effect is poor, sound “Danger!” and use every other brake. Once stopped, check the brakes’ warmth during the T test: a cold brake did not work.',
          },
        },
      ],
    }),
    rule({
      type: 'passenger-alarm',
      title: { hu: 'Vészfékezés', en: 'Passenger alarm' },
      facts: {
        overrides: certain(optional(count({ hu: 'Áthidalások száma', en: 'Times overridden' }, 0, 99))),
        afterDoorsClosed: optionalFlag({
          hu: 'Peronról induláskor, ajtózárás után húzták meg',
          en: 'Pulled on leaving a platform, after the doors closed',
        }),
      },
      outcomes: [
        {
          id: 'reset',
          clause: 'E.2 5.2.3.3–5',
          owes: [
            { code: 'reset-alarm-handle', clause: 'E.2 5.2.3.4' },
            { code: 'reseal', clause: 'E.2 5.2.3.5' },
          ],
          text: {
            hu: 'Ha a vonat alagútban vagy 30 m-nél hosszabb hídon állna meg, hidalja át a vészféket, és azon túl álljon meg. Peronról induláskor és egymás után harmadszor tilos áthidalni. Tisztázza az okot, és állítsa vissza a fogantyút; a fémzárat a következő vizsgálaton pótolják.',
            en: 'Override the alarm to clear a tunnel or a bridge over 30 m, then stop. Never override on leaving a platform, or a third time in a row. Find out why it was pulled and reset the handle; it is resealed at the next inspection.',
          },
        },
        {
          id: 'override-breach',
          clause: 'E.2 5.2.3.3',
          when: ({ overrides = 0, afterDoorsClosed }) => overrides > 2 || (overrides > 0 && afterDoorsClosed),
          owes: [{ code: 'review-breach', ownReading: true }],
          text: {
            hu: 'Egymás után legfeljebb két vészfékezés hidalható át, peronról induláskor egy sem. Az ettől eltérő esetet vizsgáló nézi át.',
            en: 'At most two alarms in a row may be overridden, and none on leaving a platform. An investigator reviews any other case.',
          },
        },
      ],
    }),
    forced,
    rule({
      type: 'train-separation',
      title: { hu: 'Vonatszakadás', en: 'Train separation' },
      facts: {
        epBrake: optionalFlag({ hu: 'A vonat ep-fékkel közlekedik', en: 'The train has an ep brake' }),
      },
      outcomes: [
        {
          id: 'secure',
          clause: 'E.2 5.2.7, 6.3.1',
          owes: ['inspect-train', { code: 'brake-test-k', clause: 'E.2 3.4.2' }],
          text: {
            hu: 'Ha a leszakadt rész követi a vonatot, ne álljon meg előtte: ha szabad az út, és nem tolt vonat, haladjon tovább, és fokozatosan fogja fel. Megállás után mindkét részt biztosítsa megfutamodás ellen.',
            en: 'If the rear part is following, do not stop in front of it: with a clear road, and unless propelling, keep going and take it up gently. Once stopped, secure both parts.',
          },
        },
        {
          id: 'ep-brake',
          clause: 'E.2 3.6.2',
          when: ({ epBrake }) => epBrake,
          owes: ['brake-test-ep'],
          text: {
            hu: 'Ep-fékes vonatnál a sikeres légfékpróba után Ep fékpróba is kell.',
            en: 'With an ep brake, the Ep test follows once the air brake has passed its test.',
          },
        },
      ],
    }),
  ],
  everyType: provisions({
    facts: {
      brakePipeOpened: optionalFlag({
        hu: 'A fővezeték folytonossága megszakadt',
        en: 'The brake pipe was opened',
      }),
      forcedRelease: optionalFlag({ hu: 'Kényszeroldás történt', en: 'A brake was released by hand' }),
      brakesIsolated: optionalFlag({ hu: 'Féket iktattak ki', en: 'Brakes were isolated' }),
    },
    outcomes: [
      {
        id: 'pipe-opened',
        clause: 'E.2 3.4.2, 3.8',
        when: ({ brakePipeOpened }) => brakePipeOpened,
        owes: ['brake-test-k'],
        text: {
          hu: 'A fővezeték helyreállítása után legalább K fékpróba kell.',
          en: 'Once the brake pipe is whole again, at least a K test is due.',
        },
      },
      {
        id: 'forced-release',
        clause: 'E.2 3.3.2',
        when: ({ forcedRelease }) => forcedRelease,
        owes: ['brake-test-e'],
        text: {
          hu: 'Kényszeroldás után legalább E fékpróba kell.',
          en: 'After a release by hand, at least an E test is due.',
        },
      },
      {
        id: 'brakes-isolated',
        clause: 'E.2 4.11.4.1',
        when: ({ brakesIsolated }) => brakesIsolated,
        owes: ['recalculate-brake-percentage'],
        text: {
          hu: 'Fék kiiktatása után számítsa újra a megfékezettséget, és vezesse át a vonatterhelési kimutatáson.',
          en: 'After isolating a brake, work out the brake percentage again and amend the load sheet.',
        },
      },
    ],
  }),
};
