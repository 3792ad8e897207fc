import type { AppliedRule, Assessment, Facts, Kind } from '#rulebook/vocabulary/assessment';
import type { TrainLimits } from '#rulebook/vocabulary/limits';
import type { Duty, ObligationCode, Owner } from '#rulebook/vocabulary/obligations';
import type { Warning } from '#rulebook/takeover';
import type { Envelope } from '../envelope.js';
import type { Attachment, Entry, factors, FiledReport } from './occurrence.js';

/** An entry's time is its envelope's `occurredAt`. */
export interface Recording extends Omit<Entry, 'occurredAt'> {
  reference: string;
  kind: Kind;
  vehicle: string | null;
  shiftId: string | null;
  replaces: string | null;
  assessment: Assessment;
  /** What the recorder had already seen to. */
  done: ObligationCode[];
  warnings: Warning[];
}

/** What another assessment does to the entry's repair and its obligations. */
export interface Consequences {
  /** The limits became stricter or the fault is another, so an earlier repair, restoration or release no longer counts. */
  reopens: boolean;
  raised: Duty[];
  /** Open obligations that fall away, and those that now have other terms. */
  voided: ObligationCode[];
  changed: Duty[];
}

export interface Correction extends Consequences {
  reason: string;
  changes: Partial<Entry>;
  /** Absent if nothing that the rules read has changed. */
  assessment?: Assessment;
  /** The train was removed by somebody who may not take the entry off its run. */
  keepsRun?: true;
}

export type OccurrenceEvent =
  | { type: 'OccurrenceRecorded'; data: Recording }
  | { type: 'EntryImported'; data: Recording }
  | { type: 'OccurrenceCorrected'; data: Correction }
  | {
      type: 'OccurrenceReassessed';
      data: Consequences & { reason: string; assessment: Assessment; facts?: Facts };
    }
  | { type: 'OccurrenceReopened'; data: { reason: string; raised: Duty[] } }
  | { type: 'WithdrawalAgreed'; data: { reason: string; role: Owner; awaits: Owner } }
  | { type: 'OccurrenceWithdrawn'; data: { reason: string } }
  | { type: 'WrittenReportFiled'; data: Omit<FiledReport, 'at' | 'by' | 'receivedAt'> }
  | {
      type: 'ObligationCompleted';
      data: { code: ObligationCode; note?: string; notified?: string; detached?: boolean };
    }
  | { type: 'ObligationWaived'; data: { code: ObligationCode; reason: string } }
  | { type: 'ObligationReopened'; data: { code: ObligationCode; reason: string } }
  | {
      type: 'AlarmFindingsRecorded';
      data: {
        note: string;
        notified?: string;
        fitToRun: boolean;
        /** Names the vehicle of an alarm that had none. */
        vehicle?: string;
        detached?: boolean;
        trainLimits: TrainLimits;
        rules: AppliedRule[];
        raised: Duty[];
        /** The inspections that they are the findings of. */
        completes?: ObligationCode[];
      };
    }
  | { type: 'DefectDeferred'; data: { until: string; reason: string } }
  | { type: 'LimitsTightened'; data: { reason: string; rule: AppliedRule } }
  | { type: 'MovePermitted'; data: { to: string; maxSpeedKmh: number; until: string; reason: string } }
  | { type: 'LimitsWithdrawn'; data: { reason: string; tightenedAt: string } }
  | { type: 'MovePermitRevoked'; data: { reason: string } }
  | { type: 'DefectRepaired'; data: { work: string; awaitsRelease?: true } }
  | { type: 'EquipmentRestored'; data: { note: string | null } }
  | { type: 'VehicleReleased'; data: { note: string | null } }
  | { type: 'FindingAdded'; data: { text: string; factor: (typeof factors)[number] | null } }
  | { type: 'FileAttached'; data: Omit<Attachment, 'at' | 'by'> };

/** An event of an occurrence's stream, as it is stored. */
export type EntryEvent<Type = OccurrenceEvent['type']> = Envelope<Extract<OccurrenceEvent, { type: Type }>>;
