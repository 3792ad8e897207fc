import {
  bookThresholds as book,
  type Detector,
  detectorsOf,
  shippedDetectors,
} from '../vocabulary/detectors.js';
import { choice, count, measure, optional, written } from '../vocabulary/fact.js';
import { trainDigits } from '../input/train-number.js';
import { type Chapter, rule, type Situation, type ValuesOf } from '../vocabulary/rule.js';
import type { Wording } from '../wording.js';
import { mustNotMove } from './recurring.js';

export const levelLabels = {
  none: { hu: 'Nincs riasztás', en: 'No alarm' },
  yellow: { hu: 'Citromsárga (differencia)', en: 'Yellow (difference)' },
  orange: { hu: 'Narancssárga (meleg)', en: 'Orange (warm)' },
  red: { hu: 'Vörös (forró)', en: 'Red (hot)' },
} satisfies Record<string, Wording>;
export type Level = keyof typeof levelLabels;

const temperature = (label: Wording) => optional(measure(label, '°C', -60, 1500));

const facts = {
  detector: written({ hu: 'Hőnfutásjelző', en: 'Detector' }, 'detector'),
  axle: count({ hu: 'A tengely sorszáma a vonatban', en: 'The axle’s place in the train' }, 1, 1000),
  wagonType: optional(
    choice(
      { hu: 'A jármű fajtája', en: 'Kind of wagon' },
      { normal: { hu: 'Normál', en: 'Normal' }, rola: { hu: 'RoLa', en: 'RoLa (rolling road)' } },
    ),
  ),
  bearingLeftC: temperature({ hu: 'Bal csapágy', en: 'Left bearing' }),
  bearingRightC: temperature({ hu: 'Jobb csapágy', en: 'Right bearing' }),
  brakeC: temperature({ hu: 'Fék', en: 'Brake' }),
  reportedLevel: optional(
    choice({ hu: 'A berendezés által jelzett szint', en: 'Level that the detector showed' }, levelLabels),
  ),
};
type Alarm = ValuesOf<typeof facts>;

function detectorOf({ detector }: Alarm, { settings }: Situation): Detector {
  return detectorsOf(settings).get(detector) as Detector;
}

/** HB 4. The figures hold at 20 °C ambient; the book gives no correction, so none is made. */
function levelOf(alarm: Alarm, situation: Situation): Level {
  const limit = detectorOf(alarm, situation).thresholds;
  const { bearingLeftC: left, bearingRightC: right, brakeC: brake = -Infinity, reportedLevel } = alarm;
  const bearing = Math.max(left ?? -Infinity, right ?? -Infinity);
  // Rounded, because in binary 80.1 − 30.1 falls just short of 50.
  const difference =
    left === undefined || right === undefined ? 0 : Number(Math.abs(left - right).toFixed(6));
  const [bearingOrange, bearingRed] =
    alarm.wagonType === 'rola'
      ? [limit.rolaBearingOrangeC, limit.rolaBearingRedC]
      : [limit.bearingOrangeC, limit.bearingRedC];

  if (reportedLevel === 'red' || bearing >= bearingRed || brake >= limit.brakeRedC) return 'red';
  if (reportedLevel === 'orange' || bearing >= bearingOrange || brake >= limit.brakeOrangeC) return 'orange';
  return reportedLevel === 'yellow' || difference >= limit.differenceYellowC ? 'yellow' : 'none';
}

function at(...levels: Level[]): (alarm: Alarm, situation: Situation) => boolean {
  return (alarm, situation) => levels.includes(levelOf(alarm, situation));
}

