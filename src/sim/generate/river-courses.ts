// Turns the coarse drainage into winding rivers, tile by tile, and digs their valleys.

import {
  DIRECTIONS,
  DX,
  DY,
  EAST,
  NORTH,
  SOUTH,
  WEST,
  type Direction,
  type Point,
} from '../../base/direction.ts';
import type { Random } from '../../base/random.ts';
import { OUTLET, type Drainage } from './drainage.ts';
import { clamp, fractalNoise } from './noise.ts';
import type { WorldOptions } from './options.ts';
import type { Raster } from './raster.ts';
import { SHORE } from './relief.ts';

export interface RiverTile extends Point {
  /** Where the water leaves it. */
  heading: Direction;
  level: number;
  /** From 0 at a spring towards 1 for a great river. */
  size: number;
}

/** By square. Each tile comes after the one that it flows into. */
export type Rivers = Map<number, RiverTile>;

const SHORTEST_RIVER = 18;
/** Tiles between the points that a river steers by. */
const LONGEST_STEP = 1.5;
/** A river can only fall, and is best bridged, where it runs straight. */
const MOST_BENDS_IN_A_ROW = 4;

type Waypoint = Omit<RiverTile, 'heading'>;

export function planRivers(
  options: WorldOptions,
  coarse: Raster,
  drainage: Drainage,
  random: Random,
): Rivers {
  const rivers: Rivers = new Map();
  if (options.rivers === 0) return rivers;
  const { stride } = coarse;
  const dryness = 1 - options.rivers / 100;
  const springTiles = (450 + 4500 * dryness * dryness * dryness) * Math.max(1, (stride * stride) / 30);
  const springNodes = springTiles / (stride * stride);
  const swayX = fractalNoise(random, 5 * stride, stride > 8 ? 3 : 2, 0.4);
  const swayY = fractalNoise(random, 5 * stride, stride > 8 ? 3 : 2, 0.4);

  for (const nodes of branchesOf(drainage, springNodes)) {
    if (nodes.length * stride < SHORTEST_RIVER) continue;
    const line = smooth(
      nodes.map((node) => ({
        ...coarse.pointOf(node),
        level: drainage.level[node],
        size: 1 - Math.sqrt(Math.min(1, springNodes / drainage.catchment[node])),
      })),
      Math.ceil(stride / LONGEST_STEP),
    );
    line.forEach((point, index) => {
      // The last point stays where it is known to be wet.
      const sway = 0.9 * stride * Math.min(1, (line.length - 1 - index) / 5);
      const x = Math.round(point.x + sway * swayX(point.x, point.y));
      const y = Math.round(point.y + sway * swayY(point.x, point.y));
      point.x = sway > 0 ? clamp(x, 1, options.width - 2) : x > 0 ? x : -2;
      point.y = sway > 0 ? clamp(y, 1, options.height - 2) : y > 0 ? y : -2;
    });
    const course = walk(line, rivers, options);
    if (course.length < SHORTEST_RIVER) continue;
    for (const tile of course.reverse()) rivers.set(tile.y * options.width + tile.x, tile);
  }
  return rivers;
}

/** Each river's nodes from its spring to its outlet; a main stream comes before its tributaries. */
function branchesOf({ downstream, catchment, order }: Drainage, springNodes: number): number[][] {
  const mainSource = new Int32Array(downstream.length).fill(-1);
  for (const node of order) {
    const below = downstream[node];
    if (below === OUTLET || catchment[node] < springNodes / 3) continue;
    if (mainSource[below] < 0 || catchment[node] > catchment[mainSource[below]]) mainSource[below] = node;
  }
  const branches: number[][] = [];
  for (const mouth of order) {
    const below = downstream[mouth];
    if (below === OUTLET || catchment[mouth] < springNodes) continue;
    if (mainSource[below] === mouth && downstream[below] !== OUTLET) continue;
    const nodes: number[] = [];
    for (let node = mouth; node >= 0; node = mainSource[node]) nodes.push(node);
    nodes.reverse();
    // A tributary aims a little way down its main stream, so that the two are sure to meet.
    for (let node = below, more = 5; node !== OUTLET && more > 0; node = downstream[node], more--)
      nodes.push(node);
    branches.push(nodes);
  }
  return branches;
}

/** Rounds a line's corners off and divides each of its segments into parts. */
function smooth(points: Waypoint[], parts: number): Waypoint[] {
  const rounded = points.map((point, index) => {
    const before = points[index - 1];
    const after = points[index + 1];
    if (!before || !after) return point;
    return { ...point, x: (before.x + point.x + after.x) / 3, y: (before.y + point.y + after.y) / 3 };
  });
  const line = [rounded[0]];
  for (let index = 1; index < rounded.length; index++) {
    const { x, y, level, size } = rounded[index - 1];
    const to = rounded[index];
    for (let part = 1; part < parts; part++) {
      line.push({ x: x + ((to.x - x) * part) / parts, y: y + ((to.y - y) * part) / parts, level, size });
    }
    line.push(to);
  }
  return line;
}

/** Follows a line until it meets another river or leaves the map. Loops are cut out. */
function walk(line: Waypoint[], rivers: Rivers, { width, height }: WorldOptions): RiverTile[] {
  const course: RiverTile[] = [];
  const visited = new Map<number, number>();
  let { x, y } = line[0];
  let heading: Direction = NORTH;
  let bends = 0;
  if (rivers.has(y * width + x)) return course;
  for (let index = 1; index < line.length; index++) {
    const target = line[index];
    const { level, size } = line[index - 1];
    const slack = index === line.length - 1 ? 0 : 1;
    while (Math.abs(target.x - x) + Math.abs(target.y - y) > slack) {
      if (x < 0 || y < 0 || x >= width || y >= height) return course;
      const square = y * width + x;
      const earlier = visited.get(square) ?? course.length;
      if (course[earlier]?.x === x && course[earlier].y === y) course.length = earlier;
      visited.set(square, course.length);
      const junction = DIRECTIONS.find((side) => {
        const other = rivers.get(square + DY[side] * width + DX[side]);
        return other?.x === x + DX[side];
      });
      const before: Direction = heading;
      heading = junction ?? steer(heading, target.x - x, target.y - y, bends >= MOST_BENDS_IN_A_ROW);
      bends = heading === before ? 0 : bends + 1;
      course.push({ x, y, heading, level, size });
      if (junction !== undefined) return course;
      x += DX[heading];
      y += DY[heading];
    }
  }
  return course;
}

function steer(heading: Direction, dx: number, dy: number, runStraight: boolean): Direction {
  if (runStraight && dx * DX[heading] + dy * DY[heading] > 0) return heading;
  if (Math.abs(dx) > Math.abs(dy)) return dx > 0 ? EAST : WEST;
  return dy > 0 ? SOUTH : NORTH;
}

const VALLEY_REACH = 3;

/** Gives each river a level floor with banks wide enough for a bridge. */
export function digValleys(heights: Raster, rivers: Rivers): void {
  const spacing = Math.max(2, Math.round(heights.stride));
  const tiles = [...rivers.values()].filter((_, index) => index % spacing === 0);
  for (const tile of tiles) {
    heights.stamp(tile, 4, (height) => (height < SHORE ? height : Math.max(height, tile.level)));
  }
  for (const tile of tiles) {
    const floorWidth = 3.5 + 2 * tile.size;
    const floor = Math.max(SHORE, tile.level) + 0.3;
    heights.stamp(tile, floorWidth * VALLEY_REACH, (height, distance) => {
      const out = distance / floorWidth;
      return Math.min(height, floor + 0.7 * out * out * Math.max(1, out - 1));
    });
  }
}
