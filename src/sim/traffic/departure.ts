// Gives a convoy its path to the next stop or depot, and sets it off along it.

import { firstDirection } from '../../base/direction.ts';
import { stopOn } from '../cargo/stops.ts';
import { buildingOn } from '../world/buildings.ts';
import type { Building, Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { directionsOf, followWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { ASLEEP } from './agenda.ts';
import { driveOn, halt, waitFor } from './driving.ts';
import {
  groundOf,
  headingIn,
  headingOut,
  passage,
  STEPS_PER_TILE,
  stepsAcross,
  type Passage,
} from './path.ts';
import { firstHeld, leaveMap, reservationEnd, reserveTo } from './reservations.ts';

const DEPOT_DOOR_STEP = STEPS_PER_TILE / 2;

/** A path, and where on it the convoy starts and halts. */
type Course = Pick<Convoy, 'path' | 'head' | 'toStep' | 'endStep'>;

export function doorOf(world: World, depot: Building, mode: Convoy['mode']): Passage {
  const ground = world.map.groundAt(depot);
  const exit = firstDirection(directionsOf(world.map, ground, mode));
  return passage(ground, exit, exit);
}

export function frontOf(world: World, convoy: Convoy): Passage {
  const depot = world.buildings.find(convoy.depot);
  return depot ? doorOf(world, depot, convoy.mode) : convoy.path[convoy.head];
}

/** NO_GROUND if it has nowhere to go. */
export function targetOf(world: World, convoy: Convoy): GroundId {
  const depot = world.buildings.find(convoy.homeward);
  if (depot) return world.map.groundAt(depot);
  return world.lines.find(convoy.line)?.entries[convoy.entry]?.ground ?? NO_GROUND;
}

export function depart(world: World, convoy: Convoy): void {
  const to = targetOf(world, convoy);
  const { mode } = convoy;
  const speedKmh = world.caches.consists.of(convoy).topSpeedKmh;
  const from = frontOf(world, convoy);
  const route = to === NO_GROUND ? null : world.caches.routes.find({ mode, speedKmh, from, to });
  convoy.detour = true;
  if (!route) return strand(world, convoy);

  const course = courseAlong(world, convoy, route);
  // A road vehicle that is already out holds what it needs; the others hold nothing new unless they get it all.
  const isOnRoad = mode === 'road' && convoy.depot === null;
  const end = isOnRoad ? course.head : reservationEnd(world, convoy, course.path, course.head + 1);
  const held = isOnRoad ? NO_GROUND : firstHeld(world, convoy, course.path, 0, end);
  if (held !== NO_GROUND) return waitFor(world, convoy, held);

  leaveMap(world, convoy);
  Object.assign(convoy, course);
  reserveTo(world, convoy, end);
  convoy.depot = null;
  convoy.detour = false;
  convoy.hasDriven = true;
  driveOn(world, convoy);
}

/** It sleeps until a way or its schedule changes. */
export function strand(world: World, convoy: Convoy): void {
  halt(world, convoy, 'noRoute');
  convoy.detour = true;
  convoy.wakeTick = ASLEEP;
}

function courseAlong(world: World, convoy: Convoy, route: readonly Passage[]): Course {
  const body = convoy.path.slice(convoy.tail, convoy.head + 1);
  const front = body.at(-1);
  const { lengthSteps } = world.caches.consists.of(convoy);
  const course = (path: Passage[], head: number, toStep: number): Course =>
    endAtTarget(world, convoy, { path, head, toStep, endStep: 0 });

  if (front === undefined) return course([...route], 0, DEPOT_DOOR_STEP);
  if (headingIn(route[0]) === headingIn(front)) {
    return course(
      [...body.slice(0, -1), ...route],
      body.length - 1,
      Math.min(convoy.toStep, stepsAcross(route[0])),
    );
  }
  // A road vehicle turns at the tile's edge and crosses it again in the other lane.
  if (convoy.mode === 'road') return course([...body, ...route], body.length - 1, convoy.toStep);

  // A train changes ends where it stands: its front is now where its rear was.
  convoy.speed = 0;
  let head = 0;
  let toStep = stepsAcross(front) - convoy.toStep + lengthSteps;
  while (head < route.length - 1 && toStep > stepsAcross(route[head])) toStep -= stepsAcross(route[head++]);
  return course([...route], head, Math.min(toStep, stepsAcross(route[head])));
}

/** Sets where the course ends: right inside a depot, or with the convoy in the middle of the platform. */
function endAtTarget(world: World, convoy: Convoy, course: Course): Course {
  const { path } = course;
  const { lengthSteps } = world.caches.consists.of(convoy);
  const target = path[path.length - 1];
  const stop = stopOn(world, groundOf(target));
  if (!stop) return { ...course, endStep: Math.max(course.toStep, DEPOT_DOOR_STEP + lengthSteps) };

  const heading = headingOut(target);
  const isPlatform = (ground: GroundId): boolean =>
    ground !== NO_GROUND && buildingOn(world, ground)?.stop === stop.id;
  let first = path.length - 1;
  while (first > 0 && isPlatform(groundOf(path[first - 1])) && headingOut(path[first - 1]) === heading)
    first--;
  for (let next = followWay(world.map, groundOf(target), convoy.mode, heading); isPlatform(next);) {
    path.push(passage(next, heading, heading));
    next = followWay(world.map, next, convoy.mode, heading);
  }

  const platformSteps = (path.length - first) * STEPS_PER_TILE;
  const centred =
    first * STEPS_PER_TILE + Math.min(platformSteps, Math.ceil((platformSteps + lengthSteps) / 2));
  const halting = Math.max(centred, course.head * STEPS_PER_TILE + course.toStep);
  const last = Math.max(course.head, Math.ceil(halting / STEPS_PER_TILE) - 1);
  return { ...course, path: path.slice(0, last + 1), endStep: halting - last * STEPS_PER_TILE };
}
