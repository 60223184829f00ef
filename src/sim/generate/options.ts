// What a player chooses about a new world. The page imports this file, so it imports nothing.

export const WORLD_CLIMATES = ['temperate', 'northern', 'southern', 'tropical', 'varied'] as const;
export type WorldClimate = (typeof WORLD_CLIMATES)[number];

export interface WorldOptions {
  width: number;
  height: number;
  seed: number;
  /** The pakset's starting year if left out. */
  year?: number;
  /** Fewer are founded where the land has no room for them. */
  towns: number;
  /** The towns' mean population. */
  townSize: number;
  /** Whole chains, each from its raw materials to one end consumer. */
  industries: number;
  /** From 0 (one plain) to 100 (mountains). */
  hilliness: number;
  /** From 0 (neither sea nor lakes) to 100 (a few islands). */
  water: number;
  forest: number;
  rivers: number;
  climate: WorldClimate;
}

export type NumericWorldOption = Exclude<keyof WorldOptions, 'climate'>;

/** Inclusive; all of these options are whole numbers. */
export const WORLD_OPTION_LIMITS: Readonly<Record<NumericWorldOption, { min: number; max: number }>> = {
  width: { min: 64, max: 4096 },
  height: { min: 64, max: 4096 },
  seed: { min: 0, max: 0xffff_ffff },
  year: { min: 1, max: 2999 },
  towns: { min: 0, max: 2000 },
  townSize: { min: 300, max: 20_000 },
  industries: { min: 0, max: 1000 },
  hilliness: { min: 0, max: 100 },
  water: { min: 0, max: 100 },
  forest: { min: 0, max: 100 },
  rivers: { min: 0, max: 100 },
};

/** Counts grow a little more slowly than the area: 12 towns on 256², about 770 on 4096². */
export function defaultWorldOptions(width: number, height: number, seed: number): WorldOptions {
  const side = Math.sqrt(width * height) / 256;
  const scale = side * Math.sqrt(side);
  return {
    width,
    height,
    seed,
    towns: Math.max(2, Math.round(12 * scale)),
    townSize: 2000,
    industries: Math.max(1, Math.round(5 * scale)),
    hilliness: 40,
    water: 30,
    forest: 45,
    rivers: 50,
    climate: 'temperate',
  };
}

/** A sentence that names the first bad option, or null if all are good. */
export function checkWorldOptions(options: WorldOptions): string | null {
  for (const [name, { min, max }] of Object.entries(WORLD_OPTION_LIMITS)) {
    const value = options[name as NumericWorldOption];
    if (value === undefined && name === 'year') continue;
    if (value === undefined || !Number.isInteger(value) || value < min || value > max) {
      return `The option "${name}" must be a whole number from ${min} to ${max}, not ${value}.`;
    }
  }
  if (WORLD_CLIMATES.includes(options.climate)) return null;
  return `The option "climate" must be one of ${WORLD_CLIMATES.join(', ')}, not ${options.climate}.`;
}
