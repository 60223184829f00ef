// Where a convoy can go from a ground: along its ways, or for ships also over open water.

import { ALL_DIRECTIONS, bitOf, opposite, type Direction, type DirectionBits } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import type { Building } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { WATER } from '../world/map.ts';
import { directionsOf, findWay, followWay, wayEdgeHeight } from '../world/ways.ts';
import type { World } from '../world/world.ts';

export function isOpenWater({ map }: World, ground: GroundId): boolean {
  return map.grounds.kind[ground] === WATER;
}

export function depotOn(world: World, ground: GroundId): Building | undefined {
  const building = buildingOn(world, ground);
  return building && typeOfBuilding(world, building).role === 'depot' ? building : undefined;
}

/** Docks and rigs close the water that they stand in. */
export function isNavigable(world: World, ground: GroundId, mode: Mode): boolean {
  if (findWay(world.map, ground, mode) > 0) return true;
  if (mode !== 'water' || !isOpenWater(world, ground)) return false;
  return world.map.grounds.building[ground] === 0 || depotOn(world, ground) !== undefined;
}

export function exitsOf(world: World, ground: GroundId, mode: Mode): DirectionBits {
  return mode === 'water' && isOpenWater(world, ground)
    ? ALL_DIRECTIONS
    : directionsOf(world.map, ground, mode);
}

/** The next ground in a direction, or NO_GROUND if the convoy cannot get there. */
export function onward(world: World, ground: GroundId, mode: Mode, heading: Direction): GroundId {
  const { map } = world;
  if (mode !== 'water') return followWay(map, ground, mode, heading);
  const next = map.surfaceBeside(ground, heading);
  if (next === NO_GROUND) return NO_GROUND;
  const isAfloat = isOpenWater(world, ground);
  if (!isAfloat && !isOpenWater(world, next)) return followWay(map, ground, mode, heading);

  const leads =
    exitsOf(world, ground, mode) & bitOf(heading) && exitsOf(world, next, mode) & bitOf(opposite(heading));
  const isLevel = waterEdge(world, ground, heading) === waterEdge(world, next, opposite(heading));
  return leads && isLevel && isNavigable(world, next, mode) ? next : NO_GROUND;
}

function waterEdge(world: World, ground: GroundId, side: Direction): number {
  return isOpenWater(world, ground) ? world.map.waterLevel[ground] : wayEdgeHeight(world.map, ground, side);
}
