// Checks the site of a building that stands on a foundation or in open water.

import type { Point } from '../../base/direction.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import { cornerHeights, steepestRise } from '../land/earthworks.ts';
import { lacksClearance, obstacleOn, requireSquare } from '../land/obstacles.ts';
import { requireInteger } from '../preparation.ts';
import { refusal, Refused, type Refusal, type RefusalCode } from '../refusals.ts';
import { squaresOf, suitsClimate } from '../towns/plots.ts';
import { footprint } from '../world/buildings.ts';
import type { Building } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { WATER } from '../world/map.ts';
import type { World } from '../world/world.ts';

export interface SiteWish {
  at: Point;
  layout?: number;
  anyClimate?: boolean;
  onWater?: boolean;
  /** A building that makes way for the new one. */
  replacing?: Building;
}

export interface Site {
  place: Point & { z: number; layout: number };
  squares: GroundId[];
  refusal: Refusal | null;
}

export function requireSite(world: World, type: BuildingType, wish: SiteWish): Site {
  const { map } = world;
  const { x, y } = wish.at;
  requireSquare(world, wish.at);
  const layout = requireInteger(wish.layout ?? 0, 0, 255) % type.layouts;
  const squares = squaresOf(map, { x, y, ...footprint(type, layout) });
  if (squares.includes(NO_GROUND)) throw new Refused('offMap');
  const z = Math.max(...squares.flatMap((square) => [...cornerHeights(map, square), map.waterLevel[square]]));

  const obstacleTo = (square: GroundId): RefusalCode | null => {
    if (wish.replacing && map.grounds.building[square] === wish.replacing.id) return null;
    const isWater = map.grounds.kind[square] === WATER;
    if (isWater !== (wish.onWater ?? false)) return isWater ? 'onWater' : 'needsOpenWater';
    const obstacle = obstacleOn(world, square);
    if (obstacle) return obstacle;
    if (lacksClearance(world, square, z, Infinity)) return 'structureInTheWay';
    if (isWater) return null;
    if (z - map.grounds.height[square] > steepestRise(world)) return 'needsFlat';
    return wish.anyClimate || suitsClimate(map, type, square) ? null : 'wrongClimate';
  };
  const refusals = squares.flatMap((square) => {
    const code = obstacleTo(square);
    return code ? refusal(code, map.placeOf(square)) : [];
  });
  return { place: { x, y, z, layout }, squares, refusal: refusals[0] ?? null };
}
