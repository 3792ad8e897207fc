import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const sourceFolders = ['apps/server/src', 'libs', 'migrations'];

const filesIn = (folder) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)) : [];
const outputOf = (source) => path.join('dist', source.replace(/\.ts$/, '.js'));
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** Compiles the sources that have changed, and removes the output of those that are gone. */
export async function buildServer() {
  const sources = sourceFolders.flatMap(filesIn).filter((file) => /(?<!\.spec|\.d)\.ts$/.test(file));

  const outputs = new Set(sources.map(outputOf));
  for (const file of sourceFolders.flatMap((folder) => filesIn(path.join('dist', folder)))) {
    if (/\.js(\.map)?$/.test(file) && !outputs.has(file.replace(/\.map$/, ''))) rmSync(file);
  }

  const toolsChangedAt = Math.max(changedAt('.swcrc'), changedAt('package-lock.json'));
  const stale = sources.filter(
    (source) => changedAt(outputOf(source)) <= Math.max(changedAt(source), toolsChangedAt),
  );
  if (stale.length === 0) return;
  await Promise.all(stale.map(compile));
  chmodSync(outputOf('apps/server/src/main.ts'), 0o755);
}

async function compile(source) {
  const { transformFile } = await import('@swc/core');
  const output = outputOf(source);
  const { code, map } = await transformFile(source, {
    sourceFileName: path.relative(path.dirname(output), source),
  });
  mkdirSync(path.dirname(output), { recursive: true });
  writeFileSync(`${output}.map`, map);
  writeFileSync(output, `${code}\n//# sourceMappingURL=${path.basename(output)}.map\n`);
}
