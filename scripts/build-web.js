import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const sourceFolders = ['apps/web', 'libs/rulebook/src'];
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** Bundles the browser app into dist/web, unless nothing has changed since. */
export async function buildWeb() {
  const sources = sourceFolders
    .flatMap((folder) => [
      folder,
      ...readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
    ])
    .filter((file) => !file.endsWith('.spec.ts'));
  if (changedAt('dist/web/index.html') > Math.max(...[...sources, 'package-lock.json'].map(changedAt)))
    return;
  // Whatever the caller's NODE_ENV, no library's development build may be shipped.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({ configFile: 'apps/web/vite.config.js', configLoader: 'native' });
}
