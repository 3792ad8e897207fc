import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { startServer, type TestServer } from '../support/server.js';

const node = async (...args: string[]) =>
  (await promisify(execFile)(process.execPath, args, { maxBuffer: 1 << 24 })).stdout;

let server: TestServer;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

test.each(['/', '/cab/takeover?vehicle=915504310011', '/depot/vehicles/V43.1001'])(
  '%s is the app, under a policy that allows no inline code and no other host',
  async (path) => {
    const answer = await fetch(server.url + path);
    expect(await answer.text()).toContain('<div id="app">');
    expect(answer.headers.get('cache-control')).toBe('no-cache');
    const policy = answer.headers.get('content-security-policy');
    expect(policy).toContain("default-src 'none'; script-src 'self';");
    expect(policy).not.toMatch(/unsafe|http|\*/);
  },
);

test('a script comes compressed, and may be kept for good', async () => {
  const [script] = /\/assets\/[^"]+\.js/.exec(await (await fetch(server.url)).text())!;
  const { headers } = await fetch(server.url + script);
  expect(headers.get('content-encoding')).toBe('gzip');
  expect(headers.get('content-type')).toContain('javascript');
  expect(headers.get('cache-control')).toContain('immutable');
});

test.each([
  '/api',
  '/api/v1/nothing',
  '/api/v2/vehicles',
  '/assets/gone.js',
  '/assets/..%2f..%2f..%2fpackage.json',
  '/favicon.ico',
])('%s is a JSON 404 that nobody keeps', async (path) => {
  const answer = await fetch(server.url + path);
  expect(await answer.json()).toMatchObject({ status: 404, code: 'not-found' });
  expect(answer.headers.get('cache-control')).toBe('no-store');
});

test('the API’s own pages are still there', async () => {
  expect((await server.anonymous.get('/docs')).body).toContain('swagger-ui');
  expect((await server.anonymous.get('/openapi.json')).body.info.title).toBe('Footplate');
});

test('the app’s API types are those of the OpenAPI document (if not, run `npm run api:types`)', async () => {
  const committed = readFileSync('apps/web/src/api/schema.generated.ts', 'utf8').replaceAll('\r\n', '\n');
  expect(committed).toBe(await node('scripts/api-types.js', server.url));
});
