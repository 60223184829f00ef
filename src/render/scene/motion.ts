// Where a convoy is at any moment, from the motion that the last snapshot gave it.

import { DX, DY, opposite } from '../../base/direction.ts';
import type { SceneConvoy, SceneTile } from '../../worker/protocol.ts';
import { clamp, type Projection, type Rectangle } from '../projection.ts';
import type { Terrain } from './terrain.ts';

export const STEPS_PER_TILE = 256;
export const STEPS_PER_LENGTH = 16;

/** What a frame shows. */
export interface Moment {
  projection: Projection;
  terrain: Terrain;
  tick: number;
  /** Where vehicles are worth drawing. */
  window: Rectangle;
  /** Device pixels per pixel of the plane. */
  scale: number;
}

export interface Spot {
  x: number;
  y: number;
  z: number;
}

/** In steps along its stretch. Before and after its motion it is taken to keep its speed. */
export function frontAt(convoy: SceneConvoy, tick: number): number {
  const { from, to, startTick, endTick, startSpeed, endSpeed } = convoy;
  if (tick >= endTick) return Math.min(convoy.limit, to + (tick - endTick) * endSpeed);
  if (tick <= startTick) return Math.max(from - STEPS_PER_TILE, from - (startTick - tick) * startSpeed);
  const time = (tick - startTick) / (endTick - startTick);
  const sum = startSpeed + endSpeed;
  const share = sum > 0 ? (time * (2 * startSpeed + (endSpeed - startSpeed) * time)) / sum : time;
  return from + (to - from) * share;
}

/** Beyond the stretch's ends, the tile at that end. */
export function tileIndexAt(tiles: SceneTile[], step: number): number {
  let index = tiles.length - 1;
  while (index > 0 && tiles[index].start > step) index--;
  return index;
}

/** A way runs straight from the middle of one edge of a tile to the middle of another, and on beyond the ends. */
export function spotAt(tiles: SceneTile[], step: number): Spot {
  const { x, y, zIn, zOut, headingIn, headingOut, start, steps } = tiles[tileIndexAt(tiles, step)];
  const share = (step - start) / steps;
  if (headingOut === opposite(headingIn)) {
    // Turning round: in and out again along the same line.
    const depth = ((0.5 - Math.abs(share - 0.5)) * steps) / STEPS_PER_TILE - 0.5;
    return { x: x + 0.5 + DX[headingIn] * depth, y: y + 0.5 + DY[headingIn] * depth, z: zIn };
  }
  return {
    x: x + 0.5 + (DX[headingIn] * (share - 1) + DX[headingOut] * share) / 2,
    y: y + 0.5 + (DY[headingIn] * (share - 1) + DY[headingOut] * share) / 2,
    z: zIn + (zOut - zIn) * clamp(share, 0, 1),
  };
}
