import { isUtf8 } from 'node:buffer';
import { type Encoding, fill, unreadable } from '../sheet.js';
import texts from '../texts.json' with { type: 'json' };

export interface FoundEncoding {
  encoding: Encoding;
  /** Another encoding fits the bytes too, and would give other characters. */
  guessed: boolean;
}

/** Hungarian letters, dashes and quotes in UTF-8, which no sensible legacy text has. */
const utf8Letter = /[\xc3\xc5][\x80-\xbf]|\xe2\x80[\x90-\xa6]|[a-z]\xcc[\x81\x88\x8b]/;
/** é, ó, ü or ő of code page 852 inside a word. */
const dosLetter = /[a-z][\x81\x82\x8b\xa2][a-z]/;
/** The two code pages agree on every Hungarian letter, and differ in these. */
const differing = /[\xa1\xa5\xa6\xa9\xab\xac\xae\xb1\xb5-\xb7\xb9\xbb\xbc\xbe]/;
/** Š, Ž, š, ž, ś or ť of ISO 8859-2, where the sign that Windows-1250 has there would make no sense. */
const isoLetter = /[\xa6\xa9\xae][a-z]|[a-z][\xb6\xb9\xbb\xbe][a-z]/i;

export function findEncoding(bytes: Buffer, given?: Encoding): FoundEncoding {
  const encoding = markedEncoding(bytes) ?? given ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (encoding === 'utf-8' && !isUtf8(bytes)) throw brokenUtf8(bytes);
  if (encoding) return { encoding, guessed: false };

  const raw = bytes.toString('latin1');
  if (utf8Letter.test(raw)) throw brokenUtf8(bytes);
  if (dosLetter.test(raw)) {
    throw unreadable(texts.filesEncodingNotRecognised);
  }
  if (/[\x80-\x9f]/.test(raw) || !differing.test(raw)) return { encoding: 'windows-1250', guessed: false };
  return { encoding: isoLetter.test(raw) ? 'iso-8859-2' : 'windows-1250', guessed: true };
}

function markedEncoding(bytes: Buffer): Encoding | undefined {
  const mark = bytes.toString('hex', 0, 4);
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  // Without a mark, Latin text in UTF-16 has a zero in nearly every other byte.
  const start = bytes.subarray(0, 64);
  const zeros = (parity: number): number => start.filter((byte, at) => !byte && at % 2 === parity).length;
  if (zeros(1) > start.length / 3) return 'utf-16le';
  return zeros(0) > start.length / 3 ? 'utf-16be' : undefined;
}

function brokenUtf8(bytes: Buffer): Error {
  let line = 1;
  for (let start = 0, end; (end = bytes.indexOf(10, start)) >= 0; start = end + 1, line++) {
    if (!isUtf8(bytes.subarray(start, end))) break;
  }
  return unreadable(fill(texts.fileInUtfBut, { line }), line);
}
