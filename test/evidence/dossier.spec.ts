import { createHash, createPublicKey, generateKeyPairSync, randomUUID, verify } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { verifyDossier } from '#evidence/dossier/verify-dossier';
import { writeDossier } from '#evidence/dossier/write-dossier';
import { ZipReader } from '#evidence/dossier/zip-reader';
import { PublicKey } from '#evidence/notes/public-key';
import { Signer } from '#evidence/notes/signed-note';
import { act, alarm, attach, locomotive, note, openRailway, picture } from '../papers/railway.js';
import { layoutFaults, readPdf } from '../reports/read-pdf.js';
import { bodyOf } from '../support/client.js';
import { runCommand } from '../support/command.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import { record } from '../support/railway.js';
import { asOwner } from './bare-log.js';
import { saved, unzip, zipUp } from './zips.js';

let server, driver, depot, dispatcher, investigator;
let key, shift, fire, photo, zip, files;

const dossierOf = async (filters: string) =>
  bodyOf(await investigator.get(`/evidence/dossier?${filters}`), 200);
const linesOf = (file: Buffer) => file.toString().split('\n').slice(0, -1);
const idsIn = (dossier) => linesOf(dossier.get('events.jsonl')).map((line) => JSON.parse(line).id);
const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();

async function check(bytes: Buffer) {
  const reader = await ZipReader.open(saved('dossier.zip', bytes));
  return verifyDossier(reader, [PublicKey.parse(key)]).finally(() => reader.close());
}

beforeAll(async () => {
  ({ server, driver, depot, dispatcher, investigator } = await openRailway());
  key = bodyOf(await driver.get('/evidence/key'), 200).trim();
  await record(driver, { ...note, kind: 'defect', facts: { type: 'wheel-flat', lengthMm: 80 } });
  shift = bodyOf(await driver.post('/shifts'), 201);
  bodyOf(await driver.post(`/shifts/${shift.id}/takeovers`, { vehicle: locomotive, train: '8612' }), 201);
  const facts = { type: 'own-vehicle', extinguishable: false };
  fire = await record(driver, {
    ...note,
    kind: 'fire',
    train: '8612',
    description: 'Füst a géptérben',
    facts,
  });
  await record(dispatcher, alarm);
  photo = await picture().jpeg().toBuffer();
  bodyOf(await attach(driver, fire, '../Égett géptér.jpg', photo), 200);
  await act(driver, fire, 'written-report');
  bodyOf(await driver.post(`/shifts/${shift.id}/sign-off`, { reason: 'Holnap megírom' }), 200);
  await act(investigator, fire, 'findings', { text: 'Kidörzsölődött kábel', factor: 'causal' });
  zip = await dossierOf('vehicle=431 001&lang=en');
  files = await unzip(zip);
});
afterAll(() => server.stop());

