/** Choices that follow from a seed, by mulberry32. A hash for each would take longer than the week. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  private next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between = (low: number, high: number) => low + Math.floor(this.next() * (high - low + 1));
  percent = (chance: number) => this.next() * 100 < chance;
  pick = <T>(choices: readonly T[]): T => choices[this.between(0, choices.length - 1)];

  weighted<T>(choices: [weight: number, choice: T][]): T {
    let left = this.next() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return choices.find(([weight]) => (left -= weight) < 0)![1];
  }
}
