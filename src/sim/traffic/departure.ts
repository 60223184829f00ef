// Gives a convoy its path to the next stop or depot, and sets it off along it.

import type { Convoy } from '../world/entities.ts';
import { NO_GROUND } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { ASLEEP } from './agenda.ts';
import { blockEnd } from './blocks.ts';
import { delay, driveOn, halt, waitFor } from './driving.ts';
import { planFlight } from './flight.ts';
import { DEPOT_DOOR_STEP, haltingPlace, type Course } from './halting.ts';
import { passWaypoints, planItinerary, startOf, targetOf, type Itinerary } from './itinerary.ts';
import { laneEnd } from './lanes.ts';
import { mediumOf, NOT_CLEARED } from './modes.ts';
import { joined, stepsAcross, turnsBack, type Passage } from './path.ts';
import { dropPath, firstHeld, reserveTo } from './reservations.ts';

type Plan = Itinerary & { liftOff?: number };

function planJourney(world: World, convoy: Convoy): Plan | null {
  const overland = planItinerary(world, convoy);
  const to = targetOf(world, convoy);
  if (overland || convoy.mode !== 'air' || to === NO_GROUND) return overland;
  const flight = planFlight(world, startOf(world, convoy), to);
  return flight && { ...flight, waypoints: [] };
}

export function depart(world: World, convoy: Convoy): void {
  const plan = planJourney(world, convoy);
  convoy.detour = true;
  if (!plan) return strand(world, convoy);

  const isReversing = convoy.depot === null && turnsBack(convoy.path[convoy.head], plan.route);
  const course = courseAlong(world, convoy, plan.route, isReversing);
  const offset = course.path.length - plan.route.length;
  const flight =
    plan.liftOff === undefined ? null : { liftOff: offset + plan.liftOff, touchDown: NOT_CLEARED };
  const { path, endStep } = flight
    ? { path: course.path, endStep: stepsAcross(course.path[course.path.length - 1]) }
    : haltingPlace(world, convoy, course);

  const needed = flight?.liftOff ?? firstNeeded(world, convoy, path, course.head);
  const holdsItAlready = convoy.depot === null && convoy.mode === 'road';
  const held = holdsItAlready ? NO_GROUND : firstHeld(world, convoy, path, 0, needed);
  if (held !== NO_GROUND) return waitFor(world, convoy, held);

  dropPath(world, convoy);
  const waypoints = plan.waypoints.map((index) => Math.min(offset + index, path.length - 1));
  Object.assign(convoy, course, {
    path,
    endStep,
    waypoints,
    flight,
    depot: null,
    detour: false,
    hasDriven: true,
  });
  reserveTo(world, convoy, flight ? path.length - 1 : needed);
  passWaypoints(world, convoy);

  const { types } = world.caches.consists.of(convoy);
  const reversingTicks = isReversing ? world.rules.operation.reversingTicks(world, types) : 0;
  if (isReversing) convoy.speed = 0;
  if (convoy.lapTicks >= 0) convoy.lapTicks += reversingTicks;
  if (reversingTicks > 0) delay(world, convoy, 'reversing', reversingTicks);
  else driveOn(world, convoy);
}

/** It sleeps until a way or its schedule changes. */
export function strand(world: World, convoy: Convoy): void {
  halt(world, convoy, 'noRoute');
  convoy.detour = true;
  convoy.wakeTick = ASLEEP;
}

/** How much of its new path it must get before it takes it. Nothing waits in a depot's door, which others need. */
function firstNeeded(world: World, convoy: Convoy, path: Passage[], head: number): number {
  const medium = mediumOf(convoy.mode);
  if (medium === 'air') return path.length - 1;
  if (convoy.depot === null || medium === 'water') return head;
  return medium === 'road' ? laneEnd(world, path, 1) : blockEnd(world, convoy.mode, path, 1);
}

function courseAlong(world: World, convoy: Convoy, route: readonly Passage[], isReversing: boolean): Course {
  if (convoy.depot !== null) return { path: [...route], head: 0, toStep: DEPOT_DOOR_STEP };
  const body = convoy.path.slice(convoy.tail, convoy.head + 1);
  if (!isReversing || mediumOf(convoy.mode) !== 'track') {
    const path = joined(body, route);
    const head = body.length - 1;
    return { path, head, toStep: Math.min(convoy.toStep, stepsAcross(path[head])) };
  }

  // A train changes ends where it stands: its front is now where its rear was.
  let head = 0;
  let toStep = stepsAcross(route[0]) - convoy.toStep + world.caches.consists.of(convoy).lengthSteps;
  while (head < route.length - 1 && toStep > stepsAcross(route[head])) toStep -= stepsAcross(route[head++]);
  return { path: [...route], head, toStep: Math.max(0, Math.min(toStep, stepsAcross(route[head]))) };
}
