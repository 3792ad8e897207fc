import { v7 as newId } from 'uuid';
import { encode, schemaVersion } from '../dist/libs/logbook/src/envelope.js';
import { occurrences } from '../dist/libs/logbook/src/occurrence/evolve.js';
import { fileReport } from '../dist/libs/logbook/src/occurrence/file-report.js';
import { record } from '../dist/libs/logbook/src/occurrence/record.js';
import { takeOver } from '../dist/libs/logbook/src/shift/takeover-answer.js';
import { statusOf } from '../dist/libs/logbook/src/vehicle/status.js';
import { assess } from '../dist/libs/rulebook/src/assess.js';
import { clearance } from '../dist/libs/rulebook/src/trains/clearance.js';
import { defaultSettings as settings } from '../dist/libs/rulebook/src/vocabulary/operator-settings.js';
import { checkDigit } from '../dist/libs/rulebook/src/vocabulary/vehicle-number.js';

export const fleet = Array.from({ length: 2000 }, (_, index) => {
  const start = `9155${String(431_000 + index).padStart(7, '0')}`;
  return start + checkDigit(start);
});
const particulars = { maxSpeedKmh: 120, aliases: [], series: '431', depot: 'Ferencváros', equipment: null };
export const registerEntry = (number) => ({ number, ...particulars, inspectionValidUntil: null });

const faults = [
  [
    'isolation',
    { type: 'failure', system: 'mirel', mirelCode: 'err 15' },
    'Ok nélküli kényszerfékezés, nem oldható.',
  ],
  ['defect', { type: 'wheel-flat', lengthMm: 80 }, 'Erős kopogás, laposodás az első kerékpáron.'],
  ['defect', { type: 'depot-exit-item', item: 'wipers' }, 'Nem működik az ablaktörlő az 1-es vezetőálláson.'],
  [
    'overhead-fault',
    { type: 'pantograph-damage', lowered: true, stillEndangers: false },
    'Az áramszedője megsérült.',
  ],
  ['defect', { type: 'spring-broken' }, 'Eltört egy hordrugó a hátsó forgóvázon.'],
];

/** The body of a POST /occurrences. */
export function entry(serial, vehicle = fleet[(serial * 7) % fleet.length]) {
  const [kind, facts, description] = faults[Math.floor(serial / 3) % faults.length];
  const location = { setting: 'open-line', place: 'Gárdony – Kápolnásnyék', line: '30a' };
  return { id: newId(), kind, vehicle, train: String(1000 + (serial % 3001)), location, facts, description };
}

const drivers = Array.from({ length: 500 }, () => ({ id: newId(), name: 'Minta Márton', roles: ['driver'] }));
const depot = { id: newId(), roles: ['depot'] };
const assessing = (given, byDriver, recordedAt) =>
  assess(given, { recordedAt, byDriver, vehicle: particulars, settings });

function envelope(stream, revision, { type, data }, { actor, now }) {
  const times = { occurredAt: now, recordedAt: now };
  return {
    id: newId(),
    stream,
    revision,
    type,
    schemaVersion,
    ...times,
    actor: actor.id,
    actorRoles: actor.roles,
    data,
  };
}

export function recording(serial, now = new Date().toISOString()) {
  const [input, metadata] = [entry(serial), { actor: drivers[serial % drivers.length], now }];
  return envelope(`occurrence-${input.id}`, 0, record(input, metadata, assessing), metadata);
}

const eventsPerShift = 9;
/** 100,000 events a year. */
const minutesPerShift = 47;
const leftOpen = 300;

/** Each vehicle has one that it always runs with. */
export const partnerOf = (vehicle) => fleet[fleet.indexOf(vehicle) ^ 1];

function takeover(vehicle, train, now) {
  const numbers = [vehicle, partnerOf(vehicle)];
  const statuses = numbers.map((number) =>
    statusOf(number, { ...registerEntry(number), revision: 0, retired: false, retirements: [] }, [], now),
  );
  const vehicles = numbers.map((number) => ({ number, inferred: false }));
  const view = { train, light: false, vehicles, items: {}, alarms: [] };
  return takeOver(statuses[0], clearance({ view, statuses, entries: [], now }), {
    train,
    with: numbers.slice(1),
  });
}

/** A shift with a takeover of two vehicles and one fault, which is reported, repaired and released. */
function shiftOfEvents(serial, start, closes) {
  const at = (minutes) => new Date(start + minutes * 60_000).toISOString();
  const driving = (minutes) => ({ actor: drivers[serial % drivers.length], now: at(minutes) });
  const shift = `shift-${newId()}`;
  const recorded = recording(serial, at(10));
  const { vehicle, train, kind } = recorded.data;
  const shown = takeover(vehicle, train, at(5));
  const report = kind === 'isolation' ? { necessity: 'Nem volt oldható.', symptom: 'Kényszerfékezés.' } : {};
  const filed = fileReport(occurrences.evolve(null, recorded), report, driving(20), settings.operatorName);
  const calls = recorded.data.assessment.obligations.filter(({ code }) => code.startsWith('notify'));
  const steps = [
    ...calls.map(({ code }) => [{ type: 'ObligationCompleted', data: { code } }, driving(12)]),
    [filed, driving(20)],
    [
      { type: 'DefectRepaired', data: { work: 'Alkatrészcsere.' } },
      { actor: depot, now: at(30) },
    ],
    [
      { type: 'VehicleReleased', data: { note: null } },
      { actor: depot, now: at(35) },
    ],
  ].slice(0, closes ? undefined : -2);
  return [
    envelope(shift, 0, { type: 'ShiftStarted', data: {} }, driving(0)),
    envelope(shift, 1, { type: 'VehicleTakenOver', data: shown }, driving(5)),
    recorded,
    ...steps.map(([decided, metadata], index) => envelope(recorded.stream, index + 1, decided, metadata)),
    envelope(shift, 2, { type: 'ShiftSignedOff', data: { reason: null, unfiled: [] } }, driving(40)),
  ];
}

/** EventStoreDB keeps an order only one event at a time, which would take hours. */
function appendByStream(store, events) {
  const streams = new Map(events.map(({ stream }) => [stream, []]));
  for (const event of events) streams.get(event.stream).push(event);
  return Promise.all([...streams.values()].map((stream) => store.appendInOrder(stream)));
}

/** Writes at least this many events, up to today. The last 300 faults stay open, whatever the size. */
export async function writeHistory({ store, onEventStoreDb }, size) {
  const shifts = Math.ceil(size / (eventsPerShift - 0.25)) + (size > 0 ? leftOpen / 3 : 0);
  const start = Date.now() - (shifts + 1) * minutesPerShift * 60_000;
  const metadata = { actor: depot, now: new Date(start).toISOString() };
  let batch = fleet.map((number) => {
    const data = { ...registerEntry(number), retired: false };
    return envelope(`vehicle-${number}`, 0, { type: 'VehicleRegistered', data }, metadata);
  });
  const references = [];
  let [count, writing] = [0];
  for (let serial = 0; serial <= shifts; serial++) {
    if (batch.length >= 500 || serial === shifts) {
      const events = batch.map(encode);
      await writing;
      writing = onEventStoreDb ? appendByStream(store, events) : store.appendInOrder(events);
      [count, batch] = [count + events.length, []];
    }
    if (serial === shifts) break;
    const events = shiftOfEvents(
      serial,
      start + serial * minutesPerShift * 60_000,
      serial < shifts - leftOpen,
    );
    if (serial % 50 === 0) references.push(events[2].data.reference);
    batch.push(...events);
  }
  await writing;
  return { count, start, references };
}
