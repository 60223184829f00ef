// Finds convoys' routes over the ways that exist, and remembers them until a way near them changes.

import { bitOf, DIRECTIONS, manhattan, opposite, type Direction } from '../../base/direction.ts';
import { riseAlong } from '../../base/slope.ts';
import type { Mode } from '../../pak/types/index.ts';
import type { Bounds } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { CHUNK_SIZE } from '../world/map.ts';
import { search, type Visit } from '../world/search.ts';
import { findWay, followWay, waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { groundOf, headingIn, headingOut, passage, reversed, type Passage } from './path.ts';

const COST = { tile: 10, bend: 2, climb: 10, turnBack: 15, slowest: 40 };
const BUDGET = 1_000_000;
const MAX_REMEMBERED = 100_000;

export interface RouteRequest {
  mode: Mode;
  /** Slower ways than this cost more. */
  speedKmh: number;
  /** Where the convoy's front is. The route starts on that ground: straight on, turned back or by another exit. */
  from: Passage;
  to: GroundId;
}

interface Survey {
  route: Passage[] | null;
  /** The squares that the search looked at: no change outside them can alter its result. */
  bounds: Bounds;
}

function survey(world: World, { mode, speedKmh, from }: Omit<RouteRequest, 'to'>, goal: Goal): Survey {
  const { map } = world;
  const start = map.placeOf(groundOf(from));
  const bounds = { left: start.x - 1, top: start.y - 1, right: start.x + 1, bottom: start.y + 1 };
  const isOpen = (ground: GroundId, side: Direction): boolean => {
    const { directions, barred } = map.ways.columns;
    const way = findWay(map, ground, mode);
    return (directions[way] & ~barred[way] & bitOf(side)) !== 0;
  };

  function begin(visit: Visit): void {
    const ground = groundOf(from);
    visit(from, 0);
    visit(reversed(from), COST.turnBack);
    if (followWay(map, ground, mode, headingOut(from)) !== NO_GROUND) return;
    for (const side of DIRECTIONS) {
      const isExit = side !== opposite(headingIn(from)) && isOpen(ground, side);
      if (isExit) visit(passage(ground, headingIn(from), side), COST.bend);
    }
  }

  function expand(step: Passage, visit: Visit): void {
    const heading = headingOut(step);
    if (!isOpen(groundOf(step), heading)) return;
    const ground = followWay(map, groundOf(step), mode, heading);
    if (ground === NO_GROUND) return;
    include(bounds, map.xOf(ground), map.yOf(ground));
    const limit = Math.max(1, map.ways.columns.speedKmh[findWay(map, ground, mode)]);
    const crossing = Math.min(COST.slowest, Math.max(COST.tile, Math.floor((COST.tile * speedKmh) / limit)));
    const cost = crossing + COST.climb * Math.max(0, riseAlong(waySlope(map, ground), heading));
    if (goal.includes(ground)) return visit(passage(ground, heading, heading), cost);
    for (const side of DIRECTIONS) {
      if (side === opposite(heading) || !isOpen(ground, side)) continue;
      visit(passage(ground, heading, side), cost + (side === heading ? 0 : COST.bend));
    }
  }

  const route = search({
    start: begin,
    expand,
    estimate: (step) => COST.tile * goal.distanceFrom(groundOf(step)),
    isGoal: (step) => goal.includes(groundOf(step)),
    budget: BUDGET,
  });
  return { route, bounds };
}

/** With a margin of one square, since the search also looks at each ground's neighbours. */
function include(bounds: Bounds, x: number, y: number): void {
  bounds.left = Math.min(bounds.left, x - 1);
  bounds.top = Math.min(bounds.top, y - 1);
  bounds.right = Math.max(bounds.right, x + 1);
  bounds.bottom = Math.max(bounds.bottom, y + 1);
}

interface Goal {
  includes(ground: GroundId): boolean;
  distanceFrom(ground: GroundId): number;
}

function surveyTo(world: World, request: RouteRequest): Survey {
  const { map } = world;
  const target = map.placeOf(request.to);
  return survey(world, request, {
    includes: (ground) => ground === request.to,
    distanceFrom: (ground) => manhattan(map.placeOf(ground), target),
  });
}

/** The nearest ground along the ways that passes a test, or NO_GROUND. */
export function nearestGround(
  world: World,
  request: Omit<RouteRequest, 'to'>,
  includes: (ground: GroundId) => boolean,
): GroundId {
  const last = survey(world, request, { includes, distanceFrom: () => 0 }).route?.at(-1);
  return last === undefined ? NO_GROUND : groundOf(last);
}

/** The shortest route between two grounds, setting out in any direction. */
export function routeBetween(world: World, mode: Mode, from: GroundId, to: GroundId): Passage[] | null {
  const routes = ([0, 1] as const)
    .map((heading) =>
      world.caches.routes.find({ mode, speedKmh: 1, from: passage(from, heading, heading), to }),
    )
    .filter((route) => route !== null);
  return routes.sort((a, b) => a.length - b.length)[0]?.slice() ?? null;
}

export class RouteCache {
  private readonly world: World;
  private readonly surveys = new Map<string, Survey & { request: RouteRequest }>();

  constructor(world: World) {
    this.world = world;
  }

  find(request: RouteRequest): readonly Passage[] | null {
    // While a change has yet to be announced, what is remembered may be out of date.
    if (this.world.map.changedWayChunks.size > 0) return surveyTo(this.world, request).route;
    const key = `${request.mode} ${request.speedKmh} ${request.from} ${request.to}`;
    let known = this.surveys.get(key);
    if (!known) {
      if (this.surveys.size >= MAX_REMEMBERED) this.surveys.clear();
      this.surveys.set(key, (known = { ...surveyTo(this.world, request), request }));
    }
    return known.route;
  }

  forgetNear(chunks: Iterable<number>): void {
    const { chunksWide } = this.world.map;
    for (const chunk of chunks) {
      const left = (chunk % chunksWide) * CHUNK_SIZE;
      const top = Math.floor(chunk / chunksWide) * CHUNK_SIZE;
      for (const [key, { bounds }] of this.surveys) {
        const spansColumns = bounds.right >= left && bounds.left < left + CHUNK_SIZE;
        if (spansColumns && bounds.bottom >= top && bounds.top < top + CHUNK_SIZE) this.surveys.delete(key);
      }
    }
  }

  isFresh(): boolean {
    return [...this.surveys.values()].every(
      ({ request, route }) => String(route) === String(surveyTo(this.world, request).route),
    );
  }
}
