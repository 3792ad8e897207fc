/** Apostrophes already there count too, so that taking one off gives back exactly what was written. */
const formulaStart = /^'*\s*[=+\-@＝＋－＠]/;

/** An apostrophe keeps a spreadsheet program from running the text as a formula. */
export function guarded(text: string): string {
  return formulaStart.test(text) ? `'${text}` : text;
}

/** Undoes `guarded`, and the `="0431"` with which other programs keep leading zeros. */
export function unguarded(text: string): string {
  if (text.startsWith("'")) return formulaStart.test(text) ? text.slice(1) : text;
  return text.startsWith('=') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}
