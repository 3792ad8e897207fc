// npm run test:simulation -- [WEEKS] [FIRST_SEED]
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformFileSync } from '@swc/core';

const [weeks = '1000', firstSeed = '1'] = process.argv.slice(2);
if (!/^[1-9]\d{0,6}$/.test(weeks) || !/^\d{1,9}$/.test(firstSeed)) {
  console.error('Give the number of weeks, and then the first seed, as whole numbers.');
  process.exit(1);
}

/** Jest's sandbox is slow. The copy lies inside the package, so that its #names lead to the built product. */
async function importSimulation() {
  mkdirSync('test-results', { recursive: true });
  const folder = mkdtempSync('test-results/simulation-');
  try {
    for (const file of readdirSync('test/simulation', { recursive: true })) {
      if (!/(?<!\.spec)\.ts$/.test(file)) continue;
      const output = path.join(folder, file.replace(/ts$/, 'js'));
      mkdirSync(path.dirname(output), { recursive: true });
      writeFileSync(output, transformFileSync(path.join('test/simulation', file)).code);
    }
    return await import(pathToFileURL(path.join(folder, 'batch.js')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { playWeeks, shortStories } = await importSimulation();
const started = performance.now();
const batch = await playWeeks(Number(weeks), Number(firstSeed), {
  everyState: process.env.FOOTPLATE_SIMULATION_EVERY_STATE === 'true',
});
const seconds = Math.round((performance.now() - started) / 1000);
const { steps, refused, waysOut, taken, failures, falseStops } = batch;

for (const story of await shortStories(batch, Number(process.env.FOOTPLATE_SIMULATION_STORIES ?? 3)))
  console.log(`${story}\n`);
console.log(
  `${weeks} weeks from the seed ${firstSeed}: ${steps} steps, ${refused} more refused, ${seconds} s`,
);
console.log(`ways out: followed from ${waysOut} states`);
console.log(
  `steps: ${Object.entries(taken)
    .sort()
    .map(([type, count]) => `${type} ${count}`)
    .join(', ')}`,
);
console.log(`failures: ${failures.length}`);
if (failures.length > 0)
  console.log(
    `their seeds: ${failures
      .slice(0, 50)
      .map(({ seed }) => seed)
      .join(' ')}`,
  );
for (const [habit, { stopped, free }] of Object.entries(falseStops)) {
  const rate = ((100 * stopped) / (free || 1)).toFixed(2);
  console.log(`false stops, ${habit} drivers: ${stopped} of ${free} takeovers that nothing held (${rate} %)`);
}
process.exitCode = failures.length > 0 ? 1 : 0;