describe('a dossier', () => {
  const [alarmSheet, shiftReport] = ['hot-box-alarm-data-sheet', 'end-of-shift-report'];

  test('holds the stored bytes of its events, the filed report and the attachment', async () => {
    const report = `reports/6-written-report-${fire.reference}.pdf`;
    const attachment = 'attachments/5-.._Égett géptér.jpg';
    const proof = ['checkpoint.txt', 'public-key.txt', 'proofs.jsonl', 'SHA256SUMS', 'SHA256SUMS.sig'];
    expect([...files.keys()].sort()).toEqual(
      ['dossier.pdf', 'events.jsonl', report, attachment, ...proof].sort(),
    );
    expect(files.get(attachment)).toEqual(photo);
    const filed = await driver.get(`/occurrences/${fire.id}/written-report.pdf?lang=en`);
    expect(files.get(report).equals(filed.body)).toBe(true);
    const tree = await query(server.env.DATABASE_URL, 'SELECT event_id, hashes FROM evidence_leaves');
    for (const line of linesOf(files.get('events.jsonl'))) {
      const { hashes } = tree.find((leaf) => leaf.event_id === JSON.parse(line).id);
      expect(sha256(Buffer.of(0), Buffer.from(line))).toEqual(hashes.subarray(0, 32));
    }
  });

  test('reads as a timeline with the status before and after, and the findings', async () => {
    const pdf = await readPdf(files.get('dossier.pdf'));
    expect(pdf.text).toMatch(/Timeline.*Before: Fit Restricted.*40 km\/h.*Before: Restricted.*Unfit/);
    expect(pdf.text).toMatch(/Fűtő Győző.*Causal factor Kidörzsölődött kábel Vizsgáló Viola/);
    expect(pdf.pages[0].text).toMatch(
      /Occurrences.*Wheel flat.*Fire on the traction vehicle.*Open 1 Timeline/,
    );
    expect(pdf.text).toMatch(/Műhely Mihály[^:]*Role: Depot/);
    expect(pdf.text).toContain(sha256(photo).toString('hex'));
    expect(layoutFaults(pdf)).toEqual([]);
  });

  test.each([
    ['no filter', () => '', [alarmSheet, 'written-report', shiftReport]],
    ['a train', () => 'train=45291', [alarmSheet]],
    ['an occurrence', () => `occurrence=${fire.id}`, ['written-report']],
    ['a shift', () => `shift=${shift.id}`, ['written-report', shiftReport]],
    ['a period with no event', () => 'from=2020-01-01&to=2020-01-31', []],
  ])('for %s holds what GET /events lists, with its reports, and verifies', async (_, filters, reports) => {
    const bytes = await dossierOf(`${filters()}&lang=en`);
    const dossier = await unzip(bytes);
    const listed = bodyOf(await investigator.get(`/events?${filters()}`), 200).items;
    expect(idsIn(dossier)).toEqual(listed.map(({ id }) => id));
    expect(
      [...dossier.keys()].flatMap((name) => /^reports\/\d+-([a-z-]+[a-z])-/.exec(name)?.[1] ?? []),
    ).toEqual(reports);
    expect(await check(bytes)).toMatchObject({ events: listed.length });
  });

  test('can be checked from the format’s description alone', () => {
    const x = Buffer.from(key.split('+').slice(2).join('+'), 'base64').subarray(1).toString('base64url');
    const publicKey = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
    const signed = (name) => {
      const [text, signature] = files.get(name).toString().split('\n\n');
      const bytes = Buffer.from(signature.trim().split(' ')[2], 'base64').subarray(4);
      expect(verify(null, Buffer.from(`${text}\n`), publicKey, bytes)).toBe(true);
      return text.split('\n');
    };
    expect(signed('SHA256SUMS.sig')).toEqual([
      'Footplate dossier 1',
      sha256(files.get('SHA256SUMS')).toString('hex'),
    ]);
    const [, size, root] = signed('checkpoint.txt');
    const proofs = linesOf(files.get('proofs.jsonl')).map((line) => JSON.parse(line));
    // RFC 6962 2.1.1: a path runs from the leaf up, and a tree splits at the largest power of two below its size.
    const rootOf = (hash, index, leaves, path) => {
      if (leaves === 1) return hash;
      const [split, sibling] = [2 ** Math.ceil(Math.log2(leaves) - 1), Buffer.from(path.pop(), 'base64')];
      return index < split
        ? sha256(Buffer.of(1), rootOf(hash, index, split, path), sibling)
        : sha256(Buffer.of(1), sibling, rootOf(hash, index - split, leaves - split, path));
    };
    const roots = linesOf(files.get('events.jsonl')).map((line, n) =>
      rootOf(sha256(Buffer.of(0), Buffer.from(line)), proofs[n].index, Number(size), proofs[n].proof),
    );
    expect(new Set(roots.map((hash) => hash.toString('base64')))).toEqual(new Set([root]));
  });

  test('is for investigators alone, and a wrong filter is a problem', async () => {
    for (const who of [driver, depot, dispatcher, await server.admin()]) {
      expect((await who.get('/evidence/dossier')).status).toBe(403);
    }
    const status = async (filters) => (await investigator.get(`/evidence/dossier?${filters}`)).body.status;
    expect(await status('from=tegnap')).toBe(422);
    expect(await status('locomotive=431001')).toBe(422);
    expect(await status(`occurrence=${randomUUID()}`)).toBe(404);
  });
});

