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

/** What drivers say, and the word that the forms have for it. Both are plain. */
const cabWords: [said: string, written: string][] = [
  ['fekszazalek', 'megfekezettseg'],
  ['fekszamitas', 'megfekezettseg'],
  ['lassujel', 'irasbeli'],
  ['beteg', 'rosszullet'],
  ['porolto', 'tuzolto'],
  ['fenyszoro', 'fenyjelzo'],
  ['duda', 'kurt'],
];

const meaningsOf = (word: string): string[] => [
  word,
  ...cabWords.filter(([said]) => word.length > 3 && said.startsWith(word)).map(([, written]) => written),
];

/** Anywhere in a word, since Hungarian compounds its words. */
export const holdsAll = (text: string, words: string[]): boolean =>
  words.every((word) => meaningsOf(word).some((meaning) => text.includes(meaning)));
