// Times `footplate import` of a made-up log into a fresh embedded database, and reports its CPU time and peak memory.
// Usage, after a build: node bench/import.js [csv|xlsx] [ROWS…]
import { execFileSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { checkDigit } from '../dist/libs/rulebook/src/vocabulary/vehicle-number.js';
import { written } from '../dist/libs/spreadsheets/src/sheet-file.js';

const [format = 'csv', ...sizes] = process.argv.slice(2);
const main = path.join(import.meta.dirname, '../dist/apps/server/src/main.js');
const tellUsage =
  'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';

const fleet = Array.from({ length: 500 }, (_, at) => `91550${431_001 + at}`).map((n) => n + checkDigit(n));
const faults = ['Az ablaktörlő akadozik', 'A vezetőállás fűtése gyenge', 'A homokoló nem szór', 'Olajfolyás'];

/** One entry in fifty is open. The hours of the clock change are left out. */
function entry(at) {
  const day = new Date(Date.UTC(2010, 0, 1 + (at % 5000))).toISOString().slice(0, 10);
  return [
    fleet[(at * 7) % fleet.length].slice(5, 11),
    { local: `${day}T${10 + (at % 12)}:${10 + (at % 49)}:00` },
    `${faults[at % faults.length]}, a ${at}. munkalap szerint; a műhely átvizsgálta.`,
    'Székesfehérvár',
    String(4000 + (at % 900)),
    at % 50 === 0 ? 'nyitott' : 'lezárt',
  ];
}

async function save(file, headings, count, rowAt) {
  function* rows() {
    for (let at = 0; at < count; at += 500) {
      yield Array.from({ length: Math.min(500, count - at) }, (_, more) => rowAt(at + more));
    }
  }
  const columns = headings.split(',').map((heading) => ({ heading, width: 20 }));
  await pipeline(await written({ name: 'Lap', columns, rows: rows() }, format), createWriteStream(file));
  return file;
}

for (const count of sizes.length > 0 ? sizes.map(Number) : [25_000, 50_000, 100_000]) {
  const folder = mkdtempSync(path.join(tmpdir(), 'footplate-bench-'));
  const env = { PATH: process.env.PATH, FOOTPLATE_DATA_DIR: path.join(folder, 'data') };
  const footplate = (...args) =>
    execFileSync(process.execPath, ['--import', tellUsage, main, ...args], { env, stdio: 'pipe' })
      .toString()
      .split('\n');
  try {
    const [vehicles, log] = ['fleet', 'log'].map((name) => path.join(folder, `${name}.${format}`));
    await save(vehicles, 'number,max speed', fleet.length, (at) => [fleet[at], 120]);
    await save(log, 'vehicle,time,description,place,train,state', count, entry);
    footplate('import', 'vehicles', vehicles);
    const start = performance.now();
    const [said, usage] = footplate('import', 'log', log);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage);
    const own = `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of CPU, ${Math.round((maxRSS * 1024) / 1e6)} MB`;
    console.log(`${format}: ${said} ${seconds} s (the command: ${own}), load average ${loadavg()[0]}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
