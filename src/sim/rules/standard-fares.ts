// Standard's fares: value by distance, with a bonus for beating the speed of the times.

import { manhattan, type Point } from '../../base/direction.ts';
import type { Cents, GoodType, Mode } from '../../pak/types/index.ts';
import { isAvailable } from '../world/content.ts';
import type { Load } from '../world/entities.ts';
import { interpolate } from '../world/settings.ts';
import type { World } from '../world/world.ts';
import type { Arrival } from './carriage.ts';
import type { Leg } from './rules.ts';

const FALLBACK_SPEED_KMH = 60;

/** The values of `pay_for_total_distance`. */
const BY_LEG = 0;
const TOWARDS_TRANSFER = 1;

/** For one unit and tile, in 3000ths of a cent. */
export function standardRate(world: World, good: GoodType, mode: Mode, speedKmh: number): number {
  const lead = Math.floor((100 * speedKmh) / referenceSpeedKmh(world, mode)) - 100;
  return good.value * Math.max(world.settings.bonus_basefactor, 1000 + lead * good.speedBonus);
}

function centsOf(total: number): Cents {
  return Math.trunc((total + 1500) / 3000) || 0;
}

export function standardFare(world: World, { cargo, mode, speedKmh, from, to }: Leg): Cents {
  let total = 0;
  for (const { good, amount } of cargo) total += standardRate(world, good, mode, speedKmh) * amount;
  return centsOf(total * manhattan(from, to));
}

/** Everything on board pays at every stop. A leg that leads away from its goal may cost the company money. */
export function standardTakings(world: World, { leg, loads }: Arrival): Cents {
  const rates = new Map<string, number>();
  let total = 0;
  for (const load of loads) {
    const rate =
      rates.get(load.good) ??
      standardRate(world, world.content.get('good', load.good), leg.mode, leg.speedKmh);
    rates.set(load.good, rate);
    const goal = goalOf(world, load) ?? leg.to;
    total += rate * load.amount * (manhattan(leg.from, goal) - manhattan(leg.to, goal));
  }
  return centsOf(total);
}

function goalOf(world: World, load: Load): Point | undefined {
  const mode = world.settings.pay_for_total_distance;
  if (mode === BY_LEG) return undefined;
  const stop = world.stops.find(mode === TOWARDS_TRANSFER ? load.via : load.destination);
  const factory = mode === TOWARDS_TRANSFER ? undefined : world.factories.find(load.factory);
  return factory ?? (stop && world.buildings.get(stop.buildings[0]));
}

/** From speedbonus.tab, or else the mean of the engines on sale. */
export function referenceSpeedKmh(world: World, mode: Mode): number {
  const table = world.content.catalog.referenceSpeeds[mode] ?? [];
  const points = table.map(({ year, speedKmh }) => ({ at: year * 12, value: speedKmh }));
  const listed = interpolate(points, world.month);
  if (listed !== undefined) return Math.max(1, listed);

  const engines = world.content
    .all('vehicle')
    .filter((type) => type.mode === mode && type.powerKw > 0 && isAvailable(type, world.month));
  const total = engines.reduce((sum, type) => sum + type.speedKmh, 0);
  return Math.floor(total / engines.length) || FALLBACK_SPEED_KMH;
}
