// Moves a convoy along its path one tile at a time: it sleeps from each tile's edge to the next.

import { riseAlong } from '../../base/slope.ts';
import { bookService } from '../finance/books.ts';
import { payToll } from '../finance/tolls.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { speedLimitKmh } from './access.ts';
import { clearBlock, signalAt } from './blocks.ts';
import type { Consist } from './consist.ts';
import { passWaypoints } from './itinerary.ts';
import { chooseBay, laneEnd, makeRoomBeyond, ticksAtLights, tryOvertaking, vehicleAhead } from './lanes.ts';
import { isAirborne, mediumOf, NOT_CLEARED } from './modes.ts';
import { isOpenWater } from './navigation.ts';
import { isLevelCrossing } from './occupancy.ts';
import { groundOf, headingOut, stepsAcross, turnsBetween } from './path.ts';
import { run, speedOf, YARDS_PER_STEP } from './physics.ts';
import { reserveTo, tryReserveTo } from './reservations.ts';

/** The limit on the tile where it halts, and on the three before that one. */
const BRAKING_KMH = [25, 50, 100, 200];
const APPROACH_KMH = 300;
const FRICTION = { flight: 0, level: 1, bend: 8, climb: 15, descent: -7 };
/** Any of several platforms may come free, so a train at a choose signal looks again this often. */
const CHOOSE_RETRY_TICKS = 1024;

export function isAtPathEnd(convoy: Convoy): boolean {
  return convoy.head === convoy.path.length - 1 && convoy.toStep >= convoy.endStep;
}

/** Sets off from where its front is, or waits for the way to clear. */
export function driveOn(world: World, convoy: Convoy): void {
  const hasNext = convoy.head < convoy.path.length - 1;
  if (hasNext && mediumOf(convoy.mode) === 'track' && !secureTrack(world, convoy)) return;
  if (hasNext && convoy.toStep >= stepsAcross(convoy.path[convoy.head])) {
    if (convoy.mode === 'road' && !secureLane(world, convoy)) return;
    if (convoy.mode === 'water') reserveTo(world, convoy, convoy.head + 1);
    enterNextTile(world, convoy);
  }
  crossTile(world, convoy);
}

export function halt(world: World, convoy: Convoy, state: Convoy['state']): void {
  if (convoy.state !== state) convoy.waitingSince = world.tick;
  convoy.state = state;
  convoy.fromStep = convoy.toStep;
  convoy.startSpeed = 0;
  convoy.speed = 0;
}

export function waitFor(world: World, convoy: Convoy, ground: GroundId): void {
  halt(world, convoy, convoy.depot === null ? 'blocked' : 'leaving');
  world.caches.agenda.waitAt(convoy, ground);
}

export function delay(world: World, convoy: Convoy, reason: Convoy['delay'], ticks: number): void {
  halt(world, convoy, 'blocked');
  convoy.delay = reason;
  world.caches.agenda.wakeIn(convoy, ticks);
}

/** False if the train must wait. It asks for the next block early enough not to brake for a clear signal. */
function secureTrack(world: World, convoy: Convoy): boolean {
  const { path, head, reservedTo } = convoy;
  const isMoving = convoy.speed > 0;
  if (reservedTo < path.length - 1 && reservedTo - head <= (isMoving ? BRAKING_KMH.length : 0)) {
    const held = clearBlock(world, convoy);
    if (held !== NO_GROUND && reservedTo === head) {
      waitFor(world, convoy, held);
      if (signalAt(world, convoy.mode, path[head]) === 'choose')
        world.caches.agenda.wakeIn(convoy, CHOOSE_RETRY_TICKS);
      return false;
    }
  }
  const next = groundOf(convoy.path[head + 1]);
  if (!isLevelCrossing(world, next) || !world.caches.occupancy.hasRoadTraffic(next)) return true;
  waitFor(world, convoy, next);
  return false;
}

/** False if the road vehicle must wait. */
function secureLane(world: World, convoy: Convoy): boolean {
  if (convoy.reservedTo > convoy.head) return true;
  chooseBay(world, convoy);
  const redTicks = ticksAtLights(world, convoy);
  if (redTicks > 0) {
    delay(world, convoy, 'redLight', redTicks);
    return false;
  }
  const end = laneEnd(world, convoy.path, convoy.head + 1);
  const held = tryReserveTo(world, convoy, end);
  if (held === NO_GROUND) return true;
  if (makeRoomBeyond(world, convoy, end)) {
    reserveTo(world, convoy, end - 1);
    return true;
  }
  const ahead = vehicleAhead(world, convoy);
  if (ahead && tryOvertaking(world, convoy, ahead)) return true;

  waitFor(world, convoy, held);
  // Road vehicles in a circle would wait for ever, so the one that closes it squeezes past.
  const { occupancy, agenda } = world.caches;
  const meetsTrain = convoy.path
    .slice(convoy.head + 1, end + 1)
    .some((step) => occupancy.hasTrainOnCrossing(groundOf(step)));
  if (meetsTrain || occupancy.circleOf(convoy).length === 0) return false;
  agenda.stopWaiting(convoy);
  reserveTo(world, convoy, end);
  return true;
}

