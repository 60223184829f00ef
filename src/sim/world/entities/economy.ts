// Towns, factories, stops and the cargo that moves between them.

import type { Point } from '../../../base/direction.ts';
import type { BuildingId, CompanyId, FactoryId, GroundId, StopId, TownId } from '../ids.ts';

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
  passengersWalked: number;
  /** Went by private car. */
  drove: number;
  /** Those who stayed at home, by why. */
  noStop: number;
  noRoute: number;
  crowded: number;
  tooSlow: number;
  /** Under Standard's rules, those sent to factories; under Extended's, those who came here to work. */
  workers: number;
  mail: number;
  mailCarried: number;
  mailWalked: number;
  factoryMail: number;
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
  /** The index among its buildings' tiles from which the next trip starts, and when. */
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
  /** The workers and mail that reached it. */
  passengers: number;
  mail: number;
}

export interface Factory extends Point {
  id: FactoryId;
  type: string;
  building: BuildingId;
  /** Units per nominal month, with its fields and expansions. */
  productivity: number;
  fields: GroundId[];
  /** The room that they add, shared among its stores. */
  fieldStorage: number;
  expansions: number;
  /** Rounds of work since it last tried to grow. */
  activeRounds: number;
  /** Whole months in a row without work. */
  idleMonths: number;
  /** The share of full work that it did in the last round, in 1024ths. */
  rate: number;
  /** The town that it stands in, and the one that it sells to, as found each month. Either may since have gone. */
  town: TownId | null;
  market: TownId | null;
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

export interface FactoryNews extends Point {
  /** Counts up from 1. */
  serial: number;
  month: number;
  event: 'opened' | 'closed' | 'upgraded';
  factory: FactoryId;
  /** Its type after the event, and before. */
  type: string;
  was: string;
}

export interface Industry {
  /** The world's numbers in its first month with both, whose ratio Extended rules keep. */
  firstFactories: number;
  firstPopulation: number;
  /** The latest last. */
  news: FactoryNews[];
}

/** Some passengers, mail or freight with one destination. */
export interface Packet {
  good: string;
  amount: number;
  destination: StopId;
  /** The factory that ordered it, or that its passengers or mail are bound for. */
  factory: FactoryId | null;
  /** Only under rules that time journeys. */
  trip?: Trip;
}

export interface Trip {
  travelClass: number;
  /** When it began to wait or, on board, to ride. */
  since: number;
  /** The distance that it has paid for, and the company that carried it last. */
  paidMetres: number;
  carrier: CompanyId | null;
}

/** Where a load got on, how far it has been carried since, and in which accommodation. */
export interface Ride {
  from: Point;
  metres: number;
  seatClass: number;
  standing: boolean;
}

/** A packet on board. */
export interface Load extends Packet {
  /** Where it gets off. */
  via: StopId;
  /** Only under rules that time journeys. */
  ride?: Ride;
}

export interface StopMonth {
  arrived: number;
  departed: number;
  /** Of `arrived`: those who wait here for another convoy. */
  transferred: number;
  convoys: number;
  /** Passengers who wanted to start here: set out, or found it crowded, no route, or too slow a one. */
  happy: number;
  crowded: number;
  noRoute: number;
  tooSlow: number;
  /** Units that tired of waiting, and the cents that they were paid back. */
  gaveUp: number;
  refunds: number;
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
