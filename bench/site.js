import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { Pool as HttpPool } from 'undici';
import { readEnvironment } from '../dist/apps/server/src/runtime/environment.js';
import { Startup } from '../dist/apps/server/src/runtime/startup.js';
import { openRuntime, siteOf } from '../dist/apps/server/src/cli/with-runtime.js';

const main = new URL('../dist/apps/server/src/main.js', import.meta.url).pathname;
const password = 'password for the benchmark';
const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill()));

/** The most memory that each process has held, in MB. Only Linux tells. */
export const peaks = {};

function notePeak(label, { pid }) {
  try {
    const kB = Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
    peaks[label] = Math.max(peaks[label] ?? 0, (kB * 1024) / 1e6);
  } catch {
    // The process has ended, or this is not Linux.
  }
}

export async function createDatabase({ url }, name) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
  return Object.assign(new URL(url), { pathname: name }).href;
}

/** One Footplate installation, in a database of its own. `onEventStoreDb` puts its events under a prefix of their own. */
export async function openSite(place, name, onEventStoreDb = false) {
  const cluster = place.eventStoreUrl;
  const variables = {
    DATABASE_URL: await createDatabase(place, name),
    FOOTPLATE_DATA_DIR: path.join(place.scratch, name),
    FOOTPLATE_ADMIN_PASSWORD: password,
    FOOTPLATE_RATE_LIMIT: '0',
    PORT: '0',
    EVENTSTORE_URL: onEventStoreDb
      ? `${cluster}${cluster.includes('?') ? '&' : '?'}streamPrefix=${name}_${Date.now()}`
      : '',
  };
  const startup = new Startup('change', readEnvironment(variables));
  const installation = { ...siteOf(await openRuntime(startup)), close: () => startup.close() };

  function start(command, args, log = 'ignore') {
    const label = onEventStoreDb ? `${command} on EventStoreDB` : command;
    const child = spawn(process.execPath, [main, ...args], {
      env: { NODE_OPTIONS: process.env.NODE_OPTIONS, ...variables },
      stdio: ['ignore', 'pipe', log],
    });
    running.add(child);
    const watch = setInterval(notePeak, 100, label, child);
    const ended = once(child, 'close').finally(() => [clearInterval(watch), running.delete(child)]);
    return { child, ended };
  }

  async function run(...args) {
    const { child, ended } = start(args[0], args, 'inherit');
    child.stdout.resume();
    if ((await ended)[0] !== 0) throw new Error(`footplate ${args[0]} failed`);
  }

  async function serve() {
    const { child, ended } = start('serve', ['serve']);
    const [said] = await Promise.race([once(child.stdout, 'data'), ended]);
    const http = new HttpPool(/http:\S+/.exec(said)[0], {
      connections: 40,
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    const admin = clientOf(
      http,
      (await clientOf(http).json('/sessions', { username: 'admin', password })).token,
    );
    const roles = ['driver', 'depot', 'investigator'];
    await admin.json('/users', { username: 'bench', password, name: 'Minta Márton', roles });
    const { token } = await clientOf(http).json('/sessions', { username: 'bench', password });
    return { ...clientOf(http, token), stop: () => Promise.all([http.destroy(), child.kill(), ended]) };
  }

  return { onEventStoreDb, installation, store: installation.store, run, serve };
}

function clientOf(http, token) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
  async function request(route, body) {
    const method = body ? 'POST' : 'GET';
    const answer = await http.request({
      method,
      path: `/api/v1${route}`,
      headers,
      body: JSON.stringify(body),
    });
    if (answer.statusCode < 300) return answer.body;
    throw new Error(`${method} ${route}: ${await answer.body.text()}`);
  }
  return {
    json: async (route, body) => (await request(route, body)).json(),
    /** Reads the whole answer, and gives its size. */
    async call(route, body) {
      let size = 0;
      for await (const chunk of await request(route, body)) size += chunk.length;
      return size;
    },
  };
}
