// A convoy's path as a list of passages: each says which ground it crosses, and its heading on entering and leaving.

import type { Direction } from '../../base/direction.ts';
import type { GroundId } from '../world/ids.ts';

export type Passage = number;

export const STEPS_PER_TILE = 256;
/** A vehicle's `length` counts sixteenths of a tile. */
export const STEPS_PER_LENGTH = 16;
/** A bend runs straight from the middle of one edge to the middle of the next. */
const STEPS_PER_BEND = 181;

export function passage(ground: GroundId, entering: Direction, leaving: Direction): Passage {
  return ground * 16 + entering * 4 + leaving;
}

export function groundOf(step: Passage): GroundId {
  return step >> 4;
}

export function headingIn(step: Passage): Direction {
  return ((step >> 2) & 3) as Direction;
}

export function headingOut(step: Passage): Direction {
  return (step & 3) as Direction;
}

export function stepsAcross(step: Passage): number {
  return headingIn(step) === headingOut(step) ? STEPS_PER_TILE : STEPS_PER_BEND;
}

/** The same tile, crossed the other way. */
export function reversed(step: Passage): Passage {
  return passage(groundOf(step), (headingOut(step) ^ 2) as Direction, (headingIn(step) ^ 2) as Direction);
}

/** Its course in eighths of a circle, clockwise from north. On a diagonal, bends alternate and the course stays. */
export function courseOf(step: Passage): number {
  const bend = (headingOut(step) - headingIn(step)) & 3;
  return (2 * headingIn(step) + (bend === 3 ? -1 : bend)) & 7;
}

/** By how many eighths of a circle the course changes. */
export function turnsBetween(before: Passage, after: Passage): number {
  const change = (courseOf(after) - courseOf(before)) & 7;
  return Math.min(change, 8 - change);
}

export function turnsBack(front: Passage, route: readonly Passage[]): boolean {
  return headingIn(route[0]) !== headingIn(front);
}

/** Continues a path with a route that begins on its last ground. Turning back crosses that ground twice. */
export function joined(path: readonly Passage[], route: readonly Passage[]): Passage[] {
  return turnsBack(path[path.length - 1], route) ? [...path, ...route] : [...path.slice(0, -1), ...route];
}
