// Tells which squares and sites are free for towns and factories to build on.

import { DIRECTIONS, DX, DY, type Direction, type Point } from '../../base/direction.ts';
import { highestCorner, SLOPE_COUNT } from '../../base/slope.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { LAND, type WorldMap } from '../world/map.ts';
import { FIELD, findObject } from '../world/tile-objects.ts';
import { findWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';

export interface Area extends Point {
  width: number;
  height: number;
}

const TOP_OF_SLOPE = Array.from({ length: SLOPE_COUNT }, (_, slope) => highestCorner(slope));

/** Dry land with nothing on it or over it but plants. */
export function isVacant(map: WorldMap, square: GroundId): boolean {
  const { kind, firstWay, building } = map.grounds;
  return (
    square !== NO_GROUND &&
    kind[square] === LAND &&
    firstWay[square] === 0 &&
    building[square] === 0 &&
    map.stackedOn(square).length === 0 &&
    findObject(map, square, FIELD) === 0
  );
}

/** A company keeps land for itself by putting a label on it. */
export function isReserved({ labels }: World, { x, y, width, height }: Area): boolean {
  for (const label of labels) {
    if (label.x >= x && label.x < x + width && label.y >= y && label.y < y + height) return true;
  }
  return false;
}

export function isAboveWater(map: WorldMap, square: GroundId): boolean {
  return map.grounds.height[square] > map.waterLevel[square];
}

/** A road on the land itself, not on a bridge's head. */
export function hasRoad(map: WorldMap, square: GroundId): boolean {
  return square !== NO_GROUND && map.grounds.kind[square] === LAND && findWay(map, square, 'road') !== 0;
}

/** NO_GROUND for those off the map. */
export function squaresOf(map: WorldMap, { x, y, width, height }: Area): GroundId[] {
  const squares: GroundId[] = [];
  for (let dy = 0; dy < height; dy++) {
    for (let dx = 0; dx < width; dx++) squares.push(map.surfaceAt(x + dx, y + dy));
  }
  return squares;
}

export function grown({ x, y, width, height }: Area, margin: number): Area {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** Vacant, clear of the water, and needing foundations no more than one step high. */
export function canBuildOn(map: WorldMap, area: Area): boolean {
  const squares = squaresOf(map, area);
  if (!squares.every((square) => isVacant(map, square) && isAboveWater(map, square))) return false;
  const { height, slope } = map.grounds;
  const top = Math.max(...squares.map((square) => height[square] + TOP_OF_SLOPE[slope[square]]));
  return squares.every((square) => top - height[square] <= 1);
}

export function roadLiesTowards(map: WorldMap, area: Area, side: Direction): boolean {
  const moved = { ...area, x: area.x + DX[side], y: area.y + DY[side] };
  return squaresOf(map, moved).some((square) => hasRoad(map, square));
}

export function sidesWithRoad(map: WorldMap, area: Area): Direction[] {
  return DIRECTIONS.filter((side) => roadLiesTowards(map, area, side));
}

export function suitsClimate(map: WorldMap, type: BuildingType, square: GroundId): boolean {
  return (type.climates & (1 << map.climate[square])) !== 0;
}
