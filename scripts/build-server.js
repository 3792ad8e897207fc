import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';

const sourceFolders = ['apps/server/src', 'libs', 'migrations'];

const filesIn = (folder) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)) : [];
const outputOf = (source) => path.join('dist', source.replace(/\.ts$/, '.js'));
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** Runs `nest build` unless nothing has changed, and removes the output of the sources that are gone. */
export function buildServer() {
  const sources = sourceFolders.flatMap(filesIn).filter((file) => /(?<!\.spec|\.d)\.(ts|json)$/.test(file));

  const outputs = new Set(sources.map(outputOf));
  for (const file of sourceFolders.flatMap((folder) => filesIn(path.join('dist', folder)))) {
    if (/\.js(on|\.map)?$/.test(file) && !outputs.has(file.replace(/\.map$/, ''))) rmSync(file);
  }

  const toolsChangedAt = Math.max(changedAt('.swcrc'), changedAt('package-lock.json'));
  if (sources.every((source) => changedAt(outputOf(source)) > Math.max(changedAt(source), toolsChangedAt)))
    return;
  const nest = 'node_modules/@nestjs/cli/bin/nest.js';
  execFileSync(process.execPath, [nest, 'build', '--silent'], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  chmodSync(outputOf('apps/server/src/main.ts'), 0o755);
}
