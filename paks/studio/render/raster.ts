/** Finds the highest triangle along each of a bundle of parallel rays: the camera's, or a light's. */
import type { Model } from './model.ts';

/** Map position as a linear function of x, y and z. */
export interface Projection {
  across: readonly [number, number, number];
  down: readonly [number, number, number];
}

export function flatten(models: Model[]): Float64Array {
  const triangles = models.flatMap((model) => model.triangles);
  const points = new Float64Array(triangles.length * 9);
  triangles.forEach(({ corners }, i) => corners.forEach((corner, k) => points.set(corner, i * 9 + k * 3)));
  return points;
}

/** Of two faces in one plane the later shows, so that details can be laid on walls. */
const TIE = 1e-4;

export class HeightMap {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly heights: Float32Array;
  /** The triangle's index plus one, or zero. */
  readonly hits: Uint32Array;
  private readonly projection: Projection;

  constructor(points: Float64Array, projection: Projection) {
    this.projection = projection;
    const { across, down } = projection;
    const flat = new Float64Array(points.length);
    let [left, top, right, bottom] = [0, 0, 0, 0];
    for (let i = 0; i < points.length; i += 3) {
      flat[i] = across[0] * points[i] + across[1] * points[i + 1] + across[2] * points[i + 2];
      flat[i + 1] = down[0] * points[i] + down[1] * points[i + 1] + down[2] * points[i + 2];
      flat[i + 2] = points[i + 2];
      left = Math.min(left, flat[i]);
      right = Math.max(right, flat[i]);
      top = Math.min(top, flat[i + 1]);
      bottom = Math.max(bottom, flat[i + 1]);
    }
    this.left = Math.floor(left);
    this.top = Math.floor(top);
    this.width = Math.ceil(right) - this.left + 1;
    this.height = Math.ceil(bottom) - this.top + 1;
    this.heights = new Float32Array(this.width * this.height).fill(-Infinity);
    this.hits = new Uint32Array(this.width * this.height);
    for (let i = 0; i < flat.length; i += 9) this.fill(flat, i);
  }

  /** The index of a map position, or -1 outside the map. */
  indexOf(across: number, down: number): number {
    const column = Math.floor(across) - this.left;
    const row = Math.floor(down) - this.top;
    return column < 0 || row < 0 || column >= this.width || row >= this.height
      ? -1
      : row * this.width + column;
  }

  /** Whether the ray through a point reaches it. */
  reaches(x: number, y: number, z: number): boolean {
    const { across, down } = this.projection;
    const index = this.indexOf(
      across[0] * x + across[1] * y + across[2] * z,
      down[0] * x + down[1] * y + down[2] * z,
    );
    return index < 0 || this.heights[index] <= z;
  }

  private fill(flat: Float64Array, at: number): void {
    const x0 = flat[at] - this.left - 0.5;
    const y0 = flat[at + 1] - this.top - 0.5;
    const x1 = flat[at + 3] - flat[at];
    const y1 = flat[at + 4] - flat[at + 1];
    const x2 = flat[at + 6] - flat[at];
    const y2 = flat[at + 7] - flat[at + 1];
    const area = x1 * y2 - x2 * y1;
    if (Math.abs(area) < 1e-7) return;
    const z0 = flat[at + 2];
    const z1 = flat[at + 5] - z0;
    const z2 = flat[at + 8] - z0;
    const firstColumn = Math.ceil(x0 + Math.min(0, x1, x2));
    const lastColumn = x0 + Math.max(0, x1, x2);
    const lastRow = y0 + Math.max(0, y1, y2);
    const { heights, hits, width } = this;
    const inverse = 1 / area;
    for (let row = Math.ceil(y0 + Math.min(0, y1, y2)); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const b = ((column - x0) * y2 - (row - y0) * x2) * inverse;
        const c = ((row - y0) * x1 - (column - x0) * y1) * inverse;
        if (b < -1e-9 || c < -1e-9 || b + c > 1 + 1e-9) continue;
        const z = z0 + b * z1 + c * z2;
        const index = row * width + column;
        if (z < heights[index] - TIE) continue;
        heights[index] = z;
        hits[index] = at / 9 + 1;
      }
    }
  }
}
