/** The one model from which every vehicle's price, running cost and upkeep follow. Money is in cents. */

export type Mode = keyof typeof MODES;
export type Engine = keyof typeof ENGINES;
export type Cargo = keyof typeof ROOM;

/** What a vehicle is, as far as money goes. */
export interface Performance {
  years: [intro: number, retire?: number];
  kmh: number;
  /** Passengers, bags or tonnes. */
  load?: [Cargo, number];
  /** First class: more comfort, for passengers who pay more. */
  luxury?: boolean;
  /** In kilowatts. */
  drive?: [Engine, number];
}

/** Multiplies every vehicle's figure. */
const SCALE = { price: 1, running: 1, upkeep: 1 };

/**
 * Each list is: for the vehicle, for a seat's worth of room, for a kilowatt. Road is cheap to start, rail to fill,
 * water to run; maglev and air sell speed.
 */
const MODES = {
  road: { price: [100_000, 7000, 2600], running: [12, 0.5, 0.42], crew: 1000 },
  tram_track: { price: [160_000, 7000, 2600], running: [8, 0.3, 0.3], crew: 1100 },
  narrowgauge_track: { price: [40_000, 4800, 5000], running: [3, 0.45, 0.34], crew: 1800 },
  track: { price: [60_000, 5000, 5000], running: [4, 0.45, 0.3], crew: 3200 },
  monorail_track: { price: [200_000, 7000, 3000], running: [6, 0.3, 0.22], crew: 900 },
  maglev_track: { price: [900_000, 9000, 2000], running: [10, 0.3, 0.16], crew: 3000 },
  water: { price: [300_000, 8000, 2400], running: [16, 0.16, 0.12], crew: 3000 },
  air: { price: [1_200_000, 16_000, 900], running: [20, 0.7, 0.02], crew: 7000 },
};

/** Against a diesel: what a kilowatt costs to buy and to run, and what the crew costs. */
const ENGINES = {
  bio: { price: 2, running: 5, crew: 0.7 },
  sail: { price: 0.6, running: 0.1, crew: 1.2 },
  steam: { price: 1.1, running: 1.55, crew: 1.2 },
  diesel: { price: 1, running: 1, crew: 1 },
  electric: { price: 0.75, running: 0.4, crew: 1 },
  battery: { price: 1.7, running: 0.5, crew: 1 },
  fuel_cell: { price: 1.45, running: 0.75, crew: 1 },
};

/** The room that one unit takes, in seats. */
const ROOM = { passengers: 1, mail: 0.6, piece: 2.1, bulk: 1.7, long: 1.7, liquid: 2, cooled: 2.6 };
const LUXURY_ROOM = 2;

/** A share of the price, each month. */
const REPAIRS = 0.001;

/** Keeps two significant figures, as a price list would. */
const rounded = (cents: number): number => Math.round(Number(cents.toPrecision(2)));

export function costsOf(
  mode: Mode,
  { years, kmh, load, luxury, drive }: Performance,
): Record<string, number> {
  const { price, running, crew } = MODES[mode];
  const room = load ? load[1] * ROOM[load[0]] * (luxury ? LUXURY_ROOM : 1) : 0;
  const [engine, power] = drive ? [ENGINES[drive[0]], drive[1]] : [{ price: 0, running: 0, crew: 0 }, 0];
  // Later designs burn less and pay their crews more, so an old one can stay the better buy on a quiet line.
  const centuries = (years[0] - 1930) / 100;
  const [thirst, wages] = [1 - 0.2 * centuries, 1 + 0.6 * centuries];
  // They also cost more to buy, or the larger vehicles of later years would make the game trivial.
  const novelty = 1 + 0.9 * Math.min(0.5, Math.max(0, centuries));
  const cost = novelty * (price[0] + price[1] * room * Math.sqrt(kmh / 60) + price[2] * power * engine.price);
  return {
    cost: rounded(SCALE.price * cost),
    runningcost: rounded(
      SCALE.running * (running[0] + running[1] * room + running[2] * power * engine.running * thirst),
    ),
    fixed_cost: rounded(SCALE.upkeep * (crew * engine.crew * wages + REPAIRS * cost)),
  };
}
