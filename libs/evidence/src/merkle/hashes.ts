import { createHash } from 'node:crypto';

/** SHA-256, with the prefixes of RFC 6962 section 2.1 that keep a leaf from passing for a node. */
export const hashLength = 32;
const leafPrefix = Buffer.of(0);
const nodePrefix = Buffer.of(1);

export function hashLeaf(bytes: Uint8Array): Buffer {
  return createHash('sha256').update(leafPrefix).update(bytes).digest();
}

export function hashNode(left: Uint8Array, right: Uint8Array): Buffer {
  return createHash('sha256').update(nodePrefix).update(left).update(right).digest();
}

/** The root over complete subtrees that stand side by side, the largest first. */
export function joinSubtrees(hashes: readonly Buffer[]): Buffer {
  if (hashes.length === 0) return createHash('sha256').digest();
  return hashes.reduceRight((right, left) => hashNode(left, right));
}

/** A tree at one size. */
export interface TreeHead {
  size: number;
  root: Buffer;
}
