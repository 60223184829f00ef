// Lays a town's streets square by square.

import { bitOf, DIRECTIONS, opposite, type Direction, type Point } from '../../base/direction.ts';
import { riseAlong } from '../../base/slope.ts';
import type { WayType } from '../../pak/types/index.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import type { Town } from '../world/entities.ts';
import { NOBODY, PUBLIC_SERVICE, type GroundId } from '../world/ids.ts';
import type { WorldMap } from '../world/map.ts';
import { clearVegetation } from '../world/tile-objects.ts';
import {
  addWay,
  directionsOf,
  findWay,
  groundBeside,
  hasTwoWays,
  setDirections,
  SIDEWALK,
} from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { limitsOf } from './limits.ts';
import { hasRoad, isAboveWater, squaresOf } from './plots.ts';

/** The main crossing, at the south-west corner of the hall. */
export function centreOf(world: World, town: Town): Point {
  const first = world.buildings.find(town.buildings[0] ?? null);
  const type = first && typeOfBuilding(world, first);
  return { x: town.x - 1, y: town.y + (type?.role === 'townHall' ? type.height : 1) };
}

/** The main crossing; in a town that has lost it, or was laid out otherwise, every road within its limits. */
export function mainStreetsOf(world: World, town: Town): GroundId[] {
  const { map } = world;
  const centre = centreOf(world, town);
  const crossing = map.surfaceAt(centre.x, centre.y);
  if (hasRoad(map, crossing)) return [crossing];
  const { left, top, right, bottom } = limitsOf(town);
  const area = { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
  return squaresOf(map, area).filter((square) => hasRoad(map, square));
}

/** The sides on which a street on a vacant square could join a road. */
export function joinableSides(map: WorldMap, square: GroundId): Direction[] {
  if (!isAboveWater(map, square)) return [];
  return DIRECTIONS.filter((side) => {
    const other = map.surfaceBeside(square, side);
    if (!hasRoad(map, other) || groundBeside(map, square, side) !== other) return false;
    // Stops, depots and crossings allow no new branch.
    if (map.grounds.building[other] !== 0 || hasTwoWays(map, other)) return false;
    return Math.abs(riseAlong(map.grounds.slope[square], side)) <= 1;
  });
}

/** Whether a street here would complete a block of four road squares. */
export function wouldClump(map: WorldMap, x: number, y: number): boolean {
  const isRoad = (dx: number, dy: number): boolean => hasRoad(map, map.surfaceAt(x + dx, y + dy));
  return [-1, 1].some((dx) => [-1, 1].some((dy) => isRoad(dx, 0) && isRoad(0, dy) && isRoad(dx, dy)));
}

export function layStreet(world: World, type: WayType, square: GroundId): void {
  const { map } = world;
  let directions = 0;
  for (const side of joinableSides(map, square)) {
    const other = map.surfaceBeside(square, side);
    setDirections(map, other, 'road', directionsOf(map, other, 'road') | bitOf(opposite(side)));
    directions |= bitOf(side);
  }
  clearVegetation(map, square);
  addWay(map, square, {
    type: world.content.indexOf('way', type.name),
    mode: 'road',
    speedKmh: Math.min(type.speedKmh, world.settings.cityroad_speed),
    owner: NOBODY,
    directions,
    flags: SIDEWALK,
  });
}

/** Makes a street of the country road on a square, once houses have reached it. Companies keep their roads. */
export function adoptRoad(world: World, type: WayType, square: GroundId): void {
  const { map } = world;
  if (!hasRoad(map, square)) return;
  const row = findWay(map, square, 'road');
  const ways = map.ways.columns;
  const isPublic = ways.owner[row] === NOBODY || ways.owner[row] === PUBLIC_SERVICE;
  if (!isPublic || ways.flags[row] & SIDEWALK) return;
  ways.type[row] = world.content.indexOf('way', type.name);
  ways.speedKmh[row] = Math.min(type.speedKmh, world.settings.cityroad_speed);
  ways.owner[row] = NOBODY;
  ways.flags[row] |= SIDEWALK;
  map.touchWay(square);
}
