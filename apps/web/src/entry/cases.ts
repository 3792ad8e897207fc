import { ruleFor, rulesOf } from '#rulebook/chapters';
import type { Kind } from '#rulebook/vocabulary/assessment';
import { appliesToSeries, type CompanyRule } from '#rulebook/vocabulary/company-rules';
import { inBoth, type Wording } from '#rulebook/wording';
import type { Draft } from './draft.js';
import { holdsAll, searchable, wordsOf } from './search-words.js';

/** What an entry can be started as: a type, with the answers that choosing it gives. */
export interface Case {
  kind: Kind;
  /** Missing where the kind has no types. */
  type?: string;
  answers: Record<string, string>;
  title: Wording;
  everyday?: boolean;
}

export const companyType = 'company';

export const companyCase = ({ id, title }: CompanyRule): Case => ({
  kind: 'defect',
  type: companyType,
  answers: { rule: id },
  title,
});

/** The railway's own rules stand in place of their type. */
export function casesOf(kind: Kind, companyRules: CompanyRule[], series?: string | null): Case[] {
  return rulesOf(kind).flatMap(({ type, title, everyday }) =>
    type === companyType
      ? companyRules.filter((rule) => appliesToSeries(rule, series)).map(companyCase)
      : [{ kind, type: type ?? undefined, answers: {}, title, everyday }],
  );
}

/** Of the draft's case, once it has one. A company rule that has been removed keeps the title that was stored. */
export function titleOfCase(
  { kind, type, answers }: Draft,
  companyRules: CompanyRule[],
): Wording | undefined {
  if (type !== companyType) return ruleFor(kind, type)?.title;
  const { rule = '', ruleTitleHu: hu = rule, ruleTitleEn: en = rule } = answers;
  return companyRules.find(({ id }) => id === rule)?.title ?? { hu, en };
}

const mostOptionsOffered = 3;

/** Those whose title fits, and then those with an option that does, which comes ready chosen. */
export function findCases(cases: Case[], typed: string): Case[] {
  const words = wordsOf(typed);
  const byTitle = cases.filter(({ title }) => holdsAll(searchable(title), words));
  const byOption = cases
    .filter((one) => !byTitle.includes(one))
    .flatMap((one) => {
      const found = withEachOption(one).filter(({ title }) => holdsAll(searchable(title), words));
      return found.length > mostOptionsOffered ? [one] : found;
    });
  return [...byTitle, ...byOption];
}

export function withEachOption(one: Case): Case[] {
  return Object.entries(ruleFor(one.kind, one.type)?.facts ?? {}).flatMap(([name, { options = {} }]) =>
    Object.entries(options).map(([value, label]) => ({
      ...one,
      answers: { ...one.answers, [name]: value },
      title: inBoth((language) => `${one.title[language]}: ${label[language]}`),
    })),
  );
}

/** The query of an address that opens a form on this case. */
export const queryOf = ({ type, answers }: Case): Record<string, string> => ({
  ...(type && { type }),
  ...Object.fromEntries(Object.entries(answers).map(([name, value]) => [`facts.${name}`, value])),
});

/** Reads `queryOf`. Undefined if the address names no case. */
export function caseIn(query: URLSearchParams, kind: Kind, companyRules: CompanyRule[]): Case | undefined {
  const isNamed = (one: Case): boolean =>
    Object.entries(queryOf(one)).every(([name, value]) => query.get(name) === value);
  const named = casesOf(kind, companyRules).find(isNamed);
  return named && (withEachOption(named).find(isNamed) ?? named);
}

/** Keeps the answers that the other case asks for in the same way. */
export function withCase(draft: Draft, chosen: Case | undefined): Draft {
  const facts = chosen && ruleFor(draft.kind, chosen.type)?.facts;
  const fits = ([name, typed]: [string, string]): boolean =>
    !facts || (name in facts && (!facts[name]!.options || typed in facts[name]!.options));
  const kept = Object.fromEntries(Object.entries(draft.answers).filter(fits));
  return { ...draft, type: chosen?.type, answers: { ...kept, ...chosen?.answers }, volunteered: [] };
}
