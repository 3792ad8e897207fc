import { copyFileSync, existsSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { KeyUnusable, readOrCreateKeyFile } from '#evidence/log/key-file';
import { replaceKey } from '#evidence/log/replace-key';
import { Frontier } from '#evidence/merkle/frontier';
import { hashLeaf } from '#evidence/merkle/hashes';
import { provesConsistency } from '#evidence/merkle/proofs';
import { openCheckpoint } from '#evidence/notes/checkpoint';
import { bareLog, newEvent, newKeyFile } from './bare-log.js';

let log;
beforeAll(async () => (log = await bareLog()));
beforeEach(() => log.reset());
afterAll(() => log.pool.end());

function headOver(events) {
  const frontier = new Frontier();
  for (const { bytes } of events) frontier.add(hashLeaf(bytes));
  return frontier.head();
}

/** What a forger without the key can do: make the whole tree fit the events as they now are. */
async function rewriteTree() {
  const frontier = new Frontier();
  const leaves = (await log.store.readAll(null, 1000)).map(({ id, bytes }) => ({
    index: frontier.size,
    eventId: id,
    hashes: Buffer.concat(frontier.add(hashLeaf(bytes))),
  }));
  await log.tamper('DELETE FROM evidence_leaves');
  await log.server().tree.add(leaves);
}

const edit = (position) =>
  `UPDATE events SET bytes = convert_to(replace(convert_from(bytes, 'UTF8'), 'Á', 'A'), 'UTF8') WHERE position = ${position}`;

describe('sealing', () => {
  test('servers that start and seal at once make one key and one tree, which only grows', async () => {
    const keyFile = newKeyFile();
    const servers = [log.server(keyFile), log.server(keyFile), log.server(keyFile)];
    const events = await log.record(7);
    const [earlier] = await Promise.all(servers.map((server) => server.sealAll()));
    events.push(...(await log.record(2100)));
    const later = await Promise.all(servers.map((server) => server.sealAll()));

    for (const checkpoint of later) expect(checkpoint).toMatchObject(headOver(events));
    expect(provesConsistency(earlier, later[0], await servers[0].tree.consistencyProof(7, 2107))).toBe(true);
    expect(await log.verify(earlier)).toEqual({ sealed: 2107, unsealed: 0, attachments: 0 });
    expect(statSync(keyFile).mode & 0o777).toBe(0o600);
  });

  test('the tree carries on when every position has changed, as after a restore into another store', async () => {
    const events = await log.record(1200);
    await log.server().sealAll();
    await log.tamper('UPDATE events SET position = position * 1000 + 5000');
    events.push(...(await log.record(3)));
    expect(await log.server().sealAll()).toMatchObject(headOver(events));
  });

  test('a server with no key, or another, signs nothing and makes no key until it is given the right one', async () => {
    const { note } = await log.server().sealAll();
    await log.record(2);
    const keyFile = newKeyFile();
    const server = log.server(keyFile);
    await expect(server.sealAll()).rejects.toThrow(KeyUnusable);
    expect(existsSync(keyFile)).toBe(false);
    await readOrCreateKeyFile(keyFile);
    await expect(server.sealAll()).rejects.toThrow(`${keyFile} holds another key`);
    expect((await server.progress()).checkpoint.note).toBe(note);

    copyFileSync(log.keyFile, keyFile);
    expect((await server.sealAll()).size).toBe(2);
  });

  test('a key file that cannot be read is reported, and no log is begun', async () => {
    const keyFile = newKeyFile();
    mkdirSync(keyFile, { recursive: true });
    await expect(log.server(keyFile).sealAll()).rejects.toThrow('Cannot read a private key');
    expect(await log.server().head()).toBeNull();
  });

  test('a replaced key carries on the same log, and the old one signs no more', async () => {
    await log.record(3);
    const oldServer = log.server();
    const earlier = await oldServer.sealAll();
    const { publicKey: oldKey } = await oldServer.head();
    const keyFile = path.join(path.dirname(newKeyFile()), 'new.pem');
    const { publicKey } = await replaceKey(log.pool, keyFile, oldKey);
    await log.record(1);

    await expect(oldServer.sealAll()).rejects.toThrow(KeyUnusable);
    expect(openCheckpoint((await log.server(keyFile).sealAll()).note, [publicKey]).size).toBe(4);
    expect((await oldServer.head()).formerKeys.map(String)).toEqual([String(oldKey)]);
    expect((await log.verify(earlier)).sealed).toBe(4);
  });

  test.each(['evidence_leaves', 'attachment_chunks'])('the database refuses to empty %s', async (table) => {
    await expect(log.pool.query(`DELETE FROM ${table}`)).rejects.toThrow('refused');
    await expect(log.pool.query(`TRUNCATE ${table}`)).rejects.toThrow('refused');
  });
});

describe("tampering as the database's owner", () => {
  let events, server, checkpoint;
  beforeEach(async () => {
    events = await log.record(9);
    server = log.server();
    checkpoint = await server.sealAll();
  });

  test.each([
    ['an edit', edit(4), 4, 'was changed'],
    ['bytes that are no JSON', "UPDATE events SET bytes = '\\xff' WHERE position = 4", 4, 'was changed'],
    ['a move to another stream', "UPDATE events SET stream = 'x' WHERE position = 4", 4, 'was changed'],
    ['another id', 'UPDATE events SET id = gen_random_uuid() WHERE position = 4', 4, 'was changed'],
    ['deleting the first', 'DELETE FROM events WHERE position = 1', 1, 'was removed'],
    ['deleting the last', 'DELETE FROM events WHERE position = 9', 9, 'was removed'],
    ['deleting all', 'TRUNCATE events', 1, 'was removed'],
    ['a move to the end', 'UPDATE events SET position = 20 WHERE position = 3', 3, 'was reordered'],
    [
      'swapping two envelopes',
      `UPDATE events SET bytes = (SELECT bytes FROM events other WHERE other.position = 9 - events.position)
       WHERE position IN (3, 6)`,
      3,
      'was reordered',
    ],
  ])('%s is named', async (_, sql, number, fate) => {
    await log.tamper(sql);
    await expect(log.verify()).rejects.toThrow(`Event no. ${number} (${events[number - 1].id}) ${fate}`);
  });

  test('an event slipped in among the sealed ones is named', async () => {
    const stray = newEvent();
    await log.store.append(stray);
    await log.tamper(
      'UPDATE events SET position = position * 100; UPDATE events SET position = 450 WHERE position = 1000',
    );
    await expect(log.verify()).rejects.toThrow(`Event ${stray.id} was inserted before event no. 5`);
  });

  test('an edit hidden by rewriting its leaf is narrowed down', async () => {
    await log.tamper(`${edit(3)}; UPDATE evidence_leaves SET hashes =
      (SELECT sha256('\\x00'::bytea || bytes) FROM events WHERE position = 3) WHERE leaf_index = 2`);
    await expect(log.verify()).rejects.toThrow('among events no. 3 to no. 4');
  });

  test('an edit hidden by rewriting the whole tree is caught, and never gets signed', async () => {
    await log.tamper(edit(4));
    await rewriteTree();
    await log.record(1);
    await expect(log.verify()).rejects.toThrow('rewritten together');
    await expect(log.server().sealAll()).rejects.toThrow('The tree was changed');
  });

  test('sealing stops when the store has lost its last sealed event', async () => {
    await log.tamper('DELETE FROM events WHERE position = 9');
    await expect(server.sealAll()).rejects.toThrow(`no. 9 (${events[8].id})`);
  });

  test('putting back an older state is caught by a kept checkpoint, and by a server that ran on', async () => {
    await log.record(2);
    const kept = await server.sealAll();
    await log.tamper(
      'DELETE FROM events WHERE position > 9; DELETE FROM evidence_leaves WHERE leaf_index >= 9',
    );
    await log.pool.query('UPDATE evidence_head SET checkpoint = $1', [checkpoint.note]);
    await expect(log.verify(kept)).rejects.toThrow('Event no. 10 was removed');
    await expect(server.sealAll()).rejects.toThrow('no longer begins with the 11 events');

    await log.record(3);
    await log.server().sealAll();
    await expect(log.verify(kept)).rejects.toThrow('not those that the earlier checkpoint signed');
  });

  test('a tree that went back, while every event stayed, grows to the same root on a server that ran on', async () => {
    events.push(...(await log.record(2)));
    await server.sealAll();
    await log.tamper(
      'DELETE FROM evidence_leaves WHERE leaf_index >= 9; UPDATE evidence_cursor SET count = 9, position = 9',
    );
    await log.pool.query('UPDATE evidence_head SET checkpoint = $1', [checkpoint.note]);
    expect(await server.sealAll()).toMatchObject(headOver(events));
  });

  test.each([
    ['an edit', `${edit(4)}; DELETE FROM events WHERE position = 9`],
    ['a gap', 'DELETE FROM events WHERE position IN (4, 9)'],
  ])('accepting a loss does not get %s signed', async (_, sql) => {
    await log.tamper(sql);
    const accepting = new EvidenceLog(log.pool, log.store, log.keyFile, async () => [checkpoint.note]);
    await expect(accepting.sealAll()).rejects.toThrow(`no. 4 (${events[3].id})`);
    expect((await accepting.head()).note).toBe(checkpoint.note);
  });

  test('a tree that is wiped and begun again cannot pass for the old log', async () => {
    const { publicKey } = await server.head();
    await log.tamper(`${edit(4)}; TRUNCATE evidence_leaves, evidence_head`);
    await expect(server.sealAll()).rejects.toThrow('checkpoint was removed');
    const { note } = await log.server().sealAll();
    expect(() => openCheckpoint(note, [publicKey])).toThrow('is not signed by the key');
  });

  test.each([
    ['UPDATE attachment_chunks SET bytes = set_byte(bytes, 0, 1) WHERE ordinal = 1', 'changed'],
    ['DELETE FROM attachment_chunks WHERE ordinal = 2', 'changed'],
    ['DELETE FROM attachment_chunks', 'removed'],
  ])('an attachment is named after %s', async (sql, fate) => {
    const { id } = await log.attach('menetíró.bin', Buffer.alloc(1_200_000, 7));
    await server.sealAll();
    expect((await log.verify()).attachments).toBe(1);
    await log.tamper(sql);
    await expect(log.verify()).rejects.toThrow(new RegExp(`"menetíró.bin" .* \\(${id}\\) was ${fate}`));
  });

  test('events past the checkpoint are counted apart', async () => {
    await log.record(2);
    expect(await log.verify()).toMatchObject({ sealed: 9, unsealed: 2 });
  });
});
