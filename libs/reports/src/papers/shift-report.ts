import { timeInWords } from '#rulebook/input/time';
import type { Limits } from '#rulebook/vocabulary/limits';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined, type Text, type Wording } from '#rulebook/wording';
import { type Block, type Document, type Letterhead, styled } from '../layout/document.js';
import { entryColumns, entryRow } from '../parts/entry.js';
import { fitnessAndLimits } from '../parts/limits.js';
import { lossNotes, labelled, nothing, ownReadingNote, trainNumber, words } from '../parts/phrases.js';
import { nameOf, stillOwed } from '../parts/obligations.js';
import type { LiveEntry } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { column, fieldList, section, signatureBlock, titleBlock } from '../layout/blocks.js';

export interface TakeoverRecord {
  at: string;
  vehicle: string;
  train: string | null;
  /** What the driver was shown then. */
  limits: Limits;
  defects: { reference: string; title: Wording }[];
  warnings: { text: Wording; clause?: string }[];
}

export interface ShiftReport {
  reference: string;
  driver: Text;
  state: 'open' | 'signed-off' | 'abandoned';
  startedAt: string;
  endedAt: string | null;
  /** Why the driver signed off while a written report was owed. */
  reason: string | null;
  takeovers: TakeoverRecord[];
  /** `late`: recorded after the shift had ended. */
  entries: (LiveEntry & { late: boolean })[];
  asOf: string;
}

const stamps = { open: texts.draft, 'signed-off': undefined, abandoned: texts.notSigned };

function summary({ driver, state, startedAt, endedAt, reason, entries }: ShiftReport): Block {
  const owed = entries.flatMap(({ obligations }) => obligations.filter(isOwed));
  return fieldList([
    [texts.driver, styled('strong', driver)],
    [texts.shiftBegan, timeInWords(startedAt)],
    [texts.shiftEnded, joined([endedAt && timeInWords(endedAt), texts.endings[state]], ', ')],
    [texts.signOffReason, reason],
    [texts.numberOfEntries, String(entries.length)],
    [texts.followUpsStillOwed, String(owed.length)],
  ]);
}

function takeoversOf({ takeovers }: ShiftReport): Block[] {
  return section(
    texts.vehiclesTakenOver,
    [column(words.time, 22), column(words.vehicle, 24), column(texts.whatDriverShown, 54)],
    takeovers.map(({ at, vehicle, train, limits, defects, warnings }) => [
      timeInWords(at),
      [styled('strong', formatVehicleNumber(vehicle)), train && trainNumber(train)],
      [
        ...fitnessAndLimits(limits),
        ...defects.map(({ reference, title }) => styled('small', joined([reference, title]))),
        ...warnings.map(({ text, clause }) => joined(['⚠', text, clause && `(${clause})`], ' ')),
      ],
    ]),
    texts.noVehicleTakenOver,
  );
}

/** The follow-ups that consist in telling someone, or in asking someone for something. */
const tellsSomeone = /^(notify|request|inform|state|obtain)-|^(written|ready)-report$/;

function reportedOf({ entries }: ShiftReport): Block[] {
  const reported = entries.flatMap(({ reference, obligations }) =>
    obligations.flatMap((obligation) => {
      const { state, code, settled } = obligation;
      if (state !== 'done' || !settled || !(tellsSomeone.test(code) || settled.notified)) return [];
      return [{ reference, what: nameOf(obligation), ...settled }];
    }),
  );
  return section(
    texts.whatReportedToWhom,
    [
      column(words.time, 22),
      column(words.entry, 17),
      column(texts.notificationOrReport, 37),
      column(texts.personNotified, 24),
    ],
    reported
      .sort((one, other) => one.at.localeCompare(other.at))
      .map(({ at, reference, what, by, note, notified, beforeEntry }) => [
        [timeInWords(at), styled('small', beforeEntry && words.beforeEntry)],
        reference,
        [what, note, styled('small', by)],
        notified ?? nothing,
      ]),
    texts.noNotificationOrReport,
  );
}

function signature({ driver, state, endedAt, asOf }: ShiftReport): Block {
  const signed = state === 'signed-off' && endedAt !== null;
  return signatureBlock(joined([texts.shownAsOfPrinting, words.budapestTime], ' '), [
    [texts.signedOffBy, signed ? driver : texts.unsigned],
    [texts.signedOffAt, signed ? timeInWords(endedAt) : nothing],
    [words.asOf, timeInWords(asOf)],
  ]);
}

export function shiftReport(shift: ShiftReport, letterhead: Letterhead): Document {
  const late = styled('column', texts.recordedAfterShiftEnded);
  const rows = shift.entries.map((entry) => entryRow(entry, [entry.late && late]));
  return {
    ...letterhead,
    title: texts.shiftReport,
    reference: shift.reference,
    stamp: stamps[shift.state],
    date: shift.asOf,
    blocks: [
      titleBlock([texts.shiftReport, styled('subtitle', labelled(words.reference, shift.reference))]),
      ...lossNotes(letterhead, shift.startedAt, shift.endedAt),
      summary(shift),
      ...takeoversOf(shift),
      ...section(words.entries, entryColumns, rows, texts.noEntryMade),
      ...reportedOf(shift),
      ...stillOwed(shift.entries),
      ...ownReadingNote(shift.entries.flatMap(({ obligations }) => obligations.filter(isOwed))),
      signature(shift),
    ],
  };
}
