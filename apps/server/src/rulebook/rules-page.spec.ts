import { readFileSync } from 'node:fs';
import { rulesPage } from './rules-page.js';

test('docs/rules.md says what the rules say (if not, run `npm run docs:rules`)', () => {
  expect(readFileSync('docs/rules.md', 'utf8').replaceAll('\r\n', '\n')).toBe(rulesPage());
});
