// The rows and rectangles of squares that a stroke marks out.

import type { Point } from '../../../base/direction.ts';
import type { Place } from '../../../worker/protocol.ts';

interface Ends {
  from: Place;
  to: Place;
}

export function isOneSquare({ from, to }: Ends): boolean {
  return from.x === to.x && from.y === to.y;
}

export function squareOf({ x, y }: Place): Point {
  return { x, y };
}

/** The end of the straight row that comes closest to the pointer. */
export function endOfRow({ from, to }: Ends): Place {
  if (from.x === to.x || from.y === to.y) return to;
  return Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
}

/** Of the rectangle between two squares, which may be a row. */
export function squaresBetween(from: Point, to: Point): Point[] {
  const squares: Point[] = [];
  for (let y = Math.min(from.y, to.y); y <= Math.max(from.y, to.y); y++) {
    for (let x = Math.min(from.x, to.x); x <= Math.max(from.x, to.x); x++) squares.push({ x, y });
  }
  return squares;
}

/** "12 × 5 tiles" */
export function sizeOf({ from, to }: Ends): string {
  return `${Math.abs(to.x - from.x) + 1} × ${Math.abs(to.y - from.y) + 1} tiles`;
}
