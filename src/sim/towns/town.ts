// A town's register: which buildings belong to it, and how many people they hold.

import { manhattan, type Point } from '../../base/direction.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import {
  deleteBuilding,
  footprint,
  placeBuilding,
  typeOfBuilding,
  type NewBuilding,
} from '../world/buildings.ts';
import type { Building, Town } from '../world/entities.ts';
import { blankTownMonth } from '../world/history.ts';
import type { World } from '../world/world.ts';

const HOMES_PER_LEVEL = 10;
const JOBS_PER_LEVEL = 20;
/** A building of weight 1 counts for this many of its town's people. */
export const PEOPLE_PER_WEIGHT = 6;

export function addTown(world: World, name: string, { x, y }: Point): Town {
  world.caches.townsChanged();
  return world.towns.add({
    name,
    x,
    y,
    bounds: { left: x, top: y, right: x, bottom: y },
    buildings: [],
    citizens: 0,
    homes: 0,
    jobs: 0,
    nextOrigin: 0,
    nextTripTick: world.tick,
    months: [blankTownMonth(0)],
  });
}

export function addTownBuilding(world: World, town: Town, site: NewBuilding): Building {
  const building = placeBuilding(world, { ...site, town: town.id });
  const type = typeOfBuilding(world, building);
  const { width, height } = footprint(type, building.layout);
  town.buildings.push(building.id);
  town.bounds.left = Math.min(town.bounds.left, building.x);
  town.bounds.top = Math.min(town.bounds.top, building.y);
  town.bounds.right = Math.max(town.bounds.right, building.x + width - 1);
  town.bounds.bottom = Math.max(town.bounds.bottom, building.y + height - 1);
  register(world, town, type, 1);
  return building;
}

export function removeTownBuilding(world: World, town: Town, building: Building): void {
  clearForRebuilding(world, town, building);
  world.caches.townsChanged();
}

/** Takes down a building in whose place another is about to stand. */
export function clearForRebuilding(world: World, town: Town, building: Building): void {
  town.buildings.splice(town.buildings.indexOf(building.id), 1);
  register(world, town, typeOfBuilding(world, building), -1);
  deleteBuilding(world, building);
}

function register(world: World, town: Town, type: BuildingType, sign: number): void {
  const levels = sign * type.level * type.width * type.height;
  if (type.role === 'home') town.homes += levels * HOMES_PER_LEVEL;
  if (type.role === 'shop' || type.role === 'works') town.jobs += levels * JOBS_PER_LEVEL;
  if (type.role === 'townAttraction' || type.role === 'countryAttraction') world.caches.townsChanged();
  else world.caches.housesChanged(town);
}

/** Rebuilds without anybody moving in or out. */
export function keepingPopulation(world: World, town: Town, rebuild: () => void): void {
  const before = populationOf(world, town);
  rebuild();
  town.citizens = Math.max(0, town.citizens + before - populationOf(world, town));
}

/** A building's share of its town's people, and of the trips that end there. */
export function weightOfBuilding(type: BuildingType): number {
  return (type.level + 1) * type.width * type.height;
}

/** Simutrans's count: those in its buildings, and half of those still without a home or a job. */
export function populationOf(world: World, town: Town): number {
  let weight = 0;
  for (const id of town.buildings) weight += weightOfBuilding(typeOfBuilding(world, world.buildings.get(id)));
  const unsettled = Math.trunc((2 * town.citizens - town.jobs - town.homes) / 2);
  return Math.max(0, PEOPLE_PER_WEIGHT * weight + unsettled);
}

export function nearestTown(world: World, point: Point): Town | undefined {
  let nearest: Town | undefined;
  for (const town of world.towns) {
    if (!nearest || manhattan(town, point) < manhattan(nearest, point)) nearest = town;
  }
  return nearest;
}
