// The command that reshapes a single tile, with walls towards its neighbours.

import { countBits, DIRECTIONS, firstDirection, opposite, type Direction } from '../../base/direction.ts';
import {
  cornerHeight,
  edgeHeight,
  FLAT,
  highestCorner,
  rampTowards,
  riseAlong,
  SLOPE_COUNT,
} from '../../base/slope.ts';
import type { Command } from '../command-types.ts';
import { substationOn } from '../power/substations.ts';
import { requireGround, requireInteger, type Prepared } from '../preparation.ts';
import { Refused, type RefusalCode } from '../refusals.ts';
import { reconsiderPathsOver } from '../traffic/dispatch.ts';
import { NO_GROUND, NOBODY, PUBLIC_SERVICE, type CompanyId, type GroundId } from '../world/ids.ts';
import { LAND, TUNNEL, WATER } from '../world/map.ts';
import { modeOfWay, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { cornerHeights, CORNERS, cornersBeside, Earthworks, shapeOf, steepestRise } from './earthworks.ts';
import { hasLabel, lacksClearance, priceOf, squaresAround } from './obstacles.ts';

type Wish = Command<'setSlope'>['slope'];

const PICTURES_WITH_DOUBLE_SLOPES = 8;

export function prepareSetSlope(
  world: World,
  company: CompanyId,
  { at, slope }: Command<'setSlope'>,
): Prepared {
  const { map } = world;
  const ground = requireGround(world, at);
  if (slope !== 'up' && slope !== 'down' && slope !== 'restore') requireInteger(slope, 0, SLOPE_COUNT - 1);
  if (squaresAround(map, map.squareOf(ground)).length < 8) throw new Refused('nearMapEdge', at);
  const prepared =
    map.grounds.firstWay[ground] === 0
      ? prepareBareTile(world, ground, slope)
      : prepareWayEnd(world, company, ground, slope);
  return { ...prepared, cost: priceOf(world, slope === 'restore' ? 'cost_alter_land' : 'cost_set_slope') };
}

function prepareBareTile(world: World, square: GroundId, wish: Wish): Prepared {
  const { map } = world;
  const at = map.placeOf(square);
  const heights = heightsWished(world, square, wish);
  const { z, slope } = shapeOf(heights);
  if (highestCorner(slope) > steepestRise(world)) throw new Refused('slopeTooSteep', at);
  if (map.grounds.kind[square] === LAND) requireLowWalls(world, square, z, slope);

  const works = new Earthworks(world);
  works.setHeights(square, heights);
  if (wish === 'down' || wish === 'restore') {
    const around = squaresAround(map, square);
    const waters = around.filter((other) => map.grounds.kind[other] === WATER);
    const level = Math.max(map.waterLevel[square], ...waters.map((other) => map.waterLevel[other]));
    if (level > z && (wish === 'down' || level > map.waterLevel[square]))
      throw new Refused('landUnderWater', at);
    if (level === z && slope === FLAT) {
      const leak = around.find((other) => Math.max(map.grounds.height[other], map.waterLevel[other]) < z);
      if (leak !== undefined) throw new Refused('waterWouldSpill', map.placeOf(leak));
      works.setLevel(square, level);
    }
  }
  return works.prepare(0);
}

function heightsWished(world: World, square: GroundId, wish: Wish): number[] {
  const { map } = world;
  const isWater = map.grounds.kind[square] === WATER;
  const base = isWater ? map.waterLevel[square] : map.grounds.height[square];
  if (wish === 'restore') return naturalHeights(world, square);
  if (wish === 'up') return CORNERS.map(() => base + 1);
  if (wish !== 'down') return CORNERS.map((corner) => base + cornerHeight(wish, corner));
  return CORNERS.map(() => (isWater || map.grounds.slope[square] === FLAT ? base - 1 : base));
}

/** Each corner goes where most of its neighbours are. */
function naturalHeights(world: World, square: GroundId): number[] {
  const { map } = world;
  const heights = CORNERS.map((corner) => {
    const others = cornersBeside(map, { square, corner });
    return others.map((other) => cornerHeights(map, other.square)[other.corner]).sort((a, b) => a - b)[1];
  });
  const ceiling = Math.min(...heights) + steepestRise(world);
  return heights.map((height) => Math.min(height, ceiling));
}

function requireLowWalls(world: World, square: GroundId, z: number, slope: number): void {
  const { map } = world;
  for (const side of DIRECTIONS) {
    const other = map.surfaceBeside(square, side);
    if (other === NO_GROUND) continue;
    const foot = Math.max(map.grounds.height[other], map.waterLevel[other]);
    const wall = Math.abs(foot - z - (slope === FLAT ? 0 : 1));
    if (wall > 2 * steepestRise(world)) throw new Refused('wallTooHigh', map.placeOf(other));
  }
}

function obstacleToTilting(world: World, company: CompanyId, ground: GroundId): RefusalCode | null {
  const { map } = world;
  const ways = waysOn(map, ground);
  const mayAlter = (way: number): boolean =>
    company === PUBLIC_SERVICE || [company, NOBODY].includes(map.ways.columns.owner[way]);
  if (map.grounds.building[ground] !== 0) return 'buildingInTheWay';
  if (map.grounds.kind[ground] !== (map.isSurface(ground) ? LAND : TUNNEL)) return 'structureInTheWay';
  if (ways.some((way) => modeOfWay(map, way) === 'air')) return 'wayInTheWay';
  if (substationOn(map, ground)) return 'substationInTheWay';
  if (!ways.every(mayAlter)) return 'notYours';
  if (hasLabel(world, ground)) return 'labelInTheWay';
  return world.caches.occupancy.isStoodOn(ground) ? 'vehicleInTheWay' : null;
}

/** How far the free end is to lie above the edge on which the way comes in. */
function riseWished(wish: Wish, present: number, outwards: Direction): number | undefined {
  if (wish === 'up' || wish === 'down') return present + (wish === 'up' ? 1 : -1);
  return [1, 2].find((rise) => wish === rampTowards(outwards, rise));
}

function prepareWayEnd(world: World, company: CompanyId, ground: GroundId, wish: Wish): Prepared {
  const { map, content } = world;
  const at = map.placeOf(ground);
  const obstacle = obstacleToTilting(world, company, ground);
  if (obstacle) throw new Refused(obstacle, at);
  const ways = waysOn(map, ground);
  const directions = ways.reduce((bits, way) => bits | map.ways.columns.directions[way], 0);
  if (countBits(directions) !== 1) throw new Refused('needsWayEnd', at);

  const inwards = firstDirection(directions);
  const outwards = opposite(inwards);
  const present = riseAlong(map.grounds.slope[ground], outwards);
  const rise = riseWished(wish, present, outwards);
  if (rise === undefined) throw new Refused('needsWayEnd', at);
  if (rise === present) throw new Refused('landUnchanged', at);
  const isPictured = (way: number): boolean =>
    content.all('way')[map.ways.columns.type[way]].images.plain.back.slope.length >=
    PICTURES_WITH_DOUBLE_SLOPES;
  if (Math.abs(rise) > (ways.every(isPictured) ? steepestRise(world) : 1))
    throw new Refused('slopeTooSteep', at);

  const z = at.z + edgeHeight(map.grounds.slope[ground], inwards) + Math.min(0, rise);
  const slope = rampTowards(rise < 0 ? inwards : outwards, Math.abs(rise));
  if (lacksClearance(world, ground, z, z + Math.abs(rise))) throw new Refused('structureInTheWay', at);
  if (map.isSurface(ground)) {
    requireLowWalls(world, ground, z, slope);
    const level = Math.max(
      ...[ground, ...squaresAround(map, ground)].map((square) => map.waterLevel[square]),
    );
    if (rise < present && (z < level || z + Math.abs(rise) <= level)) throw new Refused('landUnderWater', at);
  }
  return {
    ghosts: [{ ...at, z, kind: 'land', slope, water: false }],
    perform: () => {
      reconsiderPathsOver(world, new Set([ground]));
      map.grounds.height[ground] = z;
      map.grounds.slope[ground] = slope;
      map.touchWay(ground);
    },
  };
}
