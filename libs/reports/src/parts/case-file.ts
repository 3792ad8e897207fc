import { factorLabels, stateLabels } from '#rulebook/labels';
import { shortNumber } from '#rulebook/vehicle-number';
import { joined, styled, type Block } from '../layout/document.js';
import type { Act, AttachmentRecord, LiveEntry } from '../records.js';
import { attachmentsSection, photos } from './attachments.js';
import { consequences, particulars } from './entry.js';
import { obligationsOfOne } from './obligations.js';
import { byAt, nothing, ownReadingNote, section, time, trainNumber, words } from './phrases.js';

/** An occurrence as it stands, with all that an investigator may read of it. */
export interface CaseFile {
  entry: LiveEntry;
  reportFiled: Act | null;
  findings: (Act & { text: string; factor: keyof typeof factorLabels | null })[];
  attachments: AttachmentRecord[];
}

function findingsOf({ findings }: CaseFile): Block[] {
  if (findings.length === 0) return [];
  return section(
    { hu: 'A vizsgálat megállapításai', en: 'Findings of the investigation' },
    [
      [{ hu: 'Besorolás', en: 'Class' }, 26],
      [{ hu: 'Megállapítás', en: 'Finding' }, 74],
    ],
    findings.map(({ text, factor, ...act }) => [
      factor ? styled('strong', factorLabels[factor]) : nothing,
      [text, styled('small', byAt(act))],
    ]),
    '',
  );
}

/** What there is, at a glance, in the order of the case files. */
export function caseList(files: CaseFile[]): Block[] {
  if (files.length === 0) return [];
  return section(
    { hu: 'Bejegyzések (részletesen az idővonal után)', en: 'Occurrences (in full after the timeline)' },
    [
      [words.time, 22],
      [words.entry, 46],
      [words.state, 16],
      [{ hu: 'Megállapítás', en: 'Findings' }, 16],
    ],
    files.map(({ entry: { occurredAt, reference, title, vehicle, train, state }, findings }) => [
      time(occurredAt),
      [
        styled('strong', title),
        styled('small', joined([reference, vehicle && shortNumber(vehicle), train && trainNumber(train)])),
      ],
      stateLabels[state],
      findings.length > 0 ? String(findings.length) : nothing,
    ]),
    '',
  );
}

export function caseFile(file: CaseFile): Block[] {
  const { entry, reportFiled, attachments } = file;
  const details: Block[] = [
    {
      type: 'fields',
      fields: [
        ...particulars(entry),
        [
          { hu: 'Állapota a dosszié készítésekor', en: 'State when the dossier was made' },
          stateLabels[entry.state],
        ],
        [{ hu: 'Írásbeli jelentés', en: 'Written report' }, reportFiled && byAt(reportFiled)],
      ],
    },
    ...findingsOf(file),
    ...consequences(entry),
    ...(entry.obligations.length > 0
      ? obligationsOfOne(
          { hu: 'Értesítések és teendők', en: 'Notifications and follow-ups' },
          entry.obligations,
        )
      : []),
    ...ownReadingNote([...entry.rules, ...entry.obligations]),
    ...attachmentsSection(attachments),
    ...photos(attachments),
  ];
  return [
    { type: 'heading', text: joined([entry.reference, entry.title]) },
    ...details.map((block) => (block.type === 'heading' ? { ...block, minor: true } : block)),
  ];
}
