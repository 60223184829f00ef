// Flies aircraft between airports, and has them circle until a runway and a gate are free.

import { DX, DY, manhattan, opposite, turn } from '../../base/direction.ts';
import { stopOn } from '../cargo/stops.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { search } from '../world/search.ts';
import type { World } from '../world/world.ts';
import { travellerOf, type Traveller } from './access.ts';
import { landings, takeOffs, type Landing } from './airports.ts';
import { berthsOf } from './calls.ts';
import { haltingPlace } from './halting.ts';
import { targetOf } from './itinerary.ts';
import { CLIMB_TILES, NOT_CLEARED } from './modes.ts';
import { groundOf, headingOut, passage, stepsAcross, type Passage } from './path.ts';
import { firstHeld, reserveTo } from './reservations.ts';
import { freeCourseCost, freeCourseEstimate, type Start } from './survey.ts';

const CIRCUIT_WIDTH = 4;
const BUDGET = 200_000;

/** The passages after `from`, up to and including `to`. */
function skyRoute({ map }: World, from: Passage, to: Passage): Passage[] | null {
  const goal = map.placeOf(groundOf(to));
  const expand = (step: Passage, visit: (next: Passage, cost: number) => void): void => {
    const heading = headingOut(step);
    const square = map.surfaceBeside(groundOf(step), heading);
    if (square === NO_GROUND) return;
    for (const quarters of [0, 1, -1]) {
      const next = passage(square, heading, turn(heading, quarters));
      visit(next, freeCourseCost(step, next));
    }
  };
  return search({
    start: (visit) => expand(from, visit),
    expand,
    estimate: (step) =>
      freeCourseEstimate(map.xOf(groundOf(step)) - goal.x, map.yOf(groundOf(step)) - goal.y),
    isGoal: (step) => step === to,
    budget: BUDGET,
  });
}

function cheapest<Option>(options: Option[], costOf: (option: Option) => number): Option[] {
  return options.toSorted((a, b) => costOf(a) - costOf(b));
}

function distance({ map }: World, a: Passage, b: Passage): number {
  return manhattan(map.placeOf(groundOf(a)), map.placeOf(groundOf(b)));
}

/** The way through the air from a passage to the start of the nearest approach. */
function routeToApproach(world: World, from: Passage, options: Landing[]): Passage[] | null {
  const cost = ({ approach, rollOut }: Landing): number =>
    distance(world, from, approach[0]) + 2 * rollOut.length;
  for (const { approach } of cheapest(options, cost)) {
    const route = skyRoute(world, from, approach[0]);
    if (route) return route;
  }
  return null;
}

export interface FlightPlan {
  /** From where it stands to the start of its approach. */
  route: Passage[];
  liftOff: number;
}

export function planFlight(world: World, start: Start, to: GroundId): FlightPlan | null {
  const options = landings(world, start, to);
  const cost = (roll: Passage[]): number =>
    2 * roll.length + distance(world, roll[roll.length - 1], passage(to, 0, 0));
  for (const roll of options.length > 0 ? cheapest(takeOffs(world, start), cost) : []) {
    const sky = routeToApproach(world, roll[roll.length - 1], options);
    if (sky) return { route: [...roll, ...sky], liftOff: roll.length - 1 };
  }
  return null;
}

export function canLandAt(world: World, traveller: Traveller, to: GroundId): boolean {
  return to !== NO_GROUND && landings(world, traveller, to).length > 0;
}

/** For an aircraft in the air at its path's end: lands, flies on to an approach, or circles. */
export function continueFlight(world: World, convoy: Convoy): void {
  const here = convoy.path[convoy.head];
  const to = targetOf(world, convoy);
  const traveller = travellerOf(world, convoy);
  const options = to === NO_GROUND ? [] : landings(world, traveller, to);
  const isOnApproach = (landing: Landing): boolean => landing.approach[0] === here;
  convoy.detour = false;
  if (!options.some(isOnApproach)) {
    return flyOn(world, convoy, routeToApproach(world, here, options) ?? circuit(world, here));
  }

  const stop = stopOn(world, to);
  const gates = new Set([to, ...(stop ? berthsOf(world, stop, 'air') : [])]);
  const free = [...gates]
    .flatMap((gate) => landings(world, traveller, gate).filter(isOnApproach))
    .find(({ rollOut }) => firstHeld(world, convoy, rollOut) === NO_GROUND);
  if (!free) return flyOn(world, convoy, circuit(world, here));
  flyOn(world, convoy, free.approach.slice(1), free.rollOut);
}

/** Once round and back to the same passage; in a corner of the map, any way that leads on. */
function circuit(world: World, here: Passage): Passage[] {
  const { map } = world;
  const heading = headingOut(here);
  const { x, y } = map.placeOf(groundOf(here));
  const inside = (value: number, size: number): number => Math.max(2, Math.min(size - 3, value));
  const side = turn(heading, 1);
  const abeam = map.surfaceAt(
    inside(x + CIRCUIT_WIDTH * DX[side], map.width),
    inside(y + CIRCUIT_WIDTH * DY[side], map.height),
  );
  const downwind = passage(abeam, opposite(heading), opposite(heading));
  const out = skyRoute(world, here, downwind);
  if (!out) return [passage(map.squareOf(groundOf(here)), opposite(heading), opposite(heading))];
  return [...out, ...(skyRoute(world, downwind, here) ?? [])];
}

/** Starts a new path at the present tile, so that circling does not lengthen it without end. */
function flyOn(world: World, convoy: Convoy, sky: Passage[], rollOut: Passage[] = []): void {
  const flown = convoy.head - (convoy.flight?.liftOff ?? 0);
  const path = [convoy.path[convoy.head], ...sky, ...rollOut];
  for (let index = convoy.tail; index <= convoy.reservedTo; index++)
    world.caches.occupancy.release(convoy, index);
  const touchDown = rollOut.length > 0 ? 1 + sky.length : NOT_CLEARED;
  const flight = { liftOff: -Math.min(CLIMB_TILES, flown), touchDown };
  const course = { path, head: 0, tail: 0, reservedTo: 0, flight };
  Object.assign(convoy, course, { endStep: stepsAcross(path[path.length - 1]) });
  if (rollOut.length > 0) Object.assign(convoy, haltingPlace(world, convoy, convoy));
  reserveTo(world, convoy, convoy.path.length - 1);
}
