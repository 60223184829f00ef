// Puts buildings on the map and takes them off again.

import type { Direction } from '../../base/direction.ts';
import { FLAT, highestCorner } from '../../base/slope.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import type { Building } from './entities.ts';
import { NOBODY, type BuildingId, type GroundId } from './ids.ts';
import { FOUNDATION, LAND } from './map.ts';
import { clearVegetation } from './tile-objects.ts';
import type { World } from './world.ts';

export function typeOfBuilding(world: World, building: Building): BuildingType {
  const { content } = world;
  if (building.factory !== null) return content.get('factory', building.type).building;
  return content.get('building', building.type);
}

export function buildingOn(world: World, ground: GroundId): Building | undefined {
  const id = world.map.grounds.building[ground] as BuildingId;
  return id ? world.buildings.get(id) : undefined;
}

export function footprint(type: BuildingType, layout: number): { width: number; height: number } {
  return layout & 1 ? { width: type.height, height: type.width } : { width: type.width, height: type.height };
}

/** Layouts 0 to 3 face south, east, north and west. */
export function layoutFacing(direction: Direction): number {
  return (2 - direction) & 3;
}

/** Stops and depots stand on a way and follow its ground, where other buildings get a foundation. */
export function standsOnWay(type: BuildingType): boolean {
  return type.role === 'stop' || type.role === 'depot';
}

/** Docks reach from the shore into the water, and leave both as they are. */
export function isDock(type: BuildingType): boolean {
  return type.role === 'dock' || type.role === 'flatDock';
}

export function groundsOfBuilding(world: World, building: Building): GroundId[] {
  const type = typeOfBuilding(world, building);
  if (standsOnWay(type)) return [world.map.groundAt(building)];
  return squaresUnder(world, type, building);
}

type Site = Pick<Building, 'x' | 'y' | 'layout'>;

/** NO_GROUND for those that lie off the map. */
export function squaresUnder(world: World, type: BuildingType, { x, y, layout }: Site): GroundId[] {
  const { width, height } = footprint(type, layout);
  const squares: GroundId[] = [];
  for (let dy = 0; dy < height; dy++) {
    for (let dx = 0; dx < width; dx++) squares.push(world.map.surfaceAt(x + dx, y + dy));
  }
  return squares;
}

export type NewBuilding = Site &
  Pick<Building, 'type'> &
  Partial<Pick<Building, 'z' | 'owner' | 'town' | 'factory' | 'stop'>>;

/**
 * The caller has checked that the site is free. Land is cleared and levelled to `z`, by default its highest
 * corner. For a stop or depot, `z` picks the ground instead.
 */
export function placeBuilding(world: World, site: NewBuilding): Building {
  const { map } = world;
  const building = world.buildings.add({
    type: site.type,
    x: site.x,
    y: site.y,
    z: site.z ?? map.grounds.height[map.surfaceAt(site.x, site.y)],
    layout: site.layout,
    owner: site.owner ?? NOBODY,
    built: world.month,
    town: site.town ?? null,
    factory: site.factory ?? null,
    stop: site.stop ?? null,
    levelled: [],
  });
  const grounds = groundsOfBuilding(world, building);
  const type = typeOfBuilding(world, building);
  if (standsOnWay(type) || isDock(type)) for (const ground of grounds) map.touchWay(ground);
  else layFoundations(world, building, grounds, site.z);
  for (const ground of grounds) {
    clearVegetation(map, ground);
    map.grounds.building[ground] = building.id;
    map.touch(ground);
  }
  return building;
}

function layFoundations(world: World, building: Building, grounds: GroundId[], z: number | undefined): void {
  const { kind, height, slope } = world.map.grounds;
  const land = grounds.filter((ground) => kind[ground] === LAND);
  if (land.length === 0) {
    building.z = world.map.waterLevel[grounds[0]];
    return;
  }
  building.z = z ?? Math.max(...land.map((ground) => height[ground] + highestCorner(slope[ground])));
  for (const ground of land) {
    if (height[ground] !== building.z || slope[ground] !== FLAT) {
      building.levelled.push({ ground, height: height[ground], slope: slope[ground] });
    }
    kind[ground] = FOUNDATION;
    height[ground] = building.z;
    slope[ground] = FLAT;
  }
}

/** Its town, factory or stop must let go of it first. */
export function deleteBuilding(world: World, building: Building): void {
  const { map } = world;
  for (const ground of groundsOfBuilding(world, building)) {
    map.grounds.building[ground] = 0;
    if (map.grounds.kind[ground] === FOUNDATION) map.grounds.kind[ground] = LAND;
    map.touchWay(ground);
  }
  for (const { ground, height, slope } of building.levelled) {
    map.grounds.height[ground] = height;
    map.grounds.slope[ground] = slope;
  }
  world.buildings.delete(building.id);
}
