import type { Wording } from '#rulebook/wording';
import {
  joined,
  styled,
  type Block,
  type Document,
  type Field,
  type Letterhead,
} from '../layout/document.js';
import { attachmentList, attachmentsSection, photos } from '../parts/attachments.js';
import { consequences, particulars } from '../parts/entry.js';
import { obligationsOfOne } from '../parts/obligations.js';
import { nothing, ownReadingNote, time, words } from '../parts/phrases.js';
import type { Act, AttachmentRecord, EntryRecord } from '../records.js';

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

const title = { hu: 'Írásbeli jelentés', en: 'Written report' };
const draft = { hu: 'TERVEZET', en: 'DRAFT' };

const withdrawnNotice = { hu: 'A bejegyzést visszavonták.', en: 'The entry has been withdrawn.' };

const draftNotice = (withdrawn?: boolean): Block => ({
  type: 'box',
  heavy: true,
  content: [
    styled('large', draft),
    {
      hu: 'Ezt a jelentést még nem adták le. Tartalma változhat, és nem pótolja az írásbeli jelentést.',
      en: 'This report has not been filed. It may still change, and does not count as the written report.',
    },
    styled('strong', withdrawn && withdrawnNotice),
  ],
});

function itemField({ label, value, required }: ReportItem): Field {
  const missing = { hu: 'Még nincs kitöltve; kötelező.', en: 'Not yet given; required.' };
  return [label, value || (required ? styled('strong', missing) : nothing)];
}

/** The signer gives the time of a report that is sent later, so the server's own stands beside it. */
function arrival({ at, receivedAt }: NonNullable<WrittenReport['filed']>): Field[] {
  const sentLater = Date.parse(receivedAt) - Date.parse(at) >= 60_000;
  return sentLater ? [[{ hu: 'Beérkezett', en: 'Received at' }, time(receivedAt)]] : [];
}

function signature(filed: WrittenReport['filed']): Block {
  const signed = {
    hu: 'A jelentést a megnevezett személy saját fiókjával adta le; az adatok a leadáskori állapotot mutatják.',
    en: 'The person named filed this report from their own account; it shows the record as it stood then.',
  };
  return {
    type: 'signature',
    fields: [
      [{ hu: 'A jelentést tette', en: 'Signed by' }, filed?.by ?? { hu: 'Nincs aláírva', en: 'Not signed' }],
      [{ hu: 'A leadás időpontja', en: 'Filed at' }, filed ? time(filed.at) : nothing],
      ...(filed ? arrival(filed) : []),
    ],
    note: joined([filed && signed, words.budapestTime], ' '),
  };
}

function annexOf({ annex, attachments }: WrittenReport): Block[] {
  if (annex.length === 0) return [];
  const heading = {
    hu: 'Függelék: a leadás után csatolt mellékletek',
    en: 'Annex: attachments added after filing',
  };
  const note = {
    hu: 'Ezek nem részei az aláírt jelentésnek.',
    en: 'These are not part of the signed report.',
  };
  return [
    { type: 'heading', text: heading, newPage: true },
    { type: 'paragraph', content: note },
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
  const followUps = filed
    ? { hu: 'Értesítések és teendők a leadáskor', en: 'Notifications and follow-ups at filing' }
    : { hu: 'Értesítések és teendők', en: 'Notifications and follow-ups' };
  return {
    ...letterhead,
    operatorName: filed?.operatorName ?? letterhead.operatorName,
    title,
    reference: entry.reference,
    stamp: filed ? undefined : draft,
    date: filed?.at ?? entry.recorded.at,
    blocks: [
      { type: 'title', content: [title, styled('subtitle', joined([entry.reference, entry.title]))] },
      ...(filed ? [] : [draftNotice(report.withdrawn)]),
      { type: 'heading', text: { hu: 'Az esemény', en: 'The occurrence' } },
      { type: 'fields', fields: particulars(entry, !repeated) },
      {
        type: 'heading',
        text: joined([{ hu: 'A jelentés', en: 'The report' }, clauses && `(${clauses})`], ' '),
      },
      { type: 'fields', fields: items.map(itemField) },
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
