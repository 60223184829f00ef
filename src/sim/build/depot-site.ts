// Finds a place for the depot that a line lacks.

import { bitOf, DIRECTIONS, opposite, type Direction } from '../../base/direction.ts';
import { NO_IMAGE, type BuildingType, type Mode } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import type { Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { depotOn } from '../traffic/navigation.ts';
import { buildingOn, groundsOfBuilding } from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import { isFreeWater, type Place, type WorldMap } from '../world/map.ts';
import { signOn } from '../world/signs.ts';
import { directionsOf, ELECTRIFIED, findWay, followWay, groundBeside, wayHeight } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { prepareBuildDepot } from './build-depot.ts';
import { buildingPrice } from './prices.ts';

const MOST_GROUNDS = 4000;
/** What each tile between the depot and the line counts as, in cents. */
const PRICE_PER_TILE = 1000;

/** The grounds from which a stop can be reached, nearest first, with their distances. */
type Approaches = Map<GroundId, number>;

/** Those on sale, cheapest first. */
export function depotTypesFor(world: World, mode: Mode): BuildingType[] {
  return world.content
    .all('building')
    .filter((type) => type.role === 'depot' && type.mode === mode && type.icon !== NO_IMAGE)
    .filter((type) => isAvailable(type, world.month))
    .sort((a, b) => buildingPrice(world, a) - buildingPrice(world, b));
}

/**
 * A cheap depot from which the line's first stop can be reached; null if there is no place or no such depot.
 * On an electrified line it stays under the wires if it can, and with `needsCatenary` it must.
 */
export function suggestDepotSite(
  world: World,
  company: CompanyId,
  mode: Mode,
  stops: Place[],
  needsCatenary = false,
): Command<'buildDepot'> | null {
  const { map } = world;
  const types = depotTypesFor(world, mode);
  const calls = stops.map((stop) => map.groundAt(stop)).filter((ground) => ground !== NO_GROUND);
  // Aircraft fly to the first stop from whichever airport has room.
  const starts = calls
    .slice(0, mode === 'air' ? undefined : 1)
    .flatMap((call) => berthsAt(world, mode, call));
  for (const isWired of needsCatenary ? [true] : [true, false]) {
    const approaches = approachesTo(world, company, mode, starts, isWired);
    for (const type of types) {
      const command = cheapestSite(world, company, type, approaches, calls);
      if (command) return command;
    }
  }
  return null;
}

/** Where a vehicle stands when it calls at a ground: on it, or for a dock on the water around. */
function berthsAt(world: World, mode: Mode, call: GroundId): GroundId[] {
  const { map } = world;
  if (findWay(map, call, mode) !== 0 || (mode === 'water' && isFreeWater(map, call))) return [call];
  const dock = mode === 'water' ? buildingOn(world, call) : undefined;
  return (dock ? groundsOfBuilding(world, dock) : [])
    .flatMap((ground) => DIRECTIONS.map((side) => map.surfaceBeside(ground, side)))
    .filter((next) => isFreeWater(map, next) || (next !== NO_GROUND && findWay(map, next, mode) !== 0));
}

function linkedGround(map: WorldMap, mode: Mode, ground: GroundId, side: Direction): GroundId {
  if (mode !== 'water') return followWay(map, ground, mode, side);
  const next = groundBeside(map, ground, side);
  const opens = (each: GroundId, towards: Direction): boolean =>
    isFreeWater(map, each) || (directionsOf(map, each, mode) & bitOf(towards)) !== 0;
  return next !== NO_GROUND && opens(ground, side) && opens(next, opposite(side)) ? next : NO_GROUND;
}

function approachesTo(
  world: World,
  company: CompanyId,
  mode: Mode,
  starts: GroundId[],
  isWired: boolean,
): Approaches {
  const { map } = world;
  const { flags, barred, speedKmh } = map.ways.columns;
  const isUsable = (ground: GroundId): boolean => {
    const way = findWay(map, ground, mode);
    const sign = signOn(world, ground, mode);
    if (depotOn(world, ground)) return false;
    if (sign?.type.role === 'private' && !(sign.setting & (1 << company))) return false;
    return (way === 0 || speedKmh[way] > 0) && (!isWired || (flags[way] & ELECTRIFIED) !== 0);
  };
  const approaches: Approaches = new Map(starts.filter(isUsable).map((ground) => [ground, 0]));
  for (const [ground, distance] of approaches) {
    if (approaches.size >= MOST_GROUNDS) break;
    for (const side of DIRECTIONS) {
      const before = linkedGround(map, mode, ground, side);
      if (before === NO_GROUND || approaches.has(before) || !isUsable(before)) continue;
      if (!(barred[findWay(map, before, mode)] & bitOf(opposite(side)))) approaches.set(before, distance + 1);
    }
  }
  return approaches;
}

function tryDepot(world: World, company: CompanyId, command: Command<'buildDepot'>): Prepared | null {
  try {
    return prepareBuildDepot(world, company, command);
  } catch (error) {
    if (error instanceof Refused) return null;
    throw error;
  }
}

function cheapestSite(
  world: World,
  company: CompanyId,
  type: BuildingType,
  approaches: Approaches,
  calls: GroundId[],
): Command<'buildDepot'> | null {
  const { map } = world;
  const leastPrice = buildingPrice(world, type);
  let best: Command<'buildDepot'> | null = null;
  let bestScore = Infinity;
  for (const [ground, distance] of approaches) {
    if (leastPrice + distance * PRICE_PER_TILE >= bestScore) break;
    const beside = DIRECTIONS.map((side) => map.surfaceBeside(ground, side)).filter(
      (square) => square !== NO_GROUND && map.grounds.firstWay[square] === 0 && !isFreeWater(map, square),
    );
    for (const site of [ground, ...beside].filter((each) => !calls.includes(each))) {
      const command: Command<'buildDepot'> = {
        kind: 'buildDepot',
        building: type.name,
        at: map.placeOf(site),
      };
      const prepared = tryDepot(world, company, command);
      if (!prepared || (site !== ground && !joinsAt(map, prepared, ground))) continue;
      const score = (prepared.cost ?? 0) + (distance + hindranceAt(world, site, distance)) * PRICE_PER_TILE;
      if (score < bestScore) [best, bestScore] = [command, score];
    }
  }
  return best;
}

/** A spur chooses its own side, which may be another way's. */
function joinsAt(map: WorldMap, { ghosts = [] }: Prepared, ground: GroundId): boolean {
  const { x, y } = map.placeOf(ground);
  const z = wayHeight(map, ground);
  return ghosts.some((ghost) => ghost.kind === 'way' && ghost.x === x && ghost.y === y && ghost.z === z);
}

/** In tiles: a shipyard should leave the berths free, and not plug a channel. */
function hindranceAt({ map, settings }: World, site: GroundId, distance: number): number {
  if (!isFreeWater(map, site)) return 0;
  const banks = DIRECTIONS.filter((side) => !isFreeWater(map, map.surfaceBeside(site, side))).length;
  return 20 * banks + (distance <= 2 * settings.station_coverage ? 10 : 0);
}