const alarm = rule({
  type: null,
  title: { hu: 'Hőnfutásjelző riasztása', en: 'Hot-box alarm' },
  facts,
  check({ bearingLeftC, bearingRightC, brakeC, reportedLevel }) {
    if ((bearingLeftC ?? bearingRightC ?? brakeC ?? reportedLevel) !== undefined) return undefined;
    const message = {
      hu: 'Legalább egy hőmérséklet (bearingLeftC, bearingRightC, brakeC) vagy a jelzett szint (reportedLevel) kell.',
      en: 'Give at least one temperature (bearingLeftC, bearingRightC, brakeC) or the level shown (reportedLevel).',
    };
    return { field: 'facts', message };
  },
  outcomes: [
    {
      id: 'level',
      clause: 'HB 4',
      text: {
        hu: `Citromsárga: ${book.differenceYellowC} °C különbség egy tengelyen. Narancssárga: ${book.bearingOrangeC} °C-os csapágy (RoLa: ${book.rolaBearingOrangeC}) vagy ${book.brakeOrangeC} °C-os fék. Vörös: ${book.bearingRedC} °C-os csapágy (RoLa: ${book.rolaBearingRedC}) vagy ${book.brakeRedC} °C-os fék. A legmagasabb szint érvényes; a határérték elérése már riasztás.`,
        en: `Yellow: ${book.differenceYellowC} °C of difference across an axle. Orange: a bearing at ${book.bearingOrangeC} °C (RoLa ${book.rolaBearingOrangeC}) or a brake at ${book.brakeOrangeC} °C. Red: a bearing at ${book.bearingRedC} °C (RoLa ${book.rolaBearingRedC}) or a brake at ${book.brakeRedC} °C. The highest level holds, and reaching a threshold counts.`,
      },
      workedOut(given, situation) {
        const level = levelOf(given, situation);
        const shipped = Object.hasOwn(shippedDetectors, given.detector);
        return {
          details: { level },
          settings: shipped ? {} : { [`detectors.${given.detector}`]: detectorOf(given, situation) },
          text: {
            hu: `${levelLabels[level].hu}. A legmagasabb elért szint érvényes; a határérték elérése már riasztás.`,
            en: `${levelLabels[level].en}. The highest level reached holds, and reaching a threshold counts.`,
          },
        };
      },
    },
    {
      id: 'none',
      clause: 'HB 4',
      when: at('none'),
      details: { stopAt: null, fallbackStops: [] },
      text: {
        hu: 'A határértékek alatti mérés megmarad a naplóban, de teendővel nem jár.',
        en: 'A reading below the thresholds is kept, and nothing is owed.',
      },
    },
    {
      id: 'run-in',
      clause: 'HB 3, 6.1',
      when: at('yellow', 'orange'),
      trainLimits: { trainTo: 'next-station' },
      until: 'ready-report',
      owes: [
        { code: 'stop-train', clause: 'HB 6.1' },
        { code: 'inform-crew', clause: 'HB 6.1' },
        { code: 'inspect-wagon', owner: 'dispatcher', clause: 'HB 6.1' },
      ],
      text: {
        hu: 'Sárga riasztásnál a vonat korlátozás nélkül bejárhat a kijelölt állomásra, és ott meg kell állítani. Ha ez már nem lehetséges, a következő állomás bejárati jelzőjénél állítsa meg; onnan egyenesbe 40, kitérőbe 20 km/h-val járhat be.',
        en: 'On yellow or orange the train runs in to the appointed station with no speed limit, and is stopped there. Failing that, stop it at the next station’s home signal; it then enters at 40 km/h straight or 20 km/h diverging.',
      },
      workedOut(given, situation) {
        const even = Number(trainDigits(situation.train ?? '').slice(-1)) % 2 === 0;
        const { stopAt, fallbackStops } = detectorOf(given, situation)[even ? 'even' : 'odd'];
        const [hu, en] = [fallbackStops.join(' vagy '), fallbackStops.join(' or ')];
        return {
          details: { stopAt, fallbackStops: [...fallbackStops] },
          text: {
            hu: `Állítsa meg a vonatot ${stopAt} állomáson; odáig korlátozás nélkül mehet. Ha ez már nem lehetséges, ${hu || 'a következő'} állomás bejárati jelzőjénél állítsa meg; onnan egyenesbe 40, kitérőbe 20 km/h-val járhat be.`,
            en: `Stop the train at ${stopAt}; it may run in with no speed limit. Failing that, stop it at the home signal of ${en || 'the next station'}; it then enters at 40 km/h straight or 20 km/h diverging.`,
          },
        };
      },
    },
    {
      id: 'vehicle-to-station',
      clause: 'HB 6.1',
      when: (given, situation) => situation.namesVehicle && at('yellow', 'orange')(given, situation),
      limits: { trainTo: 'next-station', aloneTo: 'next-station' },
      text: {
        hu: 'A sárga riasztást okozó jármű az állomásról csak a vizsgálat után, annak megállapításai szerint mehet tovább.',
        en: 'The vehicle that caused a yellow or orange alarm leaves that station only once inspected, and as the findings allow.',
      },
    },
    {
      id: 'stop-now',
      clause: 'HB 6.2',
      when: at('red'),
      trainLimits: { trainTo: 'nowhere' },
      until: 'ready-report',
      details: { stopAt: null, fallbackStops: [] },
      owes: ['stop-train', 'inform-crew', { code: 'inspect-wagon', owner: 'dispatcher' }],
      text: {
        hu: 'Vörös riasztásnál a legrövidebb úton állítsa meg a vonatot. Közölje a személyzettel a tengely sorszámát, rendelje el a jármű vizsgálatát, és mondja meg, kinek jelentsék az eredményt.',
        en: 'On red, stop the train by the shortest way. Tell the crew which axle it is, have them inspect the vehicle, and say whom to report to.',
      },
    },
    {
      id: 'vehicle-stands',
      clause: 'HB 6.2',
      when: (given, situation) => situation.namesVehicle && at('red')(given, situation),
      limits: mustNotMove,
      text: {
        hu: 'A vörös riasztást okozó jármű a vizsgálat eredményéig nem mehet tovább.',
        en: 'The vehicle that caused a red alarm goes no further until the findings are in.',
      },
    },
    {
      id: 'whole-train',
      clause: 'HB 6.1, 6.2',
      ownReading: true,
      when: (given, situation) =>
        situation.unknownFacts?.includes('axle') === true && at('yellow', 'orange', 'red')(given, situation),
      owes: [{ code: 'inspect-train', owner: 'dispatcher' }],
      text: {
        hu: 'Ha a tengely sorszáma nem ismert, az egész vonatot meg kell vizsgálni.',
        en: 'If the axle is not known, the whole train is inspected.',
      },
    },
    {
      id: 'follow-up',
      clause: 'HB 6.3',
      when: at('yellow', 'orange', 'red'),
      owes: ['notify-line-controller', 'notify-path-owner', 'record-findings', 'ready-report'],
      text: {
        hu: 'Minden riasztásról értesítse a vonalirányítót. Ő a területi főüzemirányítónak, az pedig a menetvonal tulajdonosának szól. Rögzítse az intézkedéseket és a vizsgálat eredményét. A vonat csak a vasútvállalat készre jelentése után mehet tovább.',
        en: 'Of every alarm tell the line controller, who tells the area chief controller, who tells the path owner. Record the measures taken and the findings. The train is held until its operator reports it ready.',
      },
    },
  ],
});

export const hotBoxAlarms: Chapter = { rules: [alarm] };
