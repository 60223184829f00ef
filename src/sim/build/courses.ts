// A course is a way's run, site by site: one that is planned, or one that exists.

import {
  bitOf,
  DIRECTIONS,
  manhattan,
  opposite,
  type Direction,
  type DirectionBits,
} from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { requireGround } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import type { Place, WorldMap } from '../world/map.ts';
import { search } from '../world/search.ts';
import { findWay, followWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import type { BridgeSite } from './bridges.ts';
import type { Site } from './sites.ts';
import { missingWay } from './way-types.ts';
import { addPiece, noWorks, type WayWorks } from './way-works.ts';

export interface Leg {
  /** For a bridge, its far head. */
  site: Site;
  /** Headings; null at the course's two ends. */
  entering: Direction | null;
  leaving: Direction | null;
  bridge?: BridgeSite;
}

export type Course = Leg[];

const BUDGET = 500_000;

export function directionsOfLeg({ entering, leaving }: Leg): DirectionBits {
  return (entering === null ? 0 : bitOf(opposite(entering))) | (leaving === null ? 0 : bitOf(leaving));
}

export function reverseCourse(course: Course): Course {
  const back = (heading: Direction | null): Direction | null => (heading === null ? null : opposite(heading));
  return course
    .map((leg) => ({ ...leg, entering: back(leg.leaving), leaving: back(leg.entering) }))
    .reverse();
}

export function sitesOf(course: Course): Site[] {
  return course.flatMap((leg) => leg.bridge?.squares ?? leg.site);
}

export function worksOf(...courses: Course[]): WayWorks {
  const works = { ...noWorks(), upgrades: true };
  for (const leg of courses.flat()) {
    if (leg.bridge) works.bridges.push(leg.bridge);
    else addPiece(works, leg.site, directionsOfLeg(leg));
  }
  return works;
}

/** The shortest run along existing ways, whatever their signs say. */
export function courseAlong(map: WorldMap, mode: Mode, from: GroundId, to: GroundId): Course | null {
  if (findWay(map, from, mode) === 0 || findWay(map, to, mode) === 0) return null;
  const goal = map.placeOf(to);
  // A node is a ground and the heading on which it was reached. Of two runs as long, the straighter wins.
  const nodes = search({
    start: (visit) => DIRECTIONS.forEach((heading) => visit(from * 4 + heading, 0)),
    expand: (node, visit) => {
      for (const heading of DIRECTIONS) {
        const next = followWay(map, node >> 2, mode, heading);
        if (next !== NO_GROUND) visit(next * 4 + heading, heading === (node & 3) ? 100 : 101);
      }
    },
    estimate: (node) => 100 * manhattan(map.placeOf(node >> 2), goal),
    isGoal: (node) => node >> 2 === to,
    budget: BUDGET,
  });
  if (!nodes) return null;
  const headingAt = (index: number): Direction | null =>
    index > 0 && index < nodes.length ? ((nodes[index] & 3) as Direction) : null;
  return nodes.map((node, index) => ({
    site: node >> 2,
    entering: headingAt(index),
    leaving: headingAt(index + 1),
  }));
}

export function requireCourse(world: World, mode: Mode, from: Place, to: Place = from): Course {
  const [first, last] = [requireGround(world, from), requireGround(world, to)];
  if (findWay(world.map, first, mode) === 0) throw new Refused(missingWay(mode), from);
  const course = courseAlong(world.map, mode, first, last);
  if (!course) throw new Refused('notConnected', to);
  return course;
}
