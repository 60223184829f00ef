// Paints a planned world from above, without building it.

import type { Catalog } from '../../pak/types/index.ts';
import { scramble } from '../towns/street-plan.ts';
import { LAKE_REACH } from './lakes.ts';
import { DESERT } from './nature.ts';
import { clamp, mix, smoothStep } from './noise.ts';
import type { WorldOptions } from './options.ts';
import { planWorld, sampleHeights, type WorldPlan } from './plan.ts';
import { Raster } from './raster.ts';
import { SHORE } from './relief.ts';

export interface WorldPreview {
  /** In pixels. */
  width: number;
  height: number;
  rgba: Uint8ClampedArray;
  /** Largest first. Their coordinates are tiles of the world. */
  towns: { x: number; y: number; name: string; population: number }[];
}

type Colour = readonly [number, number, number];

/** More would not keep up with a slider. The land is sampled more coarsely than the picture is drawn. */
const MOST_PIXELS = 400;
const MOST_SAMPLES = 200;

/** By climate. */
const GROUND: readonly Colour[] = [
  [0, 0, 0],
  [222, 200, 146],
  [86, 156, 76],
  [166, 176, 98],
  [128, 170, 92],
  [140, 152, 112],
  [146, 140, 130],
  [242, 245, 248],
];
const UPLAND: Colour = [188, 178, 124];
const WOODS: Colour = [48, 102, 62];
const SHALLOWS: Colour = [112, 184, 204];
const DEEP: Colour = [40, 96, 150];
const RIVER: Colour = [62, 136, 196];
const ROOFS: readonly Colour[] = [
  [188, 96, 72],
  [218, 206, 188],
  [160, 84, 68],
  [150, 146, 140],
];

export function previewWorld(catalog: Catalog, options: WorldOptions, maxPixels: number): WorldPreview {
  const plan = planWorld(catalog, options);
  const stride = Math.max(options.width, options.height) / clamp(Math.floor(maxPixels), 1, MOST_PIXELS);
  const width = Math.max(1, Math.round(options.width / stride));
  const height = Math.max(1, Math.round(options.height / stride));
  const towns = plan.towns.map(({ x, y, name, population }) => ({ x, y, name, population }));
  const preview = { width, height, rgba: new Uint8ClampedArray(width * height * 4).fill(255), towns };

  const heights = sampleHeights(
    plan,
    Math.max(1, stride, Math.max(options.width, options.height) / MOST_SAMPLES),
  );
  const depths = new Raster(options.width, options.height, heights.stride);
  depths.values.fill(SHORE);
  for (const lake of plan.lakes) depths.stamp(lake, lake.radius * LAKE_REACH, () => lake.level + 1);
  depths.values.forEach((shore, sample) => (depths.values[sample] = shore - heights.values[sample]));
  const isDry = (x: number, y: number): boolean => depths.at(x, y) <= 0;

  paintGround(preview, stride, landColours(plan, heights), depths);
  paintTowns(preview, plan, stride, isDry);
  paintRivers(preview, plan, stride, isDry);
  return preview;
}

function blend({ rgba }: WorldPreview, pixel: number, colour: Colour, share: number): void {
  for (let channel = 0; channel < 3; channel++) {
    rgba[pixel * 4 + channel] = mix(rgba[pixel * 4 + channel], colour[channel], share);
  }
}

/** Red, green and blue for each sample, lit from the north-west. */
function landColours({ nature, steps, options }: WorldPlan, heights: Raster): Raster[] {
  const { columns, stride, values } = heights;
  const channels = [0, 1, 2].map(() => new Raster(options.width, options.height, stride));
  // Far out, the slopes between samples are slight, and need some help to show.
  const relief = 0.3 / (steps * Math.sqrt(stride * Math.sqrt(stride)));
  for (let sample = 0; sample < values.length; sample++) {
    const height = values[sample];
    const column = sample % columns;
    const x = column * stride;
    const y = ((sample - column) / columns) * stride;
    const isLand = height >= SHORE;
    const climate = isLand ? nature.climateAt(x, y, height) : DESERT;
    const upland = climate < GROUND.length - 2 ? 0.45 * smoothStep(1, 9, height / steps) : 0;
    const woods = isLand ? 0.72 * nature.woodsAt(x, y, height, climate) : 0;
    const before = column > 0 && sample > columns ? values[sample - columns - 1] : height;
    const after = column < columns - 1 ? (values[sample + columns + 1] ?? height) : height;
    const light = 1 + clamp((after - before) * relief, -0.4, 0.25);
    for (let channel = 0; channel < 3; channel++) {
      const ground = mix(GROUND[climate][channel], UPLAND[channel], upland);
      channels[channel].values[sample] = light * mix(ground, WOODS[channel], woods);
    }
  }
  return channels;
}

function paintGround(
  { width, height, rgba }: WorldPreview,
  stride: number,
  land: Raster[],
  depths: Raster,
): void {
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = (column + 0.5) * stride;
      const y = (row + 0.5) * stride;
      const depth = depths.at(x, y);
      const darkness = depth > 0 ? Math.sqrt(Math.min(1, depth / 5)) : 0;
      for (let channel = 0; channel < 3; channel++) {
        rgba[(row * width + column) * 4 + channel] =
          depth > 0 ? mix(SHALLOWS[channel], DEEP[channel], darkness) : land[channel].at(x, y);
      }
    }
  }
}

type DryTest = (x: number, y: number) => boolean;

function paintTowns(preview: WorldPreview, plan: WorldPlan, stride: number, isDry: DryTest): void {
  for (const town of plan.towns) {
    const reach = Math.ceil(town.radius);
    const step = Math.min(1, stride) * Math.max(1, Math.floor(stride / 2));
    for (let y = town.y - reach; y <= town.y + reach; y += step) {
      for (let x = town.x - reach; x <= town.x + reach; x += step) {
        const speckle = (scramble(Math.floor(x), Math.floor(y), 0) % 4096) / 4096;
        const out = Math.sqrt((x - town.x) * (x - town.x) + (y - town.y) * (y - town.y)) / town.radius;
        const column = Math.floor(x / stride);
        const row = Math.floor(y / stride);
        if (column < 0 || row < 0 || column >= preview.width || row >= preview.height) continue;
        if (out + 0.5 * speckle > 1.15 || !isDry(x, y)) continue;
        blend(preview, row * preview.width + column, ROOFS[Math.floor(speckle * 64) % ROOFS.length], 0.8);
      }
    }
  }
}

function paintRivers(preview: WorldPreview, plan: WorldPlan, stride: number, isDry: DryTest): void {
  for (const { x, y, size } of plan.rivers.values()) {
    if (!isDry(x, y)) continue;
    const share = (0.75 + 0.25 * size) / Math.max(1, 0.45 * stride);
    for (let row = Math.floor(y / stride); row < Math.min(preview.height, (y + 1) / stride); row++) {
      for (
        let column = Math.floor(x / stride);
        column < Math.min(preview.width, (x + 1) / stride);
        column++
      ) {
        blend(preview, row * preview.width + column, RIVER, share);
      }
    }
  }
}
