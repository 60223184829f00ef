// The map's squares and grounds, and which of its chunks have changed.

import { DX, DY, type Direction, type Point } from '../../base/direction.ts';
import { NO_GROUND, type GroundId } from './ids.ts';
import { copyColumns, Table } from './table.ts';

export const MIN_MAP_SIZE = 16;
export const MAX_MAP_SIZE = 4096;
export const CHUNK_SIZE = 16;

export const LAND = 0;
/** Height and slope describe the bed; the surface is at the square's water level. */
export const WATER = 1;
/** Levelled for a building, with walls wherever its neighbours lie lower. */
export const FOUNDATION = 2;
/** A bridge's head if on the surface, otherwise its deck. */
export const BRIDGE = 3;
/** A portal if on the surface. */
export const TUNNEL = 4;
export const ELEVATED = 5;

/** A ground by its coordinates. Without `z` it is the square's surface. */
export interface Place extends Point {
  z?: number;
}

export type GroundColumns = {
  kind: Uint8Array;
  /** Of the lowest corner. */
  height: Int8Array;
  slope: Uint8Array;
  /** Rows of `ways` and `objects`, each the head of a list, and a BuildingId; 0 for none. */
  firstWay: Int32Array;
  firstObject: Int32Array;
  building: Int32Array;
};

export type WayColumns = {
  next: Int32Array;
  /** An index into the catalog's ways. */
  type: Uint16Array;
  /** 1 + an index into MODES, so that a free row reads 0. */
  mode: Uint8Array;
  directions: Uint8Array;
  /** Directions in which one-way signs forbid leaving. */
  barred: Uint8Array;
  owner: Uint8Array;
  flags: Uint8Array;
  speedKmh: Uint16Array;
};

export type ObjectColumns = {
  next: Int32Array;
  /** See tile-objects.ts, which also says what `variant` and `data` hold. */
  kind: Uint8Array;
  /** An index into the catalog's list for that kind. */
  type: Uint16Array;
  owner: Uint8Array;
  variant: Uint8Array;
  /** From the square's centre, in 256ths of a tile. */
  offsetX: Int8Array;
  offsetY: Int8Array;
  data: Int32Array;
};

function groundColumns(rows: number): GroundColumns {
  return {
    kind: new Uint8Array(rows),
    height: new Int8Array(rows),
    slope: new Uint8Array(rows),
    firstWay: new Int32Array(rows),
    firstObject: new Int32Array(rows),
    building: new Int32Array(rows),
  };
}

function wayColumns(rows: number): WayColumns {
  return {
    next: new Int32Array(rows),
    type: new Uint16Array(rows),
    mode: new Uint8Array(rows),
    directions: new Uint8Array(rows),
    barred: new Uint8Array(rows),
    owner: new Uint8Array(rows),
    flags: new Uint8Array(rows),
    speedKmh: new Uint16Array(rows),
  };
}

function objectColumns(rows: number): ObjectColumns {
  return {
    next: new Int32Array(rows),
    kind: new Uint8Array(rows),
    type: new Uint16Array(rows),
    owner: new Uint8Array(rows),
    variant: new Uint8Array(rows),
    offsetX: new Int8Array(rows),
    offsetY: new Int8Array(rows),
    data: new Int32Array(rows),
  };
}

const FIRST_STACKED_CAPACITY = 1024;
const FREE_SLOT = -1;
const NO_GROUNDS: readonly GroundId[] = [];

export class WorldMap {
  readonly width: number;
  readonly height: number;
  readonly squares: number;
  readonly chunksWide: number;

  /** Per square: an index into CLIMATES. */
  readonly climate: Uint8Array;
  /** Per square: the height of the sea or lake that covers or borders it. */
  readonly waterLevel: Int8Array;
  /** Per ground. Replaced when stacked grounds outgrow it: do not keep a column across `addGround`. */
  grounds: GroundColumns;
  readonly ways = new Table(wayColumns);
  readonly objects = new Table(objectColumns);

  /** Chunks that look different since the view last took this set. Not part of the game's state. */
  readonly changedChunks = new Set<number>();
  /** Chunks whose ways or stops changed since traffic last took this set. */
  readonly changedWayChunks = new Set<number>();

