// Runs convoys' events in order, and decides at each what the convoy does next.

import { alight, board, isReadyToLeave } from '../cargo/loading.ts';
import { discardLoads } from '../cargo/packets.ts';
import { stopOn } from '../cargo/stops.ts';
import { buildingOn } from '../world/buildings.ts';
import type { Building, Convoy, Line, Stop } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { ASLEEP } from './agenda.ts';
import { depart, strand } from './departure.ts';
import { driveOn, halt, isAtPathEnd } from './driving.ts';
import { groundOf } from './path.ts';
import { leaveMap, releaseBehind } from './reservations.ts';

/** Even with nothing to load, a convoy stands this long. */
const SHORTEST_CALL_TICKS = 700;

/** Handles every event up to a tick, moving the clock along with them. */
export function runTraffic(world: World, until: number): void {
  const { agenda } = world.caches;
  for (let convoy = agenda.takeDue(until); convoy; convoy = agenda.takeDue(until)) {
    world.tick = convoy.wakeTick;
    convoy.wakeTick = ASLEEP;
    agenda.stopWaiting(convoy);
    act(world, convoy);
  }
}

function act(world: World, convoy: Convoy): void {
  if (convoy.depot !== null) return depart(world, convoy);
  if (convoy.state === 'driving') releaseBehind(world, convoy);
  if (!isAtPathEnd(convoy)) return driveOn(world, convoy);

  const ground = groundOf(convoy.path[convoy.head]);
  const building = buildingOn(world, ground);
  const stop = stopOn(world, ground);
  const line = world.lines.find(convoy.line);
  if (convoy.detour) depart(world, convoy);
  else if (building && !stop) enterDepot(world, convoy, building);
  else if (!stop || !line) depart(world, convoy);
  else if (convoy.state === 'loading') load(world, convoy, line, stop);
  else arrive(world, convoy, line, stop);
}

function arrive(world: World, convoy: Convoy, line: Line, stop: Stop): void {
  halt(world, convoy, 'loading');
  const ticks = alight(world, convoy, line, stop);
  world.caches.agenda.wakeIn(convoy, Math.max(SHORTEST_CALL_TICKS, ticks));
}

function load(world: World, convoy: Convoy, line: Line, stop: Stop): void {
  const { agenda } = world.caches;
  const ticks = board(world, convoy, line, stop);
  if (ticks > 0) return agenda.wakeIn(convoy, ticks);
  if (line.entries.length < 2) return strand(world, convoy);

  const { minLoadPercent, maxWaitTicks } = line.entries[convoy.entry];
  const patience = maxWaitTicks === 0 ? Infinity : convoy.waitingSince + maxWaitTicks - world.tick;
  if (patience > 0 && !isReadyToLeave(world, convoy, stop, minLoadPercent)) {
    agenda.waitAt(convoy, groundOf(convoy.path[convoy.head]));
    if (patience < Infinity) agenda.wakeIn(convoy, patience);
    return;
  }
  convoy.entry = (convoy.entry + 1) % line.entries.length;
  depart(world, convoy);
}

function enterDepot(world: World, convoy: Convoy, depot: Building): void {
  leaveMap(world, convoy);
  discardLoads(world, convoy, () => true);
  convoy.toStep = 0;
  convoy.depot = depot.id;
  convoy.homeward = null;
  halt(world, convoy, convoy.line === null ? 'depot' : 'leaving');
  if (convoy.line !== null) world.caches.agenda.wakeIn(convoy, SHORTEST_CALL_TICKS);
}
