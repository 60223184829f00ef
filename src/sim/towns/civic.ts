// What a growing town builds besides new houses: a grander hall, landmarks, and houses of the day for dated ones.

import { DIRECTIONS, manhattan } from '../../base/direction.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import { suitsRegion } from '../regions/regions.ts';
import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import type { Building, Town } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { findFrontage } from './frontage.ts';
import { streetsOf } from './growth.ts';
import { HouseChooser, isSingle, mayRebuild, suitingTypes } from './houses.ts';
import { landmarksDue } from './landmarks.ts';
import { canBuildOn, isReserved, isVacant, squaresOf, type Area } from './plots.ts';
import { StreetPlan } from './street-plan.ts';
import { centreOf } from './streets.ts';
import { addTownBuilding, clearForRebuilding, keepingPopulation } from './town.ts';

/** Of a town's spells of building, those in which it looks at one of its houses to see if it is out of date. */
const MODERNISING_PERCENT = 50;
const LANDMARK_SITES_TRIED = 200;

export function modernise(world: World, town: Town, population: number): void {
  const { random } = world;
  const house = world.buildings.find(
    (random.chance(MODERNISING_PERCENT) && random.pick(town.buildings)) || null,
  );
  const old = house && typeOfBuilding(world, house);
  if (!house || !old || old.retired > world.month || !mayRebuild(world, house)) return;
  const fits = (type: BuildingType): boolean =>
    isSingle(type) &&
    isAvailable(type, world.month) &&
    type.level >= old.level &&
    type.level <= old.level + 2;
  const type = new HouseChooser(world, new StreetPlan(centreOf(world, town)), population).choose(house, fits);
  if (!type) return;
  keepingPopulation(world, town, () => {
    clearForRebuilding(world, town, house);
    const layout = findFrontage(world.map, type, house, () => true)?.layout ?? 0;
    addTownBuilding(world, town, { type: type.name, x: house.x, y: house.y, layout });
  });
}

/** The new hall stands at the same crossing. Houses make way for it, but nothing else does. */
export function upgradeHall(world: World, town: Town, population: number): void {
  const hall = town.buildings
    .map((id) => world.buildings.get(id))
    .find((building) => typeOfBuilding(world, building).role === 'townHall');
  if (!hall) return;
  const old = typeOfBuilding(world, hall);
  const earned = world.content
    .all('building')
    .filter((type) => type.role === 'townHall' && isAvailable(type, world.month))
    .filter((type) => suitsRegion(world, type, hall.x, hall.y))
    .filter((type) => type.minPopulation > old.minPopulation && type.minPopulation <= population);
  const siteFor = ({ width, height }: BuildingType): Area => ({
    x: hall.x,
    y: hall.y + old.height - height,
    width,
    height,
  });
  const isFree = (square: GroundId): boolean => {
    const building = square === NO_GROUND ? undefined : buildingOn(world, square);
    if (!building)
      return (
        square !== NO_GROUND && canBuildOn(world.map, { ...world.map.placeOf(square), width: 1, height: 1 })
      );
    return building === hall || (building.town === town.id && mayRebuild(world, building));
  };
  const type = suitingTypes(world, earned, hall)
    .sort((a, b) => b.minPopulation - a.minPopulation)
    .find((each) => squaresOf(world.map, siteFor(each)).every(isFree) && !isReserved(world, siteFor(each)));
  if (!type) return;

  const site = siteFor(type);
  const inTheWay = squaresOf(world.map, site).flatMap((square) => buildingOn(world, square) ?? []);
  keepingPopulation(world, town, () => {
    for (const building of new Set<Building>([hall, ...inTheWay])) clearForRebuilding(world, town, building);
    addTownBuilding(world, town, { type: type.name, x: site.x, y: site.y, layout: 0, owner: hall.owner });
  });
  // The hall comes first among a town's buildings.
  town.buildings.unshift(...town.buildings.splice(-1));
  town.x = site.x;
  town.y = site.y;
  world.caches.townsChanged();
}

/** Builds what the town has earned between two populations, as near its centre as there is room. */
export function addLandmarks(world: World, town: Town, from: number, to: number): void {
  const { map } = world;
  for (const type of landmarksDue(world, town, from, to)) {
    const plan = new StreetPlan(centreOf(world, town));
    const isAllowed = (area: Area): boolean =>
      !isReserved(world, area) &&
      !squaresOf(map, area).some((square) => plan.isMainStreet(map.xOf(square), map.yOf(square)));
    const plots = streetsOf(world, town)
      .flatMap((street) => DIRECTIONS.map((side) => map.surfaceBeside(street, side)))
      .filter((square) => isVacant(map, square))
      .map((square) => map.placeOf(square))
      .sort((a, b) => manhattan(a, plan.origin) - manhattan(b, plan.origin));
    for (const plot of plots.slice(0, LANDMARK_SITES_TRIED)) {
      const site = findFrontage(map, type, plot, isAllowed);
      if (!site) continue;
      addTownBuilding(world, town, { type: type.name, x: site.x, y: site.y, layout: site.layout });
      break;
    }
  }
}
