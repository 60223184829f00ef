// All that is on a square as plain data that names no row or ground ID, and the way back from it to the map.

import type { GroundId } from '../world/ids.ts';
import type { WorldMap } from '../world/map.ts';
import type { Column, Table } from '../world/table.ts';

/** A row's figures in the order of its table's columns, without the link to the next. */
export type Row = number[];

export interface GroundState {
  kind: number;
  height: number;
  slope: number;
  building: number;
  ways: Row[];
  objects: Row[];
}

export interface SquareState {
  climate: number;
  waterLevel: number;
  /** The surface, then the others from the lowest up. */
  grounds: GroundState[];
}

type List = Table<Record<string, Column> & { next: Int32Array }>;

export function figureNames(table: List): string[] {
  return Object.keys(table.columns).filter((name) => name !== 'next');
}

export function figureOf(table: List, row: Row, name: string): number {
  return row[figureNames(table).indexOf(name)];
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function readList(table: List, first: number): Row[] {
  const { columns } = table;
  const rows: Row[] = [];
  for (let row = first; row !== 0; row = columns.next[row]) {
    rows.push(figureNames(table).map((name) => columns[name][row]));
  }
  return rows;
}

/** Returns the new list's first row. */
function replaceList(table: List, first: number, rows: Row[]): number {
  for (let row = first; row !== 0;) {
    const next = table.columns.next[row];
    table.remove(row);
    row = next;
  }
  return rows.reduceRight((next, figures) => {
    const row = table.add();
    figureNames(table).forEach((name, index) => (table.columns[name][row] = figures[index]));
    table.columns.next[row] = next;
    return row;
  }, 0);
}

function readGround({ grounds, ways, objects }: WorldMap, ground: GroundId): GroundState {
  return {
    kind: grounds.kind[ground],
    height: grounds.height[ground],
    slope: grounds.slope[ground],
    building: grounds.building[ground],
    ways: readList(ways, grounds.firstWay[ground]),
    objects: readList(objects, grounds.firstObject[ground]),
  };
}

function writeGround(map: WorldMap, ground: GroundId, state: GroundState): void {
  const { grounds, ways, objects } = map;
  grounds.kind[ground] = state.kind;
  grounds.height[ground] = state.height;
  grounds.slope[ground] = state.slope;
  grounds.building[ground] = state.building;
  grounds.firstWay[ground] = replaceList(ways, grounds.firstWay[ground], state.ways);
  grounds.firstObject[ground] = replaceList(objects, grounds.firstObject[ground], state.objects);
  map.touchWay(ground);
}

export function readSquare(map: WorldMap, square: number): SquareState {
  return {
    climate: map.climate[square],
    waterLevel: map.waterLevel[square],
    grounds: [square, ...map.stackedOn(square)].map((ground) => readGround(map, ground)),
  };
}

/** What one of a square's present grounds is in another state of that square; undefined if it is not there. */
export function counterpartOf(map: WorldMap, ground: GroundId, state: SquareState): GroundState | undefined {
  if (map.isSurface(ground)) return state.grounds[0];
  return state.grounds.slice(1).find(({ height }) => height === map.grounds.height[ground]);
}

/** The square's present grounds that another state would alter or take away. */
export function groundsAlteredBy(map: WorldMap, square: number, state: SquareState): GroundId[] {
  return [square, ...map.stackedOn(square)].filter(
    (ground) => !isSame(readGround(map, ground), counterpartOf(map, ground, state)),
  );
}

/** Grounds that stay keep their IDs, since paths and schedules hold them. */
export function writeSquare(map: WorldMap, square: number, state: SquareState): void {
  map.climate[square] = state.climate;
  map.waterLevel[square] = state.waterLevel;
  map.touch(square);
  for (const ground of groundsAlteredBy(map, square, state)) {
    const counterpart = counterpartOf(map, ground, state);
    writeGround(map, ground, counterpart ?? { ...readGround(map, ground), ways: [], objects: [] });
    if (!counterpart) map.removeGround(ground);
  }
  for (const stacked of state.grounds.slice(1)) {
    if (map.stackedOn(square).some((ground) => map.grounds.height[ground] === stacked.height)) continue;
    writeGround(map, map.addGround(square, stacked.kind, stacked.height), stacked);
  }
}
