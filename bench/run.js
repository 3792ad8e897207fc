// npm run bench [writes] [rebuilding] [reads]. docs/performance.md describes the method.
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';

const all = ['writes', 'rebuilding', 'reads'];
const parts = process.argv.length > 2 ? process.argv.slice(2) : all;
if (parts.some((part) => !all.includes(part))) {
  console.error(`The parts are: ${all.join(', ')}.`);
  process.exit(1);
}
if (!existsSync(new URL('node_modules', import.meta.url))) {
  execSync('npm ci --ignore-scripts --loglevel=error', {
    cwd: new URL('.', import.meta.url),
    stdio: ['ignore', 2, 2],
  });
}
const { EmbeddedPostgres } = await import('../dist/apps/server/src/runtime/embedded/embedded-postgres.js');
const { report } = await import('./measure.js');
const { peaks } = await import('./site.js');

const scratch = mkdtempSync(path.join(tmpdir(), 'footplate-bench-'));
const postgres = await EmbeddedPostgres.open(path.join(scratch, 'postgres'), {
  postgresBin: process.env.FOOTPLATE_POSTGRES_BIN,
});
const tidy = () => postgres.close().finally(() => rmSync(scratch, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => tidy().finally(() => process.exit(1)));

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${postgres.description}, with fsync on\n`,
);
console.log('| measure | medians | result | target | |\n| --- | --- | --- | --- | --- |');
try {
  const place = { url: postgres.url, scratch, eventStoreUrl: process.env.FOOTPLATE_TEST_EVENTSTORE_URL };
  for (const part of parts) await (await import(`./${part}.js`))[part](place);
  if (peaks.serve)
    report('peak memory, MB', peaks, Math.max(...Object.values(peaks)), { atMost: 400, unit: ' MB' });
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
await tidy();
process.exit();
