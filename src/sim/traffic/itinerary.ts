// Where a convoy is, where it is bound, and its route there through any waypoints.

import { firstDirection } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { groundsOfBuilding } from '../world/buildings.ts';
import type { Building, Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { travellerOf } from './access.ts';
import { isWaypoint } from './calls.ts';
import { mediumOf } from './modes.ts';
import { exitsOf } from './navigation.ts';
import { joined, passage, turnsBack, type Passage } from './path.ts';
import type { Start } from './survey.ts';

export function doorOf(world: World, depot: Building, mode: Mode): Passage {
  const ground = groundOfDepot(world, depot);
  const exit = firstDirection(exitsOf(world, ground, mode));
  return passage(ground, exit, exit);
}

export function groundOfDepot(world: World, depot: Building): GroundId {
  return groundsOfBuilding(world, depot)[0];
}

/** A ship may leave its depot on any side. */
export function startAt(world: World, depot: Building, mode: Mode): Pick<Start, 'from' | 'exit'> {
  return { from: doorOf(world, depot, mode), exit: 'any' };
}

export function frontOf(world: World, convoy: Convoy): Passage {
  return startOf(world, convoy).from;
}

export function startOf(world: World, convoy: Convoy): Start {
  const depot = world.buildings.find(convoy.depot);
  const place = depot ? startAt(world, depot, convoy.mode) : { from: convoy.path[convoy.head] };
  return { ...travellerOf(world, convoy), ...place };
}

/** NO_GROUND if it has nowhere to go. */
export function targetOf(world: World, convoy: Convoy): GroundId {
  const depot = world.buildings.find(convoy.homeward);
  if (depot) return groundOfDepot(world, depot);
  return world.lines.find(convoy.line)?.entries[convoy.entry]?.ground ?? NO_GROUND;
}

export interface Itinerary {
  route: readonly Passage[];
  /** Indexes into the route. */
  waypoints: number[];
}

/** It ends at the next stop or depot, or at a waypoint where a train must reverse or from which nothing leads on. */
export function planItinerary(world: World, convoy: Convoy): Itinerary | null {
  const { routes } = world.caches;
  const start = startOf(world, convoy);
  const to = targetOf(world, convoy);
  let route = to === NO_GROUND ? null : routes.find({ ...start, to });
  if (!route) return null;

  const waypoints: number[] = [];
  const line = convoy.homeward === null ? world.lines.find(convoy.line) : undefined;
  for (let entry = convoy.entry; line && waypoints.length < line.entries.length - 1;) {
    if (route.length < 2 || !isWaypoint(world, line, line.entries[entry])) break;
    entry = (entry + 1) % line.entries.length;
    const from = route[route.length - 1];
    const next = routes.find({ ...start, from, to: line.entries[entry].ground, exit: 'any' });
    if (!next || (turnsBack(from, next) && mediumOf(convoy.mode) === 'track')) break;
    waypoints.push(route.length - 1);
    route = joined(route, next);
  }
  return { route, waypoints };
}

export function advanceEntry(world: World, convoy: Convoy): void {
  convoy.entry = (convoy.entry + 1) % Math.max(1, world.lines.find(convoy.line)?.entries.length ?? 1);
}

export function passWaypoints(world: World, convoy: Convoy): void {
  while (convoy.waypoints.length > 0 && convoy.waypoints[0] <= convoy.head) {
    convoy.waypoints.shift();
    advanceEntry(world, convoy);
  }
}
