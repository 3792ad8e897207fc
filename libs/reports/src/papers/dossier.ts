import { formatVehicleNumber } from '#rulebook/vehicle-number';
import type { Wording } from '#rulebook/wording';
import {
  joined,
  styled,
  type Block,
  type Document,
  type Field,
  type Letterhead,
} from '../layout/document.js';
import { caseFile, caseList, type CaseFile } from '../parts/case-file.js';
import { fitnessAndLimits } from '../parts/limits.js';
import { labelled, section, time, words } from '../parts/phrases.js';
import { timeline, type TimelineRow } from '../parts/timeline.js';
import { seriesAndDepot } from '../parts/vehicle.js';
import type { VehicleRecord } from '../records.js';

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

const title = { hu: 'Vizsgálati dosszié', en: 'Investigation dossier' };

function selected({ vehicle, train, occurrence, shift, from, to }: Selection): Field[] {
  const fields: Field[] = [
    [words.vehicle, vehicle && formatVehicleNumber(vehicle)],
    [words.train, train],
    [words.entry, occurrence && joined([occurrence.reference, occurrence.title])],
    [{ hu: 'Szolgálat', en: 'Shift' }, shift],
    [{ hu: 'Az időszak kezdete', en: 'From' }, from && time(from)],
    [{ hu: 'Az időszak vége', en: 'Until' }, to && time(to)],
  ];
  const whole = { hu: 'A teljes napló', en: 'The whole log' };
  return fields.some(([, value]) => value) ? fields : [[{ hu: 'Tárgy', en: 'Subject' }, whole]];
}

function extent({ events, checkpoint, volume, timeline }: DossierVolume): Field[] {
  const lines = `${timeline[0]?.line}–${timeline.at(-1)?.line}`;
  return [
    [
      { hu: 'Események száma', en: 'Events' },
      {
        hu: `${events} (a naplóban összesen ${checkpoint.size})`,
        en: `${events} (of ${checkpoint.size} in the log)`,
      },
    ],
    [{ hu: 'Ebben a kötetben', en: 'In this volume' }, volume !== null && lines],
  ];
}

function statuses({ vehicles, asOf }: DossierVolume): Block[] {
  if (vehicles.length === 0) return [];
  return section(
    { hu: 'A járművek állapota a dosszié készítésekor', en: 'The vehicles when the dossier was made' },
    [
      [words.vehicle, 40],
      [joined([words.state, time(asOf)], ', '), 60],
    ],
    vehicles.map((vehicle) => [
      [styled('strong', formatVehicleNumber(vehicle.number)), seriesAndDepot(vehicle, 200, 'small')],
      fitnessAndLimits(vehicle.limits),
    ]),
    '',
  );
}

const howToCheck: Wording[] = [
  {
    hu: 'Ez a PDF olvasásra készült. A bizonyíték az events.jsonl fájl: az idővonal sorszámai ennek sorait jelölik, és ezekkel a számokkal kezdődik a reports és az attachments mappa fájljainak neve. A nevek a mai fiókokból származnak, az események csak a fiók azonosítóját őrzik.',
    en: 'This PDF is for reading. The evidence is the file events.jsonl, whose lines the timeline’s numbers count; the files in the folders reports and attachments begin with those numbers. Names are those of today’s accounts; events hold only an account’s id.',
  },
  {
    hu: 'Ellenőrzés kiszolgáló nélkül: footplate verify DOSSZIÉ.zip --key KULCS. A kulcsot ne innen vegye, hanem külön úton, a napló üzemeltetőjétől.',
    en: 'To check it, with no server: footplate verify DOSSIER.zip --key KEY. Do not take the key from here: get it from the log’s operator by another way.',
  },
  {
    hu: 'A sikeres ellenőrzés azt igazolja, hogy ezek az események így és ebben a sorrendben szerepeltek az aláírt naplóban, és a dosszié fájljai azóta nem változtak. Nem igazolja, hogy a bejegyzések igazak, sem azt, hogy a válogatásból semmi nem maradt ki.',
    en: 'A check that passes proves that the signed log held these very events in this order, and that no file of the dossier has changed since. It does not prove that the entries are true, or that a selection left nothing out.',
  },
];

function proof({ checkpoint }: DossierVolume): Block[] {
  return [
    { type: 'heading', text: { hu: 'A dosszié ellenőrzése', en: 'Checking this dossier' } },
    ...howToCheck.map((content): Block => ({ type: 'paragraph', content })),
    {
      type: 'fields',
      fields: [
        [{ hu: 'Az aláírt napló eseményei', en: 'Events in the signed log' }, String(checkpoint.size)],
        [{ hu: 'A napló gyökérlenyomata', en: 'The log’s root hash' }, styled('digest', checkpoint.root)],
        [{ hu: 'Nyilvános kulcs', en: 'Public key' }, styled('digest', checkpoint.publicKey)],
      ],
    },
  ];
}

export function dossier(data: DossierVolume, letterhead: Letterhead): Document {
  const { reference, volume, cases, asOf, issuedTo } = data;
  const numbered = volume !== null && { hu: `${volume}. kötet`, en: `volume ${volume}` };
  return {
    ...letterhead,
    title: joined([title, numbered], ', '),
    reference,
    date: asOf,
    blocks: [
      {
        type: 'title',
        content: [joined([title, numbered], ', '), styled('subtitle', labelled(words.reference, reference))],
      },
      { type: 'fields', fields: [...selected(data.selection), ...extent(data)] },
      ...statuses(data),
      ...caseList(cases),
      ...timeline(data.timeline),
      ...cases.flatMap(caseFile),
      ...proof(data),
      {
        type: 'signature',
        fields: [
          [words.issuedFor, issuedTo],
          [words.asOf, time(asOf)],
        ],
        note: words.budapestTime,
      },
    ],
  };
}
