// Installs the package in an empty folder, as a user would, and runs the demo from there.
// With no argument it packs this checkout; else it installs what the argument names, such as a git URL.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { inflateSync } from 'node:zlib';

const folder = mkdtempSync(path.join(tmpdir(), 'footplate-package-'));
const footplate = path.join(folder, 'node_modules/.bin/footplate');
const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: 'utf8' }).trim();

try {
  const source = process.argv[2] ?? pack();
  run(
    'npm',
    ['install', '--prefix', folder, '--prefer-offline', '--no-audit', '--loglevel=error', source],
    folder,
  );
  console.log(`Installed after ${Math.round(process.uptime())} s.`);
  assert.equal(run(footplate, ['--version']), JSON.parse(readFileSync('package.json', 'utf8')).version);
  await withDemo(workAsDriver);
  const env = { PATH: process.env.PATH, FOOTPLATE_DATA_DIR: 'data/demo' };
  const onDemo = (...args) => execFileSync(footplate, args, { cwd: folder, env, stdio: 'pipe' }).toString();
  onDemo('export', 'vehicles', 'fleet.xlsx');
  assert.match(onDemo('import', 'vehicles', 'fleet.xlsx'), /^Imported 0 rows; [1-9]\d* skipped/);
  console.log('The installed package serves the demo, prints a report, and reads its own export.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}

function pack() {
  const said = run('npm', ['pack', '--silent', '--pack-destination', folder]);
  return path.join(folder, said.split('\n').at(-1));
}

async function withDemo(work) {
  const env = { PATH: process.env.PATH, PORT: '0', FOOTPLATE_LOG_LEVEL: 'warn' };
  const stdio = ['ignore', 'pipe', 'inherit'];
  const server = spawn(footplate, ['serve', '--demo'], { cwd: folder, env, stdio, timeout: 120_000 });
  const ended = once(server, 'close');
  try {
    let printed = '';
    for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
      if (/ driver$/m.test((printed += text))) break;
    }
    server.stdout.resume();
    assert.match(printed, /ready at/);
    const [, username, password] = /^ {2}(\S+) +(\S+) +driver$/m.exec(printed);
    await work(/ready at (\S+)/.exec(printed)[1], { username, password });
  } finally {
    server.kill();
    await ended;
  }
  assert.equal(server.exitCode, 0);
}

async function workAsDriver(url, credentials) {
  const headers = { 'content-type': 'application/json' };
  const call = async (route, body) => {
    const answer = await fetch(url + route, {
      method: body ? 'POST' : 'GET',
      headers,
      body: JSON.stringify(body),
    });
    if (!answer.ok) assert.fail(`${route} answered ${answer.status}: ${await answer.text()}`);
    return answer;
  };
  const api = async (route, body) => (await call(`/api/v1${route}`, body)).json();

  headers.authorization = `Bearer ${(await api('/sessions', credentials)).token}`;
  const [{ number }] = (await api('/vehicles?fitness=fit')).items;
  const facts = { type: 'wheel-flat', lengthMm: 70 };
  const { id } = await api('/occurrences', {
    kind: 'defect',
    vehicle: number,
    description: 'Kerék ő ű',
    facts,
  });
  assert.equal((await api(`/vehicles/${number}`)).limits.maxSpeedKmh, 40);
  await api(`/occurrences/${id}/written-report`, { narrative: 'Menet közben kopogott.' });
  const report = await (await call(`/api/v1/occurrences/${id}/written-report.pdf`)).arrayBuffer();
  assert.ok(embedsFont(Buffer.from(report)), 'The report embeds no font');

  for (const page of ['/', '/docs']) {
    const scripts = [...(await (await call(page)).text()).matchAll(/<script[^>]* src=["']([^"']+)/g)];
    assert.ok(scripts.length > 0, `${page} loads no script`);
    for (const [, src] of scripts) await (await call(new URL(src, url + page).pathname)).arrayBuffer();
  }
}

/** The fonts are named inside the PDF's packed streams. */
function embedsFont(pdf) {
  const streams = pdf.toString('latin1').matchAll(/FlateDecode[^>]*>>\nstream\n(.*?)\nendstream/gs);
  return [...streams].some(([, packed]) => inflateSync(Buffer.from(packed, 'latin1')).includes('/FontFile2'));
}
