// Chooses where lakes lie, and digs their basins.

import { manhattan, type Point } from '../../base/direction.ts';
import type { Random } from '../../base/random.ts';
import { fractalNoise, type Field } from './noise.ts';
import type { WorldOptions } from './options.ts';
import type { Raster } from './raster.ts';
import { SEA_LEVEL, SHORE } from './relief.ts';

export interface Lake extends Point {
  radius: number;
  level: number;
  /** Bends its shore into bays and headlands. */
  outline: Field;
}

export const HIGHEST_LAKE = 7;
/** No water lies further from a lake's centre than this many radii. */
export const LAKE_REACH = 2.3;

const TILES_PER_LAKE = 14_000;
const MOST_LAKES = 250;
const TRIES_PER_LAKE = 30;
const AROUND = [
  [0, 0],
  [1, 0],
  [0.7, 0.7],
  [0, 1],
  [-0.7, 0.7],
  [-1, 0],
  [-0.7, -0.7],
  [0, -1],
  [0.7, -0.7],
];

/** The heights at a centre and at eight points around it. */
export function heightsAround(heightAt: Field, { x, y }: Point, radius: number): number[] {
  return AROUND.map(([dx, dy]) => heightAt(x + dx * radius, y + dy * radius));
}

export function planLakes(options: WorldOptions, coarse: Raster, random: Random): Lake[] {
  const share = Math.min(1, options.water / 40);
  const wanted = Math.min(MOST_LAKES, Math.round((share * options.width * options.height) / TILES_PER_LAKE));
  const outline = fractalNoise(random, 13 + 1.5 * coarse.stride, 2, 0.4);
  const lakes: Lake[] = [];
  for (let tries = wanted * TRIES_PER_LAKE; tries > 0 && lakes.length < wanted; tries--) {
    const centre = coarse.pointOf(random.below(coarse.values.length));
    const radius = 4 + random.fraction() * random.fraction() * (6 + 1.5 * coarse.stride);
    const { x, y } = centre;
    if (Math.min(x, y, options.width - x, options.height - y) < radius) continue;
    const heights = heightsAround((u, v) => coarse.at(u, v), centre, radius * LAKE_REACH);
    const level = Math.floor(Math.min(...heights)) - 1;
    if (level <= SEA_LEVEL || level > HIGHEST_LAKE || heights[0] > level + 4) continue;
    if (lakes.some((other) => manhattan(other, centre) < 4 * (other.radius + radius))) continue;
    lakes.push({ x, y, radius, level, outline });
  }
  return lakes;
}

export function digLake(heights: Raster, lake: Lake): void {
  const { radius, level, outline } = lake;
  const rim = level + 1;
  heights.stamp(lake, radius * LAKE_REACH + 8, (height, distance, x, y) => {
    const ashore =
      distance * (1 + 0.7 * outline(x, y) * Math.min(1, (2.2 * radius) / (distance + 1))) - radius;
    const beyond = Math.max(ashore, distance - (LAKE_REACH - 0.3) * radius);
    if (beyond < 0) return Math.max(level - 2, rim + beyond / 2.5);
    const bank = Math.min(height, rim + 0.2 * beyond + 0.04 * beyond * beyond);
    return beyond < 3 && height >= SHORE ? Math.max(rim, bank) : bank;
  });
}

/** The lake in whose basin a point may lie. */
export function lakeNear(lakes: readonly Lake[], { x, y }: Point, margin = 0): Lake | undefined {
  return lakes.find((lake) => {
    const reach = lake.radius * LAKE_REACH + margin;
    return (lake.x - x) * (lake.x - x) + (lake.y - y) * (lake.y - y) < reach * reach;
  });
}
