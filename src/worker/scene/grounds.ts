// Where chunks and grounds lie, for all that describes the scene.

import type { Point } from '../../base/direction.ts';
import type { GroundId } from '../../sim/world/ids.ts';
import { CHUNK_SIZE, type WorldMap } from '../../sim/world/map.ts';
import type { SceneArea } from './types.ts';

export function areaOfChunk(map: WorldMap, chunk: number): SceneArea {
  const left = (chunk % map.chunksWide) * CHUNK_SIZE;
  const top = Math.floor(chunk / map.chunksWide) * CHUNK_SIZE;
  const right = Math.min(map.width, left + CHUNK_SIZE) - 1;
  return { left, top, right, bottom: Math.min(map.height, top + CHUNK_SIZE) - 1 };
}

export function isWithin(area: SceneArea, { x, y }: Point, margin = 0): boolean {
  return (
    x + margin >= area.left && x - margin <= area.right && y + margin >= area.top && y - margin <= area.bottom
  );
}

/** 0 for the surface, counting up through the decks above it; -1 below it. */
export function tierOf(map: WorldMap, ground: GroundId): number {
  if (map.isSurface(ground)) return 0;
  const { height } = map.grounds;
  const square = map.squareOf(ground);
  const above = map.stackedOn(square).filter((other) => height[other] > height[square]);
  return above.includes(ground) ? above.indexOf(ground) + 1 : -1;
}
