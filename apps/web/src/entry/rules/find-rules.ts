import { describeLimits, describeTrainLimits } from '#rulebook/describe';
import { termsOf } from '#rulebook/vocabulary/duties';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import type { Consequence } from '#rulebook/vocabulary/rule';
import { verbatim, type Wording } from '#rulebook/wording';
import { findCases } from '../cases.js';
import { holdsAll, searchable, wordsOf } from '../search-words.js';
import type { Section } from './sections.js';

export interface Found {
  section: Section;
  /** Those of its outcomes that fit. */
  outcomes: Consequence[];
}

export const boundsOf = ({ limits = {}, trainLimits = {} }: Consequence): Wording[] => [
  ...describeLimits(limits),
  ...describeTrainLimits(trainLimits),
];

const clausesOf = (outcome: Consequence): string[] =>
  [outcome, ...termsOf(outcome)].flatMap(({ clause }) => clause.split(';'));

const textOf = (outcome: Consequence): string =>
  searchable(
    outcome.text,
    ...boundsOf(outcome),
    ...termsOf(outcome).map(({ code }) => obligationLabels[code]),
    ...clausesOf(outcome).map(verbatim),
  );

/** A range such as 3.5.1–3 or 4.2–4.5 gives each of its numbers. */
function numbersIn(clause: string): string[] {
  return [...clause.matchAll(/(?<![\w.])((?:\d+\.)*)(\d+)(?:[–-]([\d.]*\d))?/g)].flatMap(
    ([, stem = '', first, end = first!]) => {
      const last = end.startsWith(stem) && end.includes('.') ? end.slice(stem.length) : end;
      if (last.includes('.')) return [stem + first, end];
      const length = Math.min(Math.max(Number(last) - Number(first), 0), 99) + 1;
      return Array.from({ length }, (_, step) => stem + (Number(first) + step));
    },
  );
}

const isUnder = (number: string, heading: string): boolean => `${number}.`.startsWith(`${heading}.`);

/** A book may be typed as E.2, e2 or E.2., and a number with no dot is a clause only beside a book. */
function readSearch(typed: string): { book?: string; numbers: string[]; words: string[] } {
  const all = wordsOf(typed).map((word) => word.replace(/^([ef])\.?(\d)\.?$/, '$1.$2'));
  const hasNumber = all.some((word) => /^\d/.test(word));
  const book = all.find((word) => /^([ef]\.\d|hb)$/.test(word) || (word === 'etcs' && hasNumber));
  const numbers = all.filter((word) => /^\d[\d.–-]*$/.test(word) && (book ?? word.includes('.')));
  return {
    book,
    numbers: numbers.map((number) => number.replace(/\.?([–-].*)?$/, '')),
    words: all.filter((word) => word !== book && !numbers.includes(word)),
  };
}

/** A semicolon parts searches, as it parts the books in a citation. What any of them finds is found. */
export function findRules(sections: Section[], typed: string): Found[] {
  const parts = typed.split(';').filter((part, place) => place === 0 || wordsOf(part).length > 0);
  const found = parts.flatMap((part) => findOne(sections, part));
  return [...new Set(found.map(({ section }) => section))].map((section) => ({
    section,
    outcomes: section.outcomes.filter((outcome) =>
      found.some((one) => one.section === section && one.outcomes.includes(outcome)),
    ),
  }));
}

/** By words, by clause, or both. Sections whose title or options hold the words come first, and whole. */
function findOne(sections: Section[], typed: string): Found[] {
  const { book, numbers, words } = readSearch(typed);
  const isNamed = ({ title, start }: Section): boolean =>
    start ? findCases([start], words.join(' ')).length > 0 : holdsAll(searchable(title), words);
  const named = sections.filter(isNamed);

  function search(covers: (cited: string, wanted: string) => boolean): Found[] {
    const isWanted = (clause: string): boolean =>
      clause.toLowerCase().includes(book ?? '') &&
      numbers.every((wanted) => numbersIn(clause).some((cited) => covers(cited, wanted)));
    return [...named, ...sections.filter((section) => !named.includes(section))]
      .map((section) => ({
        section,
        outcomes: section.outcomes.filter(
          (outcome) =>
            clausesOf(outcome).some(isWanted) &&
            (named.includes(section) || holdsAll(`${searchable(section.title)} ${textOf(outcome)}`, words)),
        ),
      }))
      .filter(({ outcomes }) => outcomes.length > 0);
  }
  const found = search(isUnder);
  // A paragraph that no rule cites by itself may lie within a clause that one does.
  return found.length > 0 ? found : search((cited, wanted) => isUnder(wanted, cited));
}
