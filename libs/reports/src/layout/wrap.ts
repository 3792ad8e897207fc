import type { Style } from './document.js';
import { typeface, type Typeface } from './typeface.js';

/** Characters that leave no ink, and scripts that a left-to-right line would show backwards. */
const unprintable = /[\p{C}\p{Zl}\p{Zp}\p{DI}\u2800\ufffc\p{sc=Hebrew}\p{scx=Arabic}\p{sc=Nko}]/u;
const combining = /\p{M}/u;
const mostBlankLines = 3;
const mostSpaces = 40;

/** A long stretch of nothing is given as a count, in place of pages of blank paper. */
function countBlanks(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[\p{Zs}\t\n]{2,}/gu, (run) => {
      const breaks = run.split('\n').length - 1;
      return breaks > mostBlankLines + 1 ? `\n[¶ ×${breaks}]\n` : run;
    })
    .replace(/[\p{Zs}\t]{2,}/gu, (run) => (run.length > mostSpaces ? ` [␣\u00a0×${run.length}] ` : run))
    .replaceAll('\t', '    ');
}

/** What to print for each character: itself, or its code point if it would not show. */
function visible(paragraph: string, face: Typeface): string[] {
  let carriesMark = false;
  return Array.from(paragraph, (character) => {
    if (character >= ' ' && character <= '~') {
      carriesMark = character !== ' ';
      return character;
    }
    const isMark = combining.test(character);
    // A second mark on one letter would be printed over the first.
    const shows = face.has(character) && !unprintable.test(character) && (!isMark || carriesMark);
    carriesMark = shows && !isMark && character !== ' ';
    if (shows) return character;
    return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
  });
}

/** A speed stays on one line with its unit. */
const beforeUnit = (units: string[], space: number): boolean =>
  units[space + 1] === 'k' && units.slice(space + 1, space + 5).join('') === 'km/h';

function breakLines(units: string[], widths: number[], room: number): string[] {
  const lines: string[] = [];
  let start = 0;
  do {
    let end = start;
    let afterSpace = start;
    let afterHyphen = start;
    for (let used = 0; end < units.length; end++) {
      used += widths[end]!;
      // One space may hang past the edge: it leaves no ink, and keeps the words apart when extracted.
      if (units[end] === ' ' && !beforeUnit(units, end)) afterSpace = end + 1;
      if (used > room && end > start) break;
      if (units[end] === '-') afterHyphen = end + 1;
    }
    const breakAt = afterSpace > start ? afterSpace : afterHyphen;
    if (end < units.length && breakAt > start) end = breakAt;
    lines.push(units.slice(start, end).join(''));
    start = end;
  } while (start < units.length);
  return lines;
}

/** One line that prints as at most so many characters, for a place that cannot grow. */
export function clip(text: string, most: number): string {
  const line = text.replace(/\s+/g, ' ').trim();
  let kept = '';
  for (const unit of visible(line.slice(0, 2 * most + 2), typeface(true))) {
    if (kept.length + unit.length > most) return `${kept}…`;
    kept += unit;
  }
  return kept;
}

/** Breaks text into lines no wider than `room`: at a space, failing that after a hyphen, else anywhere. */
export function wrap(text: string, { size, bold }: Style, room: number): string[] {
  const face = typeface(bold);
  return countBlanks(text)
    .split('\n')
    .flatMap((paragraph) => {
      const units = visible(paragraph, face);
      return breakLines(
        units,
        units.map((unit) => face.width(unit, size)),
        room,
      );
    });
}
