// Chooses where towns stand and how large they are, and levels their ground.

import type { Point } from '../../base/direction.ts';
import type { Random } from '../../base/random.ts';
import { townRadius } from '../towns/houses.ts';
import { heightsAround, lakeNear, type Lake } from './lakes.ts';
import { mix, smoothStep, type Field } from './noise.ts';
import type { WorldOptions } from './options.ts';
import type { Raster } from './raster.ts';
import { SHORE } from './relief.ts';
import type { Rivers } from './river-courses.ts';

export interface TownSite extends Point {
  population: number;
  radius: number;
  level: number;
}

export interface Land {
  coarse: Raster;
  heightAt: Field;
  lakes: Lake[];
  rivers: Rivers;
}

/** The hall and the first streets need this much dry land on every side. */
const CORE = 5;
const SMALLEST_POPULATION = 250;
const CELL = 64;
const GIVE_UP_AFTER = 12;

/** Largest first. */
export function planTowns(options: WorldOptions, land: Land, random: Random): TownSite[] {
  const sites: TownSite[] = [];
  const neighbourhood = new Neighbourhood();
  const riverLevels = riverLevelsByBlock(land.rivers);
  const dryShare = land.coarse.values.filter((height) => height >= SHORE).length / land.coarse.values.length;
  const spacing = Math.min(
    CELL,
    0.85 * Math.sqrt((dryShare * options.width * options.height) / options.towns),
  );
  const candidates = options.towns > 200 ? 5 : 24;
  let failures = 0;

  for (const population of populationsOf(options, random)) {
    const radius = townRadius(population);
    let best: TownSite | undefined;
    let bestScore = -Infinity;
    for (let tries = 0, found = 0; tries < 300 && (found < candidates || !best); tries++) {
      const margin = Math.min(Math.ceil(radius) + 4, 20);
      const x = margin + random.below(options.width - 2 * margin);
      const y = margin + random.below(options.height - 2 * margin);
      if (land.coarse.at(x, y) < SHORE) continue;
      const gap = neighbourhood.gapAt(x, y) - radius;
      if (gap < 5 || riverWithin(riverLevels, x, y, CORE) !== undefined) continue;
      found++;

      const heights = heightsAround((u, v) => land.coarse.at(u, v), { x, y }, radius + 3);
      const wet = heights.filter((height) => height < SHORE).length;
      const unevenness = Math.max(...heights) - Math.max(SHORE, Math.min(...heights));
      const riverLevel = riverWithin(riverLevels, x, y, Math.min(16, radius + 2));
      const waterside = riverLevel !== undefined || (wet > 0 && wet < 4);
      const offCentre = Math.abs(x / options.width - 0.5) + Math.abs(y / options.height - 0.5);
      const score =
        7 * Math.min(1, (gap + 2 * radius) / spacing) +
        (waterside ? 0.7 : 0) -
        0.4 * unevenness -
        0.08 * heights[0] -
        (wet >= 4 ? 1.5 : 0) -
        (sites.length === 0 ? 4 * offCentre : 0);
      if (score <= bestScore || !hasDryCore(land, { x, y })) continue;
      bestScore = score;
      best = { x, y, population, radius, level: Math.max(SHORE, riverLevel ?? Math.floor(heights[0])) };
    }
    failures = best ? 0 : failures + 1;
    if (failures > GIVE_UP_AFTER) break;
    if (!best) continue;
    best.level = Math.min(best.level, highestTerrace(land, best));
    sites.push(best);
    neighbourhood.add(best);
  }
  return sites;
}

function hasDryCore({ heightAt, lakes }: Land, site: Point): boolean {
  if (lakeNear(lakes, site, CORE)) return false;
  const rim = heightsAround(heightAt, site, CORE + 1);
  if (Math.min(...rim) >= SHORE + 1.5) return true;
  return (
    Math.min(
      ...rim,
      ...heightsAround(heightAt, site, CORE / 2),
      ...heightsAround(heightAt, site, CORE - 1),
    ) >= SHORE
  );
}

/** A town's level ground must leave room for the slope down to whatever lies lowest nearby. */
function highestTerrace({ heightAt }: Land, site: Point): number {
  const limits = [8, 15].map(
    (distance) => Math.max(0, Math.min(...heightsAround(heightAt, site, distance))) + (distance - CORE) / 2,
  );
  return Math.max(SHORE, Math.floor(Math.min(...limits)));
}

/** One capital, a few towns and many villages, with the mean that was asked for. */
function populationsOf({ towns, townSize }: WorldOptions, random: Random): number[] {
  const shares = Array.from({ length: towns }, (_, rank) => {
    const share = 1 / Math.sqrt(rank + 1) + 2 / (rank + 1);
    return rank === 0 ? share : share * (0.55 + 0.55 * random.fraction());
  });
  // On a huge map the plain rule would make a capital of hundreds of thousands.
  const tamed = shares.map((share) => (towns > 50 ? share / (1 + 1.5 * Math.sqrt(share)) : share));
  const total = tamed.reduce((sum, share) => sum + share, 0);
  return tamed
    .map((share) => Math.max(SMALLEST_POPULATION, Math.round((share * towns * townSize) / total)))
    .sort((a, b) => b - a);
}

/** Tells how far a point lies from the edge of the nearest town. */
class Neighbourhood {
  private readonly cells = new Map<number, TownSite[]>();

  add(site: TownSite): void {
    const reach = site.radius + CELL;
    for (let row = Math.floor((site.y - reach) / CELL); row * CELL <= site.y + reach; row++) {
      for (let column = Math.floor((site.x - reach) / CELL); column * CELL <= site.x + reach; column++) {
        const key = keyOf(column, row);
        this.cells.set(key, [...(this.cells.get(key) ?? []), site]);
      }
    }
  }

  gapAt(x: number, y: number): number {
    let gap = Infinity;
    for (const site of this.cells.get(keyOf(Math.floor(x / CELL), Math.floor(y / CELL))) ?? []) {
      gap = Math.min(gap, Math.sqrt((site.x - x) * (site.x - x) + (site.y - y) * (site.y - y)) - site.radius);
    }
    return gap;
  }
}

function keyOf(column: number, row: number): number {
  return row * 8192 + column;
}

const BLOCK = 4;

function riverLevelsByBlock(rivers: Rivers): Map<number, number> {
  const levels = new Map<number, number>();
  for (const { x, y, level } of rivers.values()) {
    levels.set(keyOf(Math.floor(x / BLOCK), Math.floor(y / BLOCK)), level);
  }
  return levels;
}

/** The lowest level of any river about that near. */
function riverWithin(levels: Map<number, number>, x: number, y: number, reach: number): number | undefined {
  let lowest: number | undefined;
  for (let row = Math.floor((y - reach) / BLOCK); row * BLOCK <= y + reach; row++) {
    for (let column = Math.floor((x - reach) / BLOCK); column * BLOCK <= x + reach; column++) {
      const level = levels.get(keyOf(column, row));
      if (level !== undefined) lowest = Math.min(level, lowest ?? level);
    }
  }
  return lowest;
}

/** Leaves a level rim outside the houses too, where stations can stand. */
export function levelTown(heights: Raster, site: TownSite): void {
  const inner = Math.max(CORE + 2, 0.9 * site.radius);
  const outer = inner + 12;
  heights.stamp(site, outer, (height, distance) =>
    height < SHORE ? height : mix(site.level + 0.5, height, smoothStep(inner, outer, distance)),
  );
}
