/** The stats that factories share, and their fields. `productivity` is in tonnes a month. */
import type { Entry, Stats } from '../output/entry.ts';
import { modelOf, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';

/** A store holds this many months' work. */
const STORE_MONTHS = 2.5;

export interface Trade {
  years?: [intro: number, retire?: number];
  tonnes: number;
  needs?: string[];
  makes?: string;
  /** What it may be rebuilt as once it is out of date. */
  upgrade?: string;
  mapcolor: number;
}

/** Mines, farms and works make half as much again with electricity. */
export function works({ years = [1800], tonnes, needs = [], makes, upgrade, mapcolor }: Trade): Stats {
  const store = 10 * Math.round((tonnes * STORE_MONTHS) / 10);
  const inputs = needs.flatMap((good, i) => [
    [`inputgood[${i}]`, good],
    [`inputcapacity[${i}]`, store],
    [`inputsupplier[${i}]`, 1],
    [`inputfactor[${i}]`, 100],
  ]);
  return {
    intro_year: years[0],
    ...(years[1] && { retire_year: years[1] }),
    location: 'land',
    distributionweight: 10,
    level: 4,
    productivity: tonnes,
    range: Math.round(tonnes / 3),
    ...Object.fromEntries(inputs),
    ...(makes && { 'outputgood[0]': makes, 'outputcapacity[0]': store, 'outputfactor[0]': 100 }),
    electricity_boost: 500,
    electricity_amount: Math.round(tonnes / 8),
    passenger_boost: 200,
    passenger_demand: 30,
    ...(upgrade && { 'upgrade[0]': upgrade }),
    mapcolor,
  };
}

/** A shop in town sells more the more customers arrive. */
export function outlet(trade: Trade): Stats {
  return {
    ...works(trade),
    location: 'city',
    electricity_boost: 200,
    passenger_boost: 500,
    passenger_demand: 40,
  };
}

export function powerStation(trade: Trade, megawatts: number): Stats {
  return { ...works(trade), electricity_producer: 1, electricity_boost: 0, electricity_amount: megawatts };
}

/** Each field adds to what the farmstead makes alone. */
export function withFields(...names: string[]): Stats {
  const classes = names.flatMap((name, i) => [
    [`fields[${i}]`, name],
    [`production_per_field[${i}]`, 2],
    [`has_snow[${i}]`, 1],
  ]);
  return {
    level: 2,
    climates: 'tropic,mediterran,temperate,tundra',
    min_fields: 20,
    start_fields: 32,
    max_fields: 44,
    ...Object.fromEntries(classes),
  };
}

/** `model` is asked for summer, autumn, winter and spring; the pictures run from January, and end with snow. */
export function field(name: string, title: string, model: (m: Model, season: number) => void): Entry {
  return {
    obj: 'field',
    folder: 'industry',
    name,
    title,
    stats: {},
    draw(sheet) {
      const seasons = [2, 3, 0, 1].map((season) =>
        render(
          modelOf((m) => model(m, season)),
          { snow: season === 2 },
        ),
      );
      [...seasons.map(([bare]) => bare), seasons[0][1]].forEach((frame, i) =>
        sheet.add(`image[${i}]`, frame.cell()),
      );
    },
  };
}
