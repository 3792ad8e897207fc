import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

test('docs/rules.md says what the rules say (if not, run `npm run docs:rules`)', () => {
  expect(readFileSync('docs/rules.md', 'utf8').replaceAll('\r\n', '\n')).toBe(
    execFileSync(process.execPath, ['scripts/rules-page.js'], { encoding: 'utf8' }),
  );
});
