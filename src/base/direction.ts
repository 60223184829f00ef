// The four directions of the grid, and sets of them as bits. North is -y, east is +x.

export type Direction = 0 | 1 | 2 | 3;
export const NORTH = 0;
export const EAST = 1;
export const SOUTH = 2;
export const WEST = 3;
export const DIRECTIONS: readonly Direction[] = [NORTH, EAST, SOUTH, WEST];

export const DX: readonly number[] = [0, 1, 0, -1];
export const DY: readonly number[] = [-1, 0, 1, 0];

/** North 1, east 2, south 4, west 8: what Simutrans calls a ribi. */
export type DirectionBits = number;
export const NORTH_SOUTH = 5;
export const EAST_WEST = 10;
export const ALL_DIRECTIONS = 15;

export interface Point {
  x: number;
  y: number;
}

export function bitOf(direction: Direction): DirectionBits {
  return 1 << direction;
}

export function opposite(direction: Direction): Direction {
  return (direction ^ 2) as Direction;
}

/** Turns clockwise by a number of quarters, which may be negative. */
export function turn(direction: Direction, quarters: number): Direction {
  return ((direction + quarters) & 3) as Direction;
}

export function turnBits(bits: DirectionBits, quarters: number): DirectionBits {
  const shift = quarters & 3;
  return ((bits << shift) | (bits >> (4 - shift))) & ALL_DIRECTIONS;
}

/** The direction and its opposite. */
export function axisOf(direction: Direction): DirectionBits {
  return direction & 1 ? EAST_WEST : NORTH_SOUTH;
}

export function countBits(bits: DirectionBits): number {
  return (bits & 1) + ((bits >> 1) & 1) + ((bits >> 2) & 1) + ((bits >> 3) & 1);
}

/** The first of north, east, south and west in a set that is not empty. */
export function firstDirection(bits: DirectionBits): Direction {
  return (31 - Math.clz32(bits & -bits)) as Direction;
}

/** True for a through way and for a dead end. */
export function isStraight(bits: DirectionBits): boolean {
  return bits !== 0 && ((bits & NORTH_SOUTH) === 0 || (bits & EAST_WEST) === 0);
}

export function isBend(bits: DirectionBits): boolean {
  return countBits(bits) === 2 && !isStraight(bits);
}

export function manhattan(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}
