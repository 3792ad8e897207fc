/** The evidence does not hold. The message names what was changed, removed or reordered. */
export class EvidenceFault extends Error {}
