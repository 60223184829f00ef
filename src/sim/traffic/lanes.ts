// Gives road vehicles the next tile: they queue, keep junctions clear, obey lights and overtake.

import { bitOf, countBits, EAST_WEST, NORTH_SOUTH, turn } from '../../base/direction.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { isTrafficLight, signOn, ticksUntilGreen } from '../world/signs.ts';
import { directionsOf } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { speedLimitKmh } from './access.ts';
import { chooseFreePlatform, hasChoice } from './choosing.ts';
import { isLevelCrossing } from './occupancy.ts';
import { groundOf, headingIn, headingOut, reversed, STEPS_PER_TILE, type Passage } from './path.ts';
import { firstHeld, reserveTo, tryReserveTo } from './reservations.ts';

/** The most tiles driven in the oncoming lane. */
const LONGEST_OVERTAKING = 10;
/** As in Simutrans. A longer row of junctions would hardly ever be free all at once. */
const MOST_JUNCTIONS_AHEAD = 3;

/** The last index to hold before entering `path[next]`: no junction or crossing is entered without room beyond. */
export function laneEnd(world: World, path: readonly Passage[], next: number): number {
  let end = Math.min(next, path.length - 1);
  while (end < path.length - 1 && mustKeepClear(world, path[end], end - next)) end++;
  return end;
}

/** Going straight past a side road on the far side is in nobody's way. */
function mustKeepClear(world: World, step: Passage, tilesAhead: number): boolean {
  if (isLevelCrossing(world, groundOf(step))) return true;
  const directions = directionsOf(world.map, groundOf(step), 'road');
  if (countBits(directions) <= 2 || tilesAhead >= MOST_JUNCTIONS_AHEAD) return false;
  const kerb = turn(headingIn(step), world.settings.drive_left ? -1 : 1);
  return headingIn(step) !== headingOut(step) || (directions & bitOf(kerb)) !== 0;
}

/**
 * Whether it may follow another into the junction ahead. That must be free, and whoever is on the tile beyond
 * sure to leave it, which is why they are given their own next tile now.
 */
export function makeRoomBeyond(world: World, convoy: Convoy, end: number): boolean {
  const { path, head } = convoy;
  if (end === head + 1 || firstHeld(world, convoy, path, head + 1, end - 1) !== NO_GROUND) return false;
  if (path.slice(head + 1, end).some((step) => isLevelCrossing(world, groundOf(step)))) return false;
  return world.caches.occupancy
    .blockersOf(convoy, path[end])
    .every((other) => sendOn(world, other, path[end]));
}

function sendOn(world: World, other: Convoy, beyond: Passage): boolean {
  const { path } = other;
  const index = path.findIndex((step, at) => at >= other.head && groundOf(step) === groundOf(beyond));
  if (other.state !== 'driving' || index < 0 || index + 1 >= path.length) return false;
  // Lights and choose signs are obeyed only on arriving at them.
  if (path.slice(index, index + 2).some((step) => signOn(world, groundOf(step), 'road'))) return false;
  return tryReserveTo(world, other, laneEnd(world, path, index + 1)) === NO_GROUND;
}

/** How long the lights on the next tile stay red for it; 0 if there are none. */
export function ticksAtLights(world: World, convoy: Convoy): number {
  const step = convoy.path[convoy.head + 1];
  const sign = signOn(world, groundOf(step), 'road');
  return sign && isTrafficLight(sign.type) ? ticksUntilGreen(sign.setting, headingIn(step), world.tick) : 0;
}

export function vehicleAhead(world: World, convoy: Convoy): Convoy | undefined {
  const next = convoy.head + 1;
  if (next >= convoy.path.length || convoy.reservedTo >= next) return undefined;
  return world.caches.occupancy.blockersOf(convoy, convoy.path[next])[0];
}

/** At a choose sign it makes for a bay in which nobody stands and for which nobody is bound. */
export function chooseBay(world: World, convoy: Convoy): void {
  if (signOn(world, groundOf(convoy.path[convoy.head]), 'road')?.type.role !== 'choose') return;
  if (!hasChoice(world, convoy)) return;
  const others = [...world.convoys].filter((other) => other !== convoy && other.path.length > 0);
  const wanted = new Set(others.map(({ path }) => groundOf(path[path.length - 1])));
  const isTaken = (ground: GroundId): boolean => wanted.has(ground) || world.caches.occupancy.isHeld(ground);
  if (isTaken(groundOf(convoy.path[convoy.path.length - 1]))) chooseFreePlatform(world, convoy, isTaken);
}

/**
 * Pulls out from the next tile on, if the road is straight and the oncoming lane is free for as long as passing
 * takes. It claims the whole manoeuvre at once, with its place back in lane, so it can always finish.
 */
export function tryOvertaking(world: World, convoy: Convoy, slower: Convoy): boolean {
  if (convoy.overtaking || slower.overtaking || slower.mode !== 'road') return false;
  const { path } = convoy;
  const from = convoy.head + 1;
  const to = from + tilesToPass(world, convoy, slower) - 1;
  if (to - from >= LONGEST_OVERTAKING || to + 1 >= path.length) return false;

  const stretch = path.slice(from, to + 1);
  const heading = headingOut(path[convoy.head]);
  const isPlain = (step: Passage): boolean => {
    const directions = directionsOf(world.map, groundOf(step), 'road');
    const isStraight = directions === NORTH_SOUTH || directions === EAST_WEST;
    return isStraight && headingIn(step) === heading && !isLevelCrossing(world, groundOf(step));
  };
  if (!stretch.every(isPlain) || headingIn(path[to + 1]) !== heading) return false;

  const end = laneEnd(world, path, to + 1);
  if (firstHeld(world, convoy, [...stretch.map(reversed), ...path.slice(to + 1, end + 1)]) !== NO_GROUND)
    return false;
  convoy.overtaking = { from, to };
  reserveTo(world, convoy, end);
  return true;
}

/** Infinity where it has nothing to gain: behind a queue, or a vehicle hardly slower than itself. */
function tilesToPass(world: World, convoy: Convoy, slower: Convoy): number {
  const slowerTiles = slower.head - slower.tail + 1;
  if (slower.state === 'loading' || slower.state === 'noRoute') return slowerTiles;
  if (slower.state !== 'driving') return Infinity;

  const { consists } = world.caches;
  const limitKmh = speedLimitKmh(world, 'road', undefined, groundOf(convoy.path[convoy.head + 1]));
  const [fast, slow] = [convoy, slower].map((each) => Math.min(limitKmh, consists.of(each).loadedSpeedKmh));
  const gainedTiles = slowerTiles + consists.of(convoy).lengthSteps / STEPS_PER_TILE;
  return fast > slow ? Math.ceil((gainedTiles * fast) / (fast - slow)) : Infinity;
}
