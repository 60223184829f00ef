// The shapes that saved entities must have. The compiler holds each to its entity's type.

import * as v from 'valibot';
import { MODES } from '../pak/types/index.ts';
import type { Building, Company, Convoy, Factory, Line, Stop, Town } from '../sim/world/entities.ts';
import type { BuildingId, ConvoyId, FactoryId, LineId, StopId, TownId } from '../sim/world/ids.ts';

export const integer = v.pipe(v.number(), v.safeInteger());
export const count = v.pipe(integer, v.minValue(0));

export function between(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(integer, v.minValue(least), v.maxValue(most));
}

function id<Id extends number>(): v.GenericSchema<Id> {
  return v.custom<Id>((value) => Number.isSafeInteger(value) && (value as number) > 0);
}

function figures<Key extends string>(...keys: Key[]): v.GenericSchema<Record<Key, number>> {
  const entries = Object.fromEntries(keys.map((key) => [key, integer]));
  return v.object(entries) as v.GenericSchema as v.GenericSchema<Record<Key, number>>;
}

/** The running month is always there. */
function months<Key extends string>(...keys: Key[]): v.GenericSchema<Record<Key, number>[]> {
  return v.pipe(v.array(figures(...keys)), v.minLength(1));
}

const point = { x: count, y: count };
const owner = between(0, 255);
const colour = between(0, 27);
const mode = v.picklist(MODES);
const serviceMonths = months('income', 'costs', 'carried', 'tiles');
const packet = {
  good: v.string(),
  amount: count,
  destination: id<StopId>(),
  factory: v.nullable(id<FactoryId>()),
};

export const company: v.GenericSchema<Company> = v.object({
  id: owner,
  name: v.string(),
  colours: v.strictTuple([colour, colour]),
  cash: integer,
  months: months(
    'passengerFares',
    'mailFares',
    'freightFares',
    'running',
    'vehicleUpkeep',
    'upkeep',
    'construction',
    'vehicles',
    'passengers',
    'mail',
    'freight',
  ),
});

export const building: v.GenericSchema<Building> = v.object({
  id: id<BuildingId>(),
  type: v.string(),
  ...point,
  z: integer,
  layout: between(0, 255),
  owner,
  built: integer,
  town: v.nullable(id<TownId>()),
  factory: v.nullable(id<FactoryId>()),
  stop: v.nullable(id<StopId>()),
  levelled: v.array(figures('ground', 'height', 'slope')),
});

export const town: v.GenericSchema<Town> = v.object({
  id: id<TownId>(),
  name: v.string(),
  ...point,
  bounds: figures('left', 'top', 'right', 'bottom'),
  buildings: v.array(id<BuildingId>()),
  citizens: integer,
  homes: integer,
  jobs: integer,
  nextOrigin: count,
  nextTripTick: count,
  months: months('population', 'passengers', 'passengersCarried', 'mail', 'mailCarried'),
});

export const factory: v.GenericSchema<Factory> = v.object({
  id: id<FactoryId>(),
  type: v.string(),
  building: id<BuildingId>(),
  ...point,
  productivity: count,
  inputs: v.array(figures('stock', 'inTransit')),
  outputs: v.array(figures('stock')),
  suppliers: v.array(id<FactoryId>()),
  consumers: v.array(id<FactoryId>()),
  shipments: count,
  activity: v.picklist(['working', 'noInput', 'storeFull']),
  months: months('produced', 'received', 'shipped'),
});

export const stop: v.GenericSchema<Stop> = v.object({
  id: id<StopId>(),
  name: v.string(),
  owner,
  buildings: v.array(id<BuildingId>()),
  waiting: v.array(v.object(packet)),
  months: months('arrived', 'departed', 'transferred', 'convoys', 'happy', 'crowded', 'noRoute'),
});

export const line: v.GenericSchema<Line> = v.object({
  id: id<LineId>(),
  name: v.string(),
  owner,
  mode,
  entries: v.array(figures('ground', 'minLoadPercent', 'maxWaitTicks')),
  months: serviceMonths,
});

const vehicle = v.object({
  type: v.string(),
  bought: count,
  loads: v.array(v.object({ ...packet, via: id<StopId>() })),
});

export const convoy: v.GenericSchema<Convoy> = v.object({
  id: id<ConvoyId>(),
  name: v.string(),
  owner,
  mode,
  vehicles: v.pipe(v.array(vehicle), v.minLength(1)),
  hasDriven: v.boolean(),
  line: v.nullable(id<LineId>()),
  entry: count,
  state: v.picklist(['depot', 'leaving', 'driving', 'blocked', 'loading', 'noRoute']),
  depot: v.nullable(id<BuildingId>()),
  homeward: v.nullable(id<BuildingId>()),
  path: v.array(count),
  tail: count,
  head: count,
  reservedTo: integer,
  endStep: count,
  detour: v.boolean(),
  fromStep: count,
  toStep: count,
  startTick: count,
  wakeTick: integer,
  startSpeed: count,
  speed: count,
  blockedAt: integer,
  waitingSince: count,
  leg: v.object({ from: v.object(point), limitSumKmh: count, tiles: count }),
  months: serviceMonths,
});