describe('an altered dossier', () => {
  const withLines = (change) => (copy) => {
    const lines = linesOf(copy.get('events.jsonl'));
    change(lines);
    copy.set('events.jsonl', lines.map((line) => `${line}\n`).join(''));
  };
  const altered = (alter) => {
    const copy = new Map(files);
    alter(copy);
    return zipUp(copy);
  };
  const edit = withLines((lines) => (lines[3] = lines[3].replace('Füst', 'Pára')));

  test.each([
    ['an edited event', edit, 4, 'was changed'],
    ['a removed event', withLines((lines) => lines.splice(1, 1)), 2, 'was removed'],
    ['a cut-off end', withLines((lines) => lines.pop()), 7, 'was removed'],
    ['two swapped events', withLines((lines) => lines.splice(2, 2, lines[3], lines[2])), 3, 'was reordered'],
    ['a slipped-in event', withLines((lines) => lines.splice(2, 0, '{}')), 3, 'has a line added before it'],
  ])('names %s', async (_, alter, line, fate) => {
    const named = `(${idsIn(files)[line - 1]}), line ${line} of events.jsonl, ${fate}`;
    await expect(check(await altered(alter))).rejects.toThrow(named);
  });

  test('names any file that was changed or removed', async () => {
    for (const name of [...files.keys()].filter((name) => name !== 'events.jsonl')) {
      const flipped = Buffer.from(files.get(name));
      flipped[20] ^= 1;
      await expect(check(await altered((copy) => copy.set(name, flipped)))).rejects.toThrow(name);
      await expect(check(await altered((copy) => copy.delete(name)))).rejects.toThrow(`${name} was removed`);
    }
  });

  test.each([
    ['an added file', () => altered((copy) => copy.set('more.pdf', 'x')), 'more.pdf was added'],
    ['an event added at the end', () => altered(withLines((lines) => lines.push('{}'))), 'Line 8 of'],
    ['a second file of one name', () => zipUp([...files, ['dossier.pdf', 'x']]), 'added a second time'],
    ['half a download', () => zip.subarray(0, zip.length >> 1), 'not a whole ZIP'],
  ])('names %s', async (_, make, said) => {
    await expect(check(await make())).rejects.toThrow(said);
  });

  test('that a forger has signed anew fails against the real key', async () => {
    const forger = new Signer(key.split('+')[0], generateKeyPairSync('ed25519').privateKey);
    async function* unsigned() {
      for (const [name, bytes] of files) if (!name.startsWith('SHA256SUMS')) yield { name, content: [bytes] };
    }
    await expect(check(await buffer(writeDossier(unsigned(), forger)))).rejects.toThrow('SHA256SUMS.sig');
  });

  test('makes footplate verify exit with 1, where the real one passes with no server', async () => {
    const run = (bytes, ...more) => runCommand(['verify', saved('dossier.zip', bytes), ...more]);
    const [real, keyless, edited] = await Promise.all([
      run(zip, '--key', saved('key.txt', `${key}\r\n`)),
      run(zip),
      run(await altered(edit), '--key', key),
    ]);
    expect(real).toMatchObject({ status: 0, stdout: expect.stringMatching(/Events: 7\. Attachments: 1\./) });
    expect(real.stdout).toContain(`Trusted key: ${key}\nIt is given with --key.`);
    expect(real.stdout).toContain('does not prove that nothing was left out');
    expect(keyless).toMatchObject({ status: 0, stdout: expect.stringContaining('WARNING') });
    expect(edited).toMatchObject({ status: 1, stderr: expect.stringContaining(idsIn(files)[3]) });
  });
});

