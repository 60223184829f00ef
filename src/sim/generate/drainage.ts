// Works out on a coarse grid where rain runs: every node gets a way down to the sea or a lake.

import { MinHeap } from '../../base/heap.ts';
import type { Random } from '../../base/random.ts';
import type { Lake } from './lakes.ts';
import { fractalNoise } from './noise.ts';
import type { Raster } from './raster.ts';
import { SHORE } from './relief.ts';

export const OUTLET = -1;
const UNREACHED = -2;
/** A step of height outweighs any distance. */
const LEVEL_COST = 1_000_000;
const AROUND_X = [0, 1, 0, -1, 1, 1, -1, -1];
const AROUND_Y = [-1, 0, 1, 0, -1, 1, 1, -1];

export interface Drainage {
  /** Per node: the node that it drains into, or OUTLET. */
  downstream: Int32Array;
  /** Per node: its whole height once hollows are filled to their brim. It never rises downstream. */
  level: Int8Array;
  /** Per node: how many nodes drain through it. */
  catchment: Int32Array;
  /** Every node comes after the one that it drains into. */
  order: number[];
}

/** Floods the land from its outlets upwards, by level and then by a distance that wanders. */
export function drain(coarse: Raster, lakes: readonly Lake[], random: Random): Drainage {
  const { columns, rows, stride, values } = coarse;
  const downstream = new Int32Array(values.length).fill(UNREACHED);
  const level = Int8Array.from(values, Math.floor);
  const distance = new Float64Array(values.length);
  const hardness = fractalNoise(random, 8 * stride, 1);
  const order: number[] = [];
  const open = new MinHeap();
  for (const outlet of outletsOf(coarse, lakes)) {
    downstream[outlet] = OUTLET;
    open.push(level[outlet] * LEVEL_COST, outlet);
  }
  while (open.size > 0) {
    const node = open.pop();
    order.push(node);
    for (let side = 0; side < AROUND_X.length; side++) {
      const column = (node % columns) + AROUND_X[side];
      const row = Math.floor(node / columns) + AROUND_Y[side];
      const next = row * columns + column;
      if (column < 0 || row < 0 || column >= columns || row >= rows) continue;
      if (downstream[next] !== UNREACHED) continue;
      const hard = 1 + hardness(column * stride, row * stride);
      const atEdge = column === 0 || row === 0 || column >= columns - 2 || row >= rows - 2;
      downstream[next] = node;
      level[next] = Math.max(level[next], level[node]);
      distance[next] =
        distance[node] +
        (side < 4 ? 1 : Math.SQRT2) * (hard * hard * hard + random.fraction()) +
        (atEdge ? 20 : 0);
      open.push(level[next] * LEVEL_COST + distance[next], next);
    }
  }
  const catchment = new Int32Array(values.length).fill(1);
  for (let index = order.length - 1; index >= 0; index--) {
    const node = order[index];
    if (downstream[node] !== OUTLET) catchment[downstream[node]] += catchment[node];
  }
  return { downstream, level, catchment, order };
}

/** Without any sea, the rain leaves by the lowest point of the map's edge. */
function outletsOf({ columns, rows, stride, values }: Raster, lakes: readonly Lake[]): number[] {
  const outlets: number[] = [];
  let lowestEdge = 0;
  values.forEach((height, node) => {
    if (height < SHORE - 0.3) outlets.push(node);
    const atEdge = node < columns || node >= (rows - 1) * columns || (node + 1) % columns <= 1;
    if (atEdge && height < values[lowestEdge]) lowestEdge = node;
  });
  if (outlets.length === 0) outlets.push(lowestEdge);
  const lakeNodes = lakes.map(({ x, y }) => (y / stride) * columns + x / stride);
  return [...new Set([...outlets, ...lakeNodes])];
}
