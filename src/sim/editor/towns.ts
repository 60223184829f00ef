// The commands that found, grow and remove towns, and place single buildings.

import type { Point } from '../../base/direction.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import { buildingUpkeep } from '../build/prices.ts';
import type { Command, Ghost } from '../command-types.ts';
import { requireSite } from '../estate/sites.ts';
import { regionalTownNames } from '../generate/town-names.ts';
import { markOn, requireSquare } from '../land/obstacles.ts';
import { requireInteger, requireName, requireType, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { regionAt } from '../regions/regions.ts';
import { foundTown, growTown } from '../towns/growth.ts';
import { HOUSE_ROLES } from '../towns/houses.ts';
import { peopleOf } from '../towns/landmarks.ts';
import { canBuildOn, sidesWithRoad } from '../towns/plots.ts';
import { addTownBuilding, nearestTown, populationOf, removeTownBuilding } from '../towns/town.ts';
import { draftOf } from '../undo/draft.ts';
import {
  footprint,
  groundsOfBuilding,
  layoutFacing,
  placeBuilding,
  typeOfBuilding,
} from '../world/buildings.ts';
import type { Building, Town } from '../world/entities.ts';
import { NOBODY, PUBLIC_SERVICE, type CompanyId, type TownId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

const DEFAULT_POPULATION = 300;
const MOST_PEOPLE = 100_000;
const TALLEST_HALL = 4;
const LANDMARK_ROLES = ['monument', 'townAttraction', 'countryAttraction'];

function requireTown(world: World, id: TownId): Town {
  const town = world.towns.find(id);
  if (!town) throw new Refused('gone');
  return town;
}

export function removalGhosts(world: World, buildings: Building[]): Ghost[] {
  const grounds = buildings.flatMap((building) => groundsOfBuilding(world, building));
  return grounds.map((ground) => ({ ...world.map.placeOf(ground), kind: 'removal' }));
}

function unusedTownName(world: World, { x, y }: Point): string {
  const taken = [...world.towns].map(({ name }) => name);
  return regionalTownNames(world.content.catalog, [regionAt(world, x, y)], world.random, taken)[0];
}

function grow(world: World, town: Town, people: number): void {
  growTown(world, town, people);
  town.months[0].population = populationOf(world, town);
  world.caches.townsChanged();
}

/** The crossing lies at the hall's south-west corner, so where it goes depends on the hall that is drawn. */
function findCentre(world: World, at: Point, population: number): Point | undefined {
  let fallback: Point | undefined;
  for (let height = 1; height <= TALLEST_HALL; height++) {
    const centre = { x: at.x - 1, y: at.y + height };
    if (!world.map.contains(centre.x, centre.y)) break;
    const town = foundTown(draftOf(world), '', centre, population);
    if (town?.y === at.y) return centre;
    if (town) fallback ??= centre;
  }
  return fallback;
}

export function prepareFoundTown(world: World, _: CompanyId, command: Command<'foundTown'>): Prepared {
  const { map } = world;
  const square = requireSquare(world, command.at);
  const name = command.name === undefined ? undefined : requireName(command.name);
  const population = requireInteger(command.population ?? DEFAULT_POPULATION, 0, MOST_PEOPLE);
  const isFree = canBuildOn(map, { ...command.at, width: 1, height: 1 });
  const centre = isFree ? findCentre(world, command.at, population) : undefined;
  if (!centre) throw new Refused('needsTownSite', command.at);
  return {
    ghosts: [markOn(map, square)],
    reachesFar: true,
    perform: () => {
      const town = foundTown(world, '', centre, population) as Town;
      town.name = name ?? unusedTownName(world, town);
      grow(world, town, population - populationOf(world, town));
      return [town.id];
    },
  };
}

export function prepareGrowTown(world: World, _: CompanyId, command: Command<'growTown'>): Prepared {
  const town = requireTown(world, command.town);
  const people = requireInteger(command.people, -MOST_PEOPLE, MOST_PEOPLE);
  if (people === 0) throw new Refused('badValue');
  if (people > 0) {
    const ghosts = [markOn(world.map, world.map.surfaceAt(town.x, town.y))];
    return { ghosts, reachesFar: true, perform: () => grow(world, town, people) };
  }

  const doomed: Building[] = [];
  let left = -people;
  for (const house of town.buildings.map((id) => world.buildings.get(id)).reverse()) {
    const type = typeOfBuilding(world, house);
    if (left <= 0 || house.owner !== NOBODY || !HOUSE_ROLES.includes(type.role)) continue;
    doomed.push(house);
    left -= peopleOf(type);
  }
  if (doomed.length === 0) throw new Refused('townCannotShrink');
  return {
    ghosts: removalGhosts(world, doomed),
    perform: () => {
      for (const house of doomed) removeTownBuilding(world, town, house);
      fillHouses(world, town);
    },
  };
}

/** Makes the town's people as many as its buildings hold. */
function fillHouses(world: World, town: Town): void {
  town.citizens = Math.ceil((town.homes + town.jobs) / 2);
  town.months[0].population = populationOf(world, town);
}

export function prepareRemoveTown(world: World, _: CompanyId, command: Command<'removeTown'>): Prepared {
  const town = requireTown(world, command.town);
  const buildings = town.buildings.map((id) => world.buildings.get(id));
  const publicOnes = buildings.filter(({ owner }) => owner === PUBLIC_SERVICE);
  return {
    upkeep: publicOnes.reduce((sum, each) => sum - buildingUpkeep(world, typeOfBuilding(world, each)), 0),
    ghosts: removalGhosts(world, buildings),
    perform: () => {
      for (const building of buildings) removeTownBuilding(world, town, building);
      world.towns.delete(town.id);
      world.caches.townsChanged();
    },
  };
}

function layoutTowardsRoad(world: World, type: BuildingType, at: Point): number {
  const [side] = sidesWithRoad(world.map, { ...at, ...footprint(type, 0) });
  return side === undefined ? 0 : layoutFacing(side);
}

export function preparePlaceBuilding(
  world: World,
  _: CompanyId,
  command: Command<'placeBuilding'>,
): Prepared {
  const type = requireType(world, 'building', command.building);
  const isLandmark = LANDMARK_ROLES.includes(type.role);
  if (!isLandmark && !HOUSE_ROLES.includes(type.role)) throw new Refused('unknownType');
  requireSquare(world, command.at);
  const layout = command.layout ?? layoutTowardsRoad(world, type, command.at);
  const { place, squares, refusal } = requireSite(world, type, { ...command, layout });
  const town = type.role === 'countryAttraction' ? null : nearestTown(world, command.at);
  if (town === undefined) throw new Refused('needsTown');
  const site = { ...place, type: type.name, owner: isLandmark ? PUBLIC_SERVICE : NOBODY };
  return {
    refusal,
    upkeep: isLandmark ? buildingUpkeep(world, type) : 0,
    ghosts: [
      { ...place, kind: 'building', building: type.name },
      ...squares.map((square) => markOn(world.map, square)),
    ],
    perform: () => {
      const building = town ? addTownBuilding(world, town, site) : placeBuilding(world, site);
      if (town) fillHouses(world, town);
      world.caches.townsChanged();
      return [building.id];
    },
  };
}
