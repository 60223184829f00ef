// The saved shapes of lines and convoys.

import * as v from 'valibot';
import type { Convoy, Line } from '../../sim/world/entities.ts';
import type { BuildingId, ConvoyId, LineId, StopId } from '../../sim/world/ids.ts';
import { count, figures, id, integer, mode, owner, packet, point, serviceMonths } from './parts.ts';

export const line: v.GenericSchema<Line> = v.object({
  id: id<LineId>(),
  name: v.string(),
  owner,
  mode,
  entries: v.array(
    figures('ground', 'minLoadPercent', 'maxWaitTicks', 'departuresPerMonth', 'offsetTicks', 'lastDeparture'),
  ),
  returnTrip: v.boolean(),
  evenSpacing: v.boolean(),
  roundTripTicks: count,
  months: serviceMonths,
  isOwnSchedule: v.optional(v.literal(true)),
});

const ride = v.object({ from: v.object(point), metres: count, seatClass: count, standing: v.boolean() });

const vehicle = v.object({
  type: v.string(),
  bought: count,
  loads: v.array(v.object({ ...packet, via: id<StopId>(), ride: v.optional(ride) })),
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
  withdrawn: v.boolean(),
  replacement: v.nullable(v.pipe(v.array(vehicle), v.minLength(1))),
  path: v.array(count),
  tail: count,
  head: count,
  reservedTo: integer,
  endStep: count,
  detour: v.boolean(),
  waypoints: v.array(count),
  heldBeyond: v.array(count),
  overtaking: v.nullable(figures('from', 'to')),
  flight: v.nullable(figures('liftOff', 'touchDown')),
  fromStep: count,
  toStep: count,
  startTick: count,
  wakeTick: integer,
  startSpeed: count,
  speed: count,
  blockedAt: integer,
  waitingSince: count,
  delay: v.nullable(v.picklist(['redLight', 'reversing'])),
  departAt: integer,
  lapTicks: integer,
  leg: v.object({
    from: v.object(point),
    limitSumKmh: count,
    tiles: count,
    stop: v.nullable(id<StopId>()),
    since: count,
  }),
  months: serviceMonths,
});
