// Which part of the map can show within a rectangle of the plane.

import { SCENE_CHUNK, type SceneArea } from '../../worker/protocol.ts';
import { boundsOf, clamp, overlaps, type Projection, type Rectangle } from '../projection.ts';
import type { Terrain } from './terrain.ts';

/** How far buildings and bridges are expected to reach above the land, in tile widths. */
const TALLEST = 2.5;

export function visibleArea(terrain: Terrain, projection: Projection, window: Rectangle): SceneArea {
  const bottom = window.bottom + TALLEST * projection.tileSize;
  const bounds = boundsOf(
    [window.left, window.right].flatMap((x) => [
      projection.toWorld({ x, y: window.top }, terrain.floor),
      projection.toWorld({ x, y: bottom }, terrain.highest),
    ]),
  );
  // Whole chunks, so that the area seldom changes while panning.
  const start = (at: number, size: number): number => clamp(Math.floor(at), 0, size - 1) & -SCENE_CHUNK;
  return {
    left: start(bounds.left, terrain.width),
    top: start(bounds.top, terrain.height),
    right: start(bounds.right, terrain.width) + SCENE_CHUNK - 1,
    bottom: start(bounds.bottom, terrain.height) + SCENE_CHUNK - 1,
  };
}

export function boundsOfChunk(terrain: Terrain, projection: Projection, chunk: number): Rectangle {
  const { tileSize, levelPx } = projection;
  const [x, y] = [terrain.leftOf(chunk), terrain.topOf(chunk)];
  const middle = projection.fromWorld(x + SCENE_CHUNK / 2, y + SCENE_CHUNK / 2, 0);
  const reach = ((SCENE_CHUNK + 1) * tileSize) / 2;
  const isInside = terrain.contains(x - 1, y - 1) && terrain.contains(x + SCENE_CHUNK, y + SCENE_CHUNK);
  const lowest = isInside && terrain.has(chunk) ? terrain.chunkLowest[chunk] : terrain.floor;
  const highest = terrain.has(chunk) ? terrain.chunkHighest[chunk] : terrain.highest;
  return {
    left: middle.x - reach,
    right: middle.x + reach,
    top: middle.y - reach / 2 - highest * levelPx - TALLEST * tileSize,
    bottom: middle.y + reach / 2 - Math.min(lowest, terrain.deepest - 2) * levelPx,
  };
}

/** The nearest to the rectangle's centre first. */
export function visibleChunks(terrain: Terrain, projection: Projection, window: Rectangle): number[] {
  const area = visibleArea(terrain, projection, window);
  const found: { chunk: number; distance: number }[] = [];
  for (let y = area.top; y <= area.bottom; y += SCENE_CHUNK) {
    for (let x = area.left; x <= area.right; x += SCENE_CHUNK) {
      const chunk = terrain.chunkAt(x, y);
      const bounds = boundsOfChunk(terrain, projection, chunk);
      if (!overlaps(bounds, window)) continue;
      const across = bounds.left + bounds.right - window.left - window.right;
      const down = bounds.top + bounds.bottom - window.top - window.bottom;
      found.push({ chunk, distance: across * across + down * down });
    }
  }
  return found.sort((a, b) => a.distance - b.distance).map(({ chunk }) => chunk);
}
