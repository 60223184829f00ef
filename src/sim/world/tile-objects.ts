// The small things that stand on a ground, kept as a linked list of rows in the map's object table.

import type { ObjectKind } from '../../pak/types/index.ts';
import { NOBODY, type CompanyId, type GroundId } from './ids.ts';
import type { WorldMap } from './map.ts';

/** `data` is the MonthIndex in which it was planted. */
export const TREE = 1;
export const GROUND_OBJECT = 2;
/** `data` is the FactoryId, and `variant` the index among its type's classes of field. */
export const FIELD = 3;
/** On every ground of a bridge. On a head that stands on flat land, `variant` is its ramp's slope. */
export const BRIDGE_PART = 4;
/** Where two ways of different modes cross. */
export const CROSSING = 5;
/** A sign or signal, on the way of its type's mode; see signs.ts. */
export const SIGN = 6;
/** Catenary or a fence, on the way of its type's mode. `variant` holds its direction bits. */
export const WAY_OBJECT = 7;
/** On every ground of a tunnel, portals included. */
export const TUNNEL_PART = 8;
/** On a power line, whose `type` it has. `variant` and `data` name its client; see power/substations.ts. */
export const SUBSTATION = 9;

/** The catalog list into which each kind's `type` points. */
export const CATALOG_LIST_OF_KIND: Readonly<Record<number, ObjectKind>> = {
  [TREE]: 'tree',
  [GROUND_OBJECT]: 'ground_obj',
  [FIELD]: 'field',
  [BRIDGE_PART]: 'bridge',
  [CROSSING]: 'crossing',
  [SIGN]: 'roadsign',
  [WAY_OBJECT]: 'way-object',
  [TUNNEL_PART]: 'tunnel',
  [SUBSTATION]: 'way',
};

export interface NewTileObject {
  kind: number;
  type: number;
  owner?: CompanyId;
  variant?: number;
  offsetX?: number;
  offsetY?: number;
  data?: number;
}

export function addObject(map: WorldMap, ground: GroundId, object: NewTileObject): number {
  const row = map.objects.add();
  const columns = map.objects.columns;
  columns.kind[row] = object.kind;
  columns.type[row] = object.type;
  columns.owner[row] = object.owner ?? NOBODY;
  columns.variant[row] = object.variant ?? 0;
  columns.offsetX[row] = object.offsetX ?? 0;
  columns.offsetY[row] = object.offsetY ?? 0;
  columns.data[row] = object.data ?? 0;
  columns.next[row] = map.grounds.firstObject[ground];
  map.grounds.firstObject[ground] = row;
  map.touch(ground);
  return row;
}

export function objectsOn(map: WorldMap, ground: GroundId): number[] {
  const rows: number[] = [];
  const { next } = map.objects.columns;
  for (let row = map.grounds.firstObject[ground] ?? 0; row !== 0; row = next[row]) rows.push(row);
  return rows;
}

/** The row of the first object of a kind, or 0. */
export function findObject(map: WorldMap, ground: GroundId, kind: number): number {
  const columns = map.objects.columns;
  let row = map.grounds.firstObject[ground] ?? 0;
  while (row !== 0 && columns.kind[row] !== kind) row = columns.next[row];
  return row;
}

export function removeObjects(map: WorldMap, ground: GroundId, ...kinds: number[]): void {
  removeWhere(map, ground, (row) => kinds.includes(map.objects.columns.kind[row]));
}

export function removeObject(map: WorldMap, ground: GroundId, removed: number): void {
  removeWhere(map, ground, (row) => row === removed);
}

function removeWhere(map: WorldMap, ground: GroundId, goes: (row: number) => boolean): void {
  const { next } = map.objects.columns;
  let previous = 0;
  for (const row of objectsOn(map, ground)) {
    if (!goes(row)) {
      previous = row;
      continue;
    }
    if (previous === 0) map.grounds.firstObject[ground] = next[row];
    else next[previous] = next[row];
    map.objects.remove(row);
    map.touch(ground);
  }
}

export function clearVegetation(map: WorldMap, ground: GroundId): void {
  removeObjects(map, ground, TREE, GROUND_OBJECT);
}
