// Distances in metres and times in the travellers' own seconds, as Extended's rules reckon them.

import type { Point } from '../../base/direction.ts';
import type { World } from '../world/world.ts';

/** A tick lasts `meters_per_tile` of these parts of a second, so that vehicles keep their stated speeds. */
const PARTS_PER_SECOND = 4_096_000 / 180;

/** With diagonals at 181/128 of a tile. */
export function tilesBetween(a: Point, b: Point): number {
  const dx = Math.abs(a.x - b.x);
  const dy = Math.abs(a.y - b.y);
  return Math.abs(dx - dy) + (Math.min(dx, dy) * 181) / 128;
}

export function metresBetween(world: World, a: Point, b: Point): number {
  return Math.floor(tilesBetween(a, b) * world.settings.meters_per_tile);
}

export function secondsOf(world: World, ticks: number): number {
  return Math.round((ticks * world.settings.meters_per_tile) / PARTS_PER_SECOND);
}

export function ticksOf(world: World, seconds: number): number {
  return Math.round((seconds * PARTS_PER_SECOND) / world.settings.meters_per_tile);
}

export function secondsToCover(metres: number, speedKmh: number): number {
  return Math.round((metres * 3.6) / speedKmh);
}

export function walkingSeconds(world: World, a: Point, b: Point): number {
  return secondsToCover(metresBetween(world, a, b), world.settings.walking_speed);
}
