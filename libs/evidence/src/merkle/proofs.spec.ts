import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Frontier } from './frontier.js';
import { hashLeaf } from './hashes.js';
import { provesConsistency, provesInclusion } from './proofs.js';
import { consistencySpans, inclusionSpans, subtreesOf } from './spans.js';

const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();

/** MTH, word for word as RFC 6962 section 2.1 defines it. */
function treeHash(entries) {
  if (entries.length === 0) return sha256();
  if (entries.length === 1) return sha256(Buffer.of(0), entries[0]);
  const k = 2 ** Math.ceil(Math.log2(entries.length) - 1);
  return sha256(Buffer.of(1), treeHash(entries.slice(0, k)), treeHash(entries.slice(k)));
}

const entries = Array.from({ length: 35 }, (_, index) => Buffer.from(`event ${index}`));
const headAt = (size) => ({ size, root: treeHash(entries.slice(0, size)) });
const hashesOf = (spans) => spans.map(({ start, end }) => treeHash(entries.slice(start, end)));

test('a frontier has the root that RFC 6962 defines, at every size', () => {
  const frontier = new Frontier();
  for (const [size, entry] of entries.entries()) {
    expect(frontier.head()).toEqual(headAt(size));
    frontier.add(hashLeaf(entry));
  }
});

test('proofs have the nodes of the seven-leaf example in RFC 6962 section 2.1.3', () => {
  const names = { '0-1': 'a', '1-2': 'b', '2-3': 'c', '3-4': 'd', '4-5': 'e', '5-6': 'f' };
  Object.assign(names, { '0-2': 'g', '2-4': 'h', '4-6': 'i', '6-7': 'j', '0-4': 'k', '4-7': 'l' });
  const spell = (spans) => spans.map(({ start, end }) => names[`${start}-${end}`]).join('');
  expect([0, 3, 4, 6].map((leaf) => spell(inclusionSpans(leaf, 7)))).toEqual(['bhl', 'cgl', 'fjk', 'ik']);
  expect([3, 4, 6].map((size) => spell(consistencySpans(size, 7)))).toEqual(['cdgl', 'l', 'ijk']);
});

test('every leaf and every earlier size is proved, and the proof serves for nothing else', () => {
  for (let size = 1; size <= entries.length; size++) {
    const head = headAt(size);
    for (let index = 0; index < size; index++) {
      const hash = hashLeaf(entries[index]);
      const inclusion = hashesOf(inclusionSpans(index, size));
      expect(provesInclusion(head, { index, hash }, inclusion)).toBe(true);
      expect(provesInclusion(head, { index: index + 1, hash }, inclusion)).toBe(false);
      const consistency = hashesOf(consistencySpans(index + 1, size));
      expect(provesConsistency(headAt(index + 1), head, consistency)).toBe(true);
      expect(provesConsistency({ size: index + 1, root: sha256() }, head, consistency)).toBe(false);
    }
  }
});

test('sizes past 32 bits split as they should', () => {
  expect(subtreesOf({ start: 0, end: 2 ** 40 + 1 })).toEqual([
    { lastLeaf: 2 ** 40 - 1, level: 40 },
    { lastLeaf: 2 ** 40, level: 0 },
  ]);
});

const folder = process.env.FOOTPLATE_TEST_DATA;

(folder ? describe : describe.skip)('the cases of transparency-dev/merkle in FOOTPLATE_TEST_DATA', () => {
  const bytes = (base64) => Buffer.from(base64 ?? '', 'base64');
  const verdicts = {
    inclusion: ({ treeSize, root, leafIdx, leafHash }, proof) =>
      provesInclusion(
        { size: treeSize, root: bytes(root) },
        { index: leafIdx, hash: bytes(leafHash) },
        proof,
      ),
    consistency: ({ size1, root1, size2, root2 }, proof) =>
      provesConsistency({ size: size1, root: bytes(root1) }, { size: size2, root: bytes(root2) }, proof),
  };

  test.each(['inclusion', 'consistency'])('all 98 of %s give the expected verdict', (kind) => {
    const lines = readFileSync(path.join(folder, `rfc6962-${kind}.jsonl`), 'utf8')
      .trim()
      .split('\n');
    const cases = lines.map((line) => JSON.parse(line));
    expect(cases).toHaveLength(98);
    expect(cases.filter((one) => verdicts[kind](one, (one.proof ?? []).map(bytes)) === one.wantErr)).toEqual(
      [],
    );
  });
});
