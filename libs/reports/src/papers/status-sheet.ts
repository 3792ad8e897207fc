import { describeLimits } from '#rulebook/describe';
import { disclaimer } from '#rulebook/editions';
import { stateLabels } from '#rulebook/labels';
import { fitnesses, mergeLimits, type Limits } from '#rulebook/limits';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import type { Wording } from '#rulebook/wording';
import {
  joined,
  styled,
  type Block,
  type Content,
  type Document,
  type Letterhead,
} from '../layout/document.js';
import { layOut } from '../layout/pages.js';
import { inspectionField, meaningAndLimits, seriesAndDepot, shoutedFitness } from '../parts/vehicle.js';
import { clipped, labelled, time, trainNumber, words } from '../parts/phrases.js';
import { isOwed, nameOf } from '../parts/obligations.js';
import type { ObligationRecord, VehicleRecord } from '../records.js';

/** An occurrence that binds the vehicle, or another cause of a limit, such as a lapsed inspection. */
export interface Binding {
  reference: string | null;
  title: Wording;
  description: string | null;
  occurredAt: string | null;
  train: string | null;
  state?: keyof typeof stateLabels;
  limits: Partial<Limits>;
  clauses: string[];
  movePermit: { to: string; maxSpeedKmh: number; until: string } | null;
}

export interface StatusSheet {
  vehicle: VehicleRecord;
  bindings: Binding[];
  obligations: ObligationRecord[];
  /** Where the QR code leads. */
  takeoverUrl: string;
  asOf: string;
  issuedTo: string;
}

const title = { hu: 'Járműállapot-lap', en: 'Vehicle status sheet' };
/** More than a page can hold, however short each is. */
const mostRows = 16;

function severity({ limits }: Binding): number {
  return fitnesses.indexOf(mergeLimits(limits).fitness);
}

function row({
  reference,
  title,
  description,
  occurredAt,
  train,
  state,
  limits,
  clauses,
  movePermit,
}: Binding): Content[] {
  const lines = describeLimits(limits);
  const permit =
    movePermit &&
    joined(
      [
        clipped(movePermit.to, 40),
        `${movePermit.maxSpeedKmh} km/h`,
        labelled({ hu: 'lejár', en: 'until' }, time(movePermit.until)),
      ],
      ', ',
    );
  return [
    [
      styled('strong', reference),
      styled('small', occurredAt && time(occurredAt)),
      styled('small', train && trainNumber(train)),
      styled('small', state && stateLabels[state]),
    ],
    [styled('strong', title), description && clipped(description, 110)],
    [
      styled('digest', lines.length > 0 ? joined(lines, '; ') : { hu: 'Nincs', en: 'None' }),
      styled('small', [...new Set(clauses)].join('; ')),
      styled(
        'column',
        permit && labelled({ hu: 'Egyetlen menetre szóló engedély', en: 'Permit for one move only' }, permit),
      ),
    ],
  ];
}

function causes(bindings: Binding[], shown: number): Block[] {
  const left = bindings.length - shown;
  const columns = [
    { title: words.entry, share: 19 },
    { title: { hu: 'Hiba vagy esemény', en: 'Defect or occurrence' }, share: 44 },
    { title: { hu: 'Korlátozás', en: 'Limits' }, share: 37 },
  ];
  const more = {
    hu: `További ${left} tétel nem fér el ezen a lapon. A fenti keret ezek korlátozásait is tartalmazza.`,
    en: `${left} more not listed for lack of room. The box above includes their limits.`,
  };
  const none = { hu: 'Nincs függő vagy halasztott hiba.', en: 'No open or deferred defect.' };
  return [
    {
      type: 'heading',
      text: { hu: 'Függő hibák és a korlátozások oka', en: 'Open defects and causes of the limits' },
    },
    ...(shown > 0 ? [{ type: 'table' as const, columns, rows: bindings.slice(0, shown).map(row) }] : []),
    { type: 'paragraph', content: [bindings.length === 0 && none, styled('strong', left > 0 && more)] },
  ];
}

function statusBox({ vehicle: { limits } }: StatusSheet): Block {
  const ownTrainOnly = limits.trainTo === 'destination' && {
    hu: 'A célállomás annak a vonatnak a célállomása, amelyen a hiba keletkezett. Más vonatot nem továbbíthat.',
    en: 'The destination is that of the train on which the fault arose. It may not work any other train.',
  };
  return {
    type: 'box',
    heavy: limits.fitness !== 'fit',
    content: [
      styled('display', shoutedFitness(limits)),
      ...meaningAndLimits(limits, 'heading'),
      styled('strong', ownTrainOnly),
    ],
  };
}

/** What a driver must see to before moving is never left off. */
function beforeMoving({ obligations }: StatusSheet): Content {
  const owed = obligations.filter((obligation) => isOwed(obligation) && obligation.due === 'before-moving');
  const names = [...new Map(owed.map((obligation) => [obligation.code, nameOf(obligation)])).values()];
  return styled('strong', names.length > 0 && joined(names, '; '));
}

function compose(sheet: StatusSheet, letterhead: Letterhead, shown: number): Document {
  const { vehicle, takeoverUrl, asOf, issuedTo, bindings } = sheet;
  const number = formatVehicleNumber(vehicle.number);
  const snapshot = {
    hu: 'A lap a fenti időpont állapotát mutatja; azóta szigorodhatott, és a vonatra szóló korlátozás nincs rajta. Átvételkor olvassa be a QR-kódot.',
    en: 'This sheet shows that moment only: limits may have been added since, and a train’s own are not on it. Scan the QR code at takeover.',
  };
  return {
    ...letterhead,
    title,
    reference: number,
    date: asOf,
    blocks: [
      {
        type: 'title',
        content: [
          styled('heading', title),
          styled('display', number),
          seriesAndDepot(vehicle, 55),
          styled('heading', labelled(words.asOf, time(asOf))),
        ],
        qr: { url: takeoverUrl, alt: labelled({ hu: 'QR-kód', en: 'QR code' }, takeoverUrl) },
      },
      { type: 'paragraph', content: snapshot },
      statusBox(sheet),
      {
        type: 'fields',
        fields: [
          [{ hu: 'Továbbhaladás előtt teljesítendő', en: 'Owed before moving' }, beforeMoving(sheet)],
          inspectionField(vehicle, asOf),
        ],
      },
      ...causes(bindings, shown),
      {
        type: 'paragraph',
        content: styled(
          'small',
          joined([labelled(words.issuedFor, clipped(issuedTo, 60)), words.budapestTime, disclaimer]),
        ),
      },
    ],
  };
}

/** One page: the merged limits always stand in full, and their causes, worst first, fill the room that is left. */
export function statusSheet(sheet: StatusSheet, letterhead: Letterhead): Document {
  const worstFirst = {
    ...sheet,
    bindings: sheet.bindings.toSorted((one, other) => severity(other) - severity(one)),
  };
  const short = { ...letterhead, operatorName: clipped(letterhead.operatorName, 100).en };
  for (let shown = Math.min(sheet.bindings.length, mostRows); ; shown--) {
    const document = compose(worstFirst, short, shown);
    if (shown === 0 || layOut(document).pages.length === 1) return document;
  }
}
