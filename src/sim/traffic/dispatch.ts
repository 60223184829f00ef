// Changes convoys' plans when their orders or the ways change under them.

import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type BuildingId, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { barrierOnEntering, barrierOnLeaving, travellerOf } from './access.ts';
import { nearestDepot } from './depots.ts';
import { halt } from './driving.ts';
import { enterDepot } from './fleet.ts';
import { DEPOT_DOOR_STEP } from './halting.ts';
import { isAirborne, NOT_CLEARED } from './modes.ts';
import { depotOn, isNavigable, onward } from './navigation.ts';
import { groundOf, headingOut } from './path.ts';
import { holdBeyond, releaseAfter } from './reservations.ts';
import { dropImpossibleCalls } from './schedules.ts';

function isRollingIntoDepot(world: World, { path, head, detour, toStep }: Convoy): boolean {
  const isPastDoor = !detour && head === path.length - 1 && toStep > DEPOT_DOOR_STEP;
  return isPastDoor && depotOn(world, groundOf(path[head])) !== undefined;
}

/** Makes a convoy plan anew: at once, or if it is moving, where its present motion ends. */
export function reconsider(world: World, convoy: Convoy): void {
  convoy.departAt = -1;
  if (convoy.depot !== null) {
    halt(world, convoy, 'leaving');
  } else {
    if (!isAirborne(convoy, convoy.head) && isRollingIntoDepot(world, convoy)) return;
    cutPath(world, convoy);
    if (convoy.state === 'driving') return;
  }
  world.caches.agenda.stopWaiting(convoy);
  world.caches.agenda.wakeIn(convoy, 1);
}

function cutPath(world: World, convoy: Convoy): void {
  const { head, flight } = convoy;
  holdBeyond(world, convoy, []);
  releaseAfter(world, convoy, head);
  convoy.path.length = head + 1;
  convoy.waypoints = [];
  convoy.endStep = convoy.toStep;
  convoy.detour = true;
  if (flight && head <= flight.liftOff) convoy.flight = null;
  else if (flight && head < flight.touchDown) flight.touchDown = NOT_CLEARED;
}

/** For grounds that are about to change in a way that should be looked at afresh, such as by gaining a signal. */
export function reconsiderPathsOver(world: World, grounds: Set<GroundId>): void {
  for (const convoy of world.convoys) {
    const isAhead = (index: number): boolean => index > convoy.head && !isAirborne(convoy, index);
    if (convoy.path.some((step, index) => isAhead(index) && grounds.has(groundOf(step))))
      reconsider(world, convoy);
  }
}

/** Tells traffic about the ways that were built or removed since the last call. */
export function announceWayChanges(world: World): void {
  const { changedWayChunks } = world.map;
  if (changedWayChunks.size === 0) return;
  const changed = new Set(changedWayChunks);
  changedWayChunks.clear();
  world.caches.routes.forgetNear(changed);
  world.caches.power.review(changed);
  for (const convoy of world.convoys) if (!isPathOpen(world, convoy, changed)) reconsider(world, convoy);
  dropImpossibleCalls(world);

  for (const convoy of world.convoys) {
    if (convoy.state === 'driving' || convoy.state === 'depot') continue;
    // Those without a path ahead are stranded, or wait for a route that may no longer be the best.
    const isPathless = convoy.detour || convoy.state === 'leaving';
    if (isPathless && convoy.line === null) convoy.homeward = nearestDepot(world, convoy)?.id ?? null;
    if (isPathless || convoy.blockedAt !== NO_GROUND) world.caches.agenda.wakeIn(convoy, 1);
  }
}

function isPathOpen(world: World, convoy: Convoy, changedChunks: Set<number>): boolean {
  const { map } = world;
  const { path, mode } = convoy;
  const hasChanged = (ground: GroundId): boolean =>
    map.squareOf(ground) < 0 || changedChunks.has(map.chunkOf(ground));
  for (let index = convoy.head + 1; index < path.length; index++) {
    const from = groundOf(path[index - 1]);
    const to = groundOf(path[index]);
    if (isAirborne(convoy, index) || from === to || !(hasChanged(from) || hasChanged(to))) continue;
    const heading = headingOut(path[index - 1]);
    const traveller = travellerOf(world, convoy);
    if (!isNavigable(world, to, mode) || barrierOnEntering(world, traveller, to)) return false;
    if (index < path.length - 1 && depotOn(world, to)) return false;
    if (isAirborne(convoy, index - 1)) continue;
    if (onward(world, from, mode, heading) !== to || barrierOnLeaving(world, traveller, from, heading))
      return false;
  }
  return convoy.heldBeyond.every((step) => isNavigable(world, groundOf(step), mode));
}

/** Takes it off its line and sends it to the nearest depot. Without one it stops until one can be reached. */
export function sendHome(world: World, convoy: Convoy): void {
  convoy.line = null;
  convoy.entry = 0;
  convoy.withdrawn = false;
  world.caches.servicesChanged();
  const depot = world.buildings.find(convoy.depot);
  if (depot) return enterDepot(world, convoy, depot);
  convoy.homeward = nearestDepot(world, convoy)?.id ?? null;
  reconsider(world, convoy);
}

export function findNewDepots(world: World, removed: BuildingId): void {
  for (const convoy of world.convoys) {
    if (convoy.homeward !== removed) continue;
    convoy.homeward = nearestDepot(world, convoy)?.id ?? null;
    reconsider(world, convoy);
  }
}
