// Finds a site for a factory: the right surroundings, and level room for a station beside it.

import { DIRECTIONS, DX, DY, manhattan, type Direction, type Point } from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import { CLIMATES, type FactoryType } from '../../pak/types/index.ts';
import { obstacleOn } from '../land/obstacles.ts';
import { suitsRegion } from '../regions/regions.ts';
import { findFrontage } from '../towns/frontage.ts';
import { streetsOf } from '../towns/growth.ts';
import { canBuildOn, grown, isVacant, squaresOf, suitsClimate, type Area } from '../towns/plots.ts';
import { footprint } from '../world/buildings.ts';
import type { Town } from '../world/entities.ts';
import { isFreeWater, WATER, type WorldMap } from '../world/map.ts';
import { findObject, TREE } from '../world/tile-objects.ts';
import { findWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';

export interface FactorySite extends Area {
  layout: number;
  /** The side with room for a station; null in town and at sea. */
  yard: Direction | null;
}

/** A ring around a point, measured along the grid. */
export interface Search {
  around: Point;
  nearest: number;
  furthest: number;
  accepts: (site: FactorySite) => boolean;
}

/** A yard is two tracks wide and this long, right beside the factory. */
const YARD_LENGTH = 8;
const YARD_WIDTH = 2;
const WATERSIDE_REACH = 2;
const FACTORY_GAP = 8;
const TOWN_GAP = 3;
const TRIES = 500;
const WATER_CLIMATE = 1 << CLIMATES.indexOf('water');

export function standsInTown(type: FactoryType): boolean {
  return type.location === 'city' || type.location === 'riverCity' || type.location === 'shoreCity';
}

/** A type for land whose only climate is water stands on the shore, in any climate. */
function locationOf({ location, building }: FactoryType): FactoryType['location'] {
  return location === 'land' && building.climates === WATER_CLIMATE ? 'shore' : location;
}

function suitsType(map: WorldMap, type: FactoryType, area: Area): boolean {
  const { building } = type;
  const isAtHome =
    building.climates === WATER_CLIMATE || suitsClimate(map, building, map.surfaceAt(area.x, area.y));
  return isAtHome && hasSurroundings(map, locationOf(type), area);
}

/** No search, however lenient, leaves the type's regions or builds over a label or a ship. */
function isPermitted(world: World, type: FactoryType, area: Area): boolean {
  return (
    suitsRegion(world, type.building, area.x, area.y) &&
    squaresOf(world.map, area).every((square) => obstacleOn(world, square) === null)
  );
}

/** The first side with room for a station. */
export function findYard(map: WorldMap, area: Area): Direction | undefined {
  return DIRECTIONS.find((side) => isLevelRoom(map, yardOf(area, side)));
}

/** A `lenient` search does without the climate, woods or water that the type asks for. */
export function findCountrySite(
  world: World,
  type: FactoryType,
  search: Search,
  lenient: boolean,
): FactorySite | undefined {
  const { map, random } = world;
  const tries = locationOf(type) === 'land' || lenient ? TRIES : 4 * TRIES;
  for (let attempt = 0; attempt < tries; attempt++) {
    const distance = search.nearest + random.below(search.furthest - search.nearest + 1);
    const dx = random.below(2 * distance + 1) - distance;
    const dy = (distance - Math.abs(dx)) * (random.chance(50) ? 1 : -1);
    const layout = random.below(type.building.layouts);
    const area = { x: search.around.x + dx, y: search.around.y + dy, ...footprint(type.building, layout) };
    if (
      !map.contains(area.x - 2, area.y - 2) ||
      !map.contains(area.x + area.width + 1, area.y + area.height + 1)
    )
      continue;

    let yard: Direction | null | undefined = null;
    if (type.location === 'water') {
      if (!squaresOf(map, grown(area, 2)).every((square) => isFreeWater(map, square))) continue;
    } else {
      if (!isLevelRoom(map, area) || !(lenient || suitsType(map, type, area))) continue;
      yard = findYard(map, area);
      if (yard === undefined) continue;
    }
    const site = { ...area, layout, yard };
    // Distance limits may call for factories closer together than usual.
    const gap = Math.min(FACTORY_GAP, search.furthest >> 2);
    if (keepsItsDistance(world, site, gap) && isPermitted(world, type, site) && search.accepts(site))
      return site;
  }
  return undefined;
}

/** A plot on one of the town's streets, as near to the centre as there is room. */
export function findTownSite(
  world: World,
  type: FactoryType,
  town: Town,
  lenient: boolean,
  accepts: (site: Point) => boolean = () => true,
): FactorySite | undefined {
  const { map } = world;
  const isAllowed = (area: Area): boolean =>
    (lenient || suitsType(map, type, area)) && isPermitted(world, type, area) && accepts(area);
  for (const street of streetsOf(world, town)) {
    for (const side of DIRECTIONS) {
      const plot = { x: map.xOf(street) + DX[side], y: map.yOf(street) + DY[side] };
      if (!isVacant(map, map.surfaceAt(plot.x, plot.y))) continue;
      const site = findFrontage(map, type.building, plot, isAllowed);
      if (site) return { ...site, yard: null };
    }
  }
  return undefined;
}

export function yardOf({ x, y, width, height }: Area, side: Direction): Area {
  if (DX[side] === 0) {
    const top = DY[side] < 0 ? y - YARD_WIDTH : y + height;
    return { x: x + Math.floor((width - YARD_LENGTH) / 2), y: top, width: YARD_LENGTH, height: YARD_WIDTH };
  }
  const left = DX[side] < 0 ? x - YARD_WIDTH : x + width;
  return { x: left, y: y + Math.floor((height - YARD_LENGTH) / 2), width: YARD_WIDTH, height: YARD_LENGTH };
}

function isLevelRoom(map: WorldMap, area: Area): boolean {
  return squaresOf(map, area).every((square) => map.grounds.slope[square] === FLAT) && canBuildOn(map, area);
}

function hasSurroundings(map: WorldMap, location: FactoryType['location'], area: Area): boolean {
  if (location === 'land' || location === 'city') return true;
  const around = squaresOf(map, grown(area, WATERSIDE_REACH)).filter((square) => square >= 0);
  if (location === 'forest') {
    return 2 * around.filter((square) => findObject(map, square, TREE) !== 0).length >= around.length;
  }
  if (location === 'river' || location === 'riverCity') {
    return around.some((square) => findWay(map, square, 'water') !== 0);
  }
  return around.some((square) => map.grounds.kind[square] === WATER);
}

/** Clear of other factories and their yards, and of towns and their growth. */
export function keepsItsDistance(world: World, area: Area, gap = FACTORY_GAP): boolean {
  for (const factory of world.factories) {
    if (manhattan(factory, area) > 4 * FACTORY_GAP) continue;
    if (Math.max(Math.abs(factory.x - area.x), Math.abs(factory.y - area.y)) < gap + 2) return false;
  }
  const { x, y, width, height } = grown(area, TOWN_GAP);
  for (const { bounds } of world.towns) {
    if (x <= bounds.right && x + width > bounds.left && y <= bounds.bottom && y + height > bounds.top)
      return false;
  }
  return true;
}
