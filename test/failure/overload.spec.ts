import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import pg from 'pg';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import { entries, newVehicleNumber } from '../support/railway.js';
import { startServer, type Account, type TestServer } from '../support/server.js';

let server: TestServer;
let driver: Account;
beforeAll(async () => {
  // The heap as `npm start` and the image set it.
  server = await startServer({
    env: { FOOTPLATE_LOG_LEVEL: 'error', NODE_OPTIONS: '--max-semi-space-size=16' },
  });
  driver = await server.as('driver');
});
afterAll(() => server.stop());

/** Without `fetch`, which would copy the padding for each request. */
function send(entry: object, padding: Buffer) {
  const json = Buffer.from(JSON.stringify(entry));
  const headers = {
    authorization: `Bearer ${driver.token}`,
    'content-type': 'application/json',
    'content-length': json.length + padding.length,
  };
  return new Promise<{ status?: number; retryAfter?: string; code?: string }>((resolve, reject) => {
    const sent = request(`${server.url}/api/v1/occurrences`, { method: 'POST', headers }, (answer) => {
      const { statusCode: status, headers } = answer;
      answer.toArray().then((chunks) => {
        const { code } = JSON.parse(Buffer.concat(chunks).toString());
        resolve({ status, retryAfter: headers['retry-after'], code });
      }, reject);
    });
    sent.on('error', reject).write(json);
    sent.end(padding);
  });
}

test.each([
  [1500, 0],
  [500, 1_000_000],
])('of %d requests at once with %d bytes of padding, those past capacity get 503', async (count, bytes) => {
  const vehicle = newVehicleNumber();
  const padding = Buffer.alloc(bytes, ' ');
  // Nobody's token can be checked until the first refusal, so the requests pile up on any machine.
  const jam = new pg.Client(server.env.DATABASE_URL);
  await jam.connect();
  await jam.query('BEGIN; LOCK sessions');
  let letGo: Promise<void> | undefined;
  const answers = await Promise.all(
    Array.from({ length: count }, async () => {
      const id = randomUUID();
      const answer = await send(entries.note(vehicle, 'Tolongás.', { id }), padding);
      letGo ??= jam.end();
      return { id, ...answer };
    }),
  ).finally(() => letGo ?? jam.end());

  const overloaded = answers.filter(({ code }) => code === 'overloaded');
  expect(overloaded.length).toBeGreaterThan(0);
  expect(
    answers.filter(({ status, retryAfter }) => status !== 201 && !(status === 503 && retryAfter)),
  ).toEqual([]);

  const listed = await eventually(() => everyItem(driver, `/occurrences?vehicle=${vehicle}`));
  const recorded = new Set(listed.map(({ id }) => id));
  expect(answers.filter(({ id, status }) => status === 201 && !recorded.has(id))).toEqual([]);
  expect(overloaded.filter(({ id }) => recorded.has(id))).toEqual([]);
  expect((await send(entries.note(vehicle, 'Utána.'), padding)).status).toBe(201);

  if (process.platform !== 'linux') return;
  const peakKiB = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))![1]);
  expect(peakKiB * 1024).toBeLessThan(400e6);
});
