// Lines and convoys.

import type { Point } from '../../../base/direction.ts';
import type { Cents, Mode, MonthIndex } from '../../../pak/types/index.ts';
import type { BuildingId, CompanyId, ConvoyId, GroundId, LineId } from '../ids.ts';
import type { Load } from './economy.ts';

export interface ScheduleEntry {
  /** One of a stop's tiles. */
  ground: GroundId;
  minLoadPercent: number;
  /** 0: wait for the load however long it takes. */
  maxWaitTicks: number;
}

export interface ServiceMonth {
  income: Cents;
  /** Running costs and upkeep; negative. */
  costs: Cents;
  /** Units unloaded. */
  carried: number;
  tiles: number;
}

export interface Line {
  id: LineId;
  name: string;
  owner: CompanyId;
  mode: Mode;
  /** Served in a circle. */
  entries: ScheduleEntry[];
  months: ServiceMonth[];
}

export interface Vehicle {
  type: string;
  bought: MonthIndex;
  loads: Load[];
}

export type ConvoyState =
  /** Parked in `depot`. */
  | 'depot'
  /** Started, and waiting in `depot` for a clear way out. */
  | 'leaving'
  | 'driving'
  /** Waiting for whoever holds `blockedAt`. */
  | 'blocked'
  | 'loading'
  /** Cannot reach its next stop; with `depot` set it has not left yet. */
  | 'noRoute';

export interface Convoy {
  id: ConvoyId;
  name: string;
  owner: CompanyId;
  mode: Mode;
  /** Front first. */
  vehicles: Vehicle[];
  hasDriven: boolean;
  line: LineId | null;
  /** The index of the line's entry that it is heading for or loading at. */
  entry: number;
  state: ConvoyState;
  /** The depot that it is inside. */
  depot: BuildingId | null;
  /** The depot that it has been sent to. */
  homeward: BuildingId | null;

  /** The tiles behind, under and ahead of it, packed as in traffic/path.ts. Empty inside a depot. */
  path: number[];
  /** Indexes into `path`: it stands on `tail` to `head`, and holds the way on to `reservedTo`. */
  tail: number;
  head: number;
  reservedTo: number;
  /** How far into the path's last tile it halts, in steps. */
  endStep: number;
  /** The path was cut short or leads to the wrong place: it plans anew at the path's end. */
  detour: boolean;

  /** From `startTick` to `wakeTick` its front moves from `fromStep` to `toStep` of the head tile. */
  fromStep: number;
  toStep: number;
  startTick: number;
  /** Its next event, or -1 while it waits to be woken. */
  wakeTick: number;
  /** At `startTick` and at `wakeTick`, in yards per tick. */
  startSpeed: number;
  speed: number;

  /** The ground on which it waits for a change: for the way to clear or, while loading, for cargo. */
  blockedAt: GroundId;
  /** When it began to load, or to wait for the way. */
  waitingSince: number;
  /** Since its last stop: where that was, and the sum and count of the speed limits passed. */
  leg: { from: Point; limitSumKmh: number; tiles: number };
  months: ServiceMonth[];
}
