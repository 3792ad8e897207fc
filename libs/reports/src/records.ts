import type { AppliedRule, Kind } from '#rulebook/vocabulary/assessment';
import type { obligationStateLabels, stateLabels } from '#rulebook/vocabulary/labels';
import type { Limits, TrainLimits } from '#rulebook/vocabulary/limits';
import type { Due, ObligationCode, Owner } from '#rulebook/vocabulary/obligations';
import type { Text, Wording } from '#rulebook/wording';
import type { Photo } from './layout/document.js';

/** Who did something, by name, and when. */
export interface Act {
  /** Null where a filed report holds no name for them. */
  by: Text | null;
  at: string;
}

export interface ObligationRecord {
  code: ObligationCode;
  owner: Owner;
  due: Due;
  dueAt: string | null;
  state: keyof typeof obligationStateLabels;
  clause: string;
  ownReading?: boolean;
  /** How it was done, waived or voided. */
  settled?: Act & {
    notified?: string | null;
    note?: Text | null;
    /** Ticked when the entry was recorded, so `at` is only the latest that it can have been. */
    beforeEntry?: boolean;
  };
}

/** An occurrence, as far as every paper shows it. */
export interface EntryRecord {
  reference: string;
  kind: Kind;
  title: Wording;
  facts: { label: Wording; value: Text }[];
  vehicle: string | null;
  train: string | null;
  location: Wording | null;
  occurredAt: string;
  recorded: Act;
  description: string;
  limits: Limits;
  trainLimits: TrainLimits;
  rules: AppliedRule[];
  obligations: ObligationRecord[];
}

/** Something done about an entry after it was recorded: a correction, a repair, a release. */
export interface Step extends Act {
  what: Text;
  /** The reason, the work done, a note. */
  text?: Text | null;
}

/** An entry as it stands now. */
export interface LiveEntry extends EntryRecord {
  state: keyof typeof stateLabels;
  steps: Step[];
}

export interface AttachmentRecord {
  name: string;
  mediaType: string;
  size: number;
  sha256: string;
  added: Act;
  /** Absent if it is only listed. */
  photo?: Photo | null;
  /** The stored file is gone, or no longer has this hash. */
  damaged?: boolean;
}

export interface VehicleRecord {
  number: string;
  series: string | null;
  depot: string | null;
  aliases: string[];
  formerNumbers?: string[];
  inspectionValidUntil: string | null;
  limits: Limits;
}
