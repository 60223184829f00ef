// What building, keeping and clearing things costs.

import type { BuildingType, Cents, Mode } from '../../pak/types/index.ts';
import { perMonth } from '../world/calendar.ts';
import type { GroundId } from '../world/ids.ts';
import type { Settings } from '../world/settings.ts';
import { GROUND_OBJECT, objectsOn, TREE } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';

const CENTS_PER_CREDIT = 100;

type PriceKeys = Partial<Record<Mode, keyof Settings>>;

const DEPOT_PRICES: PriceKeys = { road: 'cost_depot_road', water: 'cost_depot_ship', air: 'cost_depot_air' };
const STOP_PRICES: PriceKeys = {
  road: 'cost_multiply_roadstop',
  water: 'cost_multiply_dock',
  air: 'cost_multiply_airterminal',
};

/** For a whole depot, platform, dock or extension. Paksets state prices and upkeep by the tile. */
export function buildingPrice(world: World, type: BuildingType): Cents {
  return (type.price ?? CENTS_PER_CREDIT * usualPrice(world.settings, type)) * type.width * type.height;
}

function usualPrice(settings: Settings, { role, mode, level }: BuildingType): number {
  if (role === 'depot') return settings[DEPOT_PRICES[mode] ?? 'cost_depot_rail'];
  if (role === 'extension') return settings.cost_multiply_post * level;
  if (role === 'dock' || role === 'flatDock') return settings.cost_multiply_dock * level;
  return settings[STOP_PRICES[mode] ?? 'cost_multiply_station'] * level;
}

/** Per nominal month; `perMonth` scales it to the game's. */
export function buildingUpkeep(world: World, type: BuildingType): Cents {
  return (type.upkeep ?? world.settings.maintenance_building * type.level) * type.width * type.height;
}

export function demolitionPrice(world: World, type: BuildingType): Cents {
  const perLevel = CENTS_PER_CREDIT * world.settings.cost_multiply_remove_haus;
  return perLevel * (type.level + 1) * type.width * type.height;
}

/** Nothing for stops that touch; it then doubles with each tile. */
export function joiningPrice(world: World, distance: number): Cents {
  if (distance < 2) return 0;
  return perMonth(world, CENTS_PER_CREDIT * world.settings.cost_multiply_merge_halt * (1 << (distance - 2)));
}

export function slopePrice(world: World): Cents {
  return CENTS_PER_CREDIT * world.settings.cost_set_slope;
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
