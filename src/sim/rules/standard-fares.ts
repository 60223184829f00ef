// Standard's fares: value by distance, with a bonus for beating the speed of the times.

import { manhattan } from '../../base/direction.ts';
import type { Cents, Mode } from '../../pak/types/index.ts';
import { isAvailable } from '../world/content.ts';
import { interpolate } from '../world/settings.ts';
import type { World } from '../world/world.ts';
import type { Leg } from './rules.ts';

const FALLBACK_SPEED_KMH = 60;

export function standardFare(world: World, leg: Leg): Cents {
  const lead = Math.floor((100 * leg.speedKmh) / referenceSpeedKmh(world, leg.mode)) - 100;
  let total = 0;
  for (const { good, amount } of leg.cargo) {
    const factor = Math.max(world.settings.bonus_basefactor, 1000 + lead * good.speedBonus);
    total += good.value * factor * amount;
  }
  return Math.floor((total * manhattan(leg.from, leg.to) + 1500) / 3000);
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
