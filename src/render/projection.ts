// The isometric projection. World coordinates are turned into view coordinates, and those laid onto the plane,
// which is measured in the pakset's pixels. Square (x, y) covers the points from x to x + 1 and y to y + 1.

import type { Point } from '../base/direction.ts';
import type { Catalog } from '../pak/types/index.ts';

/** Paksets state heights and offsets in the pixels of a tile this wide. */
export const NOMINAL_TILE_PX = 64;
const DEFAULT_TILE_HEIGHT = 16;

export interface Rectangle {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Turns clockwise about the origin, so that north becomes east. */
export function turnPoint(x: number, y: number, quarters: number): Point {
  switch (quarters & 3) {
    case 0:
      return { x, y };
    case 1:
      return { x: 0 - y, y: x };
    case 2:
      return { x: 0 - x, y: 0 - y };
    default:
      return { x: y, y: 0 - x };
  }
}

export function turnSquare(x: number, y: number, quarters: number): Point {
  const centre = turnPoint(x + 0.5, y + 0.5, quarters);
  return { x: centre.x - 0.5, y: centre.y - 0.5 };
}

export function boundsOf(points: Point[]): Rectangle {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export function grown({ left, top, right, bottom }: Rectangle, by: number): Rectangle {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function encloses(outer: Rectangle, inner: Rectangle): boolean {
  const across = outer.left <= inner.left && inner.right <= outer.right;
  return across && outer.top <= inner.top && inner.bottom <= outer.bottom;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export class Projection {
  readonly tileSize: number;
  /** How far one height level lifts a picture. */
  readonly levelPx: number;
  readonly rotation: number;

  constructor(tileSize: number, levelPx: number, rotation: number) {
    this.tileSize = tileSize;
    this.levelPx = levelPx;
    this.rotation = rotation & 3;
  }

  static of({ tileSize, settings }: Catalog, rotation = 0): Projection {
    const tileHeight = Number.parseInt(settings.tile_height, 10);
    const nominal = tileHeight > 0 ? tileHeight : DEFAULT_TILE_HEIGHT;
    return new Projection(tileSize, (nominal * tileSize) / NOMINAL_TILE_PX, rotation);
  }

  turnedTo(rotation: number): Projection {
    return new Projection(this.tileSize, this.levelPx, rotation);
  }

  /** Where a point given in view coordinates lies on the plane. */
  fromView(u: number, v: number, z: number): Point {
    return { x: ((u - v) * this.tileSize) / 2, y: ((u + v) * this.tileSize) / 4 - z * this.levelPx };
  }

  fromWorld(x: number, y: number, z: number): Point {
    const view = turnPoint(x, y, this.rotation);
    return this.fromView(view.x, view.y, z);
  }

  /** The top left corner of the tile-sized cell in which a view square's pictures are placed. */
  cellOf(u: number, v: number, z: number): Point {
    const { x, y } = this.fromView(u, v, z);
    return { x: x - this.tileSize / 2, y: y - this.tileSize / 2 };
  }

  /** The point at height `z` that is seen at a position on the plane, in view coordinates. */
  toView({ x, y }: Point, z: number): Point {
    const difference = (2 * x) / this.tileSize;
    const sum = (4 * (y + z * this.levelPx)) / this.tileSize;
    return { x: (sum + difference) / 2, y: (sum - difference) / 2 };
  }

  toWorld(position: Point, z: number): Point {
    const view = this.toView(position, z);
    return turnPoint(view.x, view.y, -this.rotation);
  }
}
