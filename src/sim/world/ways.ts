// The ways on a ground (two at most), and how grounds join up along them.

import { bitOf, opposite, type Direction, type DirectionBits } from '../../base/direction.ts';
import { edgeHeight, FLAT, highestCorner, type Slope } from '../../base/slope.ts';
import { MODES, type Mode } from '../../pak/types/index.ts';
import { NO_GROUND, type CompanyId, type GroundId } from './ids.ts';
import { BRIDGE, TUNNEL, WATER, type WorldMap } from './map.ts';
import { BRIDGE_PART, findObject } from './tile-objects.ts';

/** Bits of a way's `flags`. */
export const SIDEWALK = 1;
export const ELECTRIFIED = 2;
/** Its bridge is paid for in its stead. */
export const ON_BRIDGE = 4;
/** Likewise its tunnel. */
export const IN_TUNNEL = 8;
/** A sign or signal stands on it. */
export const SIGNED = 16;

export const NO_EDGE = -1000;

/** The ways that vehicles of a mode run on. Tram track is stored as rail, and trams and trains share both. */
export function wayModeOf(mode: Mode): Mode {
  return mode === 'tram' ? 'rail' : mode;
}

const MODE_CODES = Object.fromEntries(MODES.map((mode) => [mode, MODES.indexOf(wayModeOf(mode)) + 1]));

export function modeOfWay(map: WorldMap, way: number): Mode {
  return MODES[map.ways.columns.mode[way] - 1];
}

/** The row of the ground's way of a mode, or 0; also for NO_GROUND. */
export function findWay(map: WorldMap, ground: GroundId, mode: Mode): number {
  const columns = map.ways.columns;
  const code = MODE_CODES[mode];
  let row = map.grounds.firstWay[ground] ?? 0;
  while (row !== 0 && columns.mode[row] !== code) row = columns.next[row];
  return row;
}

/** In the order in which they were built. */
export function waysOn(map: WorldMap, ground: GroundId): number[] {
  const rows: number[] = [];
  const { next } = map.ways.columns;
  for (let row = map.grounds.firstWay[ground] ?? 0; row !== 0; row = next[row]) rows.push(row);
  return rows;
}

export function hasTwoWays(map: WorldMap, ground: GroundId): boolean {
  return map.ways.columns.next[map.grounds.firstWay[ground]] !== 0;
}

/** 0 without such a way. */
export function directionsOf(map: WorldMap, ground: GroundId, mode: Mode): DirectionBits {
  return map.ways.columns.directions[findWay(map, ground, mode)];
}

export interface NewWay {
  type: number;
  mode: Mode;
  speedKmh: number;
  owner: CompanyId;
  directions: DirectionBits;
  flags?: number;
}

export function addWay(map: WorldMap, ground: GroundId, way: NewWay): number {
  const last = waysOn(map, ground).at(-1);
  const row = map.ways.add();
  const columns = map.ways.columns;
  columns.type[row] = way.type;
  columns.mode[row] = MODE_CODES[way.mode];
  columns.speedKmh[row] = way.speedKmh;
  columns.owner[row] = way.owner;
  columns.directions[row] = way.directions;
  columns.flags[row] = way.flags ?? 0;
  if (last === undefined) map.grounds.firstWay[ground] = row;
  else columns.next[last] = row;
  map.touchWay(ground);
  return row;
}

export function setDirections(map: WorldMap, ground: GroundId, mode: Mode, directions: DirectionBits): void {
  map.ways.columns.directions[findWay(map, ground, mode)] = directions;
  map.touchWay(ground);
}

/** Removes the way from this ground alone: its neighbours still point at it. */
export function deleteWay(map: WorldMap, ground: GroundId, mode: Mode): void {
  const row = findWay(map, ground, mode);
  const first = map.grounds.firstWay[ground];
  const { next } = map.ways.columns;
  if (row === first) map.grounds.firstWay[ground] = next[row];
  else next[first] = 0;
  map.ways.remove(row);
  map.touchWay(ground);
}

/** The slope that vehicles drive on, which differs from the land's on bridge heads, in portals and on water. */
export function waySlope(map: WorldMap, ground: GroundId): Slope {
  const kind = map.grounds.kind[ground];
  const slope = map.grounds.slope[ground];
  if (kind === WATER) return FLAT;
  if ((kind !== BRIDGE && kind !== TUNNEL) || !map.isSurface(ground)) return slope;
  if (kind === TUNNEL || slope !== FLAT) return FLAT;
  return map.objects.columns.variant[findObject(map, ground, BRIDGE_PART)];
}

/** The height of the lowest corner of `waySlope`. */
export function wayHeight(map: WorldMap, ground: GroundId): number {
  const { kind, height, slope } = map.grounds;
  if (kind[ground] === WATER) return map.waterLevel[ground];
  const isHead = kind[ground] === BRIDGE && map.isSurface(ground);
  return height[ground] + (isHead ? highestCorner(slope[ground]) : 0);
}

/** The height at which a way leaves on one side, or NO_EDGE where the slope allows none. */
export function wayEdgeHeight(map: WorldMap, ground: GroundId, side: Direction): number {
  const edge = edgeHeight(waySlope(map, ground), side);
  return edge < 0 ? NO_EDGE : wayHeight(map, ground) + edge;
}

/** The ground on the next square that meets this one edge to edge, with or without a way. */
export function groundBeside(map: WorldMap, ground: GroundId, direction: Direction): GroundId {
  const surface = map.surfaceBeside(ground, direction);
  const height = wayEdgeHeight(map, ground, direction);
  if (surface === NO_GROUND || height === NO_EDGE) return NO_GROUND;
  const back = opposite(direction);
  if (wayEdgeHeight(map, surface, back) === height) return surface;
  return map.stackedOn(surface).find((other) => wayEdgeHeight(map, other, back) === height) ?? NO_GROUND;
}

/** Where a way leads in a direction, or NO_GROUND if it does not go on. */
export function followWay(map: WorldMap, ground: GroundId, mode: Mode, direction: Direction): GroundId {
  if ((directionsOf(map, ground, mode) & bitOf(direction)) === 0) return NO_GROUND;
  const next = groundBeside(map, ground, direction);
  if (next === NO_GROUND) return NO_GROUND;
  return directionsOf(map, next, mode) & bitOf(opposite(direction)) ? next : NO_GROUND;
}
