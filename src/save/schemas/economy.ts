// The saved shapes of towns, factories and stops.

import * as v from 'valibot';
import type { Factory, Industry, Stop, Town } from '../../sim/world/entities.ts';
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
    'passengersWalked',
    'drove',
    'noStop',
    'noRoute',
    'crowded',
    'tooSlow',
    'workers',
    'mail',
    'mailCarried',
    'mailWalked',
    'factoryMail',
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
  fields: v.array(count),
  fieldStorage: count,
  expansions: count,
  activeRounds: count,
  idleMonths: count,
  rate: count,
  town: v.nullable(id<TownId>()),
  market: v.nullable(id<TownId>()),
  inputs: v.array(figures('stock', 'inTransit')),
  outputs: v.array(figures('stock')),
  suppliers: v.array(id<FactoryId>()),
  consumers: v.array(id<FactoryId>()),
  shipments: count,
  activity: v.picklist(['working', 'noInput', 'storeFull']),
  months: months('produced', 'received', 'shipped', 'passengers', 'mail'),
});

export const industry: v.GenericSchema<Industry> = v.object({
  firstFactories: count,
  firstPopulation: count,
  news: v.array(
    v.object({
      serial: count,
      month: count,
      event: v.picklist(['opened', 'closed', 'upgraded']),
      factory: id<FactoryId>(),
      type: v.string(),
      was: v.string(),
      ...point,
    }),
  ),
});

export const stop: v.GenericSchema<Stop> = v.object({
  id: id<StopId>(),
  name: v.string(),
  owner,
  buildings: v.array(id<BuildingId>()),
  waiting: v.array(v.object(packet)),
  months: months(
    'arrived',
    'departed',
    'transferred',
    'convoys',
    'happy',
    'crowded',
    'noRoute',
    'tooSlow',
    'gaveUp',
    'refunds',
  ),
});
