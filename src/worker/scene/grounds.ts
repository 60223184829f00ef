// Where chunks and grounds lie, for all that describes the scene.

import { DIRECTIONS, NORTH, type Direction, type Point } from '../../base/direction.ts';
import { riseAlong } from '../../base/slope.ts';
import type { GroundId } from '../../sim/world/ids.ts';
import { CHUNK_SIZE, TUNNEL, type WorldMap } from '../../sim/world/map.ts';
import { wayHeight, waySlope } from '../../sim/world/ways.ts';
import { THING_FLAG, thingAt, type SceneArea, type Thing } from './types.ts';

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

/** 0 for the surface, counting up through the decks above it; from -1 down for the tunnels, the lowest first. */
export function tierOf(map: WorldMap, ground: GroundId): number {
  if (map.isSurface(ground)) return 0;
  const { height } = map.grounds;
  const square = map.squareOf(ground);
  const stack = map.stackedOn(square);
  const above = stack.filter((other) => height[other] > height[square]);
  return above.includes(ground) ? above.indexOf(ground) + 1 : -1 - stack.indexOf(ground);
}

export function isPortal(map: WorldMap, ground: GroundId): boolean {
  return map.isSurface(ground) && map.grounds.kind[ground] === TUNNEL;
}

/** The direction in which a portal leads into its hill. */
export function inwardsAt(map: WorldMap, portal: GroundId): Direction {
  return DIRECTIONS.find((heading) => riseAlong(map.grounds.slope[portal], heading) > 0) ?? NORTH;
}

/** A thing that stands where a ground's vehicles drive. */
export function thingOn(map: WorldMap, ground: GroundId, kind: number, type: number, owner: number): Thing {
  const thing = thingAt(kind, type, map.xOf(ground), map.yOf(ground), wayHeight(map, ground));
  thing.tier = tierOf(map, ground);
  thing.slope = waySlope(map, ground);
  thing.owner = owner;
  if (isPortal(map, ground)) thing.flags = THING_FLAG.inPortal;
  return thing;
}
