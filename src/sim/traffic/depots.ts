// Finds the depots that a convoy can get to, or that can send one to a line.

import { manhattan } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import type { Building, Convoy } from '../world/entities.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import type { Traveller } from './access.ts';
import { canLandAt, planFlight } from './flight.ts';
import { groundOfDepot, startAt, startOf } from './itinerary.ts';
import { isAirborne } from './modes.ts';
import { depotOn } from './navigation.ts';
import { groundOf } from './path.ts';
import { nearestGround } from './routes.ts';
import type { Start } from './survey.ts';

export function canReach(world: World, start: Start, to: GroundId): boolean {
  if (world.caches.routes.find({ ...start, to })) return true;
  return start.mode === 'air' && planFlight(world, start, to) !== null;
}

export function convoyCanReach(world: World, convoy: Convoy, to: GroundId): boolean {
  const start = startOf(world, convoy);
  return isAirborne(convoy, convoy.head) ? canLandAt(world, start, to) : canReach(world, start, to);
}

function isDepotFor(world: World, building: Building, owner: CompanyId, mode: Mode): boolean {
  if (building.owner !== owner) return false;
  const type = typeOfBuilding(world, building);
  return type.role === 'depot' && type.mode === mode;
}

/** A company's depots for a mode, nearest to a ground first, as the crow flies. */
export function depotsNear(world: World, owner: CompanyId, mode: Mode, ground: GroundId): Building[] {
  const place = world.map.placeOf(ground);
  return [...world.buildings]
    .filter((building) => isDepotFor(world, building, owner, mode))
    .sort((a, b) => manhattan(a, place) - manhattan(b, place));
}

export function depotServing(
  world: World,
  owner: CompanyId,
  traveller: Traveller,
  to: GroundId,
): Building | undefined {
  return depotsNear(world, owner, traveller.mode, to).find((depot) =>
    canReach(world, { ...traveller, ...startAt(world, depot, traveller.mode) }, to),
  );
}

/** The nearest that it can drive, sail or fly to. */
export function nearestDepot(world: World, convoy: Convoy): Building | undefined {
  const { owner, mode } = convoy;
  const start = startOf(world, convoy);
  if (mode === 'air' || mode === 'water') {
    const depots = depotsNear(world, owner, mode, groundOf(start.from));
    return depots.find((depot) => convoyCanReach(world, convoy, groundOfDepot(world, depot)));
  }
  const ground = nearestGround(world, start, (each) => {
    const depot = depotOn(world, each);
    return depot !== undefined && isDepotFor(world, depot, owner, mode);
  });
  return ground === NO_GROUND ? undefined : depotOn(world, ground);
}
