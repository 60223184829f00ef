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
