import type { ReportInput } from '#logbook/occurrence/file-report';
import type { Kind } from '#rulebook/assessment';
import type { ObligationCode } from '#rulebook/obligations';
import type { Location, OccurrenceInput } from '#rulebook/occurrence-input';
import type { Person } from './people.js';
import {
  complete,
  correct,
  defer,
  find,
  mend,
  permitMove,
  repair,
  restore,
  tighten,
  waive,
  withdraw,
  type Step,
} from './steps.js';

/** A made-up occurrence. Its recorder sees to what they owe, except for `leaves`. */
export interface Case {
  hoursAgo: number;
  by: Person;
  entry: OccurrenceInput;
  /** How long after it happened it was recorded; 3 minutes unless said otherwise. */
  recordedAfterMinutes?: number;
  report?: ReportInput;
  leaves?: ObligationCode[];
  then?: Step[];
}

const line = (place: string, section?: string): Location => ({
  setting: 'open-line',
  place,
  line: '30a',
  section,
});
const station = (place: string): Location => ({ setting: 'station', place });
const depot = (place: string): Location => ({ setting: 'depot', place });

type Where = [vehicle: string | undefined, train: string | undefined, location: Location];

function on(
  daysAgo: number,
  by: Person,
  [vehicle, train, location]: Where,
  kind: Kind,
  facts: OccurrenceInput['facts'],
  description: string,
  more: Partial<Case> = {},
): Case {
  return {
    hoursAgo: daysAgo * 24,
    by,
    entry: { kind, vehicle, train, location, facts, description },
    ...more,
  };
}

const mirel = (mirelCode: string): OccurrenceInput['facts'] => ({
  type: 'failure',
  system: 'mirel',
  mirelCode,
});
const forcedBraking = {
  necessity: 'A kényszerfékezés újraindítás után sem volt oldható.',
  symptom: 'Szabad jelzés mellett kényszerfékezés, a kijelzőn hibakód.',
  signalAspect: 'Szabad, a legnagyobb sebességgel.',
};
const detector = 'odinnyes-szekesfehervar';
const atDetector = line('Dinnyés – Székesfehérvár', '607+50');

