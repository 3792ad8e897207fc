import { timeInWords } from '#rulebook/input/time';
import { factorLabels, stateLabels } from '#rulebook/vocabulary/labels';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined } from '#rulebook/wording';
import { type Block, styled } from '../layout/document.js';
import type { Act, AttachmentRecord, LiveEntry } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { attachmentsSection, photos } from './attachments.js';
import { consequences, particulars } from './entry.js';
import { obligationsOfOne } from './obligations.js';
import { byAt, nothing, ownReadingNote, trainNumber, words } from './phrases.js';
import { column, fieldList, heading, section } from '../layout/blocks.js';

/** An occurrence as it stands, with all that an investigator may read of it. */
export interface CaseFile {
  entry: LiveEntry;
  reportFiled: Act | null;
  findings: (Act & { text: string; factor: keyof typeof factorLabels | null })[];
  attachments: AttachmentRecord[];
}

function findingsOf({ findings }: CaseFile): Block[] {
  return section(
    texts.findingsInvestigation,
    [column(texts.class, 26), column(texts.finding, 74)],
    findings.map(({ text, factor, ...act }) => [
      factor ? styled('strong', factorLabels[factor]) : nothing,
      [text, styled('small', byAt(act))],
    ]),
  );
}

/** What there is, at a glance, in the order of the case files. */
export function caseList(files: CaseFile[]): Block[] {
  return section(
    texts.caseList,
    [
      column(words.time, 22),
      column(words.entry, 46),
      column(words.state, 16),
      column(texts.caseFileFindings, 16),
    ],
    files.map(({ entry: { occurredAt, reference, title, vehicle, train, state }, findings }) => [
      timeInWords(occurredAt),
      [
        styled('strong', title),
        styled('small', joined([reference, vehicle && shortNumber(vehicle), train && trainNumber(train)])),
      ],
      stateLabels[state],
      findings.length > 0 ? String(findings.length) : nothing,
    ]),
  );
}

export function caseFile(file: CaseFile): Block[] {
  const { entry, reportFiled, attachments } = file;
  const details: Block[] = [
    fieldList([
      ...particulars(entry),
      [texts.stateWhenDossierMade, stateLabels[entry.state]],
      [texts.writtenReport, reportFiled && byAt(reportFiled)],
    ]),
    ...findingsOf(file),
    ...consequences(entry),
    ...(entry.obligations.length > 0 ? obligationsOfOne(texts.followUps, entry.obligations) : []),
    ...ownReadingNote([...entry.rules, ...entry.obligations]),
    ...attachmentsSection(attachments),
    ...photos(attachments),
  ];
  return [
    heading(joined([entry.reference, entry.title])),
    ...details.map((block) => (block.type === 'heading' ? { ...block, minor: true } : block)),
  ];
}
