// A square of terrain as the view sees it, packed into one integer.

import type { Slope } from '../../base/slope.ts';

export const SCENE_CHUNK = 16;
export const SQUARES_PER_CHUNK = SCENE_CHUNK * SCENE_CHUNK;

export type Square = number;

export const SURFACE = { land: 0, water: 1, foundation: 2, paved: 3 } as const;

/** What stands out on a square from far away. */
export const COVER = {
  bare: 0,
  trees: 1,
  forest: 2,
  field: 3,
  river: 4,
  road: 5,
  track: 6,
  house: 7,
  landmark: 8,
  factory: 9,
  stop: 10,
  portal: 11,
} as const;

export function packSquare(
  height: number,
  waterLevel: number,
  slope: Slope,
  climate: number,
  surface: number,
  cover: number,
): Square {
  return (height << 24) | ((waterLevel & 255) << 16) | (slope << 9) | (climate << 6) | (surface << 4) | cover;
}

/** Of the lowest corner; under water, of the bed. */
export function heightOf(square: Square): number {
  return square >> 24;
}

export function waterLevelOf(square: Square): number {
  return (square << 8) >> 24;
}

export function landSlopeOf(square: Square): Slope {
  return (square >> 9) & 127;
}

export function climateOf(square: Square): number {
  return (square >> 6) & 7;
}

export function surfaceOf(square: Square): number {
  return (square >> 4) & 3;
}

export function coverOf(square: Square): number {
  return square & 15;
}
