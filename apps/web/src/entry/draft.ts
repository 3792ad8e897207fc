import type { Facts, Kind } from '#rulebook/vocabulary/assessment';
import { ruleFor } from '#rulebook/chapters';
import { isAsked, unknown, type Fact, type FactValue } from '#rulebook/vocabulary/fact';
import type { Limits } from '#rulebook/vocabulary/limits';
import type { Location, OccurrenceInput, Setting } from '#rulebook/vocabulary/occurrence-input';
import {
  limitsOf,
  numberOf,
  typedLimitsOf,
  unlessBlank,
  withoutGaps,
  type TypedLimits,
} from './typed-values.js';

/** An entry as it stands in the form. */
export interface Draft {
  kind: Kind;
  type?: string;
  answers: Record<string, string>;
  /** Facts that were recorded although the form would not have asked for them. They count, so they show. */
  volunteered: string[];
  vehicle: string;
  train: string;
  /** Empty for now; Budapest time as typed; or a moment in UTC, as it was recorded. */
  occurredAt: string;
  setting?: Setting;
  place: string;
  line: string;
  section: string;
  description: string;
  limits: TypedLimits;
}

export function newDraft(kind: Kind, preset: Partial<Draft> = {}): Draft {
  const texts = { vehicle: '', train: '', occurredAt: '', place: '', line: '', section: '', description: '' };
  return { kind, answers: {}, volunteered: [], ...texts, limits: typedLimitsOf(), ...preset };
}

export interface Recorded {
  kind: Kind;
  facts: Facts;
  description: string;
  occurredAt?: string;
  vehicle?: string | null;
  train?: string | null;
  location?: Location | null;
  driverLimits?: Partial<Limits> | null;
}

export function draftOf({ kind, facts, description, ...recorded }: Recorded): Draft {
  const { type, ...answers } = facts;
  const declared = Object.entries(ruleFor(kind, type)?.facts ?? {});
  return newDraft(kind, {
    type: type === undefined ? undefined : String(type),
    answers: Object.fromEntries(Object.entries(answers).map(([name, value]) => [name, String(value)])),
    volunteered: declared
      .filter(([name, fact]) => name in facts && !isAsked(fact, facts))
      .map(([name]) => name),
    vehicle: recorded.vehicle ?? '',
    train: recorded.train ?? '',
    occurredAt: recorded.occurredAt ?? '',
    ...recorded.location,
    description,
    limits: typedLimitsOf(recorded.driverLimits ?? {}),
  });
}

/** The facts to ask for, given the answers so far, and those answers. An answer to a hidden question is left out. */
export function questionsOf(draft: Draft): { asked: [string, Fact][]; facts: Facts } {
  const rule = ruleFor(draft.kind, draft.type);
  const facts: Facts = rule?.type ? { type: rule.type } : {};
  const asked = Object.entries(rule?.facts ?? {}).filter(([name, fact]) => {
    if (!isAsked(fact, facts) && !draft.volunteered.includes(name)) return false;
    const typed = unlessBlank(draft.answers[name] ?? '');
    if (typed !== undefined) facts[name] = valueOf(fact, typed);
    return true;
  });
  return { asked, facts };
}

function valueOf({ type }: Fact, typed: string): FactValue {
  if (type === 'flag' && typed !== unknown) return typed === 'true';
  return type === 'number' || type === 'integer' ? numberOf(typed) : typed;
}

/** The body of POST /occurrences, not yet checked. */
export function inputOf(draft: Draft): OccurrenceInput {
  const { kind, description, setting } = draft;
  return withoutGaps({
    kind,
    description,
    facts: questionsOf(draft).facts,
    vehicle: unlessBlank(draft.vehicle),
    train: unlessBlank(draft.train),
    occurredAt: unlessBlank(draft.occurredAt),
    location: withoutGaps({
      setting,
      place: unlessBlank(draft.place),
      line: unlessBlank(draft.line),
      section: unlessBlank(draft.section),
    }),
    driverLimits: limitsOf(draft.limits),
  })!;
}

type Changes = Partial<Pick<OccurrenceInput, 'description' | 'occurredAt' | 'facts'>> & {
  [Field in 'train' | 'location' | 'driverLimits']?: OccurrenceInput[Field] | null;
};

/** Only what differs, as a correction takes it: null removes. */
export function changesOf(before: Draft, after: Draft): Changes {
  const [was, is] = [inputOf(before), inputOf(after)];
  const differences = (one: Record<string, unknown>, other: Record<string, unknown>): [string, unknown][] =>
    Object.keys({ ...one, ...other })
      .filter((name) => JSON.stringify(one[name]) !== JSON.stringify(other[name]))
      .map((name) => [name, other[name] ?? null]);
  const changes: Changes = Object.fromEntries(differences(was, is));
  if (changes.facts && before.type === after.type)
    changes.facts = Object.fromEntries(differences(was.facts, is.facts));
  return changes;
}
