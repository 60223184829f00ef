// The climate and the woods at every point, and how low the snow comes.

import type { Random } from '../../base/random.ts';
import { CLIMATES } from '../../pak/types/index.ts';
import { fractalNoise, smoothStep, survey, type Field } from './noise.ts';
import type { WorldClimate, WorldOptions } from './options.ts';
import { tabulate } from './raster.ts';
import { featureScale, SHORE } from './relief.ts';

export const DESERT = CLIMATES.indexOf('desert');
const TROPIC = CLIMATES.indexOf('tropic');
const MEDITERRANEAN = CLIMATES.indexOf('mediterran');
const TEMPERATE = CLIMATES.indexOf('temperate');
const TUNDRA = CLIMATES.indexOf('tundra');
const ROCKY = CLIMATES.indexOf('rocky');
const ARCTIC = CLIMATES.indexOf('arctic');

interface Zone {
  /** At sea level, on a scale where one full step of height costs 1 and eternal snow starts at 1. */
  warmth: number;
  /** How much warmer the map's south is than its north. */
  spread: number;
  moisture: number;
  /** In full steps above the shore. */
  winterSnow: number;
}

const ZONES: Record<WorldClimate, Zone> = {
  temperate: { warmth: 14, spread: 1.5, moisture: 0.1, winterSnow: 0 },
  northern: { warmth: 11, spread: 3, moisture: 0.2, winterSnow: -1 },
  southern: { warmth: 20, spread: 3, moisture: -0.25, winterSnow: 7 },
  tropical: { warmth: 25, spread: 2, moisture: 0.35, winterSnow: 16 },
  varied: { warmth: 16, spread: 18, moisture: 0, winterSnow: 4 },
};

/** The warmth from which each belt begins. */
const ROCK_FROM = 1;
const TUNDRA_FROM = 5;
const TEMPERATE_FROM = 7.8;
const WARM_FROM = 14.5;
const HOT_FROM = 18.5;

/** By climate: how readily woods grow there. */
const FERTILITY = [0, -0.6, 0.15, -0.1, 0, 0.1, -0.35, -2];

/** In April the snow is still a fifth of the way down to its winter line. */
const APRIL_SHARE = 0.2;

export class Nature {
  readonly winterSnowline: number;
  readonly summerSnowline: number;
  private readonly zone: Zone;
  private readonly steps: number;
  private readonly mapHeight: number;
  private moisture: Field;
  private woods: Field;
  private readonly sand: Field;
  private readonly woodsFrom: number;

  constructor(options: WorldOptions, steps: number, random: Random) {
    this.zone = ZONES[options.climate];
    this.steps = steps;
    this.mapHeight = options.height;
    const scale = featureScale(options);
    this.moisture = fractalNoise(random, 90 * scale * Math.sqrt(scale), 3, 0.45);
    this.woods = fractalNoise(random, 50 * scale, scale > 1.5 ? 4 : 3, 0.72);
    this.sand = fractalNoise(random, 50, 1);
    const wooded = options.forest / 100;
    const woodsAt = survey(this.woods, options.width, options.height);
    this.woodsFrom = wooded === 0 ? Infinity : woodsAt(1 - wooded * (0.45 + 0.3 * wooded));

    const april = SHORE + Math.max(this.zone.warmth - 1.5, 10) * steps;
    this.winterSnowline = SHORE + this.zone.winterSnow * steps;
    this.summerSnowline = Math.round((april - APRIL_SHARE * this.winterSnowline) / (1 - APRIL_SHARE));
  }

  /** Worth its while before asking about every square. */
  tabulate(options: WorldOptions): void {
    this.moisture = tabulate(this.moisture, options, 4);
    this.woods = tabulate(this.woods, options, 3);
  }

  /** An index into CLIMATES, for land. */
  climateAt(x: number, y: number, height: number): number {
    const { zone } = this;
    const damp = this.moisture(x, y);
    const latitude = y / this.mapHeight - 0.5;
    const warmth = zone.warmth + zone.spread * latitude - (height - SHORE) / this.steps - 2.2 * damp;
    if (warmth < ROCK_FROM) return ARCTIC;
    if (warmth < TUNDRA_FROM) return ROCKY;
    if (warmth < TEMPERATE_FROM) return TUNDRA;
    if (warmth < WARM_FROM) return TEMPERATE;
    const moisture = zone.moisture + damp;
    if (warmth < HOT_FROM) return moisture > 0.3 ? TEMPERATE : MEDITERRANEAN;
    return moisture > 0.1 ? TROPIC : moisture > -0.4 ? MEDITERRANEAN : DESERT;
  }

  /** Whether a shore is sandy there. */
  hasBeach(x: number, y: number): boolean {
    return this.sand(x, y) > -0.2;
  }

  /** From 0 in open country to 1 deep in a wood. Woods favour the hills and leave the plains to the towns. */
  woodsAt(x: number, y: number, height: number, climate: number): number {
    const upland = 0.16 * smoothStep(2, 6, (height - SHORE) / this.steps) - 0.04;
    return smoothStep(-0.09, 0.16, this.woods(x, y) + upland + FERTILITY[climate] - this.woodsFrom);
  }
}
