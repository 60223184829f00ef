// A tile's slope: its four corner heights (0 to 2) as one base-3 number, in Simutrans's encoding.

import { DIRECTIONS, type Direction } from './direction.ts';

/** southWest + 3 × southEast + 9 × northEast + 27 × northWest. */
export type Slope = number;
export const FLAT = 0;
export const SLOPE_COUNT = 81;

export function slopeOf(northWest: number, northEast: number, southEast: number, southWest: number): Slope {
  return southWest + 3 * southEast + 9 * northEast + 27 * northWest;
}

/** Corners run clockwise: 0 north-west, 1 north-east, 2 south-east, 3 south-west. */
const CORNER_WEIGHTS = [27, 9, 3, 1];

export function cornerHeight(slope: Slope, corner: number): number {
  return Math.floor(slope / CORNER_WEIGHTS[corner & 3]) % 3;
}

export function highestCorner(slope: Slope): number {
  return Math.max(...[0, 1, 2, 3].map((corner) => cornerHeight(slope, corner)));
}

/** Turns clockwise, so that the north-west corner becomes the north-east one. */
export function turnSlope(slope: Slope, quarters: number): Slope {
  const from = (corner: number): number => cornerHeight(slope, corner - quarters);
  return slopeOf(from(0), from(1), from(2), from(3));
}

/** The straight slope that climbs by `rise` towards a direction. */
export function rampTowards(direction: Direction, rise: number): Slope {
  return rise * (CORNER_WEIGHTS[direction] + CORNER_WEIGHTS[(direction + 1) & 3]);
}

const EDGE_HEIGHTS = new Int8Array(SLOPE_COUNT * 4).fill(-1);
for (const direction of DIRECTIONS) {
  EDGE_HEIGHTS[FLAT * 4 + direction] = 0;
  for (const rise of [1, 2]) {
    EDGE_HEIGHTS[rampTowards(direction, rise) * 4 + direction] = rise;
    EDGE_HEIGHTS[rampTowards(direction, rise) * 4 + (direction ^ 2)] = 0;
  }
}

/** How high above the tile's base a way leaves on one side, or -1 where the slope carries no such way. */
export function edgeHeight(slope: Slope, side: Direction): number {
  return EDGE_HEIGHTS[slope * 4 + side];
}

/** How far a way climbs while it crosses the tile in a direction; negative downhill. */
export function riseAlong(slope: Slope, heading: Direction): number {
  return EDGE_HEIGHTS[slope * 4 + heading] - EDGE_HEIGHTS[slope * 4 + (heading ^ 2)];
}
