// Moves a convoy along its path one tile at a time: it sleeps from each tile's edge to the next.

import { bitOf } from '../../base/direction.ts';
import { riseAlong } from '../../base/slope.ts';
import { bookService } from '../finance/books.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { findWay, hasTwoWays, waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { groundOf, headingIn, headingOut, stepsAcross, type Passage } from './path.ts';
import { run, speedOf, YARDS_PER_STEP } from './physics.ts';
import { firstHeld, reservationEnd, reserveTo } from './reservations.ts';

/** The limit on the tile where it halts, and on the three before that one. */
const BRAKING_KMH = [25, 50, 100, 200];
const FRICTION = { level: 1, bend: 8, climb: 15, descent: -7 };

export function isAtPathEnd(convoy: Convoy): boolean {
  return convoy.head === convoy.path.length - 1 && convoy.toStep >= convoy.endStep;
}

/** Sets off from where its front is, or waits for the way to clear. */
export function driveOn(world: World, convoy: Convoy): void {
  if (convoy.head < convoy.path.length - 1 && convoy.toStep >= stepsAcross(convoy.path[convoy.head])) {
    if (!secureNextTile(world, convoy)) return;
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

function secureNextTile(world: World, convoy: Convoy): boolean {
  const { occupancy, agenda } = world.caches;
  const next = convoy.head + 1;
  if (convoy.reservedTo < next) {
    const end = reservationEnd(world, convoy, convoy.path, next);
    const held = firstHeld(world, convoy, convoy.path, next, end);
    if (held !== NO_GROUND) {
      waitFor(world, convoy, held);
      // Road vehicles in a circle would wait for ever, so the one that closes it squeezes past.
      if (convoy.mode !== 'road' || !maySqueezePast(world, convoy, next, end)) return false;
      agenda.stopWaiting(convoy);
    }
    reserveTo(world, convoy, end);
  }
  const ground = groundOf(convoy.path[next]);
  if (convoy.mode !== 'road' && hasTwoWays(world.map, ground) && occupancy.hasRoadTraffic(ground)) {
    waitFor(world, convoy, ground);
    return false;
  }
  return true;
}

function maySqueezePast(world: World, convoy: Convoy, from: number, to: number): boolean {
  const { occupancy } = world.caches;
  const meetsTrain = (step: Passage): boolean =>
    occupancy.holdersOf(groundOf(step)).some((other) => other.mode !== 'road' && isOn(other, groundOf(step)));
  return occupancy.waitsInCircle(convoy) && !convoy.path.slice(from, to + 1).some(meetsTrain);
}

function isOn(convoy: Convoy, ground: GroundId): boolean {
  return convoy.path.slice(convoy.tail, convoy.head + 1).some((step) => groundOf(step) === ground);
}

function enterNextTile(world: World, convoy: Convoy): void {
  convoy.head++;
  convoy.toStep = 0;
  const consist = world.caches.consists.of(convoy);
  convoy.leg.limitSumKmh += Math.min(consist.topSpeedKmh, wayLimitKmh(world, convoy, convoy.head));
  convoy.leg.tiles++;
  bookService(world, convoy, 'running', -consist.runningCost, 'tiles', 1);
}

function wayLimitKmh({ map }: World, convoy: Convoy, index: number): number {
  return Math.max(1, map.ways.columns.speedKmh[findWay(map, groundOf(convoy.path[index]), convoy.mode)]);
}

/** On a diagonal, bends alternate and the course stays the same. */
function courseOf(step: Passage): number {
  return bitOf(headingIn(step)) | bitOf(headingOut(step));
}

function frictionAt({ map }: World, path: Passage[], index: number): number {
  const step = path[index];
  const turns = index > 0 && courseOf(step) !== courseOf(path[index - 1]);
  const rise = riseAlong(waySlope(map, groundOf(step)), headingOut(step));
  return (
    (turns ? FRICTION.bend : FRICTION.level) + rise * rise * (rise > 0 ? FRICTION.climb : FRICTION.descent)
  );
}

function crossTile(world: World, convoy: Convoy): void {
  const { path, head, tail } = convoy;
  const consist = world.caches.consists.of(convoy);
  const ahead = convoy.mode === 'road' ? vehicleAhead(world, convoy) : undefined;
  const tilesLeft = ahead && ahead.state !== 'driving' ? 0 : path.length - 1 - head;

  let limitKmh = Math.min(consist.topSpeedKmh, BRAKING_KMH[tilesLeft] ?? Infinity);
  let friction = 0;
  for (let index = tail; index <= head; index++) {
    limitKmh = Math.min(limitKmh, wayLimitKmh(world, convoy, index));
    friction += frictionAt(world, path, index) / (head - tail + 1);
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
  if (ahead?.state === 'driving' && ahead.wakeTick - world.tick >= ticks) {
    // Eases off to reach the next tile just as it comes free, rather than stopping and starting.
    ticks = ahead.wakeTick - world.tick + 1;
    endSpeed = Math.min(endSpeed, Math.floor(yards / ticks));
  }
  convoy.speed = tilesLeft === 0 ? 0 : endSpeed;
  world.caches.agenda.wakeIn(convoy, ticks);
}

function vehicleAhead(world: World, convoy: Convoy): Convoy | undefined {
  const next = convoy.head + 1;
  if (next >= convoy.path.length || convoy.reservedTo >= next) return undefined;
  return world.caches.occupancy.blockersOf(convoy, convoy.path[next])[0];
}
