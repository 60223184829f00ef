// The game's entities. All are plain data with integer figures, and refer to pakset objects by name.
// Every `months` list holds the running month first.

import type { Point } from '../../base/direction.ts';
import type { Cents, Mode, MonthIndex } from '../../pak/types/index.ts';
import type { BuildingId, CompanyId, ConvoyId, FactoryId, GroundId, LineId, StopId, TownId } from './ids.ts';

/** Inclusive on all sides. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A month's money, income positive and spending negative, and the units that its convoys unloaded. */
export interface Ledger {
  passengerFares: Cents;
  mailFares: Cents;
  freightFares: Cents;
  running: Cents;
  /** The vehicles' fixed monthly costs. */
  vehicleUpkeep: Cents;
  upkeep: Cents;
  construction: Cents;
  vehicles: Cents;
  passengers: number;
  mail: number;
  freight: number;
}

export interface Company {
  id: CompanyId;
  name: string;
  /** Two of the 28 colour families. */
  colours: [number, number];
  cash: Cents;
  months: Ledger[];
}

/** Its coordinates are those of its north-west tile. */
export interface Building extends Point {
  id: BuildingId;
  /** A building's name, or a factory's if `factory` is set. */
  type: string;
  z: number;
  layout: number;
  owner: CompanyId;
  built: MonthIndex;
  town: TownId | null;
  factory: FactoryId | null;
  stop: StopId | null;
  /** What its foundations replaced, to be restored on demolition. */
  levelled: { ground: GroundId; height: number; slope: number }[];
}

export interface TownMonth {
  population: number;
  passengers: number;
  passengersCarried: number;
  mail: number;
  mailCarried: number;
}

/** Its coordinates are those of its town hall. */
export interface Town extends Point {
  id: TownId;
  name: string;
  bounds: Bounds;
  buildings: BuildingId[];
  /** The people whom the town wants to house and employ, and the homes and jobs that it has for them. */
  citizens: number;
  homes: number;
  jobs: number;
  /** The index in `buildings` from which the next trip starts, and when. */
  nextOrigin: number;
  nextTripTick: number;
  months: TownMonth[];
}

/** Stocks count in 1024ths of a unit, so that slow production adds up. */
export const STOCK_SCALE = 1024;

export interface FactoryMonth {
  /** In 1024ths of a unit of production. */
  produced: number;
  received: number;
  shipped: number;
}

export interface Factory extends Point {
  id: FactoryId;
  type: string;
  building: BuildingId;
  /** Units per nominal month. */
  productivity: number;
  /** In the order of the type's inputs and outputs. `inTransit` counts whole units. */
  inputs: { stock: number; inTransit: number }[];
  outputs: { stock: number }[];
  suppliers: FactoryId[];
  consumers: FactoryId[];
  /** Takes turns among consumers. */
  shipments: number;
  activity: 'working' | 'noInput' | 'storeFull';
  months: FactoryMonth[];
}

/** Some passengers, mail or freight with one destination. */
export interface Packet {
  good: string;
  amount: number;
  destination: StopId;
  /** The factory that ordered it; null for passengers and mail. */
  factory: FactoryId | null;
}

/** A packet on board. */
export interface Load extends Packet {
  /** Where it gets off. */
  via: StopId;
}

export interface StopMonth {
  arrived: number;
  departed: number;
  /** Of `arrived`: those who wait here for another convoy. */
  transferred: number;
  convoys: number;
  /** Passengers who wanted to start here: set out, found it too crowded, or found no route. */
  happy: number;
  crowded: number;
  noRoute: number;
}

export interface Stop {
  id: StopId;
  name: string;
  owner: CompanyId;
  /** Its platforms and bays, one building a tile. */
  buildings: BuildingId[];
  waiting: Packet[];
  months: StopMonth[];
}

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
