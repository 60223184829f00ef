// Chooses the churches, parks and monuments that a growing town has earned.

import type { BuildingType } from '../../pak/types/index.ts';
import { suitsRegion } from '../regions/regions.ts';
import { isAvailable } from '../world/content.ts';
import type { Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { HOUSE_ROLES } from './houses.ts';
import { suitsClimate } from './plots.ts';
import { PEOPLE_PER_WEIGHT, weightOfBuilding } from './town.ts';

const PEOPLE_PER_MONUMENT = 2500;
/** Landmarks count towards the population: too many would leave a town without houses. */
const LANDMARK_SHARE = 0.33;

export function peopleOf(type: BuildingType): number {
  return PEOPLE_PER_WEIGHT * weightOfBuilding(type);
}

/** What a town builds as it grows from one population to another. */
export function landmarksDue(world: World, town: Town, from: number, to: number): BuildingType[] {
  const { random, map } = world;
  const square = map.surfaceAt(town.x, town.y);
  const offered = world.content
    .all('building')
    .filter((type) => type.role === 'townAttraction' || type.role === 'monument')
    .filter((type) => isAvailable(type, world.month) && suitsClimate(map, type, square))
    .filter((type) => suitsRegion(world, type, town.x, town.y));
  const standing = town.buildings.map((id) => world.buildings.get(id).type);
  const isPassed = (population: number): boolean => from < population && population <= to;

  const due = offered
    .filter((type) => type.role === 'townAttraction' && !standing.includes(type.name))
    // One that would dwarf the town waits until the town can bear it.
    .filter((type) => isPassed(Math.max(1, type.minPopulation, peopleOf(type) / LANDMARK_SHARE)))
    .filter((type) => random.chance(type.chance))
    .sort((a, b) => a.minPopulation - b.minPopulation);
  if (Math.floor(from / PEOPLE_PER_MONUMENT) < Math.floor(to / PEOPLE_PER_MONUMENT)) {
    const monuments = offered.filter((type) => type.role === 'monument' && !standing.includes(type.name));
    const monument = random.pickWeighted(monuments, (type) => type.chance);
    if (monument) due.splice(1, 0, monument);
  }

  let room = LANDMARK_SHARE * to;
  for (const name of standing) {
    const type = world.content.get('building', name);
    if (!HOUSE_ROLES.includes(type.role)) room -= peopleOf(type);
  }
  return due.filter((type) => {
    if (peopleOf(type) > room) return false;
    room -= peopleOf(type);
    return true;
  });
}
