/** `ERR15`, `err 15`, `Err-15` and `E15` become the one word `err15`. */
const mirelCodes = /\b(?:err(?:or)?[\s_.:-]{0,3}|e[ -]?)(\d{1,2})\b/g;
const longestWord = 40;

/** The words of a text, without case and accents. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(mirelCodes, (_, digits: string) => mirelWord(digits));
  return (plain.match(/[\p{L}\d]+/gu) ?? []).map((word) =>
    word.length > longestWord ? [...word].slice(0, longestWord).join('') : word,
  );
}

export const mirelWord = (digits: string): string => `err${digits.padStart(2, '0')}`;

/** Marks a word that stands only in the report, a finding or an attachment's name. No typed word starts so. */
export const confidential = '~';
