import type { Detail } from '#rulebook/history';
import { timeInWords } from '#rulebook/input/time';
import type { Limits } from '#rulebook/vocabulary/limits';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined, type Text, type Wording } from '#rulebook/wording';
import { column, fieldList, section, signatureBlock, titleBlock } from '../layout/blocks.js';
import { type Block, type Document, type Letterhead, styled } from '../layout/document.js';
import { entryColumns, entryRow } from '../parts/entry.js';
import { fitnessAndLimits } from '../parts/limits.js';
import { nameOf, stillOwed } from '../parts/obligations.js';
import { labelled, lossNotes, nothing, ownReadingNote, trainNumber, words } from '../parts/phrases.js';
import type { LiveEntry } from '../records.js';
import texts from '../texts.json' with { type: 'json' };

export interface TakeoverRecord {
  at: string;
  vehicle: string;
  train: string | null;
  /** What the driver was shown then. */
  limits: Limits;
  /** The train’s clearance, and what the driver said of the train. */
  ofTrain?: Detail[];
  defects: { reference: string; title: Wording }[];
  warnings: { text: Wording; clause?: string }[];
}

interface ActRecord {
  at: string;
  vehicle: string;
  text: Text;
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
  handbacks?: ActRecord[];
  withdrawnActs?: ActRecord[];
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
    takeovers.map(({ at, vehicle, train, limits, defects, warnings, ofTrain = [] }) => [
      timeInWords(at),
      [styled('strong', formatVehicleNumber(vehicle)), train && trainNumber(train)],
      [
        ...ofTrain.map(([label, value]) => styled('strong', value && labelled(label, value))),
        ofTrain.some(([, value]) => value) && styled('small', texts.thisVehicleAlone),
        ...fitnessAndLimits(limits),
        ...defects.map(({ reference, title }) => styled('small', joined([reference, title]))),
        ...warnings.map(({ text, clause }) => joined(['⚠', text, clause && `(${clause})`], ' ')),
      ],
    ]),
    texts.noVehicleTakenOver,
  );
}

function actsOf(title: Text, acts: ActRecord[] = []): Block[] {
  return section(
    title,
    [column(words.time, 22), column(words.vehicle, 24), column(texts.whatHappened, 54)],
    acts.map(({ at, vehicle, text }) => [
      timeInWords(at),
      styled('strong', formatVehicleNumber(vehicle)),
      text,
    ]),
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
      ...actsOf(texts.vehiclesHandedBack, shift.handbacks),
      ...actsOf(texts.actsWithdrawn, shift.withdrawnActs),
      ...section(words.entries, entryColumns, rows, texts.noEntryMade),
      ...reportedOf(shift),
      ...stillOwed(shift.entries),
      ...ownReadingNote(shift.entries.flatMap(({ obligations }) => obligations.filter(isOwed))),
      signature(shift),
    ],
  };
}
