// Points on a tile's way, and the arrows that tell whom a sign or signal is for.

import {
  bitOf,
  DIRECTIONS,
  DX,
  DY,
  type Direction,
  type DirectionBits,
  type Point,
} from '../../base/direction.ts';
import type { Thing } from '../../worker/protocol.ts';
import type { Projection } from '../projection.ts';
import { riseAt } from '../scene/terrain.ts';
import type { Shapes } from './shapes.ts';

type Site = Pick<Thing, 'x' | 'y' | 'z' | 'slope'>;

const INK = 0x101820;
const WHITE = 0xffffff;

export function sidesOf(directions: DirectionBits): Direction[] {
  return DIRECTIONS.filter((side) => directions & bitOf(side));
}

/** In tiles: `ahead` from the middle towards a side, and `across` to the right of that. */
export function towardsSide(
  projection: Projection,
  { x, y, z, slope }: Site,
  side: Direction,
  across: number,
  ahead = 0.5,
): Point {
  const [east, south] = [
    0.5 + DX[side] * ahead - DY[side] * across,
    0.5 + DY[side] * ahead + DX[side] * across,
  ];
  return projection.fromWorld(x + east, y + south, z + riseAt(slope, east, south));
}

/** White on a dark edge, to be seen on any ground. */
export function strokeBoldly(shapes: Shapes, lines: [Point, Point][]): void {
  shapes.use(INK, 0.7);
  for (const [from, to] of lines) shapes.line(from, to, 5);
  shapes.use(WHITE, 1);
  for (const [from, to] of lines) shapes.line(from, to, 2.25);
}

/** An arrowhead at each side by which the governed traffic leaves. */
export function addArrows(shapes: Shapes, projection: Projection, site: Site, governs: DirectionBits): void {
  for (const side of sidesOf(governs)) {
    const tip = towardsSide(projection, site, side, 0, 0.3);
    strokeBoldly(
      shapes,
      [-0.16, 0.16].map((across) => [towardsSide(projection, site, side, across, 0.07), tip]),
    );
  }
}
