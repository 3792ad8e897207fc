import type { Wording } from '#rulebook/wording';

/** In lower case, and without accents. */
const plain = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();

export const wordsOf = (typed: string): string[] =>
  plain(typed)
    .split(/[\s,;:]+/)
    .filter(Boolean);

/** What a search looks through: both languages. */
export const searchable = (...wordings: Wording[]): string =>
  plain(wordings.map(({ hu, en }) => `${hu} ${en}`).join(' '));

/** Anywhere in a word, since Hungarian compounds its words. */
export const holdsAll = (text: string, words: string[]): boolean =>
  words.every((word) => text.includes(word));
