import { language } from '../state/language.js';
import texts from './texts.json' with { type: 'json' };

/** Words that several desk screens share. */
export const words = texts.words;

export const numberText = (value: number, maximumFractionDigits = 0): string =>
  value.toLocaleString(language.get(), { maximumFractionDigits });
