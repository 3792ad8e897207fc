import type { ReportInput } from '#logbook/occurrence/file-report';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import type { Location, OccurrenceInput } from '#rulebook/vocabulary/occurrence-input';
import type { Person } from './people.js';
import * as steps from './steps.js';

/** A made-up occurrence. Its recorder sees to what they owe, except for `leaves`. */
export interface Case {
  hoursAgo: number;
  by: Person;
  entry: OccurrenceInput;
  /** How long after it happened it was recorded; 3 minutes unless said otherwise. */
  recordedAfterMinutes?: number;
  report?: ReportInput;
  leaves?: ObligationCode[];
  then?: steps.Step[];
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

type Story = Pick<OccurrenceInput, 'kind' | 'facts' | 'description'> & Partial<Case>;

function daysAgo(days: number, by: Person, [vehicle, train, location]: Where, story: Story): Case {
  const { kind, facts, description, ...more } = story;
  return { hoursAgo: days * 24, by, entry: { kind, vehicle, train, location, facts, description }, ...more };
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
  daysAgo(34, 'driver', ['431 003', '8614', line('Martonvásár – Baracska', '338+10')], {
    kind: 'isolation',
    facts: mirel('E15'),
    description: 'A Mirel ok nélkül befékezett, kiiktattam.',
    report: forcedBraking,
    then: steps.repairAndRelease(20, 'Az alapegység kártyáját kicseréltük.'),
  }),
  daysAgo(32, 'driver2', ['480 002', '862', station('Kelenföld')], {
    kind: 'defect',
    facts: { type: 'depot-exit-item', item: 'wipers' },
    description: 'Az 1-es vezetőálláson nem működik az ablaktörlő.',
    then: steps.repairAndRelease(9, 'Törlőmotor cseréje.'),
  }),
  daysAgo(30, 'driver', ['432 001', '4512', line('Érd alsó – Tárnok')], {
    kind: 'defect',
    facts: { type: 'axlebox-melted', trainStopped: true },
    description: 'Füstöl a harmadik kerékpár bal oldali csapágya.',
    then: steps.repairAndRelease(70, 'Kerékpárcsere, a csapágytok felújítva.'),
  }),
  daysAgo(27, 'driver2', ['470 001', '9402', line('Tárnok – Martonvásár')], {
    kind: 'emergency-brake',
    facts: { type: 'passenger-alarm', overrides: 3 },
    description: 'Az utas a vészféket meghúzta; a hídon túlra háromszor hidaltam át.',
    then: [
      steps.complete(30, 'depot', 'reseal'),
      steps.complete(50, 'investigator', 'review-breach', {
        note: 'A harmadik áthidalás nem volt indokolt.',
      }),
    ],
  }),
  daysAgo(25, 'driver', ['630 001', '45290', station('Székesfehérvár')], {
    kind: 'isolation',
    facts: { type: 'banking', system: 'evm' },
    description: 'Tolószolgálat miatt az EVM kiiktatva.',
    then: [steps.restore(1, 'driver')],
  }),
  daysAgo(23, 'dispatcher', [undefined, '45292', atDetector], {
    kind: 'hot-box-alarm',
    facts: { detector, axle: 38, bearingLeftC: 86, bearingRightC: 41 },
    description: 'Narancs riasztás a tizedik kocsin.',
    then: [
      steps.complete(0.6, 'dispatcher', 'record-findings', {
        note: 'A kézifék nem volt teljesen feloldva.',
        fitToRun: true,
      }),
      steps.complete(0.8, 'dispatcher', 'ready-report'),
    ],
  }),
  daysAgo(21, 'driver2', ['415 002', '4534', line('Velence – Gárdony')], {
    kind: 'overhead-fault',
    facts: { type: 'pantograph-damage', lowered: true, stillEndangers: false },
    description: 'Az első áramszedője megsérült, leeresztettem.',
    report: { lineFault: 'Lelógó függesztő a jobb vágány felett.', damageExtent: 'A szénbetét kitört.' },
    then: steps.repairAndRelease(26, 'Áramszedő-paletta cseréje.'),
  }),
  daysAgo(19, 'driver', ['431 005', '8620', station('Gárdony')], {
    kind: 'defect',
    facts: { type: 'wheel-flat', lengthMm: 70 },
    description: 'Laposodás a második kerékpáron.',
    then: [steps.withdraw(3, 'Téves pályaszám; ezen a járművön nincs laposodás.')],
  }),
  daysAgo(17, 'driver2', ['480 004', '866', line('Kápolnásnyék – Pettend')], {
    kind: 'defect',
    facts: { type: 'damper-ineffective' },
    description: 'Folyik az olaj a jobb első lengéscsillapítóból.',
    then: [steps.defer(12, 'Az alkatrész a jövő hónapban érkezik.')],
  }),
  daysAgo(15, 'driver', ['431 003', '8616', line('Gárdony – Kápolnásnyék', '512+30')], {
    kind: 'isolation',
    facts: mirel('err 15'),
    description: 'Ismét ok nélküli kényszerfékezés, nem oldható.',
    report: forcedBraking,
    then: steps.repairAndRelease(30, 'A vevőtekercs kábelét kicseréltük.'),
  }),
  daysAgo(13, 'driver2', [undefined, undefined, line('Baracska – Pettend', '402+00')], {
    kind: 'lineside-fault',
    facts: { type: 'sign-missing', sign: 'Lassúmenet eleje jelző' },
    description: 'A jelző az árokban fekszik.',
    then: [
      steps.complete(0.2, 'dispatcher', 'notify-track-dispatcher'),
      steps.complete(7, 'dispatcher', 'replace-sign'),
    ],
  }),
  daysAgo(12, 'driver', ['418 001', '9710', station('Pusztaszabolcs')], {
    kind: 'incident',
    facts: { type: 'near-miss' },
    description: 'Gyalogos szaladt át a vonat előtt.',
    leaves: ['notify-traffic-control'],
    then: [steps.waive(5, 'notify-traffic-control', 'A forgalmi szolgálattevő maga is látta.')],
  }),
  daysAgo(10, 'driver2', ['432 003', '4520', station('Székesfehérvár')], {
    kind: 'defect',
    facts: { type: 'other', component: 'Főtranszformátor' },
    description: 'Olajszag a géptérben, szivárgást nem találtam.',
    then: [steps.defer(10, 'A következő időszakos vizsgálaton megnézzük.')],
  }),
  daysAgo(8, 'driver', ['432 003', '4526', line('Agárd – Dinnyés', '571+80')], {
    kind: 'fire',
    facts: { type: 'own-vehicle', extinguishable: true, extinguishersUsed: 2, usable: 1, required: 3 },
    description: 'Tűz a géptérben a főtranszformátornál. Két készülékkel eloltottam.',
    recordedAfterMinutes: 80,
    then: [
      steps.find(
        28,
        'causal',
        'A transzformátor olajcsövének tömítése elöregedett, az olaj a forró ellenállásra csöpögött.',
      ),
      steps.find(30, 'contributing', 'A két nappal korábban jelentett olajszag okát nem keresték meg.'),
      steps.find(52, 'systemic', 'A tömítések cseréjére nincs előírt ciklusidő.'),
    ],
  }),
  daysAgo(6, 'driver2', ['470 003', '9406', line('Nagytétény-Diósd – Érd alsó')], {
    kind: 'defect',
    facts: { type: 'spring-broken' },
    description: 'Eltört egy hordrugó a hátsó forgóvázon.',
    then: [steps.repair(100, 'A rugókészletet kicseréltük; a keréknyomás mérése hátravan.')],
  }),
  daysAgo(5, 'driver', ['431 002', undefined, depot('Ferencváros')], {
    kind: 'log-entry',
    facts: { type: 'frost-protection' },
    description: 'A légtartályokat víztelenítettem.',
  }),
  daysAgo(4, 'driver2', ['480 001', '868', line('Dinnyés – Agárd')], {
    kind: 'overhead-fault',
    facts: { type: 'power-loss', trainType: 'hauled-passenger', vehicleRuledOut: true },
    description: 'Két percig nem volt feszültség a felsővezetékben.',
  }),
  daysAgo(3, 'depot', ['415 004', undefined, depot('Ferencváros')], {
    kind: 'defect',
    facts: { type: 'windscreen-damaged', obstructsView: false },
    description: 'Kőfelverődés a homlokablakon.',
    then: [steps.tighten(6, { limits: { maxSpeedKmh: 100 }, reason: 'A repedés tovább terjedt.' })],
  }),
  daysAgo(2, 'driver', ['431 006', '8622', station('Martonvásár')], {
    kind: 'defect',
    facts: { type: 'wheel-flat', lengthMm: 80 },
    description: 'Erős kopogás, laposodás az első kerékpáron.',
    then: [
      steps.correct(5, { reason: 'Aknán megmérve hosszabb.', facts: { lengthMm: 110 } }),
      steps.permitMove(30, 'Szolnok, kerékeszterga', 20, 'Kerékesztergálásra.'),
    ],
  }),
  daysAgo(1, 'driver2', ['630 002', '45296', line('Szabadbattyán – Polgárdi')], {
    kind: 'defect',
    facts: { type: 'tyre-loose', axialShift: true, ringDamaged: false, visibleGap: true },
    description: 'A negyedik kerékpár abroncsa oldalra elmozdult.',
    leaves: ['written-report'],
  }),
  daysAgo(0.04, 'driver2', ['480 003', '870', line('Velence – Kápolnásnyék', '487+60')], {
    kind: 'isolation',
    facts: mirel('ERR 23'),
    description: 'A Mirel hibát jelzett és befékezett.',
    leaves: ['written-report', 'notify-fleet-control'],
  }),
  daysAgo(0.004, 'dispatcher', [undefined, '45301', atDetector], {
    kind: 'hot-box-alarm',
    facts: { detector, axle: 17, bearingLeftC: 104, bearingRightC: 47 },
    description: 'Vörös riasztás a negyedik kocsin.',
    leaves: ['notify-path-owner', 'inspect-wagon'],
  }),
];
