// Extended's fares: each band of a leg's length has its own price, and speed earns nothing.

import type { Cents, GoodType } from '../../pak/types/index.ts';
import type { World } from '../world/world.ts';
import type { Leg } from './rules.ts';

export function extendedFare(world: World, leg: Leg): Cents {
  const dx = Math.abs(leg.from.x - leg.to.x);
  const dy = Math.abs(leg.from.y - leg.to.y);
  const tiles = Math.abs(dx - dy) + Math.floor((Math.min(dx, dy) * 181) / 128);
  const metres = tiles * world.settings.meters_per_tile;
  let total = 0;
  for (const { good, amount } of leg.cargo) total += amount * valueTimesMetres(good, metres);
  return Math.round(total / (1000 * world.settings.fare_divisor));
}

function valueTimesMetres(good: GoodType, metres: number): number {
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
