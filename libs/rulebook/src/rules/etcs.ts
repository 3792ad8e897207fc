import { askedWhen, certain, choice, optionalFlag } from '../vocabulary/fact.js';
import { rule } from '../vocabulary/rule.js';
import { driverReports, pastTheSpot, stands } from './recurring.js';
import { soundHorn } from './signal-fault.js';

export const etcsTrackside = rule({
  type: 'etcs-trackside',
  title: { hu: 'Pálya menti ETCS-hiba', en: 'ETCS trackside fault' },
  facts: {
    fault: certain(
      choice(
        { hu: 'A hiba', en: 'Fault' },
        {
          balise: { hu: 'Balízhiba', en: 'Balise' },
          rbc: { hu: 'RBC-kapcsolati hiba', en: 'RBC connection' },
          'rbc-handover': { hu: 'Sikertelen RBC-átjelentkezés', en: 'RBC handover' },
          'gsm-r': { hu: 'GSM-R-hiba', en: 'GSM-R' },
        },
      ),
    ),
    braked: askedWhen(
      [{ fact: 'fault', is: ['rbc', 'rbc-handover'] }],
      optionalFlag({ hu: 'Az ETCS megállította a vonatot', en: 'ETCS has stopped the train' }),
    ),
    overOneMinute: askedWhen(
      [{ fact: 'fault', is: ['gsm-r'] }],
      optionalFlag({
        hu: 'A kapcsolat több mint egy perce hiányzik',
        en: 'The connection has been lost for over a minute',
      }),
    ),
  },
  outcomes: [
    {
      id: 'signaller-decides',
      clause: 'ETCS 6.1–6.4, 7.4',
      owes: [{ code: 'notify-signalling-dispatcher', clause: 'ETCS 7.4' }],
      text: {
        hu: 'A továbbhaladásról és a szintváltásról az ETCS-forgalomszabályozó rendelkezik. A hibát előjegyzi, és értesíti a biztosítóberendezési diszpécsert.',
        en: 'The ETCS signaller says how to go on and whether to change level, logs the fault and tells the signalling dispatcher.',
      },
    },
    {
      id: 'braked',
      clause: 'ETCS 6.1.1, 6.2',
      when: ({ braked }) => braked === true,
      ...stands,
      text: {
        hu: 'Ha az RBC-kapcsolat 30 másodpercig hiányzik, az ETCS megállítja a vonatot. Csak a forgalomszabályozó utasítására menjen tovább; szintet csak állva váltson.',
        en: 'After 30 seconds without the RBC, ETCS stops the train. Go on only as the signaller orders, and change level only at rest.',
      },
    },
    {
      id: 'no-radio',
      clause: 'ETCS 6.6',
      when: ({ overOneMinute }) => overOneMinute === true,
      trainLimits: { speedSetElsewhere: true },
      until: 'radio-restored',
      owes: ['radio-restored'],
      workedOut(_, { settings }) {
        const maxSpeedKmh = settings.f2SpeedsKmh.radio;
        return maxSpeedKmh
          ? {
              trainLimits: { speedSetElsewhere: true, maxSpeedKmh },
              settings: { 'f2SpeedsKmh.radio': maxSpeedKmh },
            }
          : {};
      },
      text: {
        hu: 'Ha a GSM-R-kapcsolat egy percen belül nem áll helyre, a rádió a helyreállásáig üzemképtelen, és a vonat sebességét az F.2. szabja meg.',
        en: 'If GSM-R is not back within a minute, the radio counts as failed until it is, and the train’s speed is per F.2.',
      },
    },
    driverReports('ETCS 6.1–6.4'),
  ],
});

const events = {
  'no-full-supervision': {
    hu: '2-es szinten a szabad jelző után nincs Teljes felügyelet',
    en: 'No Full Supervision past a clear signal, at level 2',
  },
  'crossing-signal-at-stop': {
    hu: 'Útsorompót ellenőrző fedezőjelző: Megállj!',
    en: 'A signal that guards a crossing shows stop',
  },
  'crossing-signal': {
    hu: 'Útsorompót ellenőrző fedezőjelző: Hívójelzés',
    en: 'A signal that guards a crossing shows calling-on',
  },
  'emergency-stop': {
    hu: 'A forgalomszabályozó Vészmegállás utasítása',
    en: 'The signaller’s emergency stop',
  },
  'block-signal-at-authority-end': {
    hu: '1-es szint: a menetengedély a tiltó vagy sötét térközjelzőig tart',
    en: 'Level 1: the authority ends at a block signal that is at stop or dark',
  },
  'authority-beyond-block-signal': {
    hu: '1-es szint: a menetengedély a tiltó vagy sötét térközjelzőn túl ér',
    en: 'Level 1: the authority reaches beyond a block signal that is at stop or dark',
  },
};

