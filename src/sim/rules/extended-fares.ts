// Extended's fares: each band of a journey's length has its own price, scaled by class and comfort.

import { MAIL, PASSENGERS, type Cents, type GoodType } from '../../pak/types/index.ts';
import { metresBetween, secondsOf, secondsToCover } from '../cargo/measures.ts';
import { comfortOf } from '../cargo/seating.ts';
import { interpolate, type Settings } from '../world/settings.ts';
import type { World } from '../world/world.ts';
import type { Arrival } from './carriage.ts';
import type { Leg } from './rules.ts';

/** A ride pays for no more than this many times the direct distance. */
const LONGEST_DETOUR = 2;
const CATERING_LEVELS = [1, 2, 3, 4, 5] as const;
const COMFORT_STAGES = ['short', 'median_short', 'median_median', 'median_long', 'long'] as const;
/** Comfort counts for this share on the shortest rides. */
const LEAST_COMFORT_WEIGHT = 20;

/** One ride of one unit. */
export interface Ticket {
  good: GoodType;
  metres: number;
  /** Of the journey's earlier rides: the bands go on from there. */
  paidMetres?: number;
  seatClass?: number;
  seconds?: number;
  comfort?: number;
  cateringLevel?: number;
}

/** In cents, not yet rounded. */
export function priceOf({ settings }: World, ticket: Ticket): number {
  const { good, metres, paidMetres = 0, seatClass = 0, seconds = 0, comfort, cateringLevel = 0 } = ticket;
  const base = bandedValue(good, paidMetres + metres) - bandedValue(good, paidMetres);
  const hasClasses = good.name === PASSENGERS || good.name === MAIL;
  let price = (base * (hasClasses ? (good.classRevenuePercent?.[seatClass] ?? 100) : 100)) / 100_000;
  if (price > 0 && good.name === PASSENGERS) {
    if (comfort !== undefined) price += price * comfortBonus(settings, comfort, seconds);
    // The lower classes buy only the plainer meals.
    price += cateringCents(settings, Math.min(cateringLevel, seatClass + 1), seconds);
  } else if (
    price > 0 &&
    good.name === MAIL &&
    cateringLevel > 0 &&
    seconds >= settings.tpo_min_minutes * 60
  ) {
    price += settings.tpo_revenue;
  }
  return price / settings.fare_divisor;
}

export function extendedFare(world: World, leg: Leg): Cents {
  const metres = metresBetween(world, leg.from, leg.to);
  const seconds = secondsToCover(metres, Math.max(1, leg.speedKmh));
  let total = 0;
  for (const { good, amount, seatClass, comfort } of leg.cargo) {
    total += amount * priceOf(world, { good, metres, seconds, seatClass, comfort });
  }
  return Math.round(total);
}

/** Cargo pays as it gets off, for all the stages since it got on. */
export function extendedTakings(world: World, { leg, loads, type, cateringLevel, getsOff }: Arrival): Cents {
  let total = 0;
  for (const load of loads) {
    const { ride, trip } = load;
    if (!ride || !trip) continue;
    ride.metres += metresBetween(world, leg.from, leg.to);
    if (!getsOff(load)) continue;
    const metres = Math.min(ride.metres, LONGEST_DETOUR * metresBetween(world, ride.from, leg.to));
    const price = priceOf(world, {
      good: world.content.get('good', load.good),
      metres,
      paidMetres: trip.paidMetres,
      seatClass: ride.seatClass,
      seconds: secondsOf(world, world.tick - trip.since),
      comfort: comfortOf(type, ride),
      cateringLevel,
    });
    total += load.amount * price;
    trip.paidMetres += metres;
  }
  return Math.round(total);
}

/** In thousandths of a cent. */
function bandedValue(good: GoodType, metres: number): number {
  if (good.stages.length === 0) return good.value * metres;
  let total = 0;
  let rest = metres;
  good.stages.forEach((stage, index) => {
    const part = index === good.stages.length - 1 ? rest : Math.min(rest, stage.lengthKm * 1000);
    total += stage.value * part;
    rest -= part;
  });
  return total;
}

function along(points: { at: number; value: number }[], at: number): number {
  return (
    interpolate(
      points.sort((a, b) => a.at - b.at),
      at,
    ) ?? 0
  );
}

/** What passengers expect on a ride of that length. */
export function expectedComfort(settings: Settings, seconds: number): number {
  const points = COMFORT_STAGES.map((stage) => ({
    at: settings[`tolerable_comfort_${stage}_minutes`] * 60,
    value: settings[`tolerable_comfort_${stage}`],
  }));
  return along(points, seconds);
}

/** As a share of the fare; negative for less comfort than expected. */
function comfortBonus(settings: Settings, comfort: number, seconds: number): number {
  const percents = [
    { at: -settings.max_discomfort_penalty_differential, value: -settings.max_discomfort_penalty_percent },
    { at: 0, value: 0 },
    { at: settings.max_luxury_bonus_differential, value: settings.max_luxury_bonus_percent },
  ];
  const weights = [
    { at: settings.tolerable_comfort_short_minutes * 60, value: LEAST_COMFORT_WEIGHT },
    { at: settings.tolerable_comfort_median_long_minutes * 60, value: 100 },
  ];
  return (along(percents, comfort - expectedComfort(settings, seconds)) * along(weights, seconds)) / 10_000;
}

function cateringCents(settings: Settings, level: number, seconds: number): number {
  const meals = CATERING_LEVELS.slice(0, level).map((each) => ({
    at: settings[`catering_level${each}_minutes`] * 60,
    value: settings[`catering_level${each}_max_revenue`],
  }));
  return along([{ at: settings.catering_min_minutes * 60, value: 0 }, ...meals], seconds);
}
