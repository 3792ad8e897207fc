/** The leaves from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A complete subtree of 2^`level` leaves, named by the leaf that completed it. */
export interface Subtree {
  lastLeaf: number;
  level: number;
}

// Arithmetic, not bit shifts: those stop at 32 bits.
function highestLevel(leaves: number): number {
  let level = 0;
  while (2 ** (level + 1) <= leaves) level++;
  return level;
}

/** RFC 6962 section 2.1: the left half holds the largest power of two that is less than the whole. */
function halves({ start, end }: Span): [Span, Span] {
  const middle = start + 2 ** highestLevel(end - start - 1);
  return [
    { start, end: middle },
    { start: middle, end },
  ];
}

/** The complete subtrees that make up one node of the tree, the largest first. */
export function subtreesOf({ start, end }: Span): Subtree[] {
  const subtrees: Subtree[] = [];
  while (start < end) {
    const level = highestLevel(end - start);
    start += 2 ** level;
    subtrees.push({ lastLeaf: start - 1, level });
  }
  return subtrees;
}

/** Walks from the root towards a leaf until `arrived`. Gives the siblings passed, the lowest first. */
function descend(size: number, leaf: number, arrived: (node: Span) => boolean): [Span, Span[]] {
  const siblings: Span[] = [];
  let node: Span = { start: 0, end: size };
  while (!arrived(node)) {
    const [left, right] = halves(node);
    siblings.unshift(leaf < left.end ? right : left);
    node = leaf < left.end ? left : right;
  }
  return [node, siblings];
}

/** The nodes of a leaf's audit path (RFC 6962 section 2.1.1). Needs `index < size`. */
export function inclusionSpans(index: number, size: number): Span[] {
  return descend(size, index, ({ start, end }) => end - start === 1)[1];
}

/** The nodes of a consistency proof (RFC 6962 section 2.1.2). Needs `0 < earlier <= later`. */
export function consistencySpans(earlier: number, later: number): Span[] {
  const [node, siblings] = descend(later, earlier - 1, ({ end }) => end === earlier);
  return node.start === 0 ? siblings : [node, ...siblings];
}
