// The saved shapes of towns, factories and stops.

import * as v from 'valibot';
import type { Factory, Stop, Town } from '../../sim/world/entities.ts';
import type { BuildingId, FactoryId, StopId, TownId } from '../../sim/world/ids.ts';
import { count, figures, id, integer, months, owner, packet, point } from './parts.ts';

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
  months: months(
    'population',
    'passengers',
    'passengersCarried',
    'mail',
    'mailCarried',
    'goods',
    'goodsWanted',
    'power',
    'powerWanted',
  ),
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