  /** The square of ground `squares + index`, or -1 for a free slot. */
  private stackedSquares: number[] = [];
  private readonly stacks = new Map<number, GroundId[]>();

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.squares = width * height;
    this.chunksWide = Math.ceil(width / CHUNK_SIZE);
    this.climate = new Uint8Array(this.squares);
    this.waterLevel = new Int8Array(this.squares);
    this.grounds = groundColumns(this.squares + FIRST_STACKED_CAPACITY);
  }

  /** One past the highest ground ever used. */
  get groundEnd(): number {
    return this.squares + this.stackedSquares.length;
  }

  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  /** NO_GROUND off the map. */
  surfaceAt(x: number, y: number): GroundId {
    return this.contains(x, y) ? y * this.width + x : NO_GROUND;
  }

  isSurface(ground: GroundId): boolean {
    return ground < this.squares;
  }

  /** A square's number is that of its surface. */
  squareOf(ground: GroundId): number {
    return ground < this.squares ? ground : this.stackedSquares[ground - this.squares];
  }

  xOf(ground: GroundId): number {
    return this.squareOf(ground) % this.width;
  }

  yOf(ground: GroundId): number {
    return Math.floor(this.squareOf(ground) / this.width);
  }

  placeOf(ground: GroundId): Required<Place> {
    return { x: this.xOf(ground), y: this.yOf(ground), z: this.grounds.height[ground] };
  }

  groundAt({ x, y, z }: Place): GroundId {
    if (!Number.isInteger(x) || !Number.isInteger(y)) return NO_GROUND;
    const surface = this.surfaceAt(x, y);
    if (surface === NO_GROUND || z === undefined || this.grounds.height[surface] === z) return surface;
    if (this.grounds.kind[surface] === WATER && this.waterLevel[surface] === z) return surface;
    return this.stackedOn(surface).find((ground) => this.grounds.height[ground] === z) ?? NO_GROUND;
  }

  /** The surface of the next square, or NO_GROUND at the map's edge. */
  surfaceBeside(ground: GroundId, direction: Direction): GroundId {
    return this.surfaceAt(this.xOf(ground) + DX[direction], this.yOf(ground) + DY[direction]);
  }

  /** A square's grounds other than its surface, lowest first. */
  stackedOn(square: number): readonly GroundId[] {
    return this.stacks.get(square) ?? NO_GROUNDS;
  }

  addGround(square: number, kind: number, height: number): GroundId {
    const free = this.stackedSquares.indexOf(FREE_SLOT);
    const slot = free >= 0 ? free : this.stackedSquares.length;
    this.stackedSquares[slot] = square;
    this.reserveGrounds();
    const ground = this.squares + slot;
    this.grounds.kind[ground] = kind;
    this.grounds.height[ground] = height;
    this.stack(ground);
    this.touch(ground);
    return ground;
  }

  /** For a stacked ground that has been cleared of ways, objects and buildings. */
  removeGround(ground: GroundId): void {
    this.touch(ground);
    const square = this.squareOf(ground);
    const rest = this.stackedOn(square).filter((other) => other !== ground);
    if (rest.length > 0) this.stacks.set(square, rest);
    else this.stacks.delete(square);
    this.stackedSquares[ground - this.squares] = FREE_SLOT;
    for (const column of Object.values(this.grounds)) column[ground] = 0;
  }

  get stackedGroundSquares(): readonly number[] {
    return this.stackedSquares;
  }

  /** Makes room for saved grounds, lets `fill` write their columns, and indexes them. */
  restoreGrounds(stackedSquares: number[], fill: (grounds: GroundColumns) => void): void {
    this.stackedSquares = stackedSquares;
    this.reserveGrounds();
    fill(this.grounds);
    stackedSquares.forEach((square, slot) => {
      if (square !== FREE_SLOT) this.stack(this.squares + slot);
    });
  }

  chunkOf(ground: GroundId): number {
    const row = Math.floor(this.yOf(ground) / CHUNK_SIZE);
    return row * this.chunksWide + Math.floor(this.xOf(ground) / CHUNK_SIZE);
  }

  /** Tells the view that a ground changed. Neighbours count, since their pictures may depend on it. */
  touch(ground: GroundId): void {
    const x = this.xOf(ground);
    const y = this.yOf(ground);
    for (let corner = 0; corner < 4; corner++) {
      const cornerX = Math.max(0, Math.min(this.width - 1, x + (corner & 1 ? 1 : -1)));
      const cornerY = Math.max(0, Math.min(this.height - 1, y + (corner & 2 ? 1 : -1)));
      this.changedChunks.add(this.chunkOf(cornerY * this.width + cornerX));
    }
  }

  /** Like `touch`, for a change that routes depend on. */
  touchWay(ground: GroundId): void {
    this.touch(ground);
    this.changedWayChunks.add(this.chunkOf(ground));
  }

  private reserveGrounds(): void {
    if (this.groundEnd <= this.grounds.kind.length) return;
    this.grounds = copyColumns(this.grounds, groundColumns(this.squares + 2 * this.stackedSquares.length));
  }

  private stack(ground: GroundId): void {
    const { height } = this.grounds;
    const square = this.squareOf(ground);
    const stack = [...this.stackedOn(square), ground].sort((a, b) => height[a] - height[b]);
    this.stacks.set(square, stack);
  }
}

/** Water with nothing built in it. False off the map. */
export function isFreeWater({ grounds }: WorldMap, ground: GroundId): boolean {
  return grounds.kind[ground] === WATER && grounds.building[ground] === 0;
}
