import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { asOwner } from '../evidence/bare-log.js';
import { bodyOf } from '../support/client.js';
import { query } from '../support/database.js';
import { attach, note, openRailway, pdfAt, picture } from './railway.js';
import { record } from '../support/railway.js';

let server, driver, otherDriver, depot, dispatcher, investigator, entry;
beforeAll(
  async () => ({ server, driver, otherDriver, depot, dispatcher, investigator } = await openRailway()),
);
beforeEach(async () => (entry = await record(driver, note)));
afterAll(() => server.stop());

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const fetchFile = (who, bytes, { id } = entry) => who.get(`/occurrences/${id}/attachments/${sha256(bytes)}`);
const storedChunks = (bytes) =>
  query(server.env.DATABASE_URL, 'SELECT FROM attachment_chunks WHERE sha256 = $1', [sha256(bytes)]);

test('a file of 25 MiB comes back byte for byte, and one byte more is refused', async () => {
  const tooLarge = randomBytes((25 << 20) + 1);
  const largest = tooLarge.subarray(1);
  const { attachments } = bodyOf(await attach(driver, entry, 'menetíró.bin', largest), 200);
  expect(attachments).toMatchObject([{ sha256: sha256(largest), size: 25 << 20, by: driver.id }]);
  expect(sha256(bodyOf(await fetchFile(driver, largest), 200))).toBe(sha256(largest));

  const refused = await attach(driver, entry, 'nagy.bin', tooLarge);
  expect(refused).toMatchObject({ status: 413, body: { detail: expect.stringContaining('25 MiB') } });
  expect(await storedChunks(tooLarge)).toEqual([]);
});

test.each([
  ['image/jpeg', 'kép.html', () => picture().jpeg().toBuffer()],
  ['image/png', 'kép.jpg', () => picture().png().toBuffer()],
  ['image/webp', 'kép', () => picture().webp().toBuffer()],
  ['application/pdf', 'irat.txt', () => Buffer.from('%PDF-1.7\n')],
  ['application/octet-stream', 'lap.html', () => Buffer.from('<html><script>alert(1)</script>')],
  ['application/octet-stream', 'rajz.svg', () => Buffer.from('<svg onload="alert(1)"/>')],
  ['application/octet-stream', 'adat.json', () => Buffer.from('{"a": 1,')],
])('%s is told from the content of %s, and is served as a download', async (mediaType, name, make) => {
  const bytes = await make();
  const { attachments } = bodyOf(
    await attach(driver, entry, name, bytes, { 'content-type': 'text/html' }),
    200,
  );
  expect(attachments).toMatchObject([{ name, mediaType }]);
  const { headers, body } = await fetchFile(driver, bytes);
  expect(body).toEqual(bytes);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': mediaType,
    'content-disposition': expect.stringMatching(/^attachment;/),
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringMatching(/default-src 'none'.*sandbox/),
  });
});

test.each([
  ['Áramszedő (törött) 1.jpg', 'Aramszedo (torott) 1.jpg', 'Áramszedő (törött) 1.jpg'],
  ['../a"; b=\r\nű', '.._a__ b=__u', '.._a_; b=__ű'],
  ['kép\u202egpj.exe', 'kep_gpj.exe', 'kép_gpj.exe'],
])('the name %j is kept, and downloads under one that is safe', async (name, plain, full) => {
  const bytes = randomBytes(20);
  expect(bodyOf(await attach(driver, entry, name, bytes), 200).attachments[0].name).toBe(name);
  const disposition = (await fetchFile(driver, bytes)).headers.get('content-disposition');
  const [, older, encoded] = /^attachment; filename="(.*)"; filename\*=UTF-8''([\w%.~!-]+)$/.exec(
    disposition,
  );
  expect([older, decodeURIComponent(encoded)]).toEqual([plain, full]);
});

test('a file with no name is named after its type', async () => {
  const answer = await driver.post(`/occurrences/${entry.id}/attachments`, await picture().png().toBuffer());
  expect(bodyOf(answer, 200).attachments[0].name).toMatch(/^[0-9a-f]{12}\.png$/);
});

test.each([
  ['an empty file', 'a.bin', 0, {}, 422, 'body'],
  ['a long name', 'é'.repeat(256), 9, {}, 422, 'name'],
  ['a NUL in the name', 'a\0.bin', 9, {}, 422, 'name'],
  ['a form', 'a.bin', 9, { 'content-type': 'multipart/form-data; boundary=x' }, 415, 'body'],
])('%s is refused, and nothing is written', async (_, name, size, headers, status, field) => {
  const bytes = randomBytes(size);
  expect(await attach(driver, entry, name, bytes, headers)).toMatchObject({
    status,
    body: { errors: [{ field }] },
  });
  expect(await storedChunks(bytes)).toEqual([]);
  expect((await driver.get(`/occurrences/${entry.id}`)).body.revision).toBe(0);
});

test('an upload that is sent again attaches once, and its key serves no other file', async () => {
  const [bytes, key] = [randomBytes(20), { 'idempotency-key': randomUUID() }];
  await attach(driver, entry, 'a.bin', bytes, key);
  expect(bodyOf(await attach(driver, entry, 'a.bin', bytes, key), 200).attachments).toHaveLength(1);
  expect((await attach(driver, entry, 'a.bin', randomBytes(20), key)).status).toBe(409);
});

test('an occurrence takes 100 attachments and no more', async () => {
  for (let n = 0; n < 100; n++) bodyOf(await attach(driver, entry, `${n}.bin`, Buffer.from('x')), 200);
  const refused = await attach(driver, entry, '100.bin', Buffer.from('x'));
  expect(refused).toMatchObject({ status: 409, body: { code: 'too-many-attachments' } });
});

test('only those who may read the report may attach or download', async () => {
  const bytes = randomBytes(20);
  for (const who of [driver, depot, investigator]) {
    expect((await attach(who, entry, 'a.bin', bytes)).status).toBe(200);
    expect((await fetchFile(who, bytes)).status).toBe(200);
  }
  const unwanted = randomBytes(20);
  for (const who of [otherDriver, dispatcher, await server.admin()]) {
    expect((await attach(who, entry, 'a.bin', unwanted)).status).toBe(403);
    expect((await fetchFile(who, bytes)).status).toBe(403);
    expect((await fetchFile(who, unwanted)).status).toBe(403);
  }
  expect((await attach(driver, { id: randomUUID() }, 'a.bin', unwanted)).status).toBe(404);
  expect(await storedChunks(unwanted)).toEqual([]);
  expect((await fetchFile(otherDriver, bytes, await record(otherDriver, note))).status).toBe(404);
});

test('a stored file that was changed is never served, and the report says so', async () => {
  const bytes = await picture('blue').png().toBuffer();
  await attach(driver, entry, 'kék.png', bytes);
  const damage = `UPDATE attachment_chunks SET bytes = set_byte(bytes, 50, 7) WHERE sha256 = '${sha256(bytes)}'`;
  await query(server.env.DATABASE_URL, asOwner(damage));
  expect(await fetchFile(driver, bytes)).toMatchObject({ status: 409, body: { code: 'evidence-broken' } });
  const { text } = await pdfAt(driver, `/occurrences/${entry.id}/written-report.pdf?lang=en`);
  expect(text).toContain('The stored file is missing or has been changed.');
});
