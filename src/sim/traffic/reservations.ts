// Claims and releases the tiles of a convoy's path.

import { countBits } from '../../base/direction.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { directionsOf, hasTwoWays } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { groundOf, stepsAcross, type Passage } from './path.ts';

/**
 * The last index that a convoy must hold before it may enter `path[next]`. A train holds the track up to its
 * next stop. A road vehicle holds one tile, but enters no junction or crossing without room beyond it.
 */
export function reservationEnd(world: World, convoy: Convoy, path: readonly Passage[], next: number): number {
  const last = path.length - 1;
  if (convoy.mode !== 'road') return last;
  let end = Math.min(next, last);
  while (end < last && mustKeepClear(world, groundOf(path[end]))) end++;
  return end;
}

function mustKeepClear({ map }: World, ground: GroundId): boolean {
  return countBits(directionsOf(map, ground, 'road')) > 2 || hasTwoWays(map, ground);
}

/** The first ground of a stretch that someone else holds, or NO_GROUND. */
export function firstHeld(
  world: World,
  convoy: Convoy,
  path: readonly Passage[],
  from: number,
  to: number,
): GroundId {
  for (let index = from; index <= to; index++) {
    if (world.caches.occupancy.blockersOf(convoy, path[index]).length > 0) return groundOf(path[index]);
  }
  return NO_GROUND;
}

export function reserveTo(world: World, convoy: Convoy, end: number): void {
  while (convoy.reservedTo < end) world.caches.occupancy.claim(convoy, convoy.path[++convoy.reservedTo]);
}

/** Lets go of everything beyond an index. */
export function releaseBeyond(world: World, convoy: Convoy, index: number): void {
  while (convoy.reservedTo > index) world.caches.occupancy.release(convoy, convoy.path[convoy.reservedTo--]);
}

/** Lets go of the tiles that its rear has left. */
export function releaseBehind(world: World, convoy: Convoy): void {
  let rear = convoy.head;
  let overhang = world.caches.consists.of(convoy).lengthSteps - convoy.toStep;
  while (overhang > 0 && rear > convoy.tail) overhang -= stepsAcross(convoy.path[--rear]);
  while (convoy.tail < rear) world.caches.occupancy.release(convoy, convoy.path[convoy.tail++]);
}

export function leaveMap(world: World, convoy: Convoy): void {
  releaseBeyond(world, convoy, convoy.tail - 1);
  convoy.path = [];
  convoy.tail = 0;
  convoy.head = 0;
  convoy.reservedTo = -1;
}
