// What a schedule's entry stands for: a stop, a depot or a waypoint.

import { DIRECTIONS } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { stopOn } from '../cargo/stops.ts';
import type { Line, ScheduleEntry, Stop } from '../world/entities.ts';
import { NO_GROUND, PUBLIC_SERVICE, type CompanyId, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { depotOn, isNavigable, isOpenWater } from './navigation.ts';

export type Caller = Pick<Line, 'mode' | 'owner'>;
type Call = Pick<ScheduleEntry, 'ground'>;

/** A call without orders to wait. */
export function entryAt(ground: GroundId): ScheduleEntry {
  return {
    ground,
    minLoadPercent: 0,
    maxWaitTicks: 0,
    departuresPerMonth: 0,
    offsetTicks: 0,
    lastDeparture: -1,
  };
}

export function mayCallAt(stop: Stop, company: CompanyId): boolean {
  return stop.owner === company || stop.owner === PUBLIC_SERVICE;
}

export function stopOfCall(world: World, { mode, owner }: Caller, { ground }: Call): Stop | undefined {
  if (mode !== 'water' || !isOpenWater(world, ground)) return stopOn(world, ground);
  if (depotOn(world, ground)) return undefined;
  const { stops } = world.caches;
  return stops.covering(ground).find((stop) => stops.factsOf(stop).hasDock && mayCallAt(stop, owner));
}

export function isWaypoint(world: World, line: Caller, entry: Call): boolean {
  return !stopOfCall(world, line, entry) && !depotOn(world, entry.ground);
}

/** Where convoys of a mode can stand at a stop: its platforms, and for ships the water alongside its docks. */
export function berthsOf(world: World, stop: Stop, mode: Mode, owner = stop.owner): GroundId[] {
  const { grounds } = world.caches.stops.factsOf(stop);
  const alongside = (ground: GroundId): GroundId[] =>
    DIRECTIONS.map((side) => world.map.surfaceBeside(ground, side));
  const candidates = new Set(mode === 'water' ? [...grounds, ...grounds.flatMap(alongside)] : grounds);
  candidates.delete(NO_GROUND);
  return [...candidates].filter(
    (ground) => isNavigable(world, ground, mode) && stopOfCall(world, { mode, owner }, { ground }) === stop,
  );
}
