// A field sampled at even distances: every corner for the world itself, far fewer for its plan and preview.

import type { Point } from '../../base/direction.ts';
import { clamp, mix, type Field } from './noise.ts';

/** A quicker stand-in for a smooth field that is about to be read on every square. */
export function tabulate(
  field: Field,
  size: { width: number; height: number },
  stride: number,
  onRow?: (fraction: number) => void,
): Field {
  const raster = new Raster(size.width, size.height, stride).fill(field, onRow);
  return (x, y) => raster.at(x, y);
}

export class Raster {
  readonly columns: number;
  readonly rows: number;
  /** Tiles from one sample to the next. */
  readonly stride: number;
  readonly values: Float32Array;

  /** The samples reach from 0 to at least `width` and `height`. */
  constructor(width: number, height: number, stride: number) {
    this.columns = Math.ceil(width / stride) + 1;
    this.rows = Math.ceil(height / stride) + 1;
    this.stride = stride;
    this.values = new Float32Array(this.columns * this.rows);
  }

  fill(field: Field, onRow?: (fraction: number) => void): this {
    const { columns, rows, stride, values } = this;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        values[row * columns + column] = field(column * stride, row * stride);
      }
      onRow?.(row / rows);
    }
    return this;
  }

  pointOf(index: number): Point {
    return { x: (index % this.columns) * this.stride, y: Math.floor(index / this.columns) * this.stride };
  }

  /** Interpolates between the four samples around a point. */
  at(x: number, y: number): number {
    const { columns, values } = this;
    const u = clamp(x / this.stride, 0, columns - 1);
    const v = clamp(y / this.stride, 0, this.rows - 1);
    const column = Math.min(Math.floor(u), columns - 2);
    const row = Math.min(Math.floor(v), this.rows - 2);
    const index = row * columns + column;
    const north = mix(values[index], values[index + 1], u - column);
    const south = mix(values[index + columns], values[index + columns + 1], u - column);
    return mix(north, south, v - row);
  }

  /** Replaces each sample within a circle. */
  stamp(
    centre: Point,
    radius: number,
    change: (value: number, distance: number, x: number, y: number) => number,
  ): void {
    const { columns, stride, values } = this;
    const left = Math.max(0, Math.ceil((centre.x - radius) / stride));
    const right = Math.min(columns - 1, Math.floor((centre.x + radius) / stride));
    const top = Math.max(0, Math.ceil((centre.y - radius) / stride));
    const bottom = Math.min(this.rows - 1, Math.floor((centre.y + radius) / stride));
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const dx = column * stride - centre.x;
        const dy = row * stride - centre.y;
        const distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > radius) continue;
        const index = row * columns + column;
        values[index] = change(values[index], distance, column * stride, row * stride);
      }
    }
  }
}
