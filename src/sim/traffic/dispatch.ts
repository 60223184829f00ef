// Changes convoys' plans when their orders or the ways change under them.

import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import type { Building, Convoy } from '../world/entities.ts';
import { NO_GROUND, type BuildingId, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { ASLEEP } from './agenda.ts';
import { frontOf } from './departure.ts';
import { halt } from './driving.ts';
import { groundOf } from './path.ts';
import { releaseBeyond } from './reservations.ts';
import { nearestGround } from './routes.ts';

function isDepot(world: World, building: Building | undefined): building is Building {
  return building !== undefined && typeOfBuilding(world, building).role === 'depot';
}

/** Makes a convoy plan anew: at once, or if it is moving, where its present motion ends. */
export function reconsider(world: World, convoy: Convoy): void {
  if (convoy.depot !== null) {
    convoy.state = 'leaving';
  } else {
    const isRollingIn = !convoy.detour && convoy.head === convoy.path.length - 1;
    if (isRollingIn && isDepot(world, buildingOn(world, groundOf(convoy.path[convoy.head])))) return;
    releaseBeyond(world, convoy, convoy.head);
    convoy.path.length = convoy.head + 1;
    convoy.endStep = convoy.toStep;
    convoy.detour = true;
    if (convoy.state === 'driving') return;
  }
  world.caches.agenda.stopWaiting(convoy);
  world.caches.agenda.wakeIn(convoy, 1);
}

/** Call before these grounds lose their way. */
export function reconsiderPathsOver(world: World, grounds: Set<GroundId>): void {
  for (const convoy of world.convoys) {
    const isAffected = convoy.path.some((step, index) => index > convoy.head && grounds.has(groundOf(step)));
    if (isAffected) reconsider(world, convoy);
  }
}

/** Tells traffic about the ways that were built or removed since the last call. */
export function announceWayChanges(world: World): void {
  const changed = world.map.changedWayChunks;
  if (changed.size === 0) return;
  world.caches.routes.forgetNear(changed);
  changed.clear();
  for (const convoy of world.convoys) {
    // Those without a path ahead are stranded, or wait for a route that may no longer be the best.
    const isPathless = convoy.state !== 'driving' && (convoy.detour || convoy.state === 'leaving');
    if (!isPathless || convoy.state === 'depot') continue;
    if (convoy.line === null) convoy.homeward = nearestDepot(world, convoy)?.id ?? null;
    world.caches.agenda.wakeIn(convoy, 1);
  }
}

export function nearestDepot(world: World, convoy: Convoy): Building | undefined {
  const request = { mode: convoy.mode, speedKmh: 1, from: frontOf(world, convoy) };
  const ground = nearestGround(world, request, (each) => {
    const building = buildingOn(world, each);
    return isDepot(world, building) && building.owner === convoy.owner;
  });
  return ground === NO_GROUND ? undefined : buildingOn(world, ground);
}

/** Takes it off its line and sends it to the nearest depot. Without one it stops until one can be reached. */
export function sendHome(world: World, convoy: Convoy): void {
  convoy.line = null;
  convoy.entry = 0;
  world.caches.servicesChanged();
  if (convoy.depot === null) {
    convoy.homeward = nearestDepot(world, convoy)?.id ?? null;
    return reconsider(world, convoy);
  }
  world.caches.agenda.stopWaiting(convoy);
  halt(world, convoy, 'depot');
  convoy.wakeTick = ASLEEP;
}

export function findNewDepots(world: World, removed: BuildingId): void {
  for (const convoy of world.convoys) if (convoy.homeward === removed) sendHome(world, convoy);
}
