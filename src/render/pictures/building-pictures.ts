// Chooses which of a building's tiles to show for one of its squares, seen from any side.

import { bitOf, EAST, NORTH, SOUTH, turnBits, WEST, type Point } from '../../base/direction.ts';
import type { BuildingTileImages, BuildingType } from '../../pak/types/index.ts';
import type { Thing } from '../../worker/protocol.ts';

/** Bits of a layout with 8 or 16 variants. */
const RUNS_EAST = 1;
const ENDS_NEAR = 2;
const ENDS_FAR = 4;
const FACES_NEAR = 8;
const ROLES_WITH_ENDS = new Set(['stop', 'dock', 'flatDock', 'extension']);

export function sizeInLayout(
  { width, height }: BuildingType,
  layout: number,
): { width: number; height: number } {
  return layout & 1 ? { width: height, height: width } : { width, height };
}

/** Where a tile of a footprint lies within it after quarter turns clockwise. */
export function turnWithin(type: BuildingType, layout: number, tile: Point, quarters: number): Point {
  let { x, y } = tile;
  for (let turn = 0; turn < (quarters & 3); turn++)
    [x, y] = [sizeInLayout(type, layout + turn).height - 1 - y, x];
  return { x, y };
}

/** Turning clockwise takes the near end of a north-south quay to the far side, and the near face of an east-west one. */
function turnLayout(layout: number, quarters: number): number {
  if (quarters === 0) return layout;
  const swappedEnds = (layout & ENDS_NEAR ? ENDS_FAR : 0) | (layout & ENDS_FAR ? ENDS_NEAR : 0);
  const next =
    layout & RUNS_EAST ? layout ^ (RUNS_EAST | FACES_NEAR) : RUNS_EAST | swappedEnds | (layout & FACES_NEAR);
  return turnLayout(next, quarters - 1);
}

export function layoutInView(type: BuildingType, thing: Thing, rotation: number): number {
  const turned = (thing.data - rotation) & 3;
  if (!ROLES_WITH_ENDS.has(type.role) || type.layouts <= 4)
    return ((thing.data & ~3) | turned) % type.layouts;
  const goesOn = turnBits(thing.directions, rotation);
  const near = bitOf(SOUTH) | bitOf(EAST);
  const ends = (goesOn & near ? 0 : ENDS_NEAR) | (goesOn & ~near ? 0 : ENDS_FAR);
  if (type.role !== 'stop')
    return (turnLayout(thing.data, rotation) & (ends | RUNS_EAST | FACES_NEAR)) % type.layouts;
  const runsEast = (turned & 1) === 1;
  // Parallel tracks face their platforms towards and away from each other in turn.
  const side = thing.data & 1 ? (thing.y & 1 ? SOUTH : NORTH) : thing.x & 1 ? EAST : WEST;
  return (Number(runsEast) | ends | (turnBits(bitOf(side), rotation) & near ? FACES_NEAR : 0)) % type.layouts;
}

/** An oblong building that was drawn from one side only is mirrored to fit its turned footprint. */
export function buildingTile(
  type: BuildingType,
  thing: Thing,
  rotation: number,
): { seasons: BuildingTileImages[]; isMirrored: boolean } {
  const layout = layoutInView(type, thing, rotation);
  const tile = turnWithin(type, thing.data, { x: thing.offsetX, y: thing.offsetY }, rotation);
  const isMirrored = type.width !== type.height && (layout & 1) !== ((thing.data + rotation) & 1);
  const [x, y] = isMirrored ? [tile.y, tile.x] : [tile.x, tile.y];
  const index = layout * type.width * type.height + y * sizeInLayout(type, layout).width + x;
  return { seasons: type.tiles[index] ?? [], isMirrored };
}
