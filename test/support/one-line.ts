/** A command that met a mistake exits with 1 and says one line, with no stack trace. */
export function expectOneLine(ended: { status: number | null; stderr: string }, cause: RegExp) {
  expect(ended.stderr).toMatch(cause);
  expect(ended.stderr).toMatch(/^error: [^\n]+\n$/);
  expect(ended.status).toBe(1);
}
