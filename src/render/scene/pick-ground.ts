// Finds the ground that is seen at a position on the plane.

import type { Point } from '../../base/direction.ts';
import type { Place } from '../../worker/protocol.ts';
import { turnSquare, type Projection } from '../projection.ts';
import type { Footing, Scene } from './scene.ts';
import { cornerOf } from './terrain.ts';

/** How far above the highest land a deck is looked for. */
const DECK_CLEARANCE = 8;

/** Tunnels that are shown come before the land, which they are drawn over. */
export function pickGround(scene: Scene, projection: Projection, position: Point): Required<Place> | null {
  const tunnel = scene.terrain.depth === 'off' ? null : pickAmong(scene, projection, position, true);
  return tunnel ?? pickAmong(scene, projection, position, false);
}

/** Walks the column of squares under the position from the nearest to the farthest. A wall counts as its top. */
function pickAmong(
  scene: Scene,
  projection: Projection,
  position: Point,
  isBelow: boolean,
): Required<Place> | null {
  const { terrain } = scene;
  const rowAt = (z: number): number => {
    const view = projection.toView(position, z);
    return Math.floor(view.x + view.y);
  };
  const across = (2 * position.x) / projection.tileSize;
  for (
    let row = rowAt(terrain.highest + DECK_CLEARANCE);
    row >= rowAt(Math.min(terrain.lowest, terrain.deepest - 2)) - 1;
    row--
  ) {
    const u = Math.round((row + across) / 2);
    const v = row - u;
    const { x, y } = turnSquare(u, v, -projection.rotation);
    if (!terrain.contains(x, y) || !terrain.has(terrain.chunkAt(x, y))) continue;
    const next = turnSquare(across > u - v ? u + 1 : u, across > u - v ? v : v + 1, -projection.rotation);
    for (const footing of scene.footingsAt(x, y).toReversed()) {
      if (Boolean(footing.isBelow) !== isBelow) continue;
      const { far, near } = outlineAt(projection, footing, row, across - (u - v));
      const hasWall = footing.tier === 0 && !isBelow && terrain.contains(next.x, next.y);
      if (position.y >= far && (hasWall || position.y <= near)) return { x, y, z: footing.groundZ };
    }
  }
  return null;
}

/** From 0 in the north-west, clockwise. */
export function nearestCorner(scene: Scene, projection: Projection, place: Place, position: Point): number {
  const { z, slope } = scene.footingOf(place);
  const distances = [0, 1, 2, 3].map((corner) => {
    const [east, south] = [Number(corner === 1 || corner === 2), corner >> 1];
    const { x, y } = projection.fromWorld(place.x + east, place.y + south, z + cornerOf(slope, corner));
    // Tiles are seen half as high as wide.
    return Math.hypot(x - position.x, 2 * (y - position.y));
  });
  return distances.indexOf(Math.min(...distances));
}

/** The plane's y at a footing's far and near edges, `offset` being from -1 at its left corner to 1 at its right. */
function outlineAt(
  { tileSize, levelPx, rotation }: Projection,
  { z, slope }: Footing,
  row: number,
  offset: number,
): { far: number; near: number } {
  const cornerY = (corner: number, rowsNearer: number): number =>
    ((row + rowsNearer) * tileSize) / 4 - (z + cornerOf(slope, corner - rotation)) * levelPx;
  const share = Math.abs(offset);
  const side = cornerY(offset > 0 ? 1 : 3, 1) * share;
  return { far: side + cornerY(0, 0) * (1 - share), near: side + cornerY(2, 2) * (1 - share) };
}
