import { nameEvent } from '../envelope.js';
import { EvidenceFault } from '../evidence-fault.js';
import type { StoredTree } from '../log/stored-tree.js';
import { hashLeaf, type TreeHead } from '../merkle/hashes.js';
import { provesInclusion } from '../merkle/proofs.js';
import type { ProofLine } from './format.js';

const base64 = (hash: Buffer): string => hash.toString('base64');

/** Each event's proof, checked. Rejects with an `EvidenceFault` if the checkpoint does not hold one of them. */
export async function proveEvents(
  tree: StoredTree,
  checkpoint: TreeHead,
  events: readonly { id: string; bytes: Buffer }[],
): Promise<ProofLine[]> {
  const leaves = await tree.leavesOf(events.map(({ id }) => id));
  const indexById = new Map(leaves.map(({ eventId, index }) => [eventId, index]));
  const indexes = events.map(({ id }) => {
    const index = indexById.get(id) ?? Infinity;
    if (index >= checkpoint.size) throw new EvidenceFault(`Event ${id} was inserted: it is not in the tree.`);
    return index;
  });
  const proofs = await tree.inclusionProofs(indexes, checkpoint.size);
  return events.map(({ id, bytes }, at) => {
    const [index, proof, hash] = [indexes[at]!, proofs[at]!, hashLeaf(bytes)];
    if (!provesInclusion(checkpoint, { index, hash }, proof)) {
      throw new EvidenceFault(`Event ${nameEvent(index, id)} or the tree above it was changed.`);
    }
    return { index, id, leafHash: base64(hash), proof: proof.map(base64) };
  });
}
