// Town limits, and which town a square belongs to where they overlap.

import type { Bounds, Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';

/** A town's limits lie this far beyond its outermost buildings. */
const MARGIN = 2;

export function limitsOf({ bounds }: Town): Bounds {
  const { left, top, right, bottom } = bounds;
  return { left: left - MARGIN, top: top - MARGIN, right: right + MARGIN, bottom: bottom + MARGIN };
}

export function isWithinLimits({ bounds }: Town, x: number, y: number): boolean {
  const { left, top, right, bottom } = bounds;
  return x >= left - MARGIN && x <= right + MARGIN && y >= top - MARGIN && y <= bottom + MARGIN;
}

/**
 * Every town whose limits hold a square, innermost first: the smallest in area, then the one with the nearest
 * hall, then the one whose hall lies furthest north, then west. A town inside another is always the smaller.
 */
export function townsAt(world: World, x: number, y: number): Town[] {
  const holders: Town[] = [];
  for (const town of world.towns) if (isWithinLimits(town, x, y)) holders.push(town);
  const distance = (town: Town): number => Math.abs(town.x - x) + Math.abs(town.y - y);
  return holders.sort(
    (a, b) => areaOf(a) - areaOf(b) || distance(a) - distance(b) || a.y - b.y || a.x - b.x || a.id - b.id,
  );
}

/** The innermost town. */
export function townAt(world: World, x: number, y: number): Town | undefined {
  return townsAt(world, x, y)[0];
}

function areaOf(town: Town): number {
  const { left, top, right, bottom } = limitsOf(town);
  return (right - left + 1) * (bottom - top + 1);
}
