// Game time. A tick is a millisecond at normal speed.

import type { World } from './world.ts';

/** The simulation advances in steps of this many ticks; commands apply between steps. */
export const TICKS_PER_STEP = 32;
/** Paksets state upkeep and production for a month of this length. */
export const NOMINAL_MONTH_TICKS = 1 << 18;

export function ticksPerMonth(world: World): number {
  return 1 << world.settings.bits_per_month;
}

/** Scales a pakset's monthly figure to this game's months. */
export function perMonth(world: World, nominal: number): number {
  return Math.floor((nominal * ticksPerMonth(world)) / NOMINAL_MONTH_TICKS);
}

export function yearOf(world: World): number {
  return Math.floor(world.month / 12);
}

/** How far the snow has come down from its summer line in each month, in percent. */
const WINTER_PERCENT = [100, 90, 55, 20, 0, 0, 0, 0, 0, 15, 50, 90];

/** The height from which snow lies this month. */
export function snowline(world: World): number {
  const { summer_snowline: summer, winter_snowline: winter } = world.settings;
  return summer - Math.round(((summer - winter) * WINTER_PERCENT[world.month % 12]) / 100);
}
