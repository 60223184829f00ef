// What building, keeping and clearing things costs.

import type { BuildingType, Cents } from '../../pak/types/index.ts';
import type { GroundId } from '../world/ids.ts';
import { GROUND_OBJECT, objectsOn, TREE } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';

const CENTS_PER_CREDIT = 100;

/** For one tile of a stop, or a depot. */
export function buildingPrice(world: World, type: BuildingType): Cents {
  if (type.price !== null) return type.price;
  const { settings } = world;
  const onRoad = type.mode === 'road';
  if (type.role === 'depot') {
    return CENTS_PER_CREDIT * (onRoad ? settings.cost_depot_road : settings.cost_depot_rail);
  }
  const perLevel = onRoad ? settings.cost_multiply_roadstop : settings.cost_multiply_station;
  return CENTS_PER_CREDIT * perLevel * type.level;
}

/** Per nominal month; `perMonth` scales it to the game's. */
export function buildingUpkeep(world: World, type: BuildingType): Cents {
  return type.upkeep ?? world.settings.maintenance_building * type.level;
}

export function demolitionPrice(world: World, type: BuildingType): Cents {
  const perLevel = CENTS_PER_CREDIT * world.settings.cost_multiply_remove_haus;
  return perLevel * (type.level + 1) * type.width * type.height;
}

export function fieldRemovalPrice(world: World): Cents {
  return CENTS_PER_CREDIT * world.settings.cost_multiply_remove_field;
}

/** For felling a ground's trees and moving its rocks. */
export function clearingPrice(world: World, ground: GroundId): Cents {
  const { kind, type } = world.map.objects.columns;
  let price = 0;
  for (const row of objectsOn(world.map, ground)) {
    if (kind[row] === TREE) price += CENTS_PER_CREDIT * world.settings.cost_remove_tree;
    if (kind[row] === GROUND_OBJECT) price += world.content.all('ground_obj')[type[row]].price;
  }
  return price;
}