function enterNextTile(world: World, convoy: Convoy): void {
  // Whoever is next in its lane may follow at once.
  if (convoy.mode === 'road') world.caches.agenda.wakeWaiters(groundOf(convoy.path[convoy.head]));
  convoy.head++;
  convoy.toStep = 0;
  passWaypoints(world, convoy);
  const consist = world.caches.consists.of(convoy);
  const ratedKmh = convoy.mode === 'air' ? Infinity : limitKmhAt(world, convoy, consist, convoy.head);
  convoy.leg.limitSumKmh += Math.min(consist.topSpeedKmh, ratedKmh);
  convoy.leg.tiles++;
  bookService(world, convoy, 'running', -consist.runningCost, 'tiles', 1);
  if (!isAirborne(convoy, convoy.head))
    payToll(world, convoy, groundOf(convoy.path[convoy.head]), consist.runningCost);
}

function limitKmhAt(world: World, convoy: Convoy, { needs }: Consist, index: number): number {
  if (!isAirborne(convoy, index))
    return speedLimitKmh(world, convoy.mode, needs, groundOf(convoy.path[index]));
  return convoy.flight?.touchDown === NOT_CLEARED ? Infinity : APPROACH_KMH;
}

function frictionAt(world: World, convoy: Convoy, index: number): number {
  const { path } = convoy;
  const ground = groundOf(path[index]);
  if (isAirborne(convoy, index)) return FRICTION.flight;
  if (isOpenWater(world, ground)) return FRICTION.level;
  const turns = index > 0 && turnsBetween(path[index - 1], path[index]) > 0;
  const rise = riseAlong(waySlope(world.map, ground), headingOut(path[index]));
  return (
    (turns ? FRICTION.bend : FRICTION.level) + rise * rise * (rise > 0 ? FRICTION.climb : FRICTION.descent)
  );
}

/** How many tiles beyond this one it can go before it must stand. */
function clearTiles(world: World, convoy: Convoy, ahead: Convoy | undefined): number {
  if (convoy.flight?.touchDown === NOT_CLEARED) return Infinity;
  if (mediumOf(convoy.mode) === 'track') return convoy.reservedTo - convoy.head;
  const tiles = convoy.path.length - 1 - convoy.head;
  if (convoy.mode !== 'road' || tiles === 0 || convoy.reservedTo > convoy.head) return tiles;
  return (ahead && ahead.state !== 'driving') || ticksAtLights(world, convoy) > 0 ? 0 : tiles;
}

function crossTile(world: World, convoy: Convoy): void {
  const { path, head, tail } = convoy;
  const consist = world.caches.consists.of(convoy);
  let ahead = convoy.mode === 'road' ? vehicleAhead(world, convoy) : undefined;
  if (ahead && tryOvertaking(world, convoy, ahead)) ahead = undefined;
  const tilesLeft = clearTiles(world, convoy, ahead);

  let limitKmh = Math.min(consist.topSpeedKmh, BRAKING_KMH[tilesLeft] ?? Infinity);
  let friction = 0;
  for (let index = tail; index <= head; index++) {
    limitKmh = Math.min(limitKmh, limitKmhAt(world, convoy, consist, index));
    friction += frictionAt(world, convoy, index) / (head - tail + 1);
  }

  convoy.state = 'driving';
  convoy.startTick = world.tick;
  convoy.startSpeed = convoy.speed;
  convoy.fromStep = convoy.toStep;
  convoy.toStep = head === path.length - 1 ? convoy.endStep : stepsAcross(path[head]);

  const yards = (convoy.toStep - convoy.fromStep) * YARDS_PER_STEP;
  const limit = speedOf(limitKmh);
  const entrySpeed = tilesLeft === 0 ? Math.min(limit, convoy.speed) : convoy.speed;
  let { ticks, endSpeed } = run(consist, friction, entrySpeed, limit, yards);
  if (convoy.lapTicks >= 0) convoy.lapTicks += ticks;
  if (ahead?.state === 'driving' && ahead.wakeTick - world.tick >= ticks) {
    // Eases off to reach the next tile just as it comes free, rather than stopping and starting.
    ticks = ahead.wakeTick - world.tick + 1;
    endSpeed = Math.min(endSpeed, Math.floor(yards / ticks));
  }
  convoy.speed = tilesLeft === 0 ? 0 : endSpeed;
  world.caches.agenda.wakeIn(convoy, ticks);
}
