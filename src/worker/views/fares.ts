// What one unit of each good pays for a given distance, speed and class.

import { NO_GOOD, type GoodType } from '../../pak/types/index.ts';
import { secondsToCover } from '../../sim/cargo/measures.ts';
import { classCount } from '../../sim/cargo/seating.ts';
import { expectedComfort, priceOf } from '../../sim/rules/extended-fares.ts';
import { referenceSpeedKmh, standardRate } from '../../sim/rules/standard-fares.ts';
import type { World } from '../../sim/world/world.ts';
import type { FareQuestion, FaresView } from './people-types.ts';

export function faresView(
  world: World,
  { km, speedKmh, mode, travelClass, comfort }: FareQuestion,
): FaresView {
  const { isTimed } = world.rules.carriage;
  const metres = Math.round(1000 * km);
  const seconds = secondsToCover(metres, Math.max(1, speedKmh));
  const fareOf = (good: GoodType): number => {
    if (!isTimed) return (standardRate(world, good, mode, speedKmh) * km) / 3000;
    const seatClass = Math.min(travelClass, classCount(world, good.name) - 1);
    return priceOf(world, { good, metres, seconds, seatClass, comfort: comfort ?? undefined });
  };
  return {
    metresPerTile: isTimed ? world.settings.meters_per_tile : 1000,
    referenceSpeedKmh: isTimed ? null : referenceSpeedKmh(world, mode),
    expectedComfort: isTimed ? expectedComfort(world.settings, seconds) : null,
    fares: world.content
      .all('good')
      .filter((good) => good.name !== NO_GOOD)
      .map((good) => ({ good: good.name, fare: fareOf(good) })),
  };
}
