/**
 * The one camera and the one sun. Models are measured in units, 16 to a tile (a vehicle's `length` unit),
 * from the tile's centre: x east, y south, z up.
 */
export type Point = readonly [x: number, y: number, z: number];

export const CELL_PX = 128;
export const TILE = 16;
export const HALF_TILE = TILE / 2;
export const PX_ACROSS = 4;
export const PX_DOWN = 2;
export const PX_UP = 5;
/** One height level: `tile_height = 8` is 16 pixels at this size. */
export const LEVEL = 16 / PX_UP;
export const CENTRE_X = 64;
export const CENTRE_Y = 96;

export function normalised([x, y, z]: Point): Point {
  const length = Math.hypot(x, y, z) || 1;
  return [x / length, y / length, z / length];
}

export const TO_VIEWER = normalised([1, 1, (2 * PX_DOWN) / PX_UP]);
/** From the south, as in other paksets: left-hand walls are lit and shadows fall to the right. */
export const TO_SUN = normalised([-0.27, 0.62, 0.74]);

/** Where a point lands in its tile's cell, in pixels. */
export function project(x: number, y: number, z: number): [number, number] {
  return [CENTRE_X + PX_ACROSS * (x - y), CENTRE_Y + PX_DOWN * (x + y) - PX_UP * z];
}

/** The point at height `z` that is seen at a position in the cell. */
export function unproject(px: number, py: number, z: number): [number, number] {
  const difference = (px - CENTRE_X) / PX_ACROSS;
  const sum = (py - CENTRE_Y + PX_UP * z) / PX_DOWN;
  return [(sum + difference) / 2, (sum - difference) / 2];
}

/** Turns about the vertical; 90 degrees takes south to east, as building layout 1 does. */
export function turned([x, y, z]: Point, degrees: number): Point {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return [x * cos + y * sin, y * cos - x * sin, z];
}
