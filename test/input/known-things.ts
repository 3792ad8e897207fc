import { completionOf, randomEntry } from '../logbook/random-commands.js';
import { fleetHeader, logHeader } from '../spreadsheets/importing.js';
import { sheetOf, xlsxOf } from '../spreadsheets/workbooks.js';
import { minutesFromNow, newVehicleNumber } from '../support/railway.js';
import { picture } from '../papers/railway.js';
import { awkwardTexts } from './odd-values.js';

export const password = 'staff password for tests';

/** What the server's answers have shown to exist, so that generated requests get past "not found". */
export class KnownThings {
  readonly vehicles = new Set<string>();
  readonly occurrences = new Map();
  readonly ids = { shifts: new Set(), users: new Set(), 'api-keys': new Set() };
  private readonly cursors = new Map<string, string>();
  /** The last takeover, run-end and inspection, which their withdrawals must name. */
  private taken = {};
  private ended = {};
  private inspected = {};
  private serial = 0;

  constructor(private readonly rulebook) {}

  learn({ name, method }, body, address: string) {
    if (name.endsWith('/takeovers')) this.taken = { id: address.split('/').at(-2), revision: body.act };
    if (name.endsWith('/run-end')) this.ended = { id: body.id, train: body.train };
    if (name.endsWith('/inspections') && method === 'POST')
      this.inspected = { number: body.number, revision: body.revision };
    const collection = /^POST \/(shifts|users|api-keys)$/.exec(name)?.[1];
    if (collection) this.ids[collection].add(body.id);
    if (name === 'POST /vehicles') this.vehicles.add(body.number);
    if (method === 'POST' && body.reference) this.occurrences.set(body.id, body);
    if (body.next) this.cursors.set(name, body.next);
  }

  /** For one request: sensible values by field name, where the schema alone does not say what makes sense. */
  hints({ name }, roll) {
    const { pick, below } = roll;
    const recent = (things) => pick([...things].slice(pick([-2, -8, 0])));
    const vehicle = recent(this.vehicles);
    const occurrence = recent(this.suitable(name));
    const entry = randomEntry(this.rulebook, vehicle, roll);
    const wanted = name.endsWith('{code}/reopening') ? isSettled : ({ state }) => state === 'open';
    const { code = 'repair' } = pick([...occurrence.obligations.filter(wanted), {}]);
    const collection = /^\w+ \/(shifts|users|api-keys)\//.exec(name)?.[1];
    const [past, future] = [minutesFromNow(-below(600)), minutesFromNow(10 + below(600))];
    const serial = String(++this.serial).padStart(6, '0');
    const unused = newVehicleNumber(`91551${serial}`);
    const newId = `00000000-0000-4000-8000-${serial.padStart(12, '0')}`;
    const isCorrection = name.endsWith('/corrections');
    return {
      ...{ id: name.includes('{id}') ? (collection ? recent(this.ids[collection]) : occurrence.id) : newId },
      ...{
        number: name === 'POST /vehicles' ? unused : vehicle,
        vehicle: isCorrection || name.endsWith('/completion') ? undefined : vehicle,
      },
      ...{
        occurrence: occurrence.id,
        replaces: occurrence.id,
        shift: recent(this.ids.shifts),
        shiftId: recent(this.ids.shifts),
      },
      ...{
        occurredAt: past,
        at: past,
        knownAt: past,
        until: future,
        validUntil: future,
        expectedArrival: future,
        inspectionValidUntil: pick([past, future]),
      },
      ...(name.includes('/consistency')
        ? { from: 1, to: 1 + below(3) }
        : name.startsWith('GET') && { from: past, to: future }),
      ...{ train: pick(['8612', 'IC 862', '45290-1']), mirelCode: 'e 15', username: `fiok-${serial}` },
      ...{ password, currentPassword: password, newPassword: `${password} ${serial}` },
      ...{ after: this.cursors.get(name), 'Last-Event-ID': '1', 'Idempotency-Key': `key ${below(2000)}` },
      ...{
        expectedRevision: pick([0, occurrence.revision]),
        sha256: occurrence.attachments[0]?.sha256 ?? '0'.repeat(64),
      },
      ...{ dryRun: pick(['true', 'false']), mapping: '{"number":"A"}', states: '{"kész":"closed"}' },
      ...(name.includes('{code}') && { code, ...completionOf(code).body }),
      ...(name.startsWith('POST') && {
        kind: isCorrection ? undefined : entry.kind,
        facts: isCorrection ? occurrence.facts : entry.facts,
      }),
      ...{ with: [recent(this.vehicles)], vehicles: vehicle },
      ...(name.includes('/acts/') && this.taken),
      ...(name.includes('/inspections/') && this.inspected),
      ...(name.endsWith('/limits/withdrawal') && { at: occurrence.depotLimits[0]?.at }),
      ...(name.endsWith('/move-permit') && { maxSpeedKmh: pick([1, 5, 80]) }),
      formerNumber: vehicle,
      ...(name.includes('/run-ends/') && this.ended),
      ...(name.includes('/notifications') && { name: 'control', target: 'control' }),
      ...(name === 'POST /imports/log' && { mapping: '{"vehicle":"A"}' }),
      file: () => fileFor(name, unused, vehicle, roll),
    };
  }

  /** Some routes take only a rare kind of occurrence. */
  private suitable(name: string) {
    const all = [...this.occurrences.values()];
    const [, suits = () => true] = rarities.find(([route]) => name.includes(route)) ?? [];
    return all.some(suits) ? all.filter(suits) : all;
  }
}

const owes =
  (wanted: string) =>
  ({ obligations }) =>
    obligations.some(({ code, state }) => code === wanted && state === 'open');
const isSettled = ({ state }) => state === 'done' || state === 'waived';

const rarities = [
  ['{code}/reopening', ({ obligations }) => obligations.some(isSettled)],
  ['reopening', ({ repair, deferral }) => repair ?? deferral],
  ['revocation', ({ movePermit }) => movePermit],
  ['limits/withdrawal', ({ depotLimits }) => depotLimits.length > 0],
  ['{sha256}', ({ attachments }) => attachments.length > 0],
  ['alarm-', ({ kind }) => kind === 'hot-box-alarm'],
  ['written-report.pdf', ({ obligations }) => obligations.some(({ code }) => code === 'written-report')],
  ['written-report', owes('written-report')],
  ['restoration', owes('restore-equipment')],
  ['release', ({ state }) => state === 'repaired'],
];

async function fileFor(name: string, unused: string, vehicle: string, { pick, below }) {
  const text = pick(awkwardTexts);
  if (!name.includes('/imports'))
    return pick([await picture().png().toBuffer(), Buffer.from(`%PDF-1.7 ${below(1e6)}`), Buffer.from(text)]);
  const rows = name.endsWith('/log')
    ? [
        logHeader.split(';'),
        [vehicle, `2026. 03. 14. 6:${10 + below(50)}`, text, 'Gárdony', '8612', pick(['nyitott', 'lezárt'])],
      ]
    : [fleetHeader.split(';'), [unused, '120', '431', text, `V43 ${below(9000)}`, '2031.03.14']];
  if (below(2) === 0)
    return xlsxOf({
      sheets: { Lap: sheetOf(rows.map((row) => row.map((cell) => cell.replace(/[<>&\p{C}]/gu, '')))) },
    });
  return Buffer.from(
    rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';')).join('\r\n'),
  );
}
