// Seeded random numbers (the sfc32 generator) whose state can be saved.

export type RandomState = [number, number, number, number];

const WARM_UP_ROUNDS = 15;
const RANGE = 0x1_0000_0000;

export class Random {
  private readonly words = new Int32Array(4);

  constructor(seed: number) {
    this.words.set([0, seed, Math.floor(seed / RANGE), 1]);
    for (let round = 0; round < WARM_UP_ROUNDS; round++) this.next();
  }

  get state(): RandomState {
    const [a, b, c, counter] = this.words;
    return [a, b, c, counter];
  }

  set state(state: RandomState) {
    this.words.set(state);
  }

  /** An integer from 0 to 2³² - 1. */
  next(): number {
    const words = this.words;
    const result = (words[0] + words[1] + words[3]++) | 0;
    words[0] = words[1] ^ (words[1] >>> 9);
    words[1] = words[2] + (words[2] << 3);
    words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
    return result >>> 0;
  }

  /** A number from 0 up to but excluding 1. */
  fraction(): number {
    return this.next() / RANGE;
  }

  /** An integer from 0 to limit - 1; 0 if the limit is 0. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.below(items.length)];
  }

  /** Undefined when no item has any weight. */
  pickWeighted<T>(items: readonly T[], weightOf: (item: T) => number): T | undefined {
    let total = 0;
    for (const item of items) total += weightOf(item);
    let rest = this.below(total);
    for (const item of items) {
      rest -= weightOf(item);
      if (rest < 0) return item;
    }
    return undefined;
  }
}
