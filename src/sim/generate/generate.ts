// Makes a new world from its options, stage by stage.

import type { Catalog, FactoryType } from '../../pak/types/index.ts';
import { ChainBuilder } from '../industry/chains.ts';
import { Landmasses } from '../industry/overland.ts';
import { foundTown, growTown } from '../towns/growth.ts';
import { populationOf } from '../towns/town.ts';
import type { Town } from '../world/entities.ts';
import { createEmptyWorld, type World } from '../world/world.ts';
import { placeAttractions } from './attractions.ts';
import { buildCountryRoads } from './country-roads.ts';
import type { WorldOptions } from './options.ts';
import { planWorld, type WorldPlan } from './plan.ts';
import { shapeTerrain } from './terrain.ts';
import { plantVegetation } from './vegetation.ts';

type Progress = (fraction: number) => void;

/** Towns reach this share of their size before the country roads come, and then grow along those too. */
const SHARE_BEFORE_ROADS = 0.75;
const TRIES_PER_CHAIN = 3;
const CHAINS_PER_STATION = 3;

/** Throws a RangeError that names a bad option. */
export function generateWorld(
  catalog: Catalog,
  options: WorldOptions,
  onProgress?: (fraction: number, stage: string) => void,
): World {
  const stage = (name: string, from: number, to: number): Progress => {
    let reported = from;
    onProgress?.(from, name);
    return (fraction) => {
      const overall = from + (to - from) * fraction;
      if (overall < reported + 0.01) return;
      reported = overall;
      onProgress?.(overall, name);
    };
  };

  const plan = planWorld(catalog, options);
  const { width, height, seed, year } = options;
  const world = createEmptyWorld(catalog, { width, height, seed, year });
  shapeTerrain(world, plan, stage('Shaping the land', 0, 0.4));
  const landmasses = new Landmasses(world.map);
  const targets = foundTowns(world, plan);
  growTowns(world, targets, SHARE_BEFORE_ROADS, stage('Founding towns', 0.4, 0.5));
  buildCountryRoads(world, landmasses, stage('Building roads', 0.5, 0.7));
  growTowns(world, targets, 1, stage('Building houses', 0.7, 0.75));
  plantVegetation(world, plan, stage('Planting forests', 0.75, 0.9));
  buildIndustry(world, landmasses, options.industries, stage('Opening factories', 0.9, 1));
  placeAttractions(world);
  onProgress?.(1, 'Opening factories');
  return world;
}

/** The towns that found room, each with the population that it is to reach. */
function foundTowns(world: World, plan: WorldPlan): Map<Town, number> {
  const targets = new Map<Town, number>();
  for (const site of plan.towns) {
    const town = foundTown(world, site.name, site, site.population);
    if (town) targets.set(town, site.population);
  }
  return targets;
}

function growTowns(world: World, targets: Map<Town, number>, share: number, onProgress: Progress): void {
  [...targets].forEach(([town, target], index) => {
    growTown(world, town, Math.round(share * target) - populationOf(world, town));
    town.months[0].population = populationOf(world, town);
    onProgress(index / targets.size);
  });
}

/** A simple chain by the largest town comes first; then every kind of end consumer before any comes twice. */
function buildIndustry(world: World, landmasses: Landmasses, chains: number, onProgress: Progress): void {
  if (chains === 0) return;
  const { map, random } = world;
  const builder = new ChainBuilder(world, landmasses);
  const [capital] = world.towns;
  const starter = builder.buildStarter(capital ?? { x: map.width >> 1, y: map.height >> 1 });
  let built = starter ? 1 : 0;
  let possible = builder.types.endConsumers;
  let due = possible.filter((type) => type !== starter);
  const tryToBuild = (type: FactoryType): boolean =>
    Array.from({ length: TRIES_PER_CHAIN }).some(() => builder.buildChain(type));

  while (built < chains && possible.length > 0) {
    if (due.length === 0) due = possible;
    const type = random.pickWeighted(due, ({ chance }) => chance) ?? due[0];
    due = due.filter((other) => other !== type);
    if (tryToBuild(type)) built++;
    else possible = possible.filter((other) => other !== type);
    onProgress(built / chains);
  }
  // Those that burn something are the ends of chains, of which the player has asked for a certain number.
  const stations = builder.types.powerStations.filter(({ inputs }) => inputs.length === 0);
  for (let count = 0; count < built / CHAINS_PER_STATION; count++)
    builder.buildPowerStationIfScarce(stations);
}
