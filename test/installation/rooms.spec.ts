import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../support/command.js';

/** The rules that the linter finds broken in a tree of these files. */
function brokenRules(files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const file of ['.dependency-cruiser.js', 'tsconfig.json', 'package.json'])
    cpSync(file, path.join(cwd, file));
  for (const [file, imported] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    writeFileSync(
      path.join(cwd, file),
      `${imported && `import type { A as B } from '${imported}';`} export type A = 1;`,
    );
  }
  const { stdout } = spawnSync(path.resolve('node_modules/.bin/depcruise'), ['apps', 'libs', '-T', 'json'], {
    cwd,
    encoding: 'utf8',
  });
  return new Set(JSON.parse(stdout).summary.violations.map(({ rule }) => rule.name));
}

test('the linter refuses upward arrows and circles, though only types are imported', () => {
  expect(
    brokenRules({
      'libs/logbook/src/up.ts': '#projections/top',
      'libs/projections/src/top.ts': '',
      'apps/server/src/runtime/up.ts': '../cli/top.js',
      'apps/server/src/cli/top.ts': '',
      'libs/rulebook/src/rules/up.ts': '../assess.js',
      'libs/rulebook/src/assess.ts': '',
      'libs/evidence/src/one.ts': './other.js',
      'libs/evidence/src/other.ts': './one.js',
      'apps/server/src/api/shifts/one.ts': '../vehicles/leaf.js',
      'apps/server/src/api/vehicles/leaf.ts': '',
    }),
  ).toEqual(
    new Set([
      'no-upward-arrow-in-rooms',
      'no-upward-arrow-in-server',
      'no-upward-arrow-in-rulebook',
      'no-circle',
      'feature-takes-only-shared-features',
    ]),
  );
});
