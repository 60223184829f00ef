// Runs convoys' events in order, and decides at each what the convoy does next.

import { alight, board, isReadyToLeave } from '../cargo/loading.ts';
import type { Convoy, Line, Stop } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { ASLEEP } from './agenda.ts';
import { stopOfCall } from './calls.ts';
import { depart, strand } from './departure.ts';
import { nearestDepot } from './depots.ts';
import { driveOn, halt, isAtPathEnd } from './driving.ts';
import { enterDepot, isEmpty, sellWithdrawn, takeReplacement } from './fleet.ts';
import { continueFlight } from './flight.ts';
import { advanceEntry } from './itinerary.ts';
import { isAirborne } from './modes.ts';
import { depotOn } from './navigation.ts';
import { groundOf } from './path.ts';
import { releaseBehind } from './reservations.ts';
import { takeDeparture } from './timetable.ts';

/** Even with nothing to load, a convoy stands this long. */
const SHORTEST_CALL_TICKS = 700;

/** Handles every event up to a tick, moving the clock along with them. */
export function runTraffic(world: World, until: number): void {
  const { agenda } = world.caches;
  for (let convoy = agenda.takeDue(until); convoy; convoy = agenda.takeDue(until)) {
    world.tick = convoy.wakeTick;
    convoy.wakeTick = ASLEEP;
    convoy.delay = null;
    agenda.stopWaiting(convoy);
    act(world, convoy);
  }
}

function act(world: World, convoy: Convoy): void {
  if (convoy.depot !== null) {
    takeReplacement(world, convoy);
    return depart(world, convoy);
  }
  if (convoy.state === 'driving') releaseBehind(world, convoy);
  if (isAtPathEnd(convoy) && isAirborne(convoy, convoy.head)) continueFlight(world, convoy);
  if (!isAtPathEnd(convoy)) return driveOn(world, convoy);
  if (convoy.detour) return depart(world, convoy);

  const ground = groundOf(convoy.path[convoy.head]);
  const line = world.lines.find(convoy.line);
  const entry = line?.entries[convoy.entry];
  const depot = depotOn(world, ground);
  if (depot) {
    if (entry?.ground === ground) advanceEntry(world, convoy);
    return enterDepot(world, convoy, depot);
  }
  const stop = line && stopOfCall(world, line, { ground });
  if (!line || !stop || convoy.homeward !== null) moveOn(world, convoy, line);
  else if (convoy.state === 'loading') load(world, convoy, line, stop);
  else arrive(world, convoy, line, stop);
}

function moveOn(world: World, convoy: Convoy, line: Line | undefined): void {
  convoy.departAt = -1;
  if (line && new Set(line.entries.map((entry) => entry.ground)).size < 2) return strand(world, convoy);
  advanceEntry(world, convoy);
  depart(world, convoy);
}

function stand(world: World, convoy: Convoy, ticks: number): void {
  if (convoy.lapTicks >= 0) convoy.lapTicks += ticks;
  world.caches.agenda.wakeIn(convoy, ticks);
}

function arrive(world: World, convoy: Convoy, line: Line, stop: Stop): void {
  halt(world, convoy, 'loading');
  stand(world, convoy, Math.max(SHORTEST_CALL_TICKS, alight(world, convoy, line, stop)));
}

function load(world: World, convoy: Convoy, line: Line, stop: Stop): void {
  if (convoy.withdrawn) return isEmpty(convoy) ? sellWithdrawn(world, convoy) : moveOn(world, convoy, line);
  const depot = convoy.replacement && nearestDepot(world, convoy);
  if (depot) {
    if (isEmpty(convoy)) convoy.homeward = depot.id;
    return moveOn(world, convoy, line);
  }

  const isDue = convoy.departAt >= 0 && convoy.departAt <= world.tick;
  const ticks = board(world, convoy, line, stop);
  if (ticks > 0 && !isDue) return stand(world, convoy, ticks);

  if (convoy.departAt < 0) {
    const { minLoadPercent, maxWaitTicks } = line.entries[convoy.entry];
    const deadline = maxWaitTicks === 0 ? Infinity : convoy.waitingSince + maxWaitTicks;
    const wantsMore = deadline > world.tick && !isReadyToLeave(world, convoy, stop, minLoadPercent);
    if (wantsMore) return awaitCargo(world, convoy, stop, deadline);
    convoy.departAt = takeDeparture(world, convoy, line);
  }
  if (convoy.departAt > world.tick) awaitCargo(world, convoy, stop, convoy.departAt);
  else moveOn(world, convoy, line);
}

function awaitCargo(world: World, convoy: Convoy, stop: Stop, until: number): void {
  const { agenda, stops } = world.caches;
  agenda.waitAt(convoy, stops.factsOf(stop).grounds[0]);
  if (until < Infinity) agenda.wakeIn(convoy, until - world.tick);
}
