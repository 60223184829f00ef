// Shapes the blocks overlay: the track that each train holds, and at each signal a bar and an arrow.

import { THING, THING_FLAG, type Thing } from '../../worker/protocol.ts';
import type { Projection } from '../projection.ts';
import { isPortalOpen, showsThing } from '../scene/depth.ts';
import type { Scene } from '../scene/scene.ts';
import type { Shapes } from './shapes.ts';
import { addArrows, sidesOf, strokeBoldly, towardsSide } from './way-marks.ts';

/** Trains bought one after another get different ones. */
const TINTS = [0xff5a4f, 0x3fb6ff, 0xffc933, 0xd06bff, 0x2fe0b0, 0xff8f2e, 0xff7ac2];
/** In tiles, to either side of the track's middle. */
const BAND = 0.2;
const BAR = 0.34;

export function addBlocks(shapes: Shapes, { active, terrain }: Scene, projection: Projection): void {
  const shown = (kind: number): Thing[] =>
    active.filter((thing) => thing.kind === kind && showsThing(terrain, thing));

  for (const held of shown(THING.reservation)) {
    const corners = sidesOf(held.directions).flatMap((side) =>
      [-BAND, BAND].map((across) => towardsSide(projection, held, side, across)),
    );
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
    for (const side of sidesOf(end.directions)) {
      strokeBoldly(shapes, [
        [towardsSide(projection, end, side, -BAR), towardsSide(projection, end, side, BAR)],
      ]);
    }
    addArrows(shapes, projection, end, end.directions);
  }
}
