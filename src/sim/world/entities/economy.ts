// Towns, factories, stops and the cargo that moves between them.

import type { Point } from '../../../base/direction.ts';
import type { BuildingId, CompanyId, FactoryId, StopId, TownId } from '../ids.ts';

/** Inclusive on all sides. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface TownMonth {
  population: number;
  passengers: number;
  passengersCarried: number;
  mail: number;
  mailCarried: number;
  /** What its shops and other end consumers got and wanted. Only the ratio counts, as for power. */
  goods: number;
  goodsWanted: number;
  power: number;
  powerWanted: number;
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
