import { describeLimits } from '#rulebook/describe';
import { timeInWords } from '#rulebook/input/time';
import { disclaimer } from '#rulebook/vocabulary/editions';
import { stateLabels } from '#rulebook/vocabulary/labels';
import { fitnesses, type Limits, mergeLimits } from '#rulebook/vocabulary/limits';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, joined, type Wording, listed } from '#rulebook/wording';
import { type Block, type Content, type Document, type Letterhead, styled } from '../layout/document.js';
import { layOut } from '../layout/pages.js';
import { nameOf } from '../parts/obligations.js';
import { clipped, labelled, trainNumber, words } from '../parts/phrases.js';
import { inspectionField, meaningAndLimits, seriesAndDepot, fitnessInCapitals } from '../parts/vehicle.js';
import type { ObligationRecord, VehicleRecord } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { box, column, fieldList, heading, paragraph } from '../layout/blocks.js';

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

/** More than a page can hold, however short each is. */
const mostRows = 16;

function severity({ limits }: Binding): number {
  return fitnesses.indexOf(mergeLimits(limits).fitness);
}

function permitInWords({ to, maxSpeedKmh, until }: NonNullable<Binding['movePermit']>): Wording {
  const terms = [clipped(to, 40), `${maxSpeedKmh} km/h`, labelled(texts.permitUntil, timeInWords(until))];
  return labelled(texts.movePermit, joined(terms, ', '));
}

function row(binding: Binding): Content[] {
  const { reference, title, description, occurredAt, train, state, limits, clauses, movePermit } = binding;
  const lines = describeLimits(limits);
  return [
    [
      styled('strong', reference),
      styled('small', occurredAt && timeInWords(occurredAt)),
      styled('small', train && trainNumber(train)),
      styled('small', state && stateLabels[state]),
    ],
    [styled('strong', title), description && clipped(description, 110)],
    [
      styled('digest', lines.length > 0 ? listed(lines) : texts.none),
      styled('small', [...new Set(clauses)].join('; ')),
      styled('column', movePermit && permitInWords(movePermit)),
    ],
  ];
}

function causes(bindings: Binding[], shown: number): Block[] {
  const left = bindings.length - shown;
  const columns = [column(words.entry, 25), column(texts.defectOrOccurrence, 40), column(texts.limits, 35)];
  const more = fill(texts.moreNotListed, { left });
  return [
    heading(texts.openDefectsAndCauses),
    ...(shown > 0 ? [{ type: 'table' as const, columns, rows: bindings.slice(0, shown).map(row) }] : []),
    paragraph([bindings.length === 0 && texts.noOpenOrDeferred, styled('strong', left > 0 && more)]),
  ];
}

function statusBox({ vehicle: { limits } }: StatusSheet): Block {
  const ownTrainOnly = limits.trainTo === 'destination' && texts.ownTrainOnly;
  return box({ heavy: limits.fitness !== 'fit' }, [
    styled('display', fitnessInCapitals(limits)),
    ...meaningAndLimits(limits, 'heading'),
    styled('strong', ownTrainOnly),
  ]);
}

/** What a driver must see to before moving is never left off. */
function beforeMoving({ obligations }: StatusSheet): Content {
  const owed = obligations.filter((obligation) => isOwed(obligation) && obligation.due === 'before-moving');
  const names = [...new Map(owed.map((obligation) => [obligation.code, nameOf(obligation)])).values()];
  return styled('strong', names.length > 0 && listed(names));
}

function compose(sheet: StatusSheet, letterhead: Letterhead, shown: number): Document {
  const { vehicle, takeoverUrl, asOf, issuedTo, bindings } = sheet;
  const number = formatVehicleNumber(vehicle.number);
  const issuedFor = labelled(words.issuedFor, clipped(issuedTo, 60));
  return {
    ...letterhead,
    title: texts.vehicleStatusSheet,
    reference: number,
    date: asOf,
    blocks: [
      {
        type: 'title',
        content: [
          styled('heading', texts.vehicleStatusSheet),
          styled('display', number),
          seriesAndDepot(vehicle, 55),
          styled('heading', labelled(words.asOf, timeInWords(asOf))),
        ],
        qr: { url: takeoverUrl, alt: labelled(texts.qrCode, takeoverUrl) },
      },
      paragraph(texts.snapshotOnly),
      statusBox(sheet),
      fieldList([[texts.owedBeforeMoving, beforeMoving(sheet)], inspectionField(vehicle, asOf)]),
      ...causes(bindings, shown),
      paragraph(styled('small', joined([issuedFor, words.budapestTime, disclaimer]))),
    ],
  };
}

/** One page: the merged limits always stand in full, and their causes, worst first, fill the room that is left. */
export function statusSheet(sheet: StatusSheet, letterhead: Letterhead): Document {
  const bindings = sheet.bindings.toSorted((one, other) => severity(other) - severity(one));
  const short = { ...letterhead, operatorName: clipped(letterhead.operatorName, 100).en };
  for (let shown = Math.min(sheet.bindings.length, mostRows); ; shown--) {
    const document = compose({ ...sheet, bindings }, short, shown);
    if (shown === 0 || layOut(document).pages.length === 1) return document;
  }
}
