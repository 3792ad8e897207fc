import { hashNode, joinSubtrees, type TreeHead } from './hashes.js';

/** The right edge of a tree: all that is needed to add leaves and to know the root. */
export class Frontier {
  /** `edge` holds the hashes of the complete subtrees that make up `size` leaves, the largest first. */
  constructor(
    public size = 0,
    private readonly edge: Buffer[] = [],
  ) {}

  /** Gives the leaf's hash, followed by the hash of each subtree that it completes, from the lowest up. */
  add(leafHash: Buffer): Buffer[] {
    const completed = [leafHash];
    for (let count = this.size; count % 2 === 1; count = (count - 1) / 2) {
      completed.push(hashNode(this.edge.pop()!, completed.at(-1)!));
    }
    this.edge.push(completed.at(-1)!);
    this.size++;
    return completed;
  }

  head(): TreeHead {
    return { size: this.size, root: joinSubtrees(this.edge) };
  }
}
