// The plan of a world: everything that its preview shows, worked out quickly at any size of map.

import { Random } from '../../base/random.ts';
import type { Catalog } from '../../pak/types/index.ts';
import { regionAt } from '../regions/regions.ts';
import { readSettings } from '../world/settings.ts';
import { drain } from './drainage.ts';
import { digLake, planLakes, type Lake } from './lakes.ts';
import { Nature } from './nature.ts';
import type { Field } from './noise.ts';
import { checkWorldOptions, type WorldOptions } from './options.ts';
import { Raster, tabulate } from './raster.ts';
import { createRelief, SHORE } from './relief.ts';
import { digValleys, planRivers, type Rivers } from './river-courses.ts';
import { regionalTownNames } from './town-names.ts';
import { levelTown, planTowns, type TownSite } from './town-sites.ts';

export interface WorldPlan {
  options: WorldOptions;
  /** How many of the pakset's height steps make a full one. */
  steps: number;
  /** Before towns, lakes and valleys have shaped it. */
  heightAt: Field;
  nature: Nature;
  lakes: Lake[];
  rivers: Rivers;
  /** Largest first. */
  towns: (TownSite & { name: string })[];
}

const MOST_NODES_A_SIDE = 150;
const FINEST_STRIDE = 4;
/** Beyond this, every other sample is interpolated. */
const MOST_EXACT_SAMPLES = 1_500_000;
const SEA_BED = -8;

export function planWorld(catalog: Catalog, options: WorldOptions): WorldPlan {
  const problem = checkWorldOptions(options);
  if (problem) throw new RangeError(problem);
  const { width, height } = options;
  const steps = readSettings(catalog.settings).height_conversion_factor;
  // Each part has its own numbers, so that moving one slider leaves the others' work in place.
  const seeds = new Random(options.seed);
  const nextRandom = (): Random => new Random(seeds.next());

  const relief = createRelief(options, steps, nextRandom());
  const stride = Math.max(FINEST_STRIDE, Math.ceil(Math.sqrt(width * height) / MOST_NODES_A_SIDE));
  const coarse = new Raster(width, height, stride).fill(relief);
  const lakes = planLakes(options, coarse, nextRandom());
  for (const lake of lakes) digLake(coarse, lake);
  const drainage = drain(coarse, lakes, nextRandom());

  // Hollows silt up to their brim, which makes broad plains and lets rivers cross them.
  const silt = new Raster(width, height, stride);
  drainage.downstream.forEach((below, node) => {
    const isLand = below >= 0 && coarse.values[node] >= SHORE;
    silt.values[node] = isLand ? drainage.level[below] + 0.4 : SEA_BED;
    coarse.values[node] = Math.max(coarse.values[node], silt.values[node]);
  });
  const heightAt: Field = (x, y) => {
    const raw = relief(x, y);
    return raw < SHORE ? raw : Math.max(raw, silt.at(x, y));
  };

  const rivers = planRivers(options, coarse, drainage, nextRandom());
  const sites = planTowns(options, { coarse, heightAt, lakes, rivers }, nextRandom());
  const mapped = { content: { catalog }, map: options };
  const regions = sites.map(({ x, y }) => regionAt(mapped, x, y));
  const names = regionalTownNames(catalog, regions, nextRandom());
  const towns = sites.map((site, index) => ({ ...site, name: names[index] }));
  return { options, steps, heightAt, nature: new Nature(options, steps, nextRandom()), lakes, rivers, towns };
}

/** The finished heights, not yet rounded to whole steps. */
export function sampleHeights(plan: WorldPlan, stride: number, onRow?: (fraction: number) => void): Raster {
  const { options, heightAt } = plan;
  const heights = new Raster(options.width, options.height, stride);
  if (heights.values.length > MOST_EXACT_SAMPLES)
    heights.fill(tabulate(heightAt, options, 2 * stride, onRow));
  else heights.fill(heightAt, onRow);
  for (const town of plan.towns) levelTown(heights, town);
  digValleys(heights, plan.rivers);
  for (const lake of plan.lakes) digLake(heights, lake);
  return heights;
}
