// Pulls down a building, and lets go of everything that referred to it.

import { closeStop } from '../cargo/packets.ts';
import type { Ghost } from '../command-types.ts';
import type { Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { removeTownBuilding } from '../towns/town.ts';
import { findNewDepots } from '../traffic/dispatch.ts';
import { replaceScheduleGround } from '../traffic/schedules.ts';
import {
  deleteBuilding,
  groundsOfBuilding,
  isDock,
  standsOnWay,
  typeOfBuilding,
} from '../world/buildings.ts';
import type { Building, Stop } from '../world/entities.ts';
import { NO_GROUND, NOBODY, PUBLIC_SERVICE, type CompanyId } from '../world/ids.ts';
import { findWay, modeOfWay, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { shareOf } from './bills.ts';
import { buildingUpkeep, demolitionPrice } from './prices.ts';

export function prepareDemolition(world: World, company: CompanyId, building: Building): Prepared {
  const type = typeOfBuilding(world, building);
  const grounds = groundsOfBuilding(world, building);
  const at = world.map.placeOf(grounds[0]);
  const ghosts = grounds.map((ground): Ghost => ({ ...world.map.placeOf(ground), kind: 'removal' }));
  if (type.role === 'townHall' || building.factory !== null) throw new Refused('cannotRemove', at);
  if (building.owner !== NOBODY && building.owner !== company && company !== PUBLIC_SERVICE) {
    throw new Refused('notYours', at);
  }
  const upkeep = -shareOf(company, building.owner, buildingUpkeep(world, type));
  if (!standsOnWay(type) && building.stop === null) {
    return {
      cost: demolitionPrice(world, type),
      upkeep,
      ghosts,
      perform: () => removeHouse(world, building),
    };
  }

  const stop = world.stops.find(building.stop);
  if (stop) return { upkeep, ghosts, perform: () => removeFromStop(world, stop, building) };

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

/** Calls at it move to another of the stop's platforms or docks that the same vehicles can use. */
function removeFromStop(world: World, stop: Stop, building: Building): void {
  const { map } = world;
  const type = typeOfBuilding(world, building);
  const grounds = groundsOfBuilding(world, building);
  const modes = waysOn(map, grounds[0]).map((way) => modeOfWay(map, way));
  stop.buildings.splice(stop.buildings.indexOf(building.id), 1);
  deleteBuilding(world, building);

  const canStandIn = (other: Building): boolean => {
    const otherType = typeOfBuilding(world, other);
    if (!standsOnWay(type)) return isDock(type) && isDock(otherType);
    return standsOnWay(otherType) && modes.every((mode) => findWay(map, map.groundAt(other), mode) !== 0);
  };
  const sibling = stop.buildings.map((id) => world.buildings.get(id)).find(canStandIn);
  if (stop.buildings.length === 0) closeStop(world, stop);
  world.caches.stopsChanged();
  for (const ground of grounds)
    replaceScheduleGround(world, ground, sibling ? map.groundAt(sibling) : NO_GROUND);
}
