import { describeFacts, describeLimits, describeLocation, limitsInWords, titleOf } from './describe.js';
import { timeInWords } from './input/time.js';
import texts from './texts.json' with { type: 'json' };
import type { Facts, Kind } from './vocabulary/assessment.js';
import { fieldLabels, obligationLabels, obligationStateLabels } from './vocabulary/labels.js';
import type { Limits } from './vocabulary/limits.js';
import type { ObligationCode } from './vocabulary/obligations.js';
import type { Location } from './vocabulary/occurrence-input.js';
import { fill, joined, listed, type Text, type Wording } from './wording.js';

/** Something that an act holds. One with no value is left out. */
export type Detail = [label: Wording, value: Text | null | undefined | false];

/** An act on an entry in words, for the screens, the timeline and the papers alike. */
export interface ActWording {
  /** Its name in a list. */
  title: Wording;
  /** What its doer did: a sentence without its subject and its full stop. */
  did: Wording;
  details: Detail[];
  /** The details as one passage, where listing them would not do. */
  passage?: Wording;
}

const { reason: why, note: noted, until: validUntil } = fieldLabels;
const act = (words: Omit<ActWording, 'details'>, ...details: Detail[]): ActWording => ({ ...words, details });
const ofDuty = (title: Wording, did: Wording, code: ObligationCode): Omit<ActWording, 'details'> => {
  const obligation = obligationLabels[code] ?? code;
  return { title: joined([title, obligation], ': '), did: fill(did, { obligation }) };
};

const acts = texts.acts;

type Reasoned = { reason: string };
type Noted = { note?: string | null; notified?: string | null; detached?: boolean };

const detachment = (detached?: boolean): Detail => [fieldLabels.consist, detached && texts.vehicleDetached];

type Permit = { to: string; maxSpeedKmh: number; until: string; reason: string };

export const settledByEntry = ({ reference }: { reference: string }): Wording =>
  fill(texts.settledByEntry, { reference });

export const describePermit = ({ to, maxSpeedKmh, until, reason }: Permit): Wording =>
  fill(texts.movePermitTerms, { to, maxSpeedKmh, until: timeInWords(until), reason });

/** Each act, from the data of its event or from what the entry keeps of it. */
export const wordAct = {
  recording: ({ imported, replaces }: { imported: boolean; replaces: string | null }): ActWording =>
    act(imported ? acts.imported : { ...acts.recorded, ...(replaces && { did: acts.replaced }) }),
  completion: ({
    code,
    notified,
    note,
    detached,
    byEntry,
  }: Noted & { code: ObligationCode; byEntry?: { reference: string } }): ActWording =>
    act(
      ofDuty(obligationStateLabels.done, acts.completed, code),
      [fieldLabels.notified, notified],
      [noted, byEntry ? settledByEntry(byEntry) : note],
      detachment(detached),
    ),
  waiver: ({ code, reason }: { code: ObligationCode; reason: string | null }): ActWording =>
    act(ofDuty(obligationStateLabels.waived, acts.waived, code), [why, reason]),
  corrections: ({ reason }: Reasoned): ActWording => act(acts.corrected, [why, reason]),
  depotLimits: ({ rule, reason }: { rule: { limits?: Partial<Limits> }; reason: string }): ActWording =>
    act(acts.tightened, [fieldLabels.newLimits, limitsInWords(rule.limits ?? {})], [why, reason]),
  report: (_: object): ActWording => act(acts.filed),
  alarmFindings: ({ fitToRun, note, notified, detached }: Noted & { fitToRun: boolean }): ActWording =>
    act(
      fitToRun ? acts.foundFit : acts.foundUnfit,
      [fieldLabels.finding, note],
      [fieldLabels.notified, notified],
      detachment(detached),
    ),
  deferral: ({ until, reason }: { until: string; reason: string }): ActWording =>
    act(acts.deferred, [validUntil, timeInWords(until)], [why, reason]),
  movePermit: (permit: Permit): ActWording => ({
    ...act(
      acts.permitted,
      [fieldLabels.destination, permit.to],
      [fieldLabels.speed, `${permit.maxSpeedKmh} km/h`],
      [validUntil, timeInWords(permit.until)],
      [why, permit.reason],
    ),
    passage: describePermit(permit),
  }),
  repair: ({ work }: { work: string }): ActWording => act(acts.repaired, [fieldLabels.work, work]),
  restoration: ({ note }: Noted): ActWording => act(acts.restored, [noted, note]),
  release: ({ note }: Noted): ActWording => act(acts.released, [noted, note]),
  withdrawal: ({ reason }: Reasoned): ActWording => act(acts.withdrawn, [why, reason]),
  withdrawalAgreed: ({ reason }: Reasoned): ActWording => act(acts.withdrawalAgreed, [why, reason]),
  reopening: ({ reason }: Reasoned): ActWording => act(acts.reopened, [why, reason]),
  dutyReopening: ({ code, reason }: Reasoned & { code: ObligationCode }): ActWording =>
    act(ofDuty(acts.dutyReopened.title, acts.dutyReopened.did, code), [why, reason]),
  revocation: ({ reason }: Reasoned): ActWording => act(acts.revoked, [why, reason]),
  limitsWithdrawal: ({ reason }: Reasoned): ActWording => act(acts.limitsWithdrawn, [why, reason]),
  reassessment: ({ reason }: Reasoned): ActWording => act(acts.reassessed, [why, reason]),
  findings: (_: object): ActWording => act(acts.found),
  attachments: ({ name }: { name: string }): ActWording => act(acts.attached, [fieldLabels.file, name]),
};

