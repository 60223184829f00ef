// Writes the planned land into the map: grounds, sea and lakes, climates and rivers.

import { bitOf, opposite } from '../../base/direction.ts';
import { slopeOf } from '../../base/slope.ts';
import type { WayType } from '../../pak/types/index.ts';
import { NO_GROUND, NOBODY } from '../world/ids.ts';
import { LAND, WATER, type WorldMap } from '../world/map.ts';
import { addWay, directionsOf, setDirections } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { settleCorners, type Corners } from './corners.ts';
import { LAKE_REACH, type Lake } from './lakes.ts';
import { DESERT } from './nature.ts';
import { sampleHeights, type WorldPlan } from './plan.ts';
import { SEA_LEVEL } from './relief.ts';
import type { Rivers } from './river-courses.ts';

const WATER_CLIMATE = 0;
const RIVER_TYPE_KEYS = 10;

export function shapeTerrain(world: World, plan: WorldPlan, onProgress: (fraction: number) => void): void {
  const { map } = world;
  const heights = sampleHeights(plan, 1, (fraction) => onProgress(0.7 * fraction));
  const corners = settleCorners(heights, plan.rivers, plan.towns, plan.steps);
  plan.nature.tabulate(plan.options);
  map.waterLevel.fill(SEA_LEVEL);
  for (const lake of plan.lakes) fillLake(map, corners, lake);

  const { kind, height, slope } = map.grounds;
  for (let y = 0; y < map.height; y++) {
    for (let x = 0; x < map.width; x++) {
      const square = y * map.width + x;
      const corner = y * corners.columns + x;
      const northWest = corners.heights[corner];
      const northEast = corners.heights[corner + 1];
      const southEast = corners.heights[corner + corners.columns + 1];
      const southWest = corners.heights[corner + corners.columns];
      const base = Math.min(northWest, northEast, southEast, southWest);
      height[square] = base;
      slope[square] = slopeOf(northWest - base, northEast - base, southEast - base, southWest - base);
      const isWet = Math.max(northWest, northEast, southEast, southWest) <= map.waterLevel[square];
      kind[square] = isWet ? WATER : LAND;
      if (isWet) map.climate[square] = WATER_CLIMATE;
      else if (base === map.waterLevel[square] && plan.nature.hasBeach(x, y)) map.climate[square] = DESERT;
      else map.climate[square] = plan.nature.climateAt(x, y, heights.values[corner]);
    }
    onProgress(0.75 + (0.25 * y) / map.height);
  }
  layRivers(world, plan.rivers);
  world.settings.winter_snowline = plan.nature.winterSnowline;
  world.settings.summer_snowline = plan.nature.summerSnowline;
}

/** Fills a basin as high as it holds water: a valley may have cut its rim. */
function fillLake(map: WorldMap, corners: Corners, lake: Lake): void {
  for (let level = lake.level; level > SEA_LEVEL; level--) {
    const flooded = flood(corners, lake, level);
    if (!flooded) continue;
    for (const corner of flooded) {
      const x = corner % corners.columns;
      const y = Math.floor(corner / corners.columns);
      for (let side = 0; side < 4; side++) {
        const square = map.surfaceAt(x - (side & 1), y - (side >> 1));
        if (square !== NO_GROUND) map.waterLevel[square] = Math.max(level, map.waterLevel[square]);
      }
    }
    return;
  }
}

/** The corners that water at a level would reach from the lake's centre; null if it would run away. */
function flood({ columns, rows, heights }: Corners, lake: Lake, level: number): Set<number> | null {
  const reach = lake.radius * LAKE_REACH + 24;
  const centre = lake.y * columns + lake.x;
  const flooded = new Set(heights[centre] <= level ? [centre] : []);
  for (const corner of flooded) {
    const column = corner % columns;
    const row = Math.floor(corner / columns);
    if (Math.abs(column - lake.x) > reach || Math.abs(row - lake.y) > reach) return null;
    for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
      for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
        if (heights[y * columns + x] <= level) flooded.add(y * columns + x);
      }
    }
  }
  return flooded;
}

/** Widest first. */
export function riverTypes({ catalog }: World['content']): WayType[] {
  const waterways = catalog.objects.way.filter((way) => way.mode === 'water');
  const listed = Array.from(
    { length: RIVER_TYPE_KEYS },
    (_, index) => catalog.settings[`river_type[${index}]`],
  ).flatMap((name) => waterways.filter((way) => way.name === name));
  if (listed.length > 0) return listed;
  return waterways.filter((way) => way.system === 'river').sort((a, b) => b.speedKmh - a.speedKmh);
}

function layRivers({ map, content }: World, rivers: Rivers): void {
  const types = riverTypes(content);
  if (types.length === 0) return;
  for (const [square, tile] of rivers) {
    if (map.grounds.kind[square] === WATER) continue;
    const below = map.surfaceBeside(square, tile.heading);
    if (below !== NO_GROUND && map.grounds.kind[below] !== WATER) {
      const directions = directionsOf(map, below, 'water');
      // A river that would end on dry land is left out, and so is all that flows into it.
      if (directions === 0) continue;
      setDirections(map, below, 'water', directions | bitOf(opposite(tile.heading)));
    }
    const type = types[Math.max(0, types.length - 1 - Math.floor(tile.size * 1.25 * types.length))];
    addWay(map, square, {
      type: content.indexOf('way', type.name),
      mode: 'water',
      speedKmh: type.speedKmh,
      owner: NOBODY,
      directions: bitOf(tile.heading),
    });
  }
}
