// A map that Simutrans stored turned comes back in the coordinates that its scripts use.

import { expect, test } from 'vitest';
import { bitOf, EAST, NORTH } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import type { BuildingType } from '../../src/pak/types/index.ts';
import { Frame } from '../../src/save/sve/build/frame.ts';
import type { SavedGame } from '../../src/save/sve/read/game.ts';

const frameOf = (rotation: number, version = 123_001) =>
  new Frame({ version, settings: { width: 20, height: 30, rotation } } as SavedGame, 2);

test('one turn clockwise is undone', () => {
  const frame = frameOf(1);
  expect([frame.width, frame.height]).toEqual([30, 20]);
  expect(frame.point({ x: 19, y: 0 })).toEqual({ x: 0, y: 0 });
  expect(frame.directions(bitOf(EAST))).toBe(bitOf(NORTH));
  expect(frame.slope(rampTowards(EAST, 2))).toBe(rampTowards(NORTH, 2));
});

test('an oblong building covers the same squares', () => {
  const hall = { role: 'townHall', width: 3, height: 2, layouts: 4 } as BuildingType;
  // It covers x 4 to 6 and y 10 to 11, which were y 15 to 13 and x 10 to 11.
  expect(frameOf(1).site(hall, { x: 4, y: 10 }, 0)).toEqual({ x: 10, y: 13, layout: 1 });
});

test('old heights and slopes are doubled for a pakset with half heights', () => {
  const frame = frameOf(0, 112_006);
  expect(frame.z(-3)).toBe(-6);
  expect(frame.slope(0b1100)).toBe(rampTowards(NORTH, 2));
});
