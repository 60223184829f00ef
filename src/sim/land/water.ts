// The commands that fill and drain lakes.

import { FLAT } from '../../base/slope.ts';
import type { Command } from '../command-types.ts';
import type { Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { squaresOf } from '../towns/plots.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import { LAND, WATER, type WorldMap } from '../world/map.ts';
import type { World } from '../world/world.ts';
import { cornerHeights, CORNERS, cornersBeside, Earthworks } from './earthworks.ts';
import {
  MAX_AREA_SIDE,
  obstacleOn,
  priceOf,
  requireArea,
  requireSquare,
  squaresAround,
} from './obstacles.ts';

const MAX_LAKE_SQUARES = 4 * MAX_AREA_SIDE * MAX_AREA_SIDE;

export function isShallow({ grounds, waterLevel }: WorldMap, square: GroundId): boolean {
  return grounds.kind[square] === WATER && grounds.height[square] === waterLevel[square];
}

export function prepareChangeWater(world: World, _: CompanyId, command: Command<'changeWater'>): Prepared {
  const { map } = world;
  const { at, by, sparing = false } = command;
  const start = requireSquare(world, at);
  if (by !== 1 && by !== -1) throw new Refused('badValue');
  const isWater = map.grounds.kind[start] === WATER;
  if (by < 0 && !(sparing ? isShallow(map, start) : isWater)) throw new Refused('needsWater', at);
  const level = isWater ? map.waterLevel[start] + by : Math.max(...cornerHeights(map, start));
  const surface = by > 0 ? level : level + 1;

  const joins = (square: GroundId, corner: number): boolean => {
    const heights = cornerHeights(map, square);
    if (heights[corner] > surface || by * map.waterLevel[square] >= by * level) return false;
    if (!sparing) return true;
    if (by < 0) return map.grounds.height[square] === surface;
    return heights[corner] < level || (map.grounds.slope[square] !== FLAT && Math.max(...heights) <= level);
  };
  const works = new Earthworks(world);
  const lake = new Set([start]);
  for (const square of lake) {
    if (squaresAround(map, square).length < 8) {
      throw new Refused(by > 0 ? 'waterWouldSpill' : 'nearMapEdge', map.placeOf(square));
    }
    if (lake.size > MAX_LAKE_SQUARES) throw new Refused('areaTooLarge');
    works.setLevel(square, level);
    const heights = cornerHeights(map, square);
    for (const corner of CORNERS.filter((each) => heights[each] <= surface)) {
      for (const other of cornersBeside(map, { square, corner })) {
        if (joins(other.square, other.corner)) lake.add(other.square);
      }
    }
  }
  return works.prepare(0);
}

/** Floods those of the squares that can hold shallow water, and says how many they are. */
export function floodLevelLand(world: World, works: Earthworks, squares: GroundId[]): number {
  const { map } = world;
  const { kind, height, slope } = map.grounds;
  const holdsWater = (square: GroundId): boolean =>
    kind[square] === LAND &&
    slope[square] === FLAT &&
    obstacleOn(world, square) === null &&
    squaresAround(map, square).every(
      (other) => Math.max(height[other], map.waterLevel[other]) >= height[square],
    );
  const flooded = squares.filter(holdsWater);
  for (const square of flooded) works.setLevel(square, height[square]);
  return flooded.length;
}

export function prepareMakeLake(world: World, _: CompanyId, { from, to }: Command<'makeLake'>): Prepared {
  const works = new Earthworks(world);
  const count = floodLevelLand(world, works, squaresOf(world.map, requireArea(world, from, to)));
  if (count === 0) throw new Refused('needsHollow', from);
  return works.prepare(count * priceOf(world, 'cost_alter_climate'));
}
