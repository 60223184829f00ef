// Plants woods and lone trees, and scatters rocks, ponds and flowers.

import type { Random } from '../../base/random.ts';
import { FLAT } from '../../base/slope.ts';
import { CLIMATES, type ClimateBits } from '../../pak/types/index.ts';
import { pakSetting } from '../towns/pak-settings.ts';
import { LAND, type WorldMap } from '../world/map.ts';
import { addObject, GROUND_OBJECT, TREE } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';
import { DESERT } from './nature.ts';
import { clamp, fractalNoise } from './noise.ts';
import type { WorldPlan } from './plan.ts';
import { tabulate } from './raster.ts';

const OLDEST_TREE_MONTHS = 400;
const YOUNG_TREE_MONTHS = 40;
const LONE_TREE_SHARE = 0.022;
const GROUND_OBJECT_SHARE = 0.012;
/** The share of a wood's trees that are of its leading kind. */
const STAND_PURITY = 0.7;
/** Where on its square each tree stands, in 256ths of a tile, before it is nudged. */
const SPOTS = [
  [-56, -56],
  [56, 56],
  [56, -56],
  [-56, 56],
];

export function plantVegetation(world: World, plan: WorldPlan, onProgress: (fraction: number) => void): void {
  const { map, random, content } = world;
  const trees = lotteryByClimate(content.all('tree'));
  const still = content.all('ground_obj').map((type) => (type.speedKmh > 0 ? { ...type, chance: 0 } : type));
  const groundObjects = lotteryByClimate(still);
  const mostTrees = clamp(pakSetting(content.catalog, 'max_no_of_trees_on_square', 3), 0, 3);
  const loneShare = (LONE_TREE_SHARE * plan.options.forest) / 50;
  const stands = tabulate(fractalNoise(random, 30, 1), map, 6);
  const copses = tabulate(fractalNoise(random, 12, 1), map, 3);
  const { kind, height, slope, firstWay, building } = map.grounds;

  for (let y = 0; y < map.height; y++) {
    for (let x = 0; x < map.width; x++) {
      const square = y * map.width + x;
      if (kind[square] !== LAND || firstWay[square] !== 0 || building[square] !== 0) continue;
      if (height[square] <= map.waterLevel[square]) continue;
      const climate = map.climate[square];
      const woods = plan.nature.woodsAt(x, y, height[square], climate);
      const luck = random.fraction();
      const lone = luck < loneShare * loneTreeFactor(map, square, copses(x, y)) ? 1 : 0;
      const count = Math.min(mostTrees, Math.max(lone, Math.floor(2.1 * woods + luck)));
      if (count > 0 && trees[climate].length > 0) {
        const leading =
          trees[climate][Math.floor(clamp(0.5 + 0.6 * stands(x, y), 0, 0.999) * trees[climate].length)];
        plantTrees(world, square, count, leading, trees[climate]);
      } else if (luck > 1 - GROUND_OBJECT_SHARE && slope[square] === FLAT) {
        const type = random.pick(groundObjects[climate]);
        if (type !== undefined) addObject(map, square, { kind: GROUND_OBJECT, type });
      }
    }
    onProgress(y / map.height);
  }
}

/** Outside the woods, trees gather in copses and gardens, and along rivers and roads. */
function loneTreeFactor(map: WorldMap, square: number, copse: number): number {
  const { firstWay, building } = map.grounds;
  const isByWay = copse > -0.2 && isBeside(map, firstWay, square);
  const factor = copse > 0.62 ? 34 : isByWay || isBeside(map, building, square) ? 17 : 1;
  return map.climate[square] === DESERT ? factor / 6 : factor;
}

function isBeside({ width }: WorldMap, column: Int32Array, square: number): boolean {
  return (
    column[square - 1] > 0 ||
    column[square + 1] > 0 ||
    column[square - width] > 0 ||
    column[square + width] > 0
  );
}

function plantTrees(world: World, square: number, count: number, leading: number, lottery: number[]): void {
  const { random } = world;
  const firstSpot = random.below(SPOTS.length);
  for (let index = 0; index < count; index++) {
    const [offsetX, offsetY] = SPOTS[firstSpot ^ index];
    addObject(world.map, square, {
      kind: TREE,
      type: random.fraction() < STAND_PURITY ? leading : lottery[random.below(lottery.length)],
      offsetX: offsetX + nudge(random),
      offsetY: offsetY + nudge(random),
      data: world.month - random.below(random.chance(15) ? YOUNG_TREE_MONTHS : OLDEST_TREE_MONTHS),
    });
  }
}

function nudge(random: Random): number {
  return random.below(81) - 40;
}

/** Per climate: indexes into the list, each about as often as its chance asks. */
function lotteryByClimate(types: readonly { chance: number; climates: ClimateBits }[]): number[][] {
  return CLIMATES.map((_, climate) =>
    types.flatMap((type, index) =>
      type.climates & (1 << climate) ? Array.from({ length: Math.min(type.chance, 255) }, () => index) : [],
    ),
  );
}