const only =
  (one: keyof typeof events) =>
  ({ event }: { event: string }): boolean =>
    event === one;

const atCrossing = ({ event }: { event: string }): boolean => event.startsWith('crossing-signal');

export const etcsEvent = rule({
  type: 'etcs-event',
  title: { hu: 'ETCS-esemény', en: 'ETCS event' },
  facts: { event: certain(choice({ hu: 'Mi történt?', en: 'What happened?' }, events)) },
  outcomes: [
    {
      id: 'no-full-supervision',
      clause: 'ETCS 4.3',
      when: only('no-full-supervision'),
      text: {
        hu: 'Ha a következő jelző szabad, a forgalomszabályozó utasítására EVM- vagy PZB-szinten, ezek híján 0-s szinten, az F.2. szerinti sebességgel mehet a következő szolgálati helyig. Ott, ha nem volt pálya menti hibaüzenet, indítsa újra az ETCS-t.',
        en: 'If the next signal is clear, you may on the signaller’s order run to the next station or junction at level EVM or PZB, or failing those at level 0 and F.2’s speed. There, unless a trackside fault was shown, restart ETCS.',
      },
    },
    {
      id: 'crossing-signal',
      clause: 'ETCS 4.5',
      when: atCrossing,
      ...pastTheSpot({ maxSpeedKmh: 15 }),
      text: {
        hu: 'A jelzőt csak az F.1. és az F.2. szerint, a menetengedélytől függetlenül legfeljebb 15 km/h-val haladhatja meg. Akkor gyorsíthat, ha az első jármű átért az útátjárón.',
        en: 'The signal may be passed only as F.1 and F.2 allow, at up to 15 km/h whatever the authority shows. Speed up once the first vehicle is over the crossing.',
      },
    },
    {
      id: 'crossing-signal-at-stop',
      clause: 'ETCS 4.5; F.1 2.5.26.2',
      ownReading: true,
      when: only('crossing-signal-at-stop'),
      ...stands,
      text: {
        hu: 'A „Megállj!” állású jelző előtt álljon meg, és csak a forgalomszabályozóval egyeztetve menjen tovább.',
        en: 'Stop before the signal that shows stop, and go on only after speaking to the signaller.',
      },
    },
    { ...soundHorn, when: atCrossing },
    {
      id: 'emergency-stop',
      clause: 'ETCS 4.6',
      when: only('emergency-stop'),
      ...stands,
      text: {
        hu: 'A Vészmegállás érvényteleníti a menetengedélyt. A visszavonásáig tartsa állva a vonatot, és csak a forgalomszabályozó rendelkezése szerint menjen tovább.',
        en: 'An emergency stop cancels the movement authority. Hold the train until it is lifted, and go on only as the signaller orders.',
      },
    },
    {
      id: 'at-authority-end',
      clause: 'ETCS 2.1.4',
      when: only('block-signal-at-authority-end'),
      ...pastTheSpot({ maxSpeedKmh: 15 }),
      text: {
        hu: 'Ha a menetengedély a fehér árbocú térközjelzőig tartott, Teljes felügyeletben megállás nélkül, legfeljebb 15 km/h-val haladhat el mellette.',
        en: 'If the authority ran to the white-posted block signal, you may pass it in Full Supervision without stopping, at up to 15 km/h.',
      },
    },
    {
      id: 'authority-beyond',
      clause: 'ETCS 2.1.4',
      when: only('authority-beyond-block-signal'),
      ...stands,
      text: {
        hu: 'Ha a menetengedély túlér a térközjelzőn, azonnal álljon meg. Csak a forgalomszabályozó engedélyével mehet tovább.',
        en: 'If the authority reaches beyond the block signal, stop at once. Go on only with the signaller’s authority.',
      },
    },
    driverReports('ETCS 4.3, 4.5; E.1 I 4.5'),
  ],
});
