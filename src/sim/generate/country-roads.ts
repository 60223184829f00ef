// Joins neighbouring towns by road.

import { bitOf, countBits, firstDirection, manhattan, opposite, type Point } from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import type { WayType } from '../../pak/types/index.ts';
import { buildPublicWay } from '../build/public-way.ts';
import type { Landmasses } from '../industry/overland.ts';
import { centreOf } from '../towns/growth.ts';
import { publicRoadType } from '../towns/pak-settings.ts';
import { canBuildOn, grown, hasRoad, squaresOf } from '../towns/plots.ts';
import type { GroundId } from '../world/ids.ts';
import type { WorldMap } from '../world/map.ts';
import { deleteWay, directionsOf, findWay, hasTwoWays, setDirections, SIDEWALK } from '../world/ways.ts';
import type { World } from '../world/world.ts';

const LONGEST_ROAD = 150;
/** Left to itself the router draws one huge right angle, so roads are led through points about this far apart. */
const LEG_TILES = 15;
const WAYPOINT_SCATTER = 4;
const WAYPOINT_TRIES = 8;
const JOINING_REACH = 5;
/** The squared share of a road's length within which a third town must lie of both ends to replace it. */
const DETOUR = 0.8;

/** Two towns get a road unless a third lies well nearer to each of them than they do to one another. */
export function buildCountryRoads(
  world: World,
  landmasses: Landmasses,
  onProgress: (fraction: number) => void,
): void {
  const road = publicRoadType(world, 'intercity_road');
  if (!road) return;
  const centres = [...world.towns].map((town) => centreOf(world, town));
  const pairs: [Point, Point][] = [];
  centres.forEach((from, index) => {
    const near = centres.filter(
      (other) => manhattan(from, other) <= LONGEST_ROAD && landmasses.areJoined(from, other),
    );
    for (const to of near) {
      const length = squaredDistance(from, to);
      const isBetween = (other: Point): boolean =>
        Math.max(squaredDistance(from, other), squaredDistance(other, to)) < DETOUR * length;
      if (centres.indexOf(to) > index && !near.some(isBetween)) pairs.push([from, to]);
    }
  });
  pairs.sort((a, b) => squaredDistance(...a) - squaredDistance(...b));
  pairs.forEach(([from, to], index) => {
    buildWindingRoad(world, road, landmasses, from, to);
    onProgress(index / pairs.length);
  });
}

function buildWindingRoad(world: World, road: WayType, landmasses: Landmasses, from: Point, to: Point): void {
  const { map, random } = world;
  const heightAt = ({ x, y }: Point): number => map.grounds.height[map.surfaceAt(x, y)];
  const highest = Math.max(heightAt(from), heightAt(to)) + world.settings.height_conversion_factor;
  const legs = Math.round(Math.sqrt(squaredDistance(from, to)) / LEG_TILES);
  const passed = [from];
  const scatter = (): number => random.below(2 * WAYPOINT_SCATTER + 1) - WAYPOINT_SCATTER;
  for (let leg = 1; leg < legs; leg++) {
    const onLine = {
      x: from.x + Math.round(((to.x - from.x) * leg) / legs),
      y: from.y + Math.round(((to.y - from.y) * leg) / legs),
    };
    // Near another road the router is better left to join it.
    const surroundings = squaresOf(map, grown({ ...onLine, width: 1, height: 1 }, JOINING_REACH));
    if (surroundings.some((square) => hasRoad(map, square))) continue;
    const waypoint = Array.from({ length: WAYPOINT_TRIES }, () => ({
      x: onLine.x + scatter(),
      y: onLine.y + scatter(),
    })).find(
      (point) => isOpenGround(map, point) && heightAt(point) <= highest && landmasses.areJoined(point, from),
    );
    if (waypoint && buildPublicWay(world, road, passed[passed.length - 1], waypoint)) passed.push(waypoint);
  }
  if (!buildPublicWay(world, road, passed[passed.length - 1], to) && passed.length > 1)
    buildPublicWay(world, road, from, to);
  for (const { x, y } of passed.slice(1).reverse()) removeDeadEnd(map, map.surfaceAt(x, y));
}

function isOpenGround(map: WorldMap, point: Point): boolean {
  const area = grown({ ...point, width: 1, height: 1 }, 2);
  return canBuildOn(map, area) && squaresOf(map, area).every((square) => map.grounds.slope[square] === FLAT);
}

/** A road that doubled back from a waypoint has left a stub there. */
function removeDeadEnd(map: WorldMap, end: GroundId): void {
  for (let square = end; hasRoad(map, square);) {
    const directions = directionsOf(map, square, 'road');
    if (countBits(directions) !== 1 || map.ways.columns.flags[findWay(map, square, 'road')] & SIDEWALK)
      return;
    const back = firstDirection(directions);
    const next = map.surfaceBeside(square, back);
    if (!hasRoad(map, next) || hasTwoWays(map, next)) return;
    deleteWay(map, square, 'road');
    setDirections(map, next, 'road', directionsOf(map, next, 'road') & ~bitOf(opposite(back)));
    square = next;
  }
}

function squaredDistance(a: Point, b: Point): number {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}
