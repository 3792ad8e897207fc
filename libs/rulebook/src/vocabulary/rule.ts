import type { FieldError, Wording } from '../wording.js';
import type { AppliedRule, Facts } from './assessment.js';
import type { Equipment } from './equipment.js';
import type { Fact, FactValue } from './fact.js';
import type { ReportItemName } from './labels.js';
import type { Limits, TrainLimits } from './limits.js';
import type { Due, ObligationCode, Owner } from './obligations.js';
import type { Setting } from './occurrence-input.js';
import type { OperatorSettings } from './operator-settings.js';

export interface VehicleFacts {
  maxSpeedKmh: number;
  /** Omitted when the register does not say. */
  equipment?: Equipment[];
}

/** What a rule may look at beside the facts. */
export interface Situation {
  setting: Setting;
  byDriver: boolean;
  namesVehicle: boolean;
  /** Null if the register does not hold it. */
  vehicle: VehicleFacts | null;
  train?: string;
  driverSetLimits: boolean;
  /** The names of the facts that were given as unknown. */
  unknownFacts?: string[];
  settings: OperatorSettings;
}

/** An obligation. What it leaves out comes from `obligationTerms` and from the outcome that raises it. */
export interface Owed {
  code: ObligationCode;
  owner?: Owner;
  due?: Due;
  /** For a `deadline`: the minutes allowed, counted from `from` or else from when it occurred. */
  minutes?: number;
  from?: string;
  clause?: string;
  ownReading?: boolean;
  /** A brake test that only the same test or a fuller one, made without the diagnostics, settles. */
  forDoubt?: true;
}

/** What follows from one branch of one clause. */
export interface Consequence {
  /** Stored in events, so it never changes. */
  id: string;
  clause: string;
  /** The case, what follows and what to do on the spot, in our own words. */
  text: Wording;
  /** The clause is silent, and this is our own cautious reading. */
  ownReading?: boolean;
  limits?: Partial<Limits>;
  trainLimits?: Partial<TrainLimits>;
  /** The duty that ends `trainLimits`. Some outcome that applies with this one must owe it. */
  until?: ObligationCode;
  owes?: (ObligationCode | Owed)[];
  /** Duties owed earlier on the run that this entry stands for; with `settlesDoubt`, those owed for doubt too. */
  settles?: ObligationCode[];
  settlesDoubt?: true;
  /** What the general rules would add, and must not. */
  waives?: (ObligationCode | 'leave-depot')[];
  details?: Record<string, unknown>;
  /** The operator's settings that it rests on, by their dotted keys. */
  settings?: Record<string, unknown>;
}

export type Values = Record<string, FactValue | undefined>;

/** Every outcome whose `when` holds applies. No fact is "unknown" here: see `strictest-reading.ts`. */
export interface Outcome<Given = Values> extends Consequence {
  when?(facts: Given, situation: Situation): boolean;
  /** Replaces the parts that depend on a figure of the vehicle, the entry or the settings. */
  workedOut?(facts: Given, situation: Situation): Partial<Consequence>;
  /** It reads the vehicle's top speed or equipment, and no setting. A change of the register can tighten it. */
  followsRegister?: true;
}

export type ValuesOf<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends Fact<infer Value> ? Value : never;
};

export interface Provisions<Declared = Record<string, Fact>, Given = Values> {
  facts?: Declared;
  outcomes: Outcome<Given>[];
  /** Mistakes that no single fact shows. It sees the facts as given, so any may be "unknown". */
  check?(facts: Facts): FieldError | undefined;
}

export interface Rule<Declared = Record<string, Fact>, Given = Values> extends Provisions<Declared, Given> {
  /** The value of `facts.type`; null where the kind has no types. */
  type: string | null;
  title: Wording;
  /** What its written report asks for beside the narrative. */
  reportItems?: ReportItemName[];
  /** A form offers these first. */
  everyday?: true;
}

export interface Chapter {
  rules: Rule[];
  /** Facts and outcomes that every type of the kind has. */
  everyType?: Provisions;
}

/** Types each `when` by the facts that the rule declares. */
export function rule<Declared extends Record<string, Fact>>(
  declared: Rule<Declared, ValuesOf<NoInfer<Declared>>>,
): Rule {
  return declared as unknown as Rule;
}

export function provisions<Declared extends Record<string, Fact>>(
  declared: Provisions<Declared, ValuesOf<NoInfer<Declared>>>,
): Provisions {
  return declared as unknown as Provisions;
}

/** What is stored of a consequence. Its limits are copied, so that no caller can alter a rule. */
export function applied({
  id,
  clause,
  text,
  ownReading = false,
  limits,
  trainLimits,
  until,
  settles,
  settlesDoubt,
}: Consequence): AppliedRule {
  const rule: AppliedRule = { id, clause, text: { ...text }, ownReading };
  if (limits) rule.limits = JSON.parse(JSON.stringify(limits)) as AppliedRule['limits'];
  if (settles) Object.assign(rule, { settles: [...settles] }, settlesDoubt && { settlesDoubt });
  return trainLimits ? { ...rule, trainLimits: { ...trainLimits }, ...(until && { until }) } : rule;
}
