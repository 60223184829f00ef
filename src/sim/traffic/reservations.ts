// Claims and releases the tiles of a convoy's path.

import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { BEYOND_PATH } from './occupancy.ts';
import { groundOf, stepsAcross, type Passage } from './path.ts';

/** The first ground of a stretch that someone else holds, or NO_GROUND. */
export function firstHeld(
  world: World,
  convoy: Convoy,
  path: readonly Passage[],
  from = 0,
  to = path.length - 1,
): GroundId {
  for (let index = from; index <= to; index++) {
    if (world.caches.occupancy.blockersOf(convoy, path[index]).length > 0) return groundOf(path[index]);
  }
  return NO_GROUND;
}

export function reserveTo(world: World, convoy: Convoy, end: number): void {
  while (convoy.reservedTo < end) world.caches.occupancy.claim(convoy, ++convoy.reservedTo);
}

/** Reserves all of the path up to an index, or none of it. Returns the ground that is in the way, or NO_GROUND. */
export function tryReserveTo(world: World, convoy: Convoy, end: number): GroundId {
  const held = firstHeld(world, convoy, convoy.path, convoy.reservedTo + 1, end);
  if (held === NO_GROUND) reserveTo(world, convoy, end);
  return held;
}

/** Lets go of all of its path after an index. */
export function releaseAfter(world: World, convoy: Convoy, index: number): void {
  while (convoy.reservedTo > index) world.caches.occupancy.release(convoy, convoy.reservedTo--);
}

export function holdBeyond(world: World, convoy: Convoy, steps: Passage[]): void {
  for (const step of convoy.heldBeyond) world.caches.occupancy.release(convoy, BEYOND_PATH, step);
  convoy.heldBeyond = steps;
  for (const step of steps) world.caches.occupancy.claim(convoy, BEYOND_PATH, step);
}

/** Lets go of the tiles that its rear has left. */
export function releaseBehind(world: World, convoy: Convoy): void {
  let rear = convoy.head;
  let overhang = world.caches.consists.of(convoy).lengthSteps - convoy.toStep;
  while (overhang > 0 && rear > convoy.tail) overhang -= stepsAcross(convoy.path[--rear]);
  while (convoy.tail < rear) world.caches.occupancy.release(convoy, convoy.tail++);
  if (convoy.overtaking && convoy.tail > convoy.overtaking.to) convoy.overtaking = null;
}

export function dropPath(world: World, convoy: Convoy): void {
  releaseAfter(world, convoy, convoy.tail - 1);
  convoy.path = [];
  convoy.tail = 0;
  convoy.head = 0;
  convoy.reservedTo = -1;
  convoy.waypoints = [];
  convoy.overtaking = null;
  convoy.flight = null;
}

export function leaveMap(world: World, convoy: Convoy): void {
  world.caches.agenda.stopWaiting(convoy);
  holdBeyond(world, convoy, []);
  dropPath(world, convoy);
}
