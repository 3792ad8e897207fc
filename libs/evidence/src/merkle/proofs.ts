import { hashLength, hashNode, type TreeHead } from './hashes.js';
import { consistencySpans, inclusionSpans, type Span } from './spans.js';

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
const isHash = (hash: Buffer): boolean => hash.length === hashLength;
const fits = (proof: readonly Buffer[], spans: Span[]): boolean =>
  proof.length === spans.length && proof.every(isHash);

/** Whether the tree holds this leaf at this index. */
export function provesInclusion(
  tree: TreeHead,
  leaf: { index: number; hash: Buffer },
  proof: readonly Buffer[],
): boolean {
  if (!isCount(tree.size) || !isCount(leaf.index) || leaf.index >= tree.size) return false;
  const spans = inclusionSpans(leaf.index, tree.size);
  if (!isHash(leaf.hash) || !fits(proof, spans)) return false;
  const root = proof.reduce(
    (hash, sibling, step) =>
      spans[step]!.start > leaf.index ? hashNode(hash, sibling) : hashNode(sibling, hash),
    leaf.hash,
  );
  return root.equals(tree.root);
}

/** Whether the later tree begins with all of the earlier one. RFC 6962 has no proof from an empty tree. */
export function provesConsistency(earlier: TreeHead, later: TreeHead, proof: readonly Buffer[]): boolean {
  if (!isCount(earlier.size) || !isCount(later.size)) return false;
  if (earlier.size === 0 || earlier.size > later.size) return false;
  const spans = consistencySpans(earlier.size, later.size);
  if (!fits(proof, spans)) return false;

  // The proof leaves out its first node when that is the earlier root itself.
  let [earlierRoot, laterRoot] = [earlier.root, earlier.root];
  proof.forEach((hash, step) => {
    const { start, end } = spans[step]!;
    if (end === earlier.size) [earlierRoot, laterRoot] = [hash, hash];
    else if (start >= earlier.size) laterRoot = hashNode(laterRoot, hash);
    else [earlierRoot, laterRoot] = [hashNode(hash, earlierRoot), hashNode(hash, laterRoot)];
  });
  return earlierRoot.equals(earlier.root) && laterRoot.equals(later.root);
}
