// Collects flat-coloured quads, lines and dots as vertices. Lines and dots keep their size on screen at any zoom.

import type { Point } from '../../base/direction.ts';

/** Its place on the plane; its offset in CSS pixels; its place within the stroke and the stroke's radius; its colour. */
export const FLOATS_PER_VERTEX = 11;
/** Room for a smooth edge, in CSS pixels. */
const FRINGE = 1;
const FILLED = 100;
const CORNER_SIGNS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

export class Shapes {
  readonly vertices: number[] = [];
  private paint = [0, 0, 0, 0];

  /** `colour` is 0xRRGGBB. */
  use(colour: number, opacity: number): void {
    this.paint = [colour >> 16, (colour >> 8) & 255, colour & 255, 255].map((byte) => (byte / 255) * opacity);
  }

  /** Of four corners, clockwise from the top one. */
  fill(corners: Point[]): void {
    for (const { x, y } of corners) this.vertices.push(x, y, 0, 0, 0, 0, FILLED, ...this.paint);
  }

  line(from: Point, to: Point, width: number): void {
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
    const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
    const radius = width / 2;
    for (const [along, side] of CORNER_SIGNS) {
      const { x, y } = along < 0 ? from : to;
      const [out, across] = [(along * radius) / 2, side * (radius + FRINGE)];
      this.vertices.push(
        x,
        y,
        dx * out - dy * across,
        dy * out + dx * across,
        across,
        0,
        radius,
        ...this.paint,
      );
    }
  }

  outline(corners: Point[], width: number): void {
    corners.forEach((corner, index) => this.line(corner, corners[(index + 1) % corners.length], width));
  }

  dot({ x, y }: Point, radius: number): void {
    for (const [right, down] of CORNER_SIGNS) {
      const [dx, dy] = [right * (radius + FRINGE), down * (radius + FRINGE)];
      this.vertices.push(x, y, dx, dy, dx, dy, radius, ...this.paint);
    }
  }
}
