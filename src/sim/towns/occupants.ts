// Who lives and works in a town's buildings under Extended's rules, and how many come to visit.

import type { BuildingType } from '../../pak/types/index.ts';
import { tilesBetween } from '../cargo/measures.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import type { Building, Town } from '../world/entities.ts';
import type { BuildingId, TownId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { sightIds, townIds } from './standard-destinations.ts';
import { nearestTown } from './town.ts';
import { WeightedList } from './trip-tables.ts';

/** A town this many tiles away draws a quarter as many as it would next door. */
const NEIGHBOURHOOD_TILES = 96;
/** Friends call at homes, at this share of a shop's rate. */
const HOME_VISITS = 1 / 4;
const WORKS_VISITS = 1 / 8;

export interface Occupants {
  residents: number;
  jobs: number;
  visitors: number;
  mail: number;
}

/** What the building's dat says, or else what follows from its level. */
export function occupantsOf(world: World, building: Building): Occupants {
  const { settings, content } = world;
  const type: BuildingType = typeOfBuilding(world, building);
  const factory = building.factory === null ? undefined : content.get('factory', building.type);
  const levels = Math.max(1, type.level) * type.width * type.height;
  const { people = null, jobs = null, mail = null } = type.extended ?? {};
  const visits = levels * settings.visitor_demand_per_level;
  const post = mail ?? factory?.demand.mail ?? levels * settings.mail_per_level;
  if (type.role === 'home') {
    const residents = people ?? levels * settings.population_per_level;
    return { residents, jobs: jobs ?? 0, visitors: Math.ceil(residents * HOME_VISITS), mail: post };
  }
  const isShut = type.role === 'works' || (factory !== undefined && factory.outputs.length > 0);
  return {
    residents: 0,
    jobs:
      jobs ?? factory?.demand.passengers ?? (type.role === 'monument' ? 0 : levels * settings.jobs_per_level),
    visitors: people ?? Math.floor(isShut ? visits * WORKS_VISITS : visits),
    mail: post,
  };
}

/** Factories and sights in the country count with the nearest town. */
function outlyingByTown(world: World): Partial<Record<TownId, BuildingId[]>> {
  const outlying: Partial<Record<TownId, BuildingId[]>> = {};
  const works = [...world.factories].map((factory) => factory.building);
  for (const id of [...works, ...world.caches.trips.ofWorld(sightIds)]) {
    const building = world.buildings.get(id);
    const town = building.town === null ? nearestTown(world, building) : undefined;
    if (town) (outlying[town.id] ??= []).push(id);
  }
  return outlying;
}

export type Census = Record<keyof Occupants, WeightedList<BuildingId>>;

function takeCensus(world: World, town: Town): Census {
  const ids = [...town.buildings, ...(world.caches.trips.ofWorld(outlyingByTown)[town.id] ?? [])];
  const occupants = new Map(ids.map((id) => [id, occupantsOf(world, world.buildings.get(id))]));
  const listBy = (figure: keyof Occupants): WeightedList<BuildingId> =>
    new WeightedList(ids, (id) => occupants.get(id)?.[figure] ?? 0);
  return {
    residents: listBy('residents'),
    jobs: listBy('jobs'),
    visitors: listBy('visitors'),
    mail: listBy('mail'),
  };
}

export function censusOf(world: World, town: Town): Census {
  return world.caches.trips.within(town, takeCensus);
}

/** Every town, its own included, by its size and nearness. */
export function townsInReach(world: World, town: Town): WeightedList<TownId> {
  return new WeightedList(world.caches.trips.ofWorld(townIds), (id) => {
    const other = world.towns.get(id);
    const nearness = NEIGHBOURHOOD_TILES / (NEIGHBOURHOOD_TILES + tilesBetween(town, other));
    return Math.ceil(64 * (other.months[0].population + 1) * nearness * nearness);
  });
}
