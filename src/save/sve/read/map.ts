// Reads a save's squares: bare land and trees into columns, and a record for each ground that holds more.

import { Table } from '../../../sim/world/table.ts';
import { changed, i32, i8, since, u16, u8 } from '../layouts/fields.ts';
import { thing, thingCount, way, WAY_MODES, type SavedWay, type Thing } from '../layouts/tile-things.ts';
import type { Input } from './input.ts';

export const GROUND_KINDS = { land: 1, water: 2, foundation: 3, tunnel: 4, bridge: 5, elevated: 6 };
const END = -1;
const MOST_GROUNDS = 255;
const MOST_THINGS = 255;
const MOST_TREES_PER_SQUARE = 8;

export interface SavedGround {
  square: number;
  isSurface: boolean;
  kind: number;
  /** Under water, that of the north-west corner. */
  height: number;
  slope: number;
  /** The slope of a bridge's way. */
  ramp: number;
  text: string;
  ways: SavedWay[];
  things: Thing[];
}

type TreeColumns = { square: Int32Array; type: Uint16Array; ageMonths: Uint16Array };

/** As the file has it: turned as its player last saw it, and in its version's heights. */
export interface SavedMap {
  width: number;
  height: number;
  /** By square. Water levels and climates are there from 0.112.7. */
  surface: Record<'kind' | 'slope' | 'climate', Uint8Array> & Record<'height' | 'waterLevel', Int8Array>;
  grounds: SavedGround[];
  trees: Table<TreeColumns>;
  /** By a tree's `type`. Those that the file only numbers have none. */
  treeNames: (string | undefined)[];
}

const waterLevel = since(112_007, i8);
const climate = since(112_007, u8);
const treeAge = changed(122_002, i32, u16);

export function readMap(input: Input, width: number, height: number, treeNames: string[]): SavedMap {
  const squares = width * height;
  const map: SavedMap = {
    width,
    height,
    surface: {
      kind: new Uint8Array(squares),
      slope: new Uint8Array(squares),
      climate: new Uint8Array(squares),
      height: new Int8Array(squares),
      waterLevel: new Int8Array(squares),
    },
    grounds: [],
    trees: new Table((rows) => ({
      square: new Int32Array(rows),
      type: new Uint16Array(rows),
      ageMonths: new Uint16Array(rows),
    })),
    treeNames: Array.from({ length: 256 }, (_, index) => treeNames[index]),
  };
  for (let square = 0; square < squares; square++) readSquare(input, map, square);

  // Corner heights and a plan of the climates, both of which the squares have already told.
  const cornerBytes = input.version < 102_002 ? (width + 1) * (height + 1) : 0;
  const climateBytes = input.version >= 121_001 ? squares : 0;
  for (let left = cornerBytes + climateBytes; left > 0; left--) input.i8();
  return map;
}

function readSquare(input: Input, map: SavedMap, square: number): void {
  let count = 0;
  for (let kind = input.tag(); kind !== END; kind = input.tag()) {
    if (kind < GROUND_KINDS.land || kind > GROUND_KINDS.elevated || count === MOST_GROUNDS)
      throw input.source.fault(
        `the ground at ${square % map.width},${Math.floor(square / map.width)} is of no kind`,
      );
    const ground = readGround(input, map, square, kind, count++ === 0);
    if (
      ground.isSurface &&
      kind <= GROUND_KINDS.foundation &&
      ground.text === '' &&
      ground.ways.length + ground.things.length === 0
    )
      continue;
    input.source.countRecord();
    map.grounds.push(ground);
  }
  if (count === 0) throw input.source.fault('a square has no ground');
}

function readGround(
  input: Input,
  map: SavedMap,
  square: number,
  kind: number,
  isSurface: boolean,
): SavedGround {
  const height = input.i8();
  const water = waterLevel(input) ?? 0;
  const climateBits = climate(input) ?? 0;
  const text = input.text();
  const slope = u8(input);
  const ways = readWays(input);
  const things = readThings(input, map, square);
  const ramp = kind === GROUND_KINDS.bridge ? u8(input) : 0;
  if (kind === GROUND_KINDS.land && input.version >= 110_001) {
    for (let type = input.tag(); type !== END; type = input.tag())
      addTree(input, map, square, type & 0xff, treeAge(input) & 0xfff);
  }
  if (isSurface) {
    const { surface } = map;
    surface.kind[square] = kind;
    surface.height[square] = height;
    surface.slope[square] = slope;
    surface.waterLevel[square] = water;
    surface.climate[square] = climateBits & 7;
  }
  return { square, isSurface, kind, height, slope, ramp, text, ways, things };
}

function readWays(input: Input): SavedWay[] {
  const ways: SavedWay[] = [];
  for (let code = input.tag(); code !== END; code = input.tag()) {
    const mode = WAY_MODES[code];
    if (!mode || ways.length === 2) throw input.source.fault('a ground has an impossible way');
    input.source.countRecord();
    ways.push({ ...way(input), mode });
  }
  return ways;
}

function readThings(input: Input, map: SavedMap, square: number): Thing[] {
  const things: Thing[] = [];
  const count = thingCount(input);
  if (count < 0 || count > MOST_THINGS) throw input.source.fault(`a ground claims ${count} objects`);
  for (let index = 0; index < count; index++) {
    const next = thing(input);
    if (next?.kind === 'tree') {
      addTree(input, map, square, numberOfTree(input, map, next.type), next.ageMonths);
      continue;
    }
    input.source.countRecord();
    if (next) things.push(next);
  }
  return things;
}

function numberOfTree(input: Input, { treeNames }: SavedMap, name: string): number {
  const known = treeNames.lastIndexOf(name);
  if (known >= 0) return known;
  if (treeNames.length === 1024) throw input.source.fault('it names too many kinds of tree');
  return treeNames.push(name) - 1;
}

function addTree(
  input: Input,
  { trees, width, height }: SavedMap,
  square: number,
  type: number,
  ageMonths: number,
): void {
  if (trees.end > MOST_TREES_PER_SQUARE * width * height)
    throw input.source.fault('it holds more trees than fit');
  const row = trees.add();
  trees.columns.square[row] = square;
  trees.columns.type[row] = type;
  trees.columns.ageMonths[row] = ageMonths;
}
