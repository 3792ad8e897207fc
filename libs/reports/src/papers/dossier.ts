import { timeInWords } from '#rulebook/input/time';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, joined, type Wording } from '#rulebook/wording';
import { type Block, type Document, type Field, type Letterhead, styled } from '../layout/document.js';
import { caseFile, type CaseFile, caseList } from '../parts/case-file.js';
import { fitnessAndLimits } from '../parts/limits.js';
import { labelled, words } from '../parts/phrases.js';
import { timeline, type TimelineRow } from '../parts/timeline.js';
import { seriesAndDepot } from '../parts/vehicle.js';
import type { VehicleRecord } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import {
  column,
  fieldList,
  heading,
  section,
  signatureBlock,
  titleBlock,
  paragraph,
} from '../layout/blocks.js';

/** What was asked for, each as a reader would name it. */
export interface Selection {
  vehicle?: string;
  train?: string;
  occurrence?: { reference: string; title: Wording };
  shift?: string;
  from?: string;
  to?: string;
}

/** One PDF of a dossier. A long dossier has several, each with a stretch of its events. */
export interface DossierVolume {
  reference: string;
  /** Null if it is the only one. */
  volume: number | null;
  selection: Selection;
  events: number;
  checkpoint: { size: number; root: string; publicKey: string };
  timeline: TimelineRow[];
  /** Those that this volume speaks of, as they are now. */
  vehicles: VehicleRecord[];
  cases: CaseFile[];
  asOf: string;
  issuedTo: string;
}

function selected({ vehicle, train, occurrence, shift, from, to }: Selection): Field[] {
  const fields: Field[] = [
    [words.vehicle, vehicle && formatVehicleNumber(vehicle)],
    [words.train, train],
    [words.entry, occurrence && joined([occurrence.reference, occurrence.title])],
    [texts.shift, shift],
    [texts.from, from && timeInWords(from)],
    [texts.until, to && timeInWords(to)],
  ];
  return fields.some(([, value]) => value) ? fields : [[texts.subject, texts.theWholeLog]];
}

function extent({ events, checkpoint, volume, timeline }: DossierVolume): Field[] {
  const lines = `${timeline[0]?.line}–${timeline.at(-1)?.line}`;
  return [
    [texts.events, fill(texts.eventCount, { events, size: checkpoint.size })],
    [texts.inThisVolume, volume !== null && lines],
  ];
}

function statuses({ vehicles, asOf }: DossierVolume): Block[] {
  return section(
    texts.vehiclesWhenDossierMade,
    [column(words.vehicle, 40), column(joined([words.state, timeInWords(asOf)], ', '), 60)],
    vehicles.map((vehicle) => [
      [styled('strong', formatVehicleNumber(vehicle.number)), seriesAndDepot(vehicle, 200, 'small')],
      fitnessAndLimits(vehicle.limits),
    ]),
  );
}

const howToCheck: Wording[] = [texts.pdfIsNotEvidence, texts.howToVerify, texts.whatCheckProves];

function proof({ checkpoint }: DossierVolume): Block[] {
  return [
    heading(texts.checkingThisDossier),
    ...howToCheck.map(paragraph),
    fieldList([
      [texts.eventsInSignedLog, String(checkpoint.size)],
      [texts.logsRootHash, styled('digest', checkpoint.root)],
      [texts.publicKey, styled('digest', checkpoint.publicKey)],
    ]),
  ];
}

export function dossier(data: DossierVolume, letterhead: Letterhead): Document {
  const { reference, volume, cases, asOf, issuedTo } = data;
  const numbered = volume !== null && fill(texts.volumeNumber, { volume });
  const title = joined([texts.investigationDossier, numbered], ', ');
  return {
    ...letterhead,
    title,
    reference,
    date: asOf,
    blocks: [
      titleBlock([title, styled('subtitle', labelled(words.reference, reference))]),
      fieldList([...selected(data.selection), ...extent(data)]),
      ...statuses(data),
      ...caseList(cases),
      ...timeline(data.timeline),
      ...cases.flatMap(caseFile),
      ...proof(data),
      signatureBlock(words.budapestTime, [
        [words.issuedFor, issuedTo],
        [words.asOf, timeInWords(asOf)],
      ]),
    ],
  };
}
