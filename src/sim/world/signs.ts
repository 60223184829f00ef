// Signs and signals: at most one on each way of a ground.

import { bitOf, NORTH_SOUTH, type Direction, type DirectionBits } from '../../base/direction.ts';
import type { Mode, SignType } from '../../pak/types/index.ts';
import type { CompanyId, GroundId } from './ids.ts';
import { objectsOn, SIGN } from './tile-objects.ts';
import { findWay, SIGNED, wayModeOf } from './ways.ts';
import type { World } from './world.ts';

export interface Sign {
  /** In the map's object table. */
  row: number;
  type: SignType;
  owner: CompanyId;
  /**
   * The directions of leaving the tile that it applies to (the row's `variant`). Those that a one-way sign or a
   * signal facing one way forbids are in the way's `barred`.
   */
  governs: DirectionBits;
  /** The row's `data`. A private sign: bit n lets company n pass. Traffic lights: see `lightTimings`. */
  setting: number;
}

export function signOn({ map, content }: World, ground: GroundId, mode: Mode): Sign | undefined {
  if ((map.ways.columns.flags[findWay(map, ground, mode)] & SIGNED) === 0) return undefined;
  const { kind, type, owner, variant, data } = map.objects.columns;
  for (const row of objectsOn(map, ground)) {
    const signType = kind[row] === SIGN ? content.all('roadsign')[type[row]] : undefined;
    if (!signType || wayModeOf(signType.mode) !== wayModeOf(mode)) continue;
    return { row, type: signType, owner: owner[row], governs: variant[row], setting: data[row] };
  }
  return undefined;
}

/** Trains reserve the track from one of these to the next. */
export function isSignal({ role, mode }: SignType): boolean {
  return role === 'choose' ? mode !== 'road' : role === 'signal' || role.endsWith('Signal');
}

/** The format has no flag for them: they are the plain road signs with more than four pictures. */
export function isTrafficLight(type: SignType): boolean {
  return type.role === 'sign' && type.mode === 'road' && type.images.length > 4;
}

export const LIGHT_UNIT_TICKS = 1024;
export const DEFAULT_GREEN_UNITS = 8;

/** How long each axis has green, in LIGHT_UNIT_TICKS: the setting's two low bytes, 0 meaning the default. */
export function lightTimings(setting: number): { northSouth: number; eastWest: number } {
  return {
    northSouth: setting & 255 || DEFAULT_GREEN_UNITS,
    eastWest: (setting >> 8) & 255 || DEFAULT_GREEN_UNITS,
  };
}

/** 0 while the lights show green to traffic that arrives on this heading. */
export function ticksUntilGreen(setting: number, heading: Direction, tick: number): number {
  const { northSouth, eastWest } = lightTimings(setting);
  const change = northSouth * LIGHT_UNIT_TICKS;
  const cycle = change + eastWest * LIGHT_UNIT_TICKS;
  const phase = tick % cycle;
  if (bitOf(heading) & NORTH_SOUTH) return phase < change ? 0 : cycle - phase;
  return Math.max(0, change - phase);
}
