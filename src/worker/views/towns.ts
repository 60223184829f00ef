// Views of towns and of single tiles.

import { stopOn } from '../../sim/cargo/stops.ts';
import { PEOPLE_PER_WEIGHT, populationOf, weightOfBuilding } from '../../sim/towns/town.ts';
import { buildingOn, groundsOfBuilding, typeOfBuilding } from '../../sim/world/buildings.ts';
import type { Building, Stop } from '../../sim/world/entities.ts';
import {
  NO_GROUND,
  type CompanyId,
  type FactoryId,
  type GroundId,
  type TownId,
} from '../../sim/world/ids.ts';
import { WATER, type Place } from '../../sim/world/map.ts';
import { FIELD, findObject, objectsOn, TREE } from '../../sim/world/tile-objects.ts';
import { modeOfWay, waysOn } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import {
  copyMonths,
  depotLink,
  factoryLink,
  linkOrNull,
  nearestTownLink,
  stopLink,
  townLink,
} from './links.ts';
import { growthView } from './people.ts';
import type { TileView, TownRow, TownView } from './types.ts';

/** Its share of its town's people. */
export function peopleIn(world: World, building: Building): number {
  return building.town === null ? 0 : PEOPLE_PER_WEIGHT * weightOfBuilding(typeOfBuilding(world, building));
}

export function townView(world: World, company: CompanyId, id: TownId): TownView | null {
  const town = world.towns.find(id);
  if (!town) return null;
  const index = world.caches.stops;
  const stops = new Set<Stop>();
  let people = 0;
  let covered = 0;
  for (const building of town.buildings.map((each) => world.buildings.get(each))) {
    const near = groundsOfBuilding(world, building)
      .flatMap((ground) => index.covering(ground))
      .filter((stop) => stop.owner === company);
    for (const stop of near) stops.add(stop);
    people += peopleIn(world, building);
    if (near.some((stop) => index.accepts(stop, 'passengers'))) covered += peopleIn(world, building);
  }
  return {
    link: townLink(town),
    at: { x: town.x, y: town.y },
    population: populationOf(world, town),
    buildings: town.buildings.length,
    coveredPercent: people === 0 ? 0 : Math.round((100 * covered) / people),
    stops: [...stops].sort((a, b) => a.id - b.id).map(stopLink),
    growth: growthView(world, town),
    months: copyMonths(town.months),
  };
}

export function townRows(world: World): TownRow[] {
  return [...world.towns].map((town) => ({
    link: townLink(town),
    at: { x: town.x, y: town.y },
    population: populationOf(world, town),
  }));
}

function partOf(world: World, ground: GroundId): TileView['partOf'] {
  const building = buildingOn(world, ground);
  if (building && typeOfBuilding(world, building).role === 'depot') return depotLink(building);
  const field = findObject(world.map, ground, FIELD);
  const factory =
    field === 0 ? (building?.factory ?? null) : (world.map.objects.columns.data[field] as FactoryId);
  return (
    linkOrNull(stopOn(world, ground), stopLink) ?? linkOrNull(world.factories.find(factory), factoryLink)
  );
}

export function tileView(world: World, company: CompanyId, at: Place): TileView | null {
  const { map, content } = world;
  // Water is picked at its surface, which lies above its ground.
  const exact = map.groundAt(at);
  const ground = exact === NO_GROUND ? map.groundAt({ x: at.x, y: at.y }) : exact;
  if (ground === NO_GROUND) return null;
  const square = map.squareOf(ground);
  const building = buildingOn(world, ground);
  const { type, speedKmh, owner } = map.ways.columns;
  return {
    at: map.placeOf(ground),
    water: map.grounds.kind[ground] === WATER,
    climate: map.climate[square],
    trees: objectsOn(map, ground).filter((row) => map.objects.columns.kind[row] === TREE).length,
    ways: waysOn(map, ground).map((way) => ({
      type: content.all('way')[type[way]].name,
      mode: modeOfWay(map, way),
      speedKmh: speedKmh[way],
      owner: world.companies[owner[way]]?.name ?? null,
      mine: owner[way] === company,
    })),
    building: linkOrNull(building, (each) => ({
      type: each.type,
      built: each.built,
      people: peopleIn(world, each),
    })),
    partOf: partOf(world, ground),
    town: linkOrNull(world.towns.find(building?.town ?? null), townLink) ?? nearestTownLink(world, at),
    servedBy: world.caches.stops.covering(square).map(stopLink),
  };
}
