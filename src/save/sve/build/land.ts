// Imports the land: heights, water, climates, the grounds above and below it, and its trees.

import { cornerHeight, FLAT, slopeOf } from '../../../base/slope.ts';
import { BRIDGE, ELEVATED, LAND, TUNNEL, WATER } from '../../../sim/world/map.ts';
import { addObject, TREE } from '../../../sim/world/tile-objects.ts';
import { GROUND_KINDS } from '../read/map.ts';
import { resolve, type Grounds, type Job } from './job.ts';

/** Foundations are laid anew with their buildings. */
const KINDS = {
  [GROUND_KINDS.land]: LAND,
  [GROUND_KINDS.water]: WATER,
  [GROUND_KINDS.foundation]: LAND,
  [GROUND_KINDS.tunnel]: TUNNEL,
  [GROUND_KINDS.bridge]: BRIDGE,
  [GROUND_KINDS.elevated]: ELEVATED,
};
const WATER_CLIMATE = 0;
/** How far from a square's centre a tree may stand, in 256ths of a tile. */
const TREE_SPREAD = 80;

export function importLand(job: Job): Grounds {
  const { game, world, frame } = job;
  const { map } = world;
  const { surface } = game.map;
  const seaLevel = frame.z(game.settings.seaLevel);
  for (let saved = 0; saved < map.squares; saved++) {
    const square = frame.square(saved);
    const kind = surface.kind[saved];
    const water = frame.hasOldHeights ? seaLevel : surface.waterLevel[saved];
    const height = Math.max(water, frame.z(surface.height[saved]));
    map.waterLevel[square] = water;
    map.grounds.kind[square] = KINDS[kind];
    map.grounds.height[square] = height;
    map.grounds.slope[square] = kind === GROUND_KINDS.foundation ? FLAT : frame.slope(surface.slope[saved]);
    map.climate[square] = frame.hasOldHeights ? climateAt(job, saved) : surface.climate[saved];
    if (kind === GROUND_KINDS.water) shapeBed(job, saved, water);
  }
  return stackGrounds(job);
}

/** Older saves have climates by height alone: the last whose border the square's north-west corner reaches. */
function climateAt({ game, frame }: Job, saved: number): number {
  const { climateBorders, seaLevel } = game.settings;
  const { kind, height, slope } = game.map.surface;
  if (kind[saved] === GROUND_KINDS.water) return WATER_CLIMATE;
  const aboveSea = frame.z(height[saved] - seaLevel) + cornerHeight(frame.savedSlope(slope[saved]), 0);
  return Math.max(
    WATER_CLIMATE + 1,
    climateBorders.findLastIndex((border) => frame.z(border) <= aboveSea),
  );
}

/** A square of water stores only the depth of its north-west corner; its neighbours have the other three. */
function shapeBed({ game, world, frame }: Job, saved: number, water: number): void {
  const { width, height, surface } = game.map;
  const { x, y } = frame.savedPoint(saved);
  const cornerAt = (dx: number, dy: number): number => {
    const other = Math.min(height - 1, y + dy) * width + Math.min(width - 1, x + dx);
    const rise =
      surface.kind[other] === GROUND_KINDS.water
        ? 0
        : cornerHeight(frame.savedSlope(surface.slope[other]), 0);
    return Math.min(water, frame.z(surface.height[other]) + rise);
  };
  const corners = [cornerAt(0, 0), cornerAt(1, 0), cornerAt(1, 1), cornerAt(0, 1)];
  const lowest = Math.min(...corners);
  const [northWest, northEast, southEast, southWest] = corners.map((corner) => Math.min(2, corner - lowest));
  const square = frame.square(saved);
  world.map.grounds.height[square] = lowest;
  world.map.grounds.slope[square] = frame.turned(slopeOf(northWest, northEast, southEast, southWest));
}

function stackGrounds({ game, world, frame }: Job): Grounds {
  const { map } = world;
  const stacked = game.map.grounds.filter((ground) => !ground.isSurface);
  const grounds: Grounds = new Map();
  for (const ground of game.map.grounds)
    if (ground.isSurface) grounds.set(frame.square(ground.square), ground);
  map.restoreGrounds(
    stacked.map((ground) => frame.square(ground.square)),
    (columns) =>
      stacked.forEach((saved, slot) => {
        const ground = map.squares + slot;
        columns.kind[ground] = saved.kind < GROUND_KINDS.tunnel ? ELEVATED : KINDS[saved.kind];
        columns.height[ground] = frame.z(saved.height);
        columns.slope[ground] = frame.slope(saved.slope || saved.ramp);
        grounds.set(ground, saved);
      }),
  );
  return grounds;
}

export function importTrees(job: Job): void {
  const { game, world, frame, report } = job;
  const { content, map, random } = world;
  const { trees, treeNames } = game.map;
  const all = content.all('tree');
  const offset = (): number => random.below(2 * TREE_SPREAD + 1) - TREE_SPREAD;
  map.objects.reserve(map.objects.end + trees.end);
  for (let row = 1; row < trees.end; row++) {
    const square = frame.square(trees.columns.square[row]);
    const number = trees.columns.type[row];
    const name = treeNames[number];
    if (name === undefined) report.note('The save only numbers its trees: their kinds were guessed');
    const suitsClimate = (): (typeof all)[number] | undefined =>
      all.find((tree) => tree.climates & (1 << map.climate[square])) ?? all[0];
    const type = name === undefined ? all[number % all.length] : resolve(job, 'tree', name, suitsClimate);
    if (!type) continue;
    addObject(map, square, {
      kind: TREE,
      type: content.indexOf('tree', type.name),
      offsetX: offset(),
      offsetY: offset(),
      data: world.month - trees.columns.ageMonths[row],
    });
  }
}
