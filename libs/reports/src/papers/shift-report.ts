import type { Limits } from '#rulebook/limits';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import type { Wording } from '#rulebook/wording';
import { joined, styled, type Block, type Document, type Letterhead, type Text } from '../layout/document.js';
import { entryColumns, entryRow } from '../parts/entry.js';
import { fitnessAndLimits } from '../parts/limits.js';
import { lossNotes } from '../parts/losses.js';
import { isOwed, nameOf, stillOwed } from '../parts/obligations.js';
import { labelled, nothing, ownReadingNote, section, time, trainNumber, words } from '../parts/phrases.js';
import type { LiveEntry } from '../records.js';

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

const title = { hu: 'Szolgálati jelentés', en: 'End-of-shift report' };

const stamps = {
  open: { hu: 'TERVEZET', en: 'DRAFT' },
  'signed-off': undefined,
  abandoned: { hu: 'NINCS ALÁÍRVA', en: 'NOT SIGNED' },
};

const endings = {
  open: { hu: 'A szolgálat még tart.', en: 'The shift has not ended.' },
  'signed-off': { hu: 'lejelentkezéssel', en: 'signed off' },
  abandoned: {
    hu: 'lejelentkezés nélkül, a következő szolgálat kezdetével',
    en: 'never signed off; ended by the start of the next shift',
  },
};

function summary({ driver, state, startedAt, endedAt, reason, entries }: ShiftReport): Block {
  const owed = entries.flatMap(({ obligations }) => obligations.filter(isOwed));
  return {
    type: 'fields',
    fields: [
      [{ hu: 'Mozdonyvezető', en: 'Driver' }, styled('strong', driver)],
      [{ hu: 'A szolgálat kezdete', en: 'Shift began' }, time(startedAt)],
      [
        { hu: 'A szolgálat vége', en: 'Shift ended' },
        joined([endedAt && time(endedAt), endings[state]], ', '),
      ],
      [{ hu: 'A lejelentkezéskor adott indok', en: 'Reason given at sign-off' }, reason],
      [{ hu: 'Bejegyzések száma', en: 'Number of entries' }, String(entries.length)],
      [{ hu: 'Hátralévő teendők száma', en: 'Follow-ups still owed' }, String(owed.length)],
    ],
  };
}

function takeoversOf({ takeovers }: ShiftReport): Block[] {
  return section(
    { hu: 'Átvett járművek', en: 'Vehicles taken over' },
    [
      [words.time, 22],
      [words.vehicle, 24],
      [{ hu: 'Amit a mozdonyvezető az átvételkor látott', en: 'What the driver was shown' }, 54],
    ],
    takeovers.map(({ at, vehicle, train, limits, defects, warnings }) => [
      time(at),
      [styled('strong', formatVehicleNumber(vehicle)), train && trainNumber(train)],
      [
        ...fitnessAndLimits(limits),
        ...defects.map(({ reference, title }) => styled('small', joined([reference, title]))),
        ...warnings.map(({ text, clause }) => joined(['⚠', text, clause && `(${clause})`], ' ')),
      ],
    ]),
    { hu: 'Nem volt járműátvétel.', en: 'No vehicle was taken over.' },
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
    { hu: 'Értesítések és jelentések', en: 'What was reported, to whom and when' },
    [
      [words.time, 22],
      [words.entry, 17],
      [{ hu: 'Értesítés vagy jelentés', en: 'Notification or report' }, 37],
      [{ hu: 'Az értesített neve', en: 'Person notified' }, 24],
    ],
    reported
      .sort((one, other) => one.at.localeCompare(other.at))
      .map(({ at, reference, what, by, note, notified, beforeEntry }) => [
        [time(at), styled('small', beforeEntry && words.beforeEntry)],
        reference,
        [what, note, styled('small', by)],
        notified ?? nothing,
      ]),
    { hu: 'Nincs rögzített értesítés vagy jelentés.', en: 'No notification or report is on record.' },
  );
}

function signature({ driver, state, endedAt, asOf }: ShiftReport): Block {
  const signed = state === 'signed-off' && endedAt !== null;
  const current = {
    hu: 'A bejegyzések és a teendők az adatok időpontja szerinti állapotot mutatják.',
    en: 'Entries and follow-ups are shown as they stood at the time of the data.',
  };
  return {
    type: 'signature',
    fields: [
      [
        { hu: 'Lejelentkezett', en: 'Signed off by' },
        signed ? driver : { hu: 'Nincs aláírva', en: 'Not signed' },
      ],
      [{ hu: 'A lejelentkezés időpontja', en: 'Signed off at' }, signed ? time(endedAt) : nothing],
      [words.asOf, time(asOf)],
    ],
    note: joined([current, words.budapestTime], ' '),
  };
}

export function shiftReport(shift: ShiftReport, letterhead: Letterhead): Document {
  const late = styled('column', {
    hu: 'A szolgálat vége után rögzítve',
    en: 'Recorded after the shift ended',
  });
  const rows = shift.entries.map((entry) => entryRow(entry, [entry.late && late]));
  return {
    ...letterhead,
    title,
    reference: shift.reference,
    stamp: stamps[shift.state],
    date: shift.asOf,
    blocks: [
      { type: 'title', content: [title, styled('subtitle', labelled(words.reference, shift.reference))] },
      ...lossNotes(letterhead, shift.startedAt, shift.endedAt),
      summary(shift),
      ...takeoversOf(shift),
      ...section(words.entries, entryColumns, rows, { hu: 'Nem volt bejegyzés.', en: 'No entry was made.' }),
      ...reportedOf(shift),
      ...stillOwed(shift.entries),
      ...ownReadingNote(shift.entries.flatMap(({ obligations }) => obligations.filter(isOwed))),
      signature(shift),
    ],
  };
}
