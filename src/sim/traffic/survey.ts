// Searches for a convoy's route over the ways and water that exist.

import { bitOf, DIRECTIONS, opposite, type Direction, type Point } from '../../base/direction.ts';
import { riseAlong } from '../../base/slope.ts';
import type { Bounds } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { search, type Visit } from '../world/search.ts';
import { waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { barrierOnEntering, barrierOnLeaving, speedLimitKmh, type Traveller } from './access.ts';
import { depotOn, exitsOf, isOpenWater, onward } from './navigation.ts';
import { groundOf, headingIn, headingOut, passage, reversed, turnsBetween, type Passage } from './path.ts';

const COST = { tile: 10, bend: 2, climb: 10, turnBack: 15, slowest: 40, barrier: 10_000 };
const BUDGET = 1_000_000;

export interface Start extends Traveller {
  /** Where the convoy's front is. The route begins on that ground, straight on or turned back. */
  from: Passage;
  /** 'any' also lets it leave by another side, as it always may where the way ahead is gone. */
  exit?: 'any' | 'ahead';
}

export interface Goal {
  includes(ground: GroundId, heading: Direction): boolean;
  /** Guides the search, where the goal is one place. */
  near?: Point;
  avoids?(ground: GroundId): boolean;
  /** Barriers cost much but do not stop the search, to find out which one is in the way. */
  crossesBarriers?: boolean;
  onReach?(ground: GroundId): void;
  budget?: number;
}

export interface Survey {
  route: Passage[] | null;
  /** The squares that the search looked at: no change outside them can alter its result. */
  bounds: Bounds;
}

/** Off the ways, a diagonal is shorter than two sides, and each change of course costs a little. */
export function freeCourseCost(before: Passage, step: Passage): number {
  const eighths = turnsBetween(before, step);
  return (headingIn(step) === headingOut(step) ? 10 : 7) + 3 * eighths * eighths;
}

/** A little above the truth, so that a search does not fan out among the many equal courses. */
export function freeCourseEstimate(dx: number, dy: number): number {
  return 11 * Math.max(Math.abs(dx), Math.abs(dy)) + 5 * Math.min(Math.abs(dx), Math.abs(dy));
}

export function survey(world: World, start: Start, goal: Goal): Survey {
  const { map } = world;
  const { mode, from } = start;
  const { x, y } = map.placeOf(groundOf(from));
  const bounds = { left: x - 1, top: y - 1, right: x + 1, bottom: y + 1 };
  const sidesOf = (ground: GroundId, heading: Direction): Direction[] => {
    const exits = exitsOf(world, ground, mode) & ~bitOf(opposite(heading));
    return DIRECTIONS.filter((side) => exits & bitOf(side));
  };

  function begin(visit: Visit): void {
    const ground = groundOf(from);
    visit(from, 0);
    if (start.exit === 'ahead') return;
    visit(reversed(from), COST.turnBack);
    if (start.exit !== 'any' && onward(world, ground, mode, headingOut(from)) !== NO_GROUND) return;
    for (const side of sidesOf(ground, headingIn(from)))
      visit(passage(ground, headingIn(from), side), COST.bend);
  }

  function expand(step: Passage, visit: Visit): void {
    const heading = headingOut(step);
    const ground = onward(world, groundOf(step), mode, heading);
    if (ground === NO_GROUND) return;
    include(bounds, map.xOf(ground), map.yOf(ground));
    const barrier =
      barrierOnLeaving(world, start, groundOf(step), heading) ?? barrierOnEntering(world, start, ground);
    if ((barrier && !goal.crossesBarriers) || goal.avoids?.(ground)) return;
    goal.onReach?.(ground);

    const sides = sidesOf(ground, heading);
    const penalty = barrier ? COST.barrier : 0;
    if (goal.includes(ground, heading)) {
      const side = sides.includes(heading) ? heading : (sides[0] ?? heading);
      return visit(passage(ground, heading, side), penalty + COST.tile);
    }
    const isAfloat = isOpenWater(world, ground);
    if (isAfloat && depotOn(world, ground)) return;
    const cost = isAfloat ? 0 : wayCost(world, start, ground, heading);
    for (const side of sides) {
      const next = passage(ground, heading, side);
      visit(
        next,
        penalty + (isAfloat ? freeCourseCost(step, next) : cost + (side === heading ? 0 : COST.bend)),
      );
    }
  }

  function estimate(step: Passage): number {
    if (!goal.near) return 0;
    const dx = map.xOf(groundOf(step)) - goal.near.x;
    const dy = map.yOf(groundOf(step)) - goal.near.y;
    return mode === 'water' ? freeCourseEstimate(dx, dy) : COST.tile * (Math.abs(dx) + Math.abs(dy));
  }

  const isGoal = (step: Passage): boolean => goal.includes(groundOf(step), headingIn(step));
  return { route: search({ start: begin, expand, estimate, isGoal, budget: goal.budget ?? BUDGET }), bounds };
}

function wayCost(
  world: World,
  { mode, speedKmh, convoy }: Traveller,
  ground: GroundId,
  heading: Direction,
): number {
  const slowed = Math.floor((COST.tile * speedKmh) / speedLimitKmh(world, mode, convoy?.needs, ground));
  const climb = COST.climb * Math.max(0, riseAlong(waySlope(world.map, ground), heading));
  return Math.min(COST.slowest, Math.max(COST.tile, slowed)) + climb;
}

/** With a margin of one square, since the search also looks at each ground's neighbours. */
function include(bounds: Bounds, x: number, y: number): void {
  bounds.left = Math.min(bounds.left, x - 1);
  bounds.top = Math.min(bounds.top, y - 1);
  bounds.right = Math.max(bounds.right, x + 1);
  bounds.bottom = Math.max(bounds.bottom, y + 1);
}
