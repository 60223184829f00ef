// Advances the world by one fixed step. This is the one place that says in which order its systems run.

import { discardUnroutable } from './cargo/packets.ts';
import { closeBooks } from './finance/books.ts';
import { turnIndustryMonth } from './industry/life.ts';
import { PRODUCTION_ROUND_TICKS, runFactories } from './industry/production.ts';
import { populationOf } from './towns/town.ts';
import { endPeoplesMonth, runTowns } from './towns/trips.ts';
import { announceWayChanges } from './traffic/dispatch.ts';
import { runTraffic } from './traffic/traffic.ts';
import { ticksPerMonth, TICKS_PER_STEP } from './world/calendar.ts';
import {
  blankFactoryMonth,
  blankServiceMonth,
  blankStopMonth,
  blankTownMonth,
  startMonth,
} from './world/history.ts';
import type { World } from './world/world.ts';

export function step(world: World): void {
  const end = world.tick + TICKS_PER_STEP;
  runTraffic(world, end);
  world.tick = end;
  runTowns(world);
  if (end % PRODUCTION_ROUND_TICKS === 0) runFactories(world);
  if (end % ticksPerMonth(world) === 0) endMonth(world);
  announceWayChanges(world);
}

/** Runs whole steps until at least that many ticks have passed. */
export function advance(world: World, ticks: number): void {
  const end = world.tick + ticks;
  while (world.tick < end) step(world);
}

export function finishMonth(world: World): void {
  advance(world, ticksPerMonth(world) - (world.tick % ticksPerMonth(world)));
}

function endMonth(world: World): void {
  closeBooks(world);
  world.month++;
  endPeoplesMonth(world);
  for (const town of world.towns) startMonth(town.months, blankTownMonth(populationOf(world, town)));
  for (const factory of world.factories) startMonth(factory.months, blankFactoryMonth());
  for (const line of world.lines) startMonth(line.months, blankServiceMonth());
  for (const convoy of world.convoys) startMonth(convoy.months, blankServiceMonth());
  for (const stop of world.stops) {
    discardUnroutable(world, stop);
    startMonth(stop.months, blankStopMonth());
  }
  turnIndustryMonth(world);
  world.caches.townsChanged();
}
