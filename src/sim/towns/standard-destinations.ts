// Where a town's people go under Standard's rules: its own tiles, other towns, sights, and the factories nearby.

import { manhattan, type Point } from '../../base/direction.ts';
import { tilesBetween } from '../cargo/measures.ts';
import { groundsOfBuilding, typeOfBuilding } from '../world/buildings.ts';
import { yearOf } from '../world/calendar.ts';
import type { Town } from '../world/entities.ts';
import type { BuildingId, FactoryId, GroundId, TownId } from '../world/ids.ts';
import { yearlyPoints } from '../world/settings.ts';
import type { World } from '../world/world.ts';
import { isSight } from './travellers.ts';
import { WeightedList } from './trip-tables.ts';

const DEFAULT_LOCALITY = 100;
/** A year's: e to the power of 1/20. */
const LOCALITY_GROWTH = 1.051271096376024;
const LONGEST_SPAN_YEARS = 3000;
/** Even a town's own centre counts as this far away. */
const NEAREST_DISTANCE = 4;
const SIGHT_APPEAL = 16;

/** A factory, and the part of its workers and mail that one town sends. */
export interface Employer {
  factory: FactoryId;
  share: number;
}

/** Each tile of a large building counts by itself. */
export function tilesOfTown(world: World, town: Town): WeightedList<{ square: GroundId; level: number }> {
  const tiles = town.buildings.flatMap((id) => {
    const building = world.buildings.get(id);
    const { level } = typeOfBuilding(world, building);
    return groundsOfBuilding(world, building).map((square) => ({ square, level }));
  });
  return new WeightedList(tiles, ({ level }) => level + 1);
}

/** Between two of the pakset's years it rises exponentially, as in Simutrans: most of the way comes late. */
export function localityOf(world: World): number {
  const year = yearOf(world);
  const points = yearlyPoints(world.content.catalog, 'locality_factor');
  const next = points.findIndex((point) => point.at > year);
  if (next <= 0) return points.at(next)?.value ?? DEFAULT_LOCALITY;
  const [from, to] = [points[next - 1], points[next]];
  const share = growthOver(year - from.at) / growthOver(to.at - from.at);
  return from.value + Math.round((to.value - from.value) * share);
}

function growthOver(years: number): number {
  let factor = 1;
  for (let left = Math.min(years, LONGEST_SPAN_YEARS); left > 0; left--) factor *= LOCALITY_GROWTH;
  return factor - 1;
}

/** A place's draw fades with distance, the more slowly the higher the year's locality factor. */
function pull(world: World, weight: number, from: Point, to: Point): number {
  const locality = Math.max(0, world.caches.trips.ofWorld(localityOf));
  const distance = Math.max(NEAREST_DISTANCE, Math.floor(tilesBetween(from, to)));
  return weight <= 0 ? 0 : 1 + Math.floor((weight * 256 * locality) / (locality + distance));
}

export function townIds(world: World): TownId[] {
  return [...world.towns].map((town) => town.id);
}

export function sightIds(world: World): BuildingId[] {
  return [...world.buildings].filter((building) => isSight(world, building)).map((building) => building.id);
}

export function townsAround(world: World, town: Town): WeightedList<TownId> {
  return new WeightedList(world.caches.trips.ofWorld(townIds), (id) => {
    const other = world.towns.get(id);
    return pull(world, other.months[0].population + 1, town, other);
  });
}

export function sightsAround(world: World, town: Town): WeightedList<BuildingId> {
  return new WeightedList(world.caches.trips.ofWorld(sightIds), (id) => {
    const sight = world.buildings.get(id);
    const { level, width, height } = typeOfBuilding(world, sight);
    return pull(world, SIGHT_APPEAL * level * width * height, town, sight);
  });
}

/** A factory draws on the few towns nearest to it, the large and near ones most. */
export function employersByTown(world: World): Partial<Record<TownId, Employer[]>> {
  const { factory_worker_radius: radius, factory_worker_minimum_towns: least } = world.settings;
  const employers: Partial<Record<TownId, Employer[]>> = {};
  for (const factory of world.factories) {
    const near = [...world.towns].filter((town) => manhattan(town, factory) < radius);
    const towns = (near.length >= least ? near : [...world.towns])
      .sort((a, b) => manhattan(a, factory) - manhattan(b, factory))
      .slice(0, Math.min(Math.max(least, near.length), world.settings.factory_worker_maximum_towns));
    const pulls = towns.map((town) => pull(world, town.months[0].population + 1, factory, town));
    const total = pulls.reduce((sum, each) => sum + each, 0);
    towns.forEach((town, index) => {
      (employers[town.id] ??= []).push({ factory: factory.id, share: pulls[index] / total });
    });
  }
  return employers;
}
