/** Repeatable randomness for textures and models. */

/** A value in [0, 1) that depends only on the three integers. */
export function hash(a: number, b = 0, c = 0): number {
  let h = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b, 0x165667b1) ^ Math.imul(c + 1, 0x2c1b3c6d);
  h = Math.imul(h ^ (h >>> 15), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return ((h ^ (h >>> 16)) >>> 0) / 2 ** 32;
}

/** Draws the next number between two bounds. */
export type Dice = (low?: number, high?: number) => number;

export function dice(seed: number): Dice {
  let throws = 0;
  return (low = 0, high = 1): number => low + (high - low) * hash(seed, throws++, 77);
}

export function pick<T>(items: readonly T[], fraction: number): T {
  return items[Math.floor(fraction * items.length)];
}

export function mix(a: number, b: number, share: number): number {
  return a + (b - a) * share;
}

/** Eases from 0 at `from` to 1 at `to`. */
export function ease(from: number, to: number, value: number): number {
  const t = Math.max(0, Math.min(1, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}

export function wrap(value: number, period = 1): number {
  return value - Math.floor(value / period) * period;
}

/** Smooth noise between -1 and 1 that repeats after `period`. */
export function noise(x: number, y: number, seed = 0, period = 4096): number {
  const [left, top] = [wrap(Math.floor(x), period), wrap(Math.floor(y), period)];
  const [right, bottom] = [(left + 1) % period, (top + 1) % period];
  const across = ease(0, 1, wrap(x));
  const upper = mix(hash(left, top, seed), hash(right, top, seed), across);
  const lower = mix(hash(left, bottom, seed), hash(right, bottom, seed), across);
  return 2 * mix(upper, lower, ease(0, 1, wrap(y))) - 1;
}

/** Noise with `cells` bumps along a tile's edge, which continues into the next tile. */
export function tileNoise(x: number, y: number, cells: number, seed = 0): number {
  return noise((x * cells) / 16, (y * cells) / 16, seed, cells);
}
