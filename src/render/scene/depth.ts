// What the underground and sliced views show of the land and of the things on and under it.

import { FLAT, highestCorner, slopeOf } from '../../base/slope.ts';
import {
  climateOf,
  COVER,
  coverOf,
  packSquare,
  SURFACE,
  surfaceOf,
  THING,
  THING_FLAG,
  type SceneTile,
  type Square,
  type Thing,
} from '../../worker/protocol.ts';
import { cornerOf, shownHeight, shownSlope, type Depth, type Terrain } from './terrain.ts';

/** True where a slice passes under the whole of a square's surface. */
export function isCut(square: Square, depth: Depth): boolean {
  if (typeof depth !== 'number') return false;
  const height = shownHeight(square);
  return height > depth || (height === depth && shownSlope(square) !== FLAT);
}

/** The square without what rises above a slice. */
export function sliced(square: Square, depth: Depth): Square {
  if (typeof depth !== 'number') return square;
  if (isCut(square, depth))
    return packSquare(depth, depth, FLAT, climateOf(square), SURFACE.land, COVER.bare);
  const [height, slope] = [shownHeight(square), shownSlope(square)];
  if (height + highestCorner(slope) <= depth) return square;
  const corner = (index: number): number => Math.min(cornerOf(slope, index), depth - height);
  const lowered = slopeOf(corner(0), corner(1), corner(2), corner(3));
  return packSquare(height, height, lowered, climateOf(square), surfaceOf(square), coverOf(square));
}

/** An open portal is shown as a piece of its tunnel. */
export function isPortalOpen(depth: Depth, z: number): boolean {
  return depth === 'all' || depth === z;
}

/** For a ground whose way lies between two heights. */
function showsGround(depth: Depth, tier: number, isPortal: boolean, low: number, high: number): boolean {
  if (depth === 'off') return tier >= 0;
  if (depth === 'all') return tier < 0 || isPortal;
  return tier < 0 ? low <= depth && depth <= high : low <= depth;
}

export function showsThing(terrain: Terrain, { kind, x, y, z, tier, slope, flags }: Thing): boolean {
  const { depth } = terrain;
  const inPortal = (flags & THING_FLAG.inPortal) !== 0;
  if (!showsGround(depth, tier, inPortal, z, tier < 0 ? z + highestCorner(slope) : z)) return false;
  if (!inPortal) return tier !== 0 || !isCut(terrain.at(x, y), depth);
  if (isPortalOpen(depth, z)) return kind !== THING.portal;
  return kind !== THING.tunnelFloor && !(flags & THING_FLAG.underPortal);
}

export function showsTile(depth: Depth, { tier, portal, zIn, zOut }: SceneTile): boolean {
  return showsGround(depth, tier, portal !== 0, Math.min(zIn, zOut), Math.max(zIn, zOut));
}
