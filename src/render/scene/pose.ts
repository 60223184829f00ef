// Where a single vehicle stands and which way it points: in its lane, swinging round, or in the air.

import { opposite } from '../../base/direction.ts';
import type { SceneTile } from '../../worker/protocol.ts';
import { clamp, type Projection } from '../projection.ts';
import { spotAt, tileIndexAt, type Spot } from './motion.ts';
import { middleHeight, riseAt, shownHeight, shownSlope, type Terrain } from './terrain.ts';

/** In steps on either side of where it turns back or changes lanes. */
const LONGEST_SWING = 96;
const LANE_CHANGE = 64;
/** In tile widths. */
const CRUISING_HEIGHT = 1.25;
/** An aircraft follows the mean height of the land within this many tiles. */
const SMOOTHED_TILES = 5;

export interface Pose extends Spot {
  /** On the map, in radians clockwise from east. */
  angle: number;
}

function eased(share: number): number {
  const within = clamp(share, 0, 1);
  return within * within * (3 - 2 * within);
}

function angleAt(tiles: SceneTile[], step: number, reach: number): number {
  const [from, to] = [spotAt(tiles, step - reach), spotAt(tiles, step + reach)];
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** The step near `step` at which the way doubles back, within a tile or between two passages of one. */
function turningPoint(tiles: SceneTile[], step: number, reach: number): number | undefined {
  for (let index = tileIndexAt(tiles, step - reach); tiles[index]?.start < step + reach; index++) {
    const { headingIn, headingOut, start, steps } = tiles[index];
    const isWithin = headingOut === opposite(headingIn);
    if (!isWithin && tiles[index + 1]?.headingIn !== opposite(headingOut)) continue;
    const point = start + (isWithin ? steps / 2 : steps);
    if (Math.abs(point - step) < reach) return point;
  }
  return undefined;
}

/** For a vehicle `length` steps long. Where it turns back, it swings round away from the kerb. */
export function poseAt(tiles: SceneTile[], middle: number, length: number, keepsLeft: boolean): Pose {
  const reach = Math.min(length / 2, LONGEST_SWING);
  const point = turningPoint(tiles, middle, reach);
  if (point === undefined) return { ...spotAt(tiles, middle), angle: angleAt(tiles, middle, reach / 2) };
  const past = middle - point;
  const [before, after] = [-reach, reach].map((offset) => angleAt(tiles, point + offset, reach / 2));
  const side = keepsLeft ? 1 : -1;
  const sweep = ((after - before) * side + 4 * Math.PI) % (2 * Math.PI);
  const share = (past + reach) / (2 * reach);
  // It slows along the way as it turns across it, and so stays within its tile.
  const short = (past * past) / (2 * reach) + reach / 2;
  const [from, to] = [spotAt(tiles, point - short), spotAt(tiles, point + short)];
  const between = (axis: keyof Spot): number => from[axis] + (to[axis] - from[axis]) * share;
  return { x: between('x'), y: between('y'), z: between('z'), angle: before + side * sweep * share };
}

/** From 0 in its own lane to 1 in the oncoming one. */
export function offsideAt(tiles: SceneTile[], step: number): number {
  let covered = 0;
  for (const { isOffside, start, steps } of tiles) {
    if (!isOffside) continue;
    covered += Math.max(0, Math.min(start + steps, step + LANE_CHANGE) - Math.max(start, step - LANE_CHANGE));
  }
  return eased(covered / (2 * LANE_CHANGE));
}

/** From 0 on the ground to 1 at cruising height. */
export function altitudeAt(tiles: SceneTile[], step: number): number {
  const { altitudeIn, altitudeOut, start, steps } = tiles[tileIndexAt(tiles, step)];
  return altitudeIn + (altitudeOut - altitudeIn) * clamp((step - start) / steps, 0, 1);
}

export function landHeightAt(terrain: Terrain, { x, y }: Spot): number {
  const square = terrain.at(Math.floor(x), Math.floor(y));
  return shownHeight(square) + riseAt(shownSlope(square), x - Math.floor(x), y - Math.floor(y));
}

/** Depends on the spot alone, so that a change of course makes no jump. */
export function flyingHeight(
  terrain: Terrain,
  { tileSize, levelPx }: Projection,
  spot: Spot,
  altitude: number,
): number {
  if (altitude === 0) return spot.z;
  let [sum, weights] = [0, 0];
  for (let y = Math.ceil(spot.y - 0.5 - SMOOTHED_TILES); y < spot.y - 0.5 + SMOOTHED_TILES; y++) {
    for (let x = Math.ceil(spot.x - 0.5 - SMOOTHED_TILES); x < spot.x - 0.5 + SMOOTHED_TILES; x++) {
      const weight =
        (SMOOTHED_TILES - Math.abs(x + 0.5 - spot.x)) * (SMOOTHED_TILES - Math.abs(y + 0.5 - spot.y));
      sum += weight * middleHeight(terrain.at(x, y));
      weights += weight;
    }
  }
  const land = landHeightAt(terrain, spot);
  const base = land + (sum / weights - land) * eased(2 * altitude);
  return Math.max(land, base + (eased(altitude) * CRUISING_HEIGHT * tileSize) / levelPx);
}
