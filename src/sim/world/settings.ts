// A game's settings: a dictionary of integers that starts from the pakset's simuconf.tab and is saved with the game.

import type { Catalog } from '../../pak/types/index.ts';
import { PEOPLE_SETTINGS } from './people-settings.ts';

/** Named as in simuconf.tab: [default, least, most]. Keys that start with `cost_` are in whole credits. */
const DEFINITIONS = {
  ...PEOPLE_SETTINGS,
  bits_per_month: [20, 16, 24],
  starting_year: [1930, 1, 2999],
  starting_money: [20_000_000, 0, 1e13],
  height_conversion_factor: [1, 1, 2],
  drive_left: [0, 0, 1],
  /** Heights from which snow lies. The generator sets both. */
  winter_snowline: [7, -128, 127],
  summer_snowline: [127, -128, 127],

  station_coverage: [2, 0, 64],
  max_transfers: [9, 0, 1000],
  passenger_factor: [16, 0, 1000],
  factory_worker_percentage: [33, 0, 100],
  factory_worker_radius: [77, 0, 10_000],
  tourist_percentage: [16, 0, 100],
  just_in_time: [1, 0, 5],
  maximum_intransit_percentage: [0, 0, 100_000],
  industry_increase_every: [2000, 0, 1e9],
  electric_promille: [330, 0, 10_000],
  max_years_obsolete: [30, 0, 1000],
  max_elevated_way_building_level: [2, 0, 255],
  allow_underground_transformers: [1, 0, 1],
  cost_transformer: [2500, 0, 1e9],
  cost_maintain_transformer: [20, 0, 1e9],
  cost_kw_per_credit: [512, 1, 65_535],

  bonus_basefactor: [125, 0, 10_000],
  meters_per_tile: [250, 1, 10_000],
  fare_divisor: [3, 1, 1000],
  used_vehicle_reduction: [0, 0, 1000],
  max_road_convoi_length: [4, 1, 10_000],
  max_rail_convoi_length: [24, 1, 10_000],
  max_ship_convoi_length: [4, 1, 10_000],
  max_air_convoi_length: [1, 1, 10_000],
  toll_runningcost_percentage: [0, 0, 10_000],
  toll_waycost_percentage: [0, 0, 10_000],
  enforce_weight_limits: [1, 0, 3],
  unit_reverse_time_seconds: [0, 0, 65_534],
  hauled_reverse_time_seconds: [0, 0, 65_534],
  turntable_reverse_time_seconds: [0, 0, 65_534],
  road_reverse_time_seconds: [0, 0, 65_534],
  cityroad_speed: [50, 1, 1000],
  way_max_bridge_len: [15, 1, 4096],

  maintenance_building: [5000, 0, 1e8],
  cost_multiply_roadstop: [400, 0, 1e9],
  cost_multiply_station: [600, 0, 1e9],
  cost_depot_road: [1300, 0, 1e9],
  cost_depot_rail: [1000, 0, 1e9],
  cost_alter_land: [1000, 0, 1e9],
  cost_set_slope: [2500, 0, 1e9],
  cost_alter_climate: [5000, 0, 1e9],
  cost_buy_land: [100, 0, 1e9],
  cost_multiply_headquarter: [1000, 0, 1e9],
  max_no_of_trees_on_square: [3, 0, 16],
  cost_multiply_dock: [500, 0, 1e9],
  cost_multiply_airterminal: [3000, 0, 1e9],
  cost_multiply_post: [300, 0, 1e9],
  cost_depot_ship: [2500, 0, 1e9],
  cost_depot_air: [5000, 0, 1e9],
  cost_multiply_merge_halt: [500, 0, 1e9],
  /** Stops can be joined while fewer tiles than this apart. */
  allow_merge_distant_halt: [8, 0, 32],
  cost_make_public_months: [60, 0, 36_000],
  /** The heights that a deck must leave above a way. 0: `height_conversion_factor`. */
  way_height_clearance: [0, 0, 2],
  cost_remove_tree: [100, 0, 1e9],
  cost_multiply_remove_haus: [1000, 0, 1e9],
  cost_multiply_remove_field: [5000, 0, 1e9],
} as const;

export type Settings = Record<keyof typeof DEFINITIONS, number>;

/** Takes each setting from the first source that has it, within its limits. */
export function readSettings(...sources: Record<string, string | number | undefined>[]): Settings {
  const entries = Object.entries(DEFINITIONS).map(([key, [fallback, least, most]]) => {
    const values = sources.map((source) => Number.parseInt(String(source[key]), 10));
    const value = values.find(Number.isFinite) ?? fallback;
    return [key, Math.min(most, Math.max(least, value))];
  });
  return Object.fromEntries(entries) as Settings;
}

/** A list such as `starting_money[0] = 1930,20000000`, by rising year. */
export function yearlyPoints(catalog: Catalog, key: string): { at: number; value: number }[] {
  return Object.entries(catalog.settings)
    .filter(([name]) => name.startsWith(`${key}[`))
    .map(([, text]) => text.split(',').map((part) => Number.parseInt(part, 10)))
    .filter(([at, value]) => Number.isFinite(at) && Number.isFinite(value))
    .map(([at, value]) => ({ at, value }))
    .sort((a, b) => a.at - b.at);
}

/** Reads such a list for a year, interpolating between its entries. */
export function yearlySetting(catalog: Catalog, key: string, year: number): number | undefined {
  return interpolate(yearlyPoints(catalog, key), year);
}

/** Linear between points sorted by `at`, and level beyond the outer ones. */
export function interpolate(points: { at: number; value: number }[], at: number): number | undefined {
  const next = points.findIndex((point) => point.at > at);
  if (next <= 0) return points.at(next)?.value;
  const before = points[next - 1];
  const after = points[next];
  return (
    before.value + Math.trunc(((after.value - before.value) * (at - before.at)) / (after.at - before.at))
  );
}