export const cases: Case[] = [
  on(
    34,
    'driver',
    ['431 003', '8614', line('Martonvásár – Baracska', '338+10')],
    'isolation',
    mirel('E15'),
    'A Mirel ok nélkül befékezett, kiiktattam.',
    { report: forcedBraking, then: mend(20, 'Az alapegység kártyáját kicseréltük.') },
  ),
  on(
    32,
    'driver2',
    ['480 002', '862', station('Kelenföld')],
    'defect',
    { type: 'depot-exit-item', item: 'wipers' },
    'Az 1-es vezetőálláson nem működik az ablaktörlő.',
    { then: mend(9, 'Törlőmotor cseréje.') },
  ),
  on(
    30,
    'driver',
    ['432 001', '4512', line('Érd alsó – Tárnok')],
    'defect',
    { type: 'axlebox-melted', trainStopped: true },
    'Füstöl a harmadik kerékpár bal oldali csapágya.',
    { then: mend(70, 'Kerékpárcsere, a csapágytok felújítva.') },
  ),
  on(
    27,
    'driver2',
    ['470 001', '9402', line('Tárnok – Martonvásár')],
    'emergency-brake',
    { type: 'passenger-alarm', overrides: 3 },
    'Az utas a vészféket meghúzta; a hídon túlra háromszor hidaltam át.',
    {
      then: [
        complete(30, 'depot', 'reseal'),
        complete(50, 'investigator', 'review-breach', { note: 'A harmadik áthidalás nem volt indokolt.' }),
      ],
    },
  ),
  on(
    25,
    'driver',
    ['630 001', '45290', station('Székesfehérvár')],
    'isolation',
    { type: 'banking', system: 'evm' },
    'Tolószolgálat miatt az EVM kiiktatva.',
    { then: [restore(1, 'driver')] },
  ),
  on(
    23,
    'dispatcher',
    [undefined, '45292', atDetector],
    'hot-box-alarm',
    { detector, axle: 38, bearingLeftC: 86, bearingRightC: 41 },
    'Narancs riasztás a tizedik kocsin.',
    {
      then: [
        complete(0.6, 'dispatcher', 'record-findings', {
          note: 'A kézifék nem volt teljesen feloldva.',
          fitToRun: true,
        }),
        complete(0.8, 'dispatcher', 'ready-report'),
      ],
    },
  ),
  on(
    21,
    'driver2',
    ['415 002', '4534', line('Velence – Gárdony')],
    'overhead-fault',
    { type: 'pantograph-damage', lowered: true, stillEndangers: false },
    'Az első áramszedője megsérült, leeresztettem.',
    {
      report: { lineFault: 'Lelógó függesztő a jobb vágány felett.', damageExtent: 'A szénbetét kitört.' },
      then: mend(26, 'Áramszedő-paletta cseréje.'),
    },
  ),
  on(
    19,
    'driver',
    ['431 005', '8620', station('Gárdony')],
    'defect',
    { type: 'wheel-flat', lengthMm: 70 },
    'Laposodás a második kerékpáron.',
    { then: [withdraw(3, 'Téves pályaszám; ezen a járművön nincs laposodás.')] },
  ),
  on(
    17,
    'driver2',
    ['480 004', '866', line('Kápolnásnyék – Pettend')],
    'defect',
    { type: 'damper-ineffective' },
    'Folyik az olaj a jobb első lengéscsillapítóból.',
    { then: [defer(12, 'Az alkatrész a jövő hónapban érkezik.')] },
  ),
  on(
    15,
    'driver',
    ['431 003', '8616', line('Gárdony – Kápolnásnyék', '512+30')],
    'isolation',
    mirel('err 15'),
    'Ismét ok nélküli kényszerfékezés, nem oldható.',
    { report: forcedBraking, then: mend(30, 'A vevőtekercs kábelét kicseréltük.') },
  ),
  on(
    13,
    'driver2',
    [undefined, undefined, line('Baracska – Pettend', '402+00')],
    'lineside-fault',
    { type: 'sign-missing', sign: 'Lassúmenet eleje jelző' },
    'A jelző az árokban fekszik.',
    {
      then: [
        complete(0.2, 'dispatcher', 'notify-track-dispatcher'),
        complete(7, 'dispatcher', 'replace-sign'),
      ],
    },
  ),
  on(
    12,
    'driver',
    ['418 001', '9710', station('Pusztaszabolcs')],
    'incident',
    { type: 'near-miss' },
    'Gyalogos szaladt át a vonat előtt.',
    {
      leaves: ['notify-traffic-control'],
      then: [waive(5, 'notify-traffic-control', 'A forgalmi szolgálattevő maga is látta.')],
    },
  ),
  on(
    10,
    'driver2',
    ['432 003', '4520', station('Székesfehérvár')],
    'defect',
    { type: 'other', component: 'Főtranszformátor' },
    'Olajszag a géptérben, szivárgást nem találtam.',
    { then: [defer(10, 'A következő időszakos vizsgálaton megnézzük.')] },
  ),
  on(
    8,
    'driver',
    ['432 003', '4526', line('Agárd – Dinnyés', '571+80')],
    'fire',
    { type: 'own-vehicle', extinguishable: true, extinguishersUsed: 2, usable: 1, required: 3 },
    'Tűz a géptérben a főtranszformátornál. Két készülékkel eloltottam.',
    {
      recordedAfterMinutes: 80,
      then: [
        find(
          28,
          'causal',
          'A transzformátor olajcsövének tömítése elöregedett, az olaj a forró ellenállásra csöpögött.',
        ),
        find(30, 'contributing', 'A két nappal korábban jelentett olajszag okát nem keresték meg.'),
        find(52, 'systemic', 'A tömítések cseréjére nincs előírt ciklusidő.'),
      ],
    },
  ),
  on(
    6,
    'driver2',
    ['470 003', '9406', line('Nagytétény-Diósd – Érd alsó')],
    'defect',
    { type: 'spring-broken' },
    'Eltört egy hordrugó a hátsó forgóvázon.',
    { then: [repair(100, 'A rugókészletet kicseréltük; a keréknyomás mérése hátravan.')] },
  ),
  on(
    5,
    'driver',
    ['431 002', undefined, depot('Ferencváros')],
    'log-entry',
    { type: 'frost-protection' },
    'A légtartályokat víztelenítettem.',
  ),
  on(
    4,
    'driver2',
    ['480 001', '868', line('Dinnyés – Agárd')],
    'overhead-fault',
    { type: 'power-loss', trainType: 'hauled-passenger', vehicleRuledOut: true },
    'Két percig nem volt feszültség a felsővezetékben.',
  ),
  on(
    3,
    'depot',
    ['415 004', undefined, depot('Ferencváros')],
    'defect',
    { type: 'windscreen-damaged', obstructsView: false },
    'Kőfelverődés a homlokablakon.',
    { then: [tighten(6, { limits: { maxSpeedKmh: 100 }, reason: 'A repedés tovább terjedt.' })] },
  ),
  on(
    2,
    'driver',
    ['431 006', '8622', station('Martonvásár')],
    'defect',
    { type: 'wheel-flat', lengthMm: 80 },
    'Erős kopogás, laposodás az első kerékpáron.',
    {
      then: [
        correct(5, { reason: 'Aknán megmérve hosszabb.', facts: { lengthMm: 110 } }),
        permitMove(30, 'Szolnok, kerékeszterga', 20, 'Kerékesztergálásra.'),
      ],
    },
  ),
  on(
    1,
    'driver2',
    ['630 002', '45296', line('Szabadbattyán – Polgárdi')],
    'defect',
    { type: 'tyre-loose', axialShift: true, ringDamaged: false, visibleGap: true },
    'A negyedik kerékpár abroncsa oldalra elmozdult.',
    { leaves: ['written-report'] },
  ),
  on(
    0.04,
    'driver2',
    ['480 003', '870', line('Velence – Kápolnásnyék', '487+60')],
    'isolation',
    mirel('ERR 23'),
    'A Mirel hibát jelzett és befékezett.',
    { leaves: ['written-report', 'notify-fleet-control'] },
  ),
  on(
    0.004,
    'dispatcher',
    [undefined, '45301', atDetector],
    'hot-box-alarm',
    { detector, axle: 17, bearingLeftC: 104, bearingRightC: 47 },
    'Vörös riasztás a negyedik kocsin.',
    { leaves: ['notify-path-owner', 'inspect-wagon'] },
  ),
];
