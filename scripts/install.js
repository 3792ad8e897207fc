import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

/** Installs what the lock file names, unless it is all there. */
export function install() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const upToDate = Object.entries(packagesIn('package-lock.json')).every(
    ([folder, { version, optional }]) =>
      folder === '' || installed[folder]?.version === version || (optional && !installed[folder]),
  );
  if (upToDate) return;
  console.error('Installing dependencies…');
  // The flags overrule NODE_ENV=production and the options of the npm command that called us.
  execSync('npm install --no-save --include=dev --ignore-scripts --no-global --no-dry-run --loglevel=error', {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
