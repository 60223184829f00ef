// The commands that give a company its headquarters, labels and houses.

import type { BuildingType } from '../../pak/types/index.ts';
import { buildingUpkeep, clearingPrice } from '../build/prices.ts';
import type { Command, Ghost } from '../command-types.ts';
import { hasLabel, markOn, priceOf, requireSquare } from '../land/obstacles.ts';
import { requireName, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { HOUSE_ROLES } from '../towns/houses.ts';
import {
  buildingOn,
  deleteBuilding,
  groundsOfBuilding,
  placeBuilding,
  typeOfBuilding,
} from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import type { Building } from '../world/entities.ts';
import { NOBODY, PUBLIC_SERVICE, type CompanyId } from '../world/ids.ts';
import { waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { requireSite } from './sites.ts';

export function headquartersOf(world: World, company: CompanyId): Building | undefined {
  for (const building of world.buildings) {
    if (building.owner === company && typeOfBuilding(world, building).role === 'headquarters')
      return building;
  }
  return undefined;
}

/** What `buildHeadquarters` would build next. */
export function nextHeadquarters(world: World, present: Building | undefined): BuildingType | undefined {
  const level = present ? typeOfBuilding(world, present).headquartersLevel : -1;
  return world.content
    .all('building')
    .filter(
      (type) =>
        type.role === 'headquarters' && type.headquartersLevel > level && isAvailable(type, world.month),
    )
    .sort((a, b) => a.headquartersLevel - b.headquartersLevel)[0];
}

export function prepareBuildHeadquarters(
  world: World,
  company: CompanyId,
  command: Command<'buildHeadquarters'>,
): Prepared {
  const { map } = world;
  const old = headquartersOf(world, company);
  const oldType = old && typeOfBuilding(world, old);
  const type = command.move ? oldType : nextHeadquarters(world, old);
  if (!type) throw new Refused(command.move ? 'noHeadquartersYet' : 'noGranderHeadquarters');
  const isRebuilt = old && !command.move && buildingOn(world, requireSquare(world, command.at)) === old;
  const wish = { at: isRebuilt ? old : command.at, layout: command.layout ?? old?.layout, replacing: old };
  const { place, squares, refusal } = requireSite(world, type, wish);

  const perTile = type.price ?? priceOf(world, 'cost_multiply_headquarter') * Math.max(1, type.level);
  const vacated = old ? groundsOfBuilding(world, old).filter((square) => !squares.includes(square)) : [];
  return {
    refusal,
    cost: squares.reduce((sum, square) => sum + perTile + clearingPrice(world, square), 0),
    upkeep: buildingUpkeep(world, type) - (oldType ? buildingUpkeep(world, oldType) : 0),
    ghosts: [
      { ...place, kind: 'building', building: type.name },
      ...squares.map((square) => markOn(map, square)),
      ...vacated.map((square): Ghost => ({ ...map.placeOf(square), kind: 'removal' })),
    ],
    perform: () => {
      if (old) deleteBuilding(world, old);
      return [placeBuilding(world, { ...place, type: type.name, owner: company }).id];
    },
  };
}

export function preparePlaceLabel(
  world: World,
  company: CompanyId,
  command: Command<'placeLabel'>,
): Prepared {
  const { map } = world;
  const { x, y } = command.at;
  const square = requireSquare(world, command.at);
  const name = requireName(command.name);
  if (hasLabel(world, square)) throw new Refused('labelInTheWay', command.at);
  const building = buildingOn(world, square);
  const isForeign = (way: number): boolean => ![company, NOBODY].includes(map.ways.columns.owner[way]);
  if ((building && building.owner !== company) || waysOn(map, square).some(isForeign)) {
    throw new Refused('notYours', command.at);
  }
  return {
    cost: priceOf(world, 'cost_buy_land'),
    ghosts: [markOn(map, square)],
    perform: () => [world.labels.add({ x, y, name, owner: company }).id],
  };
}

export function prepareBuyHouse(world: World, company: CompanyId, { at }: Command<'buyHouse'>): Prepared {
  const { map, settings } = world;
  const house = buildingOn(world, requireSquare(world, at));
  const type = house && typeOfBuilding(world, house);
  if (company === PUBLIC_SERVICE) throw new Refused('publicCannotBuy');
  if (!house || !type || !HOUSE_ROLES.includes(type.role)) throw new Refused('needsHouse', at);
  if (house.owner !== NOBODY)
    throw new Refused(house.owner === company ? 'houseAlreadyYours' : 'notYours', at);
  const squares = groundsOfBuilding(world, house);
  return {
    cost: squares.length * settings.maintenance_building * Math.max(1, type.level),
    upkeep: buildingUpkeep(world, type),
    ghosts: squares.map((square) => markOn(map, square)),
    perform: () => {
      house.owner = company;
      for (const square of squares) map.touch(square);
    },
  };
}
