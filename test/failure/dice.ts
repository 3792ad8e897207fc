import { createHash } from 'node:crypto';

/** Choices that follow from a seed. Each client has its own, so that timing does not change who draws what. */
export class Dice {
  private thrown = 0;

  constructor(private readonly seed: string) {}

  below(bound: number): number {
    return createHash('sha256').update(`${this.seed} ${this.thrown++}`).digest().readUInt32BE() % bound;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  shuffle<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}
