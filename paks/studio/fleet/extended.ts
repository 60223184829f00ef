/** The keys that only Extended reads. They are written only if simuconf.tab asks for its rules. */
import { readFileSync } from 'node:fs';
import { GOODS } from '../objects/goods.ts';
import type { Entry, Stats } from '../output/entry.ts';
import type { Mode } from './costs.ts';
import type { Design } from './design.ts';

const SETTINGS = readFileSync(new URL('../../waybill/config/simuconf.tab', import.meta.url), 'utf8');
const IS_EXTENDED = /^rules\s*=\s*extended/im.test(SETTINGS);
const CLASSES = Number(GOODS.find(({ name }) => name === 'Passagiere')?.stats.number_of_classes ?? 1);

/** Comfort is that of 1930; a stop takes between the two times, in seconds; `standing` is a share of the seats. */
const SERVICE: Record<Mode, { comfort: number; seconds: [number, number]; standing: number }> = {
  road: { comfort: 60, seconds: [10, 60], standing: 0.25 },
  tram_track: { comfort: 55, seconds: [10, 45], standing: 0.6 },
  narrowgauge_track: { comfort: 70, seconds: [20, 90], standing: 0.25 },
  track: { comfort: 95, seconds: [20, 120], standing: 0.25 },
  monorail_track: { comfort: 70, seconds: [10, 40], standing: 0.6 },
  maglev_track: { comfort: 120, seconds: [30, 120], standing: 0 },
  water: { comfort: 120, seconds: [60, 300], standing: 0.2 },
  air: { comfort: 95, seconds: [180, 600], standing: 0 },
};
const FREIGHT_SLOWNESS = 3;
const LUXURY_COMFORT = 45;

/** Tonnes an axle. Ways that are not listed carry anything. */
const AXLE_LIMITS: Record<string, number> = {
  country_road: 10,
  town_street: 12,
  main_road: 12,
  express_road: 14,
  timber_road_bridge: 6,
  branch_track: 19,
  brick_viaduct: 20,
  main_track: 25,
  high_speed_track: 25,
  tram_track: 12,
  narrow_track: 10,
};

function axleLoad(mode: Mode, { load, length = 8 }: Design, laden: number): number {
  if (mode === 'water' || mode === 'air') return 0;
  const axles = mode === 'road' ? Math.max(2, laden / 9) : length > 7 || !load ? 4 : 2;
  return Math.ceil(laden / axles);
}

function seating(mode: Mode, { years, luxury }: Design, seats: number): Stats {
  const { comfort, standing } = SERVICE[mode];
  const travelClass = luxury || mode === 'air' ? Math.min(1, CLASSES - 1) : 0;
  const stats: Stats = { overcrowded_capacity: luxury ? 0 : Math.round(seats * standing) };
  for (let i = 0; i <= travelClass; i++) {
    stats[`payload[${i}]`] = i === travelClass ? seats : 0;
    stats[`comfort[${i}]`] = Math.round(comfort + 0.35 * (years[0] - 1930) + (luxury ? LUXURY_COMFORT : 0));
  }
  return stats;
}

export function extendedStats(mode: Mode, design: Design, laden: number): Stats {
  if (!IS_EXTENDED) return {};
  const { load, drive, twoWay, rearCab } = design;
  const [least, most] = SERVICE[mode].seconds;
  const slowness = load?.[0] === 'passengers' || load?.[0] === 'mail' ? 1 : FREIGHT_SLOWNESS;
  const onRails = mode.endsWith('track');
  return {
    axle_load: axleLoad(mode, design, laden),
    ...(load && { min_loading_time: least * slowness, max_loading_time: most * slowness }),
    ...(load?.[0] === 'passengers' && seating(mode, design, load[1])),
    ...(onRails && (twoWay || rearCab || (load && !drive)) && { bidirectional: 1 }),
    ...(onRails && (rearCab || (twoWay && drive && load)) && { can_lead_from_rear: 1 }),
  };
}

export function withAxleLimit(entry: Entry): Entry {
  const limit = IS_EXTENDED && AXLE_LIMITS[entry.name];
  return limit ? { ...entry, stats: { ...entry.stats, axle_load: limit } } : entry;
}