test('a long dossier comes in volumes, which give every event once', async () => {
  // Spaces fill a volume, and are printed as a count.
  const long = { ...note, vehicle: '915504310029', description: `Eleje${' '.repeat(19_000)}vége` };
  await Promise.all(Array.from({ length: 24 }, () => record(driver, long)));
  const bytes = await dossierOf(`vehicle=${long.vehicle}&lang=en`);
  const volumes = [...(await unzip(bytes))].filter(([name]) => /^dossier.*\.pdf$/.test(name));
  expect(volumes.length).toBeGreaterThan(1);
  const references = (await everyItem(driver, `/occurrences?vehicle=${long.vehicle}`)).map(
    (one) => one.reference,
  );
  let text = '';
  for (const [, pdf] of volumes) text += (await readPdf(pdf)).text;
  expect(text.match(/\d{6}-\w{4}-\w{4}(?= · Note)/g).sort()).toEqual(references.sort());
  expect(await check(bytes)).toMatchObject({ events: 24 });
});

test('four dossiers download at once, and one that is abandoned frees its place', async () => {
  const entry = await record(driver, { ...note, vehicle: '915504310037' });
  bodyOf(await attach(driver, entry, 'menetíró.bin', Buffer.alloc(20 << 20, 1)), 200);
  const headers = { authorization: `Bearer ${investigator.token}` };
  const begin = () => fetch(`${server.url}/api/v1/evidence/dossier?occurrence=${entry.id}`, { headers });
  const unread = await Promise.all([begin(), begin(), begin(), begin()]);
  const another = () => investigator.get('/evidence/dossier?to=2020-01-01');
  expect(await another()).toMatchObject({ status: 503, body: { code: 'dossiers-busy' } });
  await Promise.all(unread.map(({ body }) => body.cancel()));
  await eventually(async () => expect((await another()).status).toBe(200));
});

// These edit PostgreSQL's own table of events.
(process.env.FOOTPLATE_TEST_EVENTSTORE_URL ? describe.skip : describe)('the live store', () => {
  const tamper = (sql) => query(server.env.DATABASE_URL, asOwner(sql));
  beforeAll(() => tamper('CREATE TABLE kept AS TABLE events'));
  const putBack = 'TRUNCATE events; INSERT INTO events TABLE kept';

  test('verifies, and has only grown since the dossier’s checkpoint', async () => {
    const earlier = saved('checkpoint.txt', files.get('checkpoint.txt'));
    const { status, stdout } = await server.run(['verify', '--key', key, '--checkpoint', earlier]);
    expect({ status, stdout }).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/OK.*\n.*only grown/),
    });
  });

  test.each([
    ['changed', ([id]) => `UPDATE events SET bytes = bytes || ' '::bytea WHERE id = '${id}'`],
    ['removed', ([id]) => `DELETE FROM events WHERE id = '${id}'`],
    [
      'reordered',
      ([id, next]) => `UPDATE events SET bytes = kept.bytes FROM kept
        WHERE (events.id, kept.id) IN (('${id}', '${next}'), ('${next}', '${id}'))`,
    ],
  ])('names an event that its owner has %s, and gives no dossier of it', async (fate, sql) => {
    const ids = idsIn(files).slice(3);
    await tamper(sql(ids));
    try {
      const { status, stderr } = await server.run(['verify']);
      expect({ status, stderr }).toEqual({
        status: 1,
        stderr: expect.stringContaining(`(${ids[0]}) was ${fate}`),
      });
      const refused = await investigator.get(`/evidence/dossier?occurrence=${fire.id}`);
      expect(refused).toMatchObject({ status: 409, body: { code: 'evidence-broken' } });
    } finally {
      await tamper(putBack);
    }
  });
});
