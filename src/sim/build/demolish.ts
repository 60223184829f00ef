// Pulls down a building, and lets go of everything that referred to it.

import { closeStop } from '../cargo/packets.ts';
import type { Ghost } from '../command-types.ts';
import type { Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { removeTownBuilding } from '../towns/town.ts';
import { findNewDepots } from '../traffic/dispatch.ts';
import { replaceScheduleGround } from '../traffic/schedules.ts';
import { deleteBuilding, groundsOfBuilding, standsOnWay, typeOfBuilding } from '../world/buildings.ts';
import type { Building, Stop } from '../world/entities.ts';
import { NO_GROUND, type CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { buildingUpkeep, demolitionPrice } from './prices.ts';

export function prepareDemolition(world: World, company: CompanyId, building: Building): Prepared {
  const type = typeOfBuilding(world, building);
  const grounds = groundsOfBuilding(world, building);
  const at = world.map.placeOf(grounds[0]);
  const ghosts = grounds.map((ground): Ghost => ({ ...world.map.placeOf(ground), kind: 'removal' }));
  if (type.role === 'townHall' || building.factory !== null) throw new Refused('cannotRemove', at);
  if (!standsOnWay(type)) {
    return { cost: demolitionPrice(world, type), ghosts, perform: () => removeHouse(world, building) };
  }

  if (building.owner !== company) throw new Refused('notYours', at);
  const upkeep = -buildingUpkeep(world, type);
  const stop = world.stops.find(building.stop);
  if (stop) return { upkeep, ghosts, perform: () => removePlatform(world, stop, building) };

  if ([...world.convoys].some((convoy) => convoy.depot === building.id)) throw new Refused('depotInUse', at);
  if (world.caches.occupancy.isStoodOn(grounds[0])) throw new Refused('vehicleInTheWay', at);
  return {
    upkeep,
    ghosts,
    perform: () => {
      deleteBuilding(world, building);
      findNewDepots(world, building.id);
    },
  };
}

function removeHouse(world: World, building: Building): void {
  const town = world.towns.find(building.town);
  if (town) removeTownBuilding(world, town, building);
  else deleteBuilding(world, building);
  world.caches.townsChanged();
}

function removePlatform(world: World, stop: Stop, building: Building): void {
  const { mode } = typeOfBuilding(world, building);
  stop.buildings.splice(stop.buildings.indexOf(building.id), 1);
  deleteBuilding(world, building);
  const sibling = stop.buildings
    .map((id) => world.buildings.get(id))
    .find((other) => typeOfBuilding(world, other).mode === mode);
  if (stop.buildings.length === 0) closeStop(world, stop);
  world.caches.stopsChanged();
  replaceScheduleGround(
    world,
    world.map.groundAt(building),
    sibling ? world.map.groundAt(sibling) : NO_GROUND,
  );
}
