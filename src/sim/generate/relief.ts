// The raw shape of the land: coasts, plains, plateaus, hills and mountains, as a height for every point.

import type { Random } from '../../base/random.ts';
import { fractalNoise, smoothStep, survey, type Field } from './noise.ts';
import type { WorldOptions } from './options.ts';

/** Heights are rounded down to whole steps, so whatever lies below SHORE is at or under sea level. */
export const SEA_LEVEL = 0;
export const SHORE = SEA_LEVEL + 1;

const DEEPEST = -4;
const FINEST_COAST_TILES = 14;

/** Larger maps have somewhat larger hills and woods: four times as wide on 4096² as on 256². */
export function featureScale({ width, height }: WorldOptions): number {
  return Math.max(1, Math.sqrt(Math.sqrt(width * height) / 256));
}

/** `steps` is the pakset's height_conversion_factor: how many of its height steps make a full one. */
export function createRelief(options: WorldOptions, steps: number, random: Random): Field {
  const { width, height } = options;
  const hilliness = options.hilliness / 100;
  const inlandAt = createCoast(options, random);

  const ruggedness = fractalNoise(random, 110 + Math.sqrt(width * height) / 5, 3, 0.35);
  const ruggednessAt = survey(ruggedness, width, height);
  const hillsFrom = ruggednessAt(0.8 - 0.9 * hilliness);
  const mountainsFrom = ruggednessAt(1 - 0.55 * hilliness);
  const scale = featureScale(options);
  const swell = fractalNoise(random, 85 * scale, 2, 0.35);
  const hills = fractalNoise(random, 44 * Math.sqrt(scale), 3, 0.38);
  const ridges = fractalNoise(random, 75 * scale, scale > 1.5 ? 3 : 2, 0.45);
  const crags = fractalNoise(random, 17, 2);

  // Half-height paksets get lower lowlands than their full share, to keep the plains as broad.
  const lowlandScale = (1 + steps) / 2;
  const plainRise = 2.6 * smoothStep(0, 0.3, hilliness);
  const plateauRise = 2 * lowlandScale * smoothStep(0.05, 0.4, hilliness);
  const hillRise = lowlandScale * Math.sqrt(hilliness) * 7;
  const mountainRise = steps * (7 + 11 * hilliness) * smoothStep(0.1, 0.4, hilliness);

  return (x, y) => {
    const inland = inlandAt(x, y);
    if (inland < 0) return Math.max(DEEPEST, SHORE + inland / 3.5);
    const swelling = swell(x, y);
    const plain = plainRise * (inland / (inland + 22)) * (1 + 0.35 * swelling);
    let upland = plateauRise * smoothStep(0.34, 0.52, swelling);

    const rugged = ruggedness(x, y);
    if (rugged > hillsFrom) {
      const hill = smoothStep(-0.45, 0.9, hills(x, y));
      upland += hillRise * hill * smoothStep(hillsFrom, hillsFrom + 0.35, rugged);
    }
    if (rugged > mountainsFrom) {
      const ridge = 1 - Math.abs(ridges(x, y));
      const peak = 0.2 + ridge * ridge * (0.8 + 0.22 * crags(x, y));
      upland += mountainRise * peak * smoothStep(mountainsFrom, mountainsFrom + 0.22, rugged);
    }
    return SHORE + Math.min(0.3, inland / 4) + plain + upland * smoothStep(0, 16, inland);
  };
}

/** Roughly how many tiles a point lies from the coast; negative at sea. */
function createCoast({ width, height, water }: WorldOptions, random: Random): Field {
  const wet = water / 100;
  // More water breaks the land into smaller pieces.
  const wavelength = (60 + 0.62 * Math.sqrt(width * height)) * (1.1 - 0.55 * wet);
  let octaves = 1;
  for (let size = wavelength; size > FINEST_COAST_TILES; size /= 2) octaves++;
  const noise = fractalNoise(random, wavelength, octaves, 0.48);
  // The sea gathers at the edges, which tends to leave the land in one piece.
  const continent: Field = (x, y) => {
    const u = (2 * x) / width - 1;
    const v = (2 * y) / height - 1;
    return noise(x, y) - 0.38 * (u * u + v * v);
  };
  const coast = survey(continent, width, height)(wet * (0.5 + 0.35 * wet)) - (water === 0 ? 0.3 : 0);
  const tilesPerUnit = 6 * Math.sqrt(wavelength);
  return (x, y) => (continent(x, y) - coast) * tilesPerUnit;
}
