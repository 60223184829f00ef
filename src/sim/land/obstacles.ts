// What keeps land from being reshaped, and the areas that landscaping works on.

import type { Point } from '../../base/direction.ts';
import { highestCorner } from '../../base/slope.ts';
import type { Cents } from '../../pak/types/index.ts';
import { clearance } from '../build/sites.ts';
import type { Ghost } from '../command-types.ts';
import { requireGround } from '../preparation.ts';
import { Refused, type RefusalCode } from '../refusals.ts';
import { squaresOf, type Area } from '../towns/plots.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { LAND, WATER, type WorldMap } from '../world/map.ts';
import type { Settings } from '../world/settings.ts';
import { FIELD, findObject } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';

export const MAX_AREA_SIDE = 128;

export function priceOf({ settings }: World, key: keyof Settings & `cost_${string}`): Cents {
  return 100 * settings[key];
}

export function requireSquare(world: World, { x, y }: Point): GroundId {
  return requireGround(world, { x, y });
}

export function requireArea(world: World, from: Point, to: Point = from): Area {
  requireSquare(world, from);
  requireSquare(world, to);
  const [width, height] = [Math.abs(to.x - from.x) + 1, Math.abs(to.y - from.y) + 1];
  if (Math.max(width, height) > MAX_AREA_SIDE) throw new Refused('areaTooLarge');
  return { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height };
}

/** The up to eight squares that touch one. */
export function squaresAround(map: WorldMap, square: GroundId): GroundId[] {
  const block = { x: map.xOf(square) - 1, y: map.yOf(square) - 1, width: 3, height: 3 };
  return squaresOf(map, block).filter((other) => other !== NO_GROUND && other !== square);
}

export function markOn(map: WorldMap, square: GroundId): Ghost {
  const place = map.placeOf(square);
  return { ...place, z: map.grounds.kind[square] === WATER ? map.waterLevel[square] : place.z, kind: 'mark' };
}

function isCalledAt(world: World, ground: GroundId): boolean {
  return [...world.lines].some((line) => line.entries.some((entry) => entry.ground === ground));
}

export function hasLabel({ map, labels }: World, square: GroundId): boolean {
  for (const { x, y } of labels) if (map.surfaceAt(x, y) === square) return true;
  return false;
}

/** Null for land or water with nothing on it but plants and rocks. */
export function obstacleOn(world: World, square: GroundId): RefusalCode | null {
  const { kind, firstWay, building } = world.map.grounds;
  if (building[square] !== 0) return 'buildingInTheWay';
  if (kind[square] !== LAND && kind[square] !== WATER) return 'structureInTheWay';
  if (firstWay[square] !== 0) return 'wayInTheWay';
  if (findObject(world.map, square, FIELD) !== 0) return 'fieldInTheWay';
  if (hasLabel(world, square)) return 'labelInTheWay';
  if (kind[square] !== WATER) return null;
  if (world.caches.occupancy.isStoodOn(square)) return 'vehicleInTheWay';
  return isCalledAt(world, square) ? 'lineCallsHere' : null;
}

/** Whether a ground that reached from `base` up to `top` would come too close to another on its square. */
export function lacksClearance(world: World, ground: GroundId, base: number, top: number): boolean {
  const { map } = world;
  const { height, slope } = map.grounds;
  const square = map.squareOf(ground);
  const topOf = (each: GroundId): number => height[each] + highestCorner(slope[each]);
  const gap = clearance(world);
  return [square, ...map.stackedOn(square)].some((other) => {
    if (other === ground) return false;
    if (height[other] > height[ground]) return top > topOf(ground) && top + gap > height[other];
    return base < height[ground] && base - gap < topOf(other);
  });
}
