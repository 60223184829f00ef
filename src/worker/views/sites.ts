// Where near the pointer a depot or dock could stand.

import { DIRECTIONS, type Point } from '../../base/direction.ts';
import type { Command } from '../../sim/command-types.ts';
import { plan } from '../../sim/commands.ts';
import { buildingOn } from '../../sim/world/buildings.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../../sim/world/ids.ts';
import { WATER, type Place } from '../../sim/world/map.ts';
import { directionsOf } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';

/** In tiles along each axis. */
const RANGE = 9;

export function buildingSites(world: World, company: CompanyId, building: string, near: Point): Place[] {
  const { map } = world;
  const type = world.content.find('building', building);
  if (!type) return [];
  const isDepot = type.role === 'depot';
  const attracts = (ground: GroundId): boolean =>
    ground !== NO_GROUND &&
    (isDepot ? directionsOf(map, ground, type.mode) !== 0 : map.grounds.kind[ground] === WATER);
  const commandAt = (at: Place): Command =>
    isDepot ? { kind: 'buildDepot', building, at } : { kind: 'buildStop', building, from: at };

  const sites: Place[] = [];
  for (let y = near.y - RANGE; y <= near.y + RANGE; y++) {
    for (let x = near.x - RANGE; x <= near.x + RANGE; x++) {
      const ground = map.surfaceAt(x, y);
      const isWorthPlanning =
        map.contains(x, y) &&
        !buildingOn(world, ground) &&
        DIRECTIONS.some((side) => attracts(map.surfaceBeside(ground, side)));
      if (isWorthPlanning && !plan(world, company, commandAt({ x, y })).refusal) sites.push({ x, y });
    }
  }
  return sites;
}
