// Lists the names in view: towns with their population, stops with what waits there, factories and companies' labels.

import { footprint, typeOfBuilding } from '../../sim/world/buildings.ts';
import { PASSENGERS } from '../../pak/types/index.ts';
import { classCount } from '../../sim/cargo/seating.ts';
import { carOwnersPercent, congestionOf } from '../../sim/towns/cars.ts';
import { populationOf } from '../../sim/towns/town.ts';
import type { Stop, Town } from '../../sim/world/entities.ts';
import { wayHeight } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { isWithin } from './grounds.ts';
import type { SceneLabel, SceneRequest } from './types.ts';

/** Over a wider area only towns are named. */
const WIDEST_AREA_WITH_STOPS = 700;
const CARS_PER_TILE = 0.3;
/** Counting a town's people visits all its buildings, so the count is kept until the town changes. */
const counted = new WeakMap<Town, { state: string; population: number }>();

export function describeLabels(world: World, { area }: SceneRequest): SceneLabel[] {
  const { map } = world;
  const labels: SceneLabel[] = [];
  for (const town of world.towns) {
    if (!isWithin(area, town)) continue;
    const place = map.placeOf(map.surfaceAt(town.x, town.y));
    const figures = { population: count(world, town), traffic: trafficIn(world, town) };
    labels.push({ kind: 'town', id: town.id, text: town.name, ...place, ...figures });
  }
  if (area.right - area.left > WIDEST_AREA_WITH_STOPS) return labels;
  for (const stop of world.stops) {
    const building = world.buildings.find(stop.buildings[stop.buildings.length >> 1] ?? null);
    if (!building || !isWithin(area, building)) continue;
    const { x, y, z } = building;
    const { id, name: text, owner } = stop;
    labels.push({ kind: 'stop', id, text, x, y, z, owner, waiting: waitingAt(stop) });
  }
  for (const { id, name: text, owner, x, y } of world.labels) {
    if (!isWithin(area, { x, y })) continue;
    labels.push({ kind: 'label', id, text, x, y, z: wayHeight(map, map.surfaceAt(x, y)), owner });
  }
  for (const factory of world.factories) {
    if (!isWithin(area, factory)) continue;
    const building = world.buildings.get(factory.building);
    const { width, height } = footprint(typeOfBuilding(world, building), building.layout);
    const [x, y] = [factory.x + (width - 1) / 2, factory.y + (height - 1) / 2];
    labels.push({ kind: 'factory', id: factory.id, text: factory.type, x, y, z: building.z });
  }
  return labels;
}

/** A few cars where few own one; up to three times as many in a jammed town. */
function trafficIn(world: World, town: Town): number {
  const owners = carOwnersPercent(world, classCount(world, PASSENGERS) >> 1) / 100;
  return CARS_PER_TILE * Math.sqrt(owners) * (1 + congestionOf(world, town) / 50);
}

function count(world: World, town: Town): number {
  const state = [town.buildings.length, town.buildings.at(-1), town.citizens, town.homes, town.jobs].join();
  const known = counted.get(town);
  if (known?.state === state) return known.population;
  const population = populationOf(world, town);
  counted.set(town, { state, population });
  return population;
}

function waitingAt(stop: Stop): { good: string; amount: number }[] {
  const sums = new Map<string, number>();
  for (const { good, amount } of stop.waiting) sums.set(good, (sums.get(good) ?? 0) + amount);
  return [...sums.keys()].sort().map((good) => ({ good, amount: sums.get(good) ?? 0 }));
}
