import type { Language, Wording } from '#rulebook/wording';
import { keptStore } from './store.js';

const preferred = navigator.languages.find((tag) => /^(hu|en)\b/.test(tag));

export const language = keptStore<Language>('language', preferred?.startsWith('en') ? 'en' : 'hu');

/** The API words its answers itself; the rulebook and the screens keep both languages. */
export type Words = Wording | string;

/** The words in the reader's language. Call it while rendering, not at the top of a module. */
export function t(words: Words): string {
  return typeof words === 'string' ? words : words[language.get()];
}
