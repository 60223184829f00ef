// Lines and convoys.

import type { Point } from '../../../base/direction.ts';
import type { Cents, Mode, MonthIndex } from '../../../pak/types/index.ts';
import type { BuildingId, CompanyId, ConvoyId, GroundId, LineId, StopId } from '../ids.ts';
import type { Load } from './economy.ts';

export interface ScheduleEntry {
  /** A stop's tile or the water beside its dock, a depot, or any other tile on the way as a waypoint. */
  ground: GroundId;
  minLoadPercent: number;
  /** 0: wait for the load however long it takes. */
  maxWaitTicks: number;
  /** Evenly spread over the month, the first `offsetTicks` into it. 0: leave when ready. */
  departuresPerMonth: number;
  offsetTicks: number;
  /** The latest departure that a convoy has taken here, under a timetable or even spacing; -1 for none. */
  lastDeparture: number;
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
  /** The entries after the turning point were added by the game: the outward ones again, backwards. */
  returnTrip: boolean;
  /** Convoys wait at the first stop until they are an equal share of the round trip apart. */
  evenSpacing: boolean;
  /** As last measured, without waiting; 0 until a convoy has been round. */
  roundTripTicks: number;
  months: ServiceMonth[];
  /** Made for a convoy that followed a schedule of its own in Simutrans, where it did not count as a line. */
  isOwnSchedule?: true;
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
  /** Waiting for whoever holds `blockedAt`, or for its `delay` to pass. */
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
  /** It takes nothing more on board, and is sold once it is empty. */
  withdrawn: boolean;
  /** Paid for: once it is empty it goes to a depot and changes to these. */
  replacement: Vehicle[] | null;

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
  /** The indexes at which it passes its next entries without stopping. */
  waypoints: number[];
  /** Track beyond the path's end that a long-block signal has given it. */
  heldBeyond: number[];
  /** The indexes that it drives in the oncoming lane. */
  overtaking: { from: number; to: number } | null;
  /** It is in the air between these indexes. `touchDown` is -1 until it has been cleared to land. */
  flight: { liftOff: number; touchDown: number } | null;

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
  delay: 'redLight' | 'reversing' | null;
  /** The departure that it has taken at this stop, or -1. */
  departAt: number;
  /** Spent driving and loading since it left the line's first stop; -1 until it has been there. */
  lapTicks: number;
  /** Since its last stop: where that was, the sum and count of the speed limits passed, and when it left. */
  leg: { from: Point; limitSumKmh: number; tiles: number; stop: StopId | null; since: number };
  months: ServiceMonth[];
}
