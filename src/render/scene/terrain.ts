// The view's copy of the whole map's terrain, and the shape that its squares show.

import { cornerHeight, FLAT, SLOPE_COUNT, type Slope } from '../../base/slope.ts';
import {
  heightOf,
  landSlopeOf,
  SCENE_CHUNK,
  SQUARES_PER_CHUNK,
  SURFACE,
  surfaceOf,
  waterLevelOf,
  type Square,
} from '../../worker/protocol.ts';
import { clamp } from '../projection.ts';

const CORNERS = Uint8Array.from({ length: SLOPE_COUNT * 4 }, (_, at) => cornerHeight(at >> 2, at & 3));

/** Like `cornerHeight`, from a table. */
export function cornerOf(slope: Slope, corner: number): number {
  return CORNERS[slope * 4 + (corner & 3)];
}

/** How far a slope has risen at a point of its tile, from (0, 0) in the north-west to (1, 1). */
export function riseAt(slope: Slope, x: number, y: number): number {
  const north = cornerOf(slope, 0) * (1 - x) + cornerOf(slope, 1) * x;
  const south = cornerOf(slope, 3) * (1 - x) + cornerOf(slope, 2) * x;
  return north * (1 - y) + south * y;
}

export function isWater(square: Square): boolean {
  return surfaceOf(square) === SURFACE.water;
}

export function shownHeight(square: Square): number {
  return isWater(square) ? waterLevelOf(square) : heightOf(square);
}

export function shownSlope(square: Square): Slope {
  return isWater(square) ? FLAT : landSlopeOf(square);
}

export function middleHeight(square: Square): number {
  return shownHeight(square) + riseAt(shownSlope(square), 0.5, 0.5);
}

/** 'all' shows every tunnel and nothing else; a number cuts away all that lies above that height. */
export type Depth = 'off' | 'all' | number;

/** How far under the lowest land the underground view looks for tunnels. */
const DEEPEST_TUNNEL = 8;

export class Terrain {
  depth: Depth = 'off';
  readonly width: number;
  readonly height: number;
  readonly chunksWide: number;
  readonly chunksHigh: number;
  /** The range of the heights shown, over the whole map and by chunk. */
  lowest = 0;
  highest = 0;
  readonly chunkLowest: Int16Array;
  readonly chunkHighest: Int16Array;
  private readonly known: Uint8Array;
  private isEmpty = true;
  /** Chunk after chunk. */
  private readonly squares: Int32Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.chunksWide = Math.ceil(width / SCENE_CHUNK);
    this.chunksHigh = Math.ceil(height / SCENE_CHUNK);
    const chunks = this.chunksWide * this.chunksHigh;
    this.squares = new Int32Array(chunks * SQUARES_PER_CHUNK);
    this.chunkLowest = new Int16Array(chunks);
    this.chunkHighest = new Int16Array(chunks);
    this.known = new Uint8Array(chunks);
  }

  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  /** Off the map, that of the nearest square. */
  chunkAt(x: number, y: number): number {
    return (clamp(y, 0, this.height - 1) >> 4) * this.chunksWide + (clamp(x, 0, this.width - 1) >> 4);
  }

  leftOf(chunk: number): number {
    return (chunk % this.chunksWide) * SCENE_CHUNK;
  }

  topOf(chunk: number): number {
    return Math.floor(chunk / this.chunksWide) * SCENE_CHUNK;
  }

  has(chunk: number): boolean {
    return this.known[chunk] === 1;
  }

  /** Off the map, the nearest square. */
  at(x: number, y: number): Square {
    const column = clamp(x, 0, this.width - 1);
    const row = clamp(y, 0, this.height - 1);
    const chunk = (row >> 4) * this.chunksWide + (column >> 4);
    return this.squares[chunk * SQUARES_PER_CHUNK + (row & 15) * SCENE_CHUNK + (column & 15)];
  }

  setChunk(chunk: number, squares: Int32Array): void {
    this.squares.set(squares, chunk * SQUARES_PER_CHUNK);
    this.known[chunk] = 1;
    const columns = Math.min(SCENE_CHUNK, this.width - this.leftOf(chunk));
    const rows = Math.min(SCENE_CHUNK, this.height - this.topOf(chunk));
    let lowest = shownHeight(squares[0]);
    let highest = lowest;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const height = shownHeight(squares[row * SCENE_CHUNK + column]);
        if (height < lowest) lowest = height;
        if (height > highest) highest = height;
      }
    }
    // A corner may lie two levels above its square's height.
    highest += 2;
    this.chunkLowest[chunk] = lowest;
    this.chunkHighest[chunk] = highest;
    this.lowest = this.isEmpty ? lowest : Math.min(this.lowest, lowest);
    this.highest = this.isEmpty ? highest : Math.max(this.highest, highest);
    this.isEmpty = false;
  }

  /** The lowest height at which something under the surface may be seen. */
  get deepest(): number {
    if (this.depth === 'off') return Infinity;
    return this.depth === 'all' ? this.lowest - DEEPEST_TUNNEL : this.depth;
  }

  /** The height down to which the map's edge is drawn. */
  get floor(): number {
    return Math.min(this.lowest, this.deepest) - 2;
  }
}
