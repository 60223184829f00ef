import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DIRECTIONS, EAST, NORTH, SOUTH, turn, turnBits, WEST } from '../../src/base/direction.ts';
import { MinHeap } from '../../src/base/heap.ts';
import { Random } from '../../src/base/random.ts';
import { edgeHeight, rampTowards, slopeOf, turnSlope } from '../../src/base/slope.ts';

it('slopes have the numbers that Simutrans gives them', () => {
  expect([SOUTH, EAST, WEST, NORTH].map((side) => rampTowards(side, 1))).toEqual([4, 12, 28, 36]);
  expect(DIRECTIONS.map((side) => edgeHeight(rampTowards(EAST, 2), side))).toEqual([-1, 2, -1, 0]);
  expect(DIRECTIONS.map((side) => edgeHeight(slopeOf(1, 0, 0, 0), side))).toEqual([-1, -1, -1, -1]);
});

it('slopes, directions and direction bits turn together', () => {
  for (const side of DIRECTIONS) {
    for (const quarters of [-1, 1, 2, 3]) {
      expect(turnSlope(rampTowards(side, 1), quarters)).toBe(rampTowards(turn(side, quarters), 1));
      expect(turnBits(1 << side, quarters)).toBe(1 << turn(side, quarters));
    }
  }
});

it('a heap gives back its values by priority, then by value', () => {
  const check = (entries: number[][]) => {
    const heap = new MinHeap();
    for (const [priority, value] of entries) heap.push(priority, value);
    const sorted = entries.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    expect(entries.map(() => [heap.lowestPriority, heap.pop()])).toEqual(sorted);
  };
  fc.assert(fc.property(fc.array(fc.tuple(fc.nat(9), fc.nat(99)), { size: 'medium' }), check), { seed: 1 });
});

it('random numbers go on from a saved state, and follow their weights', () => {
  const [first, second] = [new Random(1), new Random(2)];
  second.state = first.state;
  const draw = (random: Random) =>
    Array.from({ length: 4000 }, () => random.pickWeighted([0, 1, 3], (item) => item));
  const drawn = draw(first);
  expect(draw(second)).toEqual(drawn);
  expect(drawn).not.toContain(0);
  expect(drawn.filter((item) => item === 3).length / 4000).toBeCloseTo(0.75, 1);
});
