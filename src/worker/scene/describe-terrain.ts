// Describes the squares of a chunk: their shape, and what covers them when seen from far away.

import { buildingOn, standsOnWay, typeOfBuilding } from '../../sim/world/buildings.ts';
import type { Building } from '../../sim/world/entities.ts';
import type { GroundId } from '../../sim/world/ids.ts';
import { FOUNDATION, LAND, WATER, type WorldMap } from '../../sim/world/map.ts';
import { FIELD, TREE } from '../../sim/world/tile-objects.ts';
import { findWay, hasTwoWays, modeOfWay, SIDEWALK } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { areaOfChunk, isPortal, tierOf } from './grounds.ts';
import { COVER, packSquare, SCENE_CHUNK, SURFACE } from './types.ts';

export function describeTerrain(world: World, chunk: number, squares: Int32Array): void {
  const { map } = world;
  const { height, slope } = map.grounds;
  const { left, top, right, bottom } = areaOfChunk(map, chunk);
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const ground = y * map.width + x;
      squares[(y - top) * SCENE_CHUNK + x - left] = packSquare(
        height[ground],
        map.waterLevel[ground],
        slope[ground],
        map.climate[ground],
        surfaceAt(map, ground),
        coverAt(world, ground),
      );
    }
  }
}

function surfaceAt(map: WorldMap, ground: GroundId): number {
  const kind = map.grounds.kind[ground];
  if (kind === WATER) return SURFACE.water;
  if (kind === FOUNDATION) return SURFACE.foundation;
  if (kind !== LAND || map.grounds.firstWay[ground] === 0) return SURFACE.land;
  return map.ways.columns.flags[findWay(map, ground, 'road')] & SIDEWALK ? SURFACE.paved : SURFACE.land;
}

function coverAt(world: World, square: GroundId): number {
  const { map } = world;
  if (isPortal(map, square)) return COVER.portal;
  const stacked = map.stackedOn(square);
  const top = stacked.length > 0 ? stacked[stacked.length - 1] : square;
  const ground = tierOf(map, top) > 0 ? top : square;
  const building = buildingOn(world, ground);
  if (building) return coverOfBuilding(world, building);
  const way = map.grounds.firstWay[ground];
  if (way !== 0 && (modeOfWay(map, way) !== 'power' || hasTwoWays(map, ground))) {
    const mode = modeOfWay(map, way);
    if (mode === 'water') return COVER.river;
    return mode === 'road' || mode === 'air' ? COVER.road : COVER.track;
  }
  const { kind, next } = map.objects.columns;
  let trees = 0;
  for (let row = map.grounds.firstObject[ground]; row !== 0; row = next[row]) {
    if (kind[row] === FIELD) return COVER.field;
    if (kind[row] === TREE) trees++;
  }
  if (trees === 0) return COVER.bare;
  return trees === 1 ? COVER.trees : COVER.forest;
}

function coverOfBuilding(world: World, building: Building): number {
  const type = typeOfBuilding(world, building);
  if (building.factory !== null) return COVER.factory;
  if (building.stop !== null || standsOnWay(type)) return COVER.stop;
  return type.role === 'home' ? COVER.house : COVER.landmark;
}