export type ActName = keyof typeof wordAct;
type Done = { at: string; by: string };
type DataOf<Name extends ActName> = Done & Parameters<(typeof wordAct)[Name]>[0];

/** What a correction can replace. */
interface Correctable {
  occurredAt?: string;
  train?: string | null;
  location?: Location | null;
  description?: string;
  facts?: Facts;
  driverLimits?: Partial<Limits> | null;
}

const keptActs = [
  'depotLimits',
  'report',
  'alarmFindings',
  'deferral',
  'movePermit',
  'repair',
  'restoration',
  'release',
  'withdrawalAgreed',
  'withdrawal',
  'findings',
  'attachments',
] as const;

/** As much of an entry as its history needs. */
export type EntryWithActs = { [Name in (typeof keptActs)[number]]: DataOf<Name> | DataOf<Name>[] | null } & {
  /** False once its permit has been used, overtaken or has run out. */
  permitStands?: boolean;
  /** A phone may have kept the entry from a release that had none. */
  pastActs?: (Done & { act: string; undone: boolean; data: object })[];
  kind: Kind;
  recordedAt: string;
  recordedBy: string;
  imported: boolean;
  replaces: string | null;
  corrections: (DataOf<'corrections'> & { before: Correctable })[];
  obligations: {
    code: ObligationCode;
    state: string;
    settledAt: string | null;
    settledBy: string | null;
    note: string | null;
    notified: string | null;
  }[];
};

export interface HistoryStep extends Done {
  act: ActName;
  what: Wording;
  /** Its details in one passage; empty if it has none. */
  text: Wording;
  /** A later act has undone or replaced it. */
  undone: boolean;
}

export const noLongerStands: Wording = texts.noLongerStands;

/** These are completed by an act that has a step of its own. */
export const ownSteps: ObligationCode[] = [
  'repair',
  'written-report',
  'restore-equipment',
  'record-findings',
];

/** All that was done on an entry, oldest first. */
export function historyOf(entry: EntryWithActs): HistoryStep[] {
  function step<Name extends ActName>(name: Name, data: DataOf<Name>, ...more: Detail[1][]): HistoryStep {
    const { title, details, passage } = (wordAct[name] as (data: object) => ActWording)(data);
    // A time alone would not say what it is the time of.
    const parts = details.map(([label, value]) =>
      label === validUntil ? joined([label, value], ': ') : value,
    );
    const text = passage ?? listed([...parts, ...more]);
    return {
      act: name,
      at: data.at,
      by: data.by,
      what: title,
      text,
      undone: name === 'movePermit' && entry.permitStands === false,
    };
  }
  return [
    step('recording', { ...entry, at: entry.recordedAt, by: entry.recordedBy }),
    ...(entry.pastActs ?? []).flatMap(({ act: name, at, by, undone, data }) =>
      name in wordAct ? { ...step(name as 'report', { ...data, at, by }), undone } : [],
    ),
    ...entry.obligations.flatMap(({ state, settledAt, settledBy, ...said }) => {
      const data = { ...said, reason: said.note, at: settledAt!, by: settledBy ?? entry.recordedBy };
      if (state === 'waived') return step('waiver', data);
      return state === 'done' && !ownSteps.includes(said.code) ? step('completion', data) : [];
    }),
    ...entry.corrections.map((made) => step('corrections', made, formerly(entry.kind, made.before))),
    ...keptActs.flatMap((name) => [entry[name] ?? []].flat().map((data) => step(name, data))),
  ].sort((one, other) => Date.parse(one.at) - Date.parse(other.at));
}

/** What a correction replaced, so that the original stays readable. */
function formerly(
  kind: Kind,
  { occurredAt, train, location, description, facts, driverLimits }: Correctable,
): Wording | false {
  const was = listed([
    occurredAt && timeInWords(occurredAt),
    train && fill(texts.trainTrain, { train }),
    location && describeLocation(location),
    description,
    facts && titleOf(kind, facts),
    ...(facts ? describeFacts(kind, facts) : []).map(({ label, value }) => joined([label, value], ': ')),
    ...describeLimits(driverLimits ?? {}),
  ]);
  return was.en !== '' && fill(texts.before, { was });
}
