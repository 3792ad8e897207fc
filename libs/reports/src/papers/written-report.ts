import { timeInWords } from '#rulebook/input/time';
import { joined, type Wording } from '#rulebook/wording';
import { type Block, type Document, type Field, type Letterhead, styled } from '../layout/document.js';
import { attachmentList, attachmentsSection, photos } from '../parts/attachments.js';
import { consequences, particulars } from '../parts/entry.js';
import { obligationsOfOne } from '../parts/obligations.js';
import { nothing, ownReadingNote, words } from '../parts/phrases.js';
import type { Act, AttachmentRecord, EntryRecord } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { box, fieldList, heading, paragraph, signatureBlock, titleBlock } from '../layout/blocks.js';

export interface ReportItem {
  label: Wording;
  value: string;
  clause?: string;
  required?: boolean;
}

export interface WrittenReport {
  /** For a filed report, everything here is as it stood at the filing. */
  entry: EntryRecord;
  items: ReportItem[];
  attachments: AttachmentRecord[];
  /** Null for a draft. */
  filed: (Act & { operatorName: string; receivedAt: string }) | null;
  /** A draft that can no longer be filed, as its entry was withdrawn. */
  withdrawn?: boolean;
  /** Attachments added after the filing. */
  annex: AttachmentRecord[];
}

const draftNotice = (withdrawn?: boolean): Block =>
  box({ heavy: true }, [
    styled('large', texts.draft),
    texts.thisReportNotFiled,
    styled('strong', withdrawn && texts.entryWithdrawn),
  ]);

function itemField({ label, value, required }: ReportItem): Field {
  return [label, value || (required ? styled('strong', texts.notYetGiven) : nothing)];
}

/** The signer gives the time of a report that is sent later, so the server's own stands beside it. */
function arrival({ at, receivedAt }: NonNullable<WrittenReport['filed']>): Field[] {
  const sentLater = Date.parse(receivedAt) - Date.parse(at) >= 60_000;
  return sentLater ? [[texts.receivedAt, timeInWords(receivedAt)]] : [];
}

function signature(filed: WrittenReport['filed']): Block {
  return signatureBlock(joined([filed && texts.filedFromOwnAccount, words.budapestTime], ' '), [
    [texts.signedBy, filed?.by ?? texts.unsigned],
    [texts.filedAt, filed ? timeInWords(filed.at) : nothing],
    ...(filed ? arrival(filed) : []),
  ]);
}

function annexOf({ annex, attachments }: WrittenReport): Block[] {
  if (annex.length === 0) return [];
  return [
    { type: 'heading', text: texts.annex, newPage: true },
    paragraph(texts.annexNotSigned),
    attachmentList(annex, attachments.length),
    ...photos(annex, attachments.length),
  ];
}

/** E.1 I 1.6.1; for an isolation, E.1 IV/A 5.9.7 and IV/B 4.7.6. */
export function writtenReport(report: WrittenReport, letterhead: Letterhead): Document {
  const { entry, items, attachments, filed } = report;
  const clauses = [...new Set(items.flatMap(({ clause }) => clause ?? []))].join('; ');
  // The narrative defaults to the description, which is then printed once.
  const repeated = items.some(({ value }) => value === entry.description);
  const followUps = filed ? texts.followUpsAtFiling : texts.followUps;
  return {
    ...letterhead,
    operatorName: filed?.operatorName ?? letterhead.operatorName,
    title: texts.writtenReport,
    reference: entry.reference,
    stamp: filed ? undefined : texts.draft,
    date: filed?.at ?? entry.recorded.at,
    blocks: [
      titleBlock([texts.writtenReport, styled('subtitle', joined([entry.reference, entry.title]))]),
      ...(filed ? [] : [draftNotice(report.withdrawn)]),
      heading(texts.theOccurrence),
      fieldList(particulars(entry, !repeated)),
      heading(joined([texts.theReport, clauses && `(${clauses})`], ' ')),
      fieldList(items.map(itemField)),
      ...consequences(entry),
      ...obligationsOfOne(followUps, entry.obligations),
      ...ownReadingNote([...entry.rules, ...entry.obligations]),
      ...attachmentsSection(attachments),
      signature(filed),
      ...photos(attachments),
      ...annexOf(report),
    ],
  };
}
