// Shapes the blocks overlay: the track that each train holds, and a bar across the track at each signal.

import { bitOf, DIRECTIONS, DX, DY, type Direction, type Point } from '../../base/direction.ts';
import { THING, THING_FLAG, type Thing } from '../../worker/protocol.ts';
import type { Projection } from '../projection.ts';
import { isPortalOpen, showsThing } from '../scene/depth.ts';
import type { Scene } from '../scene/scene.ts';
import { riseAt } from '../scene/terrain.ts';
import type { Shapes } from './shapes.ts';

const INK = 0x101820;
const WHITE = 0xffffff;
/** Trains bought one after another get different ones. */
const TINTS = [0xff5a4f, 0x3fb6ff, 0xffc933, 0xd06bff, 0x2fe0b0, 0xff8f2e, 0xff7ac2];
/** In tiles, to either side of the track's middle. */
const BAND = 0.2;
const BAR = 0.34;

export function addBlocks(shapes: Shapes, { active, terrain }: Scene, projection: Projection): void {
  const shown = (kind: number): Thing[] =>
    active.filter((thing) => thing.kind === kind && showsThing(terrain, thing));
  const sidesOf = ({ directions }: Thing): Direction[] =>
    DIRECTIONS.filter((side) => directions & bitOf(side));
  /** On a side of the tile, clockwise from its middle. */
  const onSide = ({ x, y, z, slope }: Thing, side: Direction, offset: number): Point => {
    const [east, south] = [0.5 + DX[side] / 2 - DY[side] * offset, 0.5 + DY[side] / 2 + DX[side] * offset];
    return projection.fromWorld(x + east, y + south, z + riseAt(slope, east, south));
  };

  for (const held of shown(THING.reservation)) {
    const corners = sidesOf(held).flatMap((side) => [onSide(held, side, -BAND), onSide(held, side, BAND)]);
    const isInHill = held.flags & THING_FLAG.inPortal && !isPortalOpen(terrain.depth, held.z);
    if (corners.length !== 4 || isInHill) continue;
    const tint = TINTS[held.data % TINTS.length];
    // The train itself stays clear to see.
    shapes.use(tint, held.type === 1 ? 0.12 : 0.4);
    shapes.fill(corners);
    shapes.use(tint, 1);
    shapes.line(corners[1], corners[2], 1.5);
    shapes.line(corners[3], corners[0], 1.5);
  }
  for (const end of shown(THING.blockEnd)) {
    for (const side of sidesOf(end)) {
      const [from, to] = [onSide(end, side, -BAR), onSide(end, side, BAR)];
      shapes.use(INK, 0.7);
      shapes.line(from, to, 5.5);
      shapes.use(WHITE, 1);
      shapes.line(from, to, 2.5);
    }
  }
}
