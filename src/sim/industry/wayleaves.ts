// What a building's level means for the ways that pass over or under it.

import type { Cents } from '../../pak/types/index.ts';
import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

/** A fifth of the land's price, which is in credits. */
const CENTS_PER_LAND_CREDIT = 20;

/** Null where the rules know no wayleaves, and for stops and depots. */
function levelOn(world: World, square: GroundId): number | null {
  const building = world.rules.factoryLife.wayleaves ? buildingOn(world, square) : undefined;
  if (!building) return null;
  const { role, level } = typeOfBuilding(world, building);
  return role === 'stop' || role === 'depot' ? null : level;
}

/** For one tile of deck or tunnel. */
export function wayleavePrice(world: World, company: CompanyId, square: GroundId): Cents {
  const level = levelOn(world, square);
  if (level === null || buildingOn(world, square)?.owner === company) return 0;
  return CENTS_PER_LAND_CREDIT * world.settings.cost_buy_land * level;
}

export function isTooGrandToSpan(world: World, square: GroundId): boolean {
  return (levelOn(world, square) ?? 0) > world.settings.max_elevated_way_building_level;
}
