// Chooses the course of a new way between two sites: straight, level and along what exists, where it can be.

import {
  bitOf,
  DIRECTIONS,
  DX,
  DY,
  EAST,
  manhattan,
  NORTH,
  opposite,
  SOUTH,
  WEST,
  type Direction,
  type Point,
} from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { WATER } from '../world/map.ts';
import { search, type Visit } from '../world/search.ts';
import { findWay } from '../world/ways.ts';
import { bridgeTypesFor, findBridge, type BridgeSite } from './bridges.ts';
import { sitesOf, worksOf, type Course, type Leg } from './courses.ts';
import { isPlanned, siteBeside, squareOfSite, type Site } from './sites.ts';
import { obstacleTo, type WayJob } from './way-rules.ts';
import { isTramTrack } from './way-types.ts';
import type { WayWorks } from './way-works.ts';

const COST = {
  tile: 10,
  existing: 5,
  street: 7,
  bend: 12,
  slope: 12,
  trees: 2,
  crossing: 15,
  bridge: 70,
  bridgeTile: 25,
};
/** Where diagonals are wanted: a bend that starts one, that carries it on, and that makes a hairpin. */
const DIAGONAL_COST = { first: 4, onward: -3, hairpin: 30 };
/** Between the costs of an old and a new tile, so that nearby ways are reused without searching far for them. */
const ESTIMATE_PER_TILE = 9;
const BUDGET = { base: 6000, perTile: 500, most: 300_000 };

/** A node is a site, the heading on which it was reached, and how. The last two are kept only for diagonals. */
const BY_LAND = 0;
const BY_BRIDGE = 4;
const AT_START = 8;
const AFTER_RIGHT_TURN = 12;
const AFTER_LEFT_TURN = 16;

const nodeOf = (site: Site, arrival: number, heading: Direction): number => site * 32 + arrival + heading;
const siteOf = (node: number): Site => node >> 5;
const arrivalOf = (node: number): number => node & 28;
const headingOf = (node: number): Direction => (node & 3) as Direction;
const enteringOf = (node: number): Direction | null =>
  arrivalOf(node) === AT_START ? null : headingOf(node);

function entranceOf(node: number): number {
  return arrivalOf(node) === AT_START ? 0 : bitOf(opposite(headingOf(node)));
}

export interface RouteOptions {
  straight?: boolean;
  diagonal?: boolean;
  /** A further test that every leg but the last must pass. */
  admits?: (leg: Leg) => boolean;
}

export function routeWay(job: WayJob, from: Site, to: Site, straight: boolean): WayWorks | null {
  const course = findCourse(job, from, to, { straight });
  return course && worksOf(course);
}

export function findCourse(job: WayJob, from: Site, to: Site, options: RouteOptions): Course | null {
  const { world } = job;
  const { map } = world;
  const { admits, diagonal } = options;
  const pointOf = (site: Site): Point => map.placeOf(squareOfSite(world, site));
  const goal = pointOf(to);
  const corridor = options.straight
    ? new Set(directLine(pointOf(from), goal).map(({ x, y }) => map.surfaceAt(x, y)))
    : null;
  const bridgeTypes = bridgeTypesFor(job);
  const bridgeFrom = (head: Site, heading: Direction): BridgeSite | null =>
    !isPlanned(head) && map.isSurface(head) ? findBridge(job, bridgeTypes, head, heading) : null;

  function expand(node: number, visit: Visit): void {
    const site = siteOf(node);
    const arrival = arrivalOf(node);
    for (const heading of DIRECTIONS) {
      const bends = arrival !== AT_START && heading !== headingOf(node);
      if (bends && (arrival === BY_BRIDGE || heading === opposite(headingOf(node)))) continue;
      if (arrival !== BY_BRIDGE) {
        if (obstacleTo(job, site, entranceOf(node) | bitOf(heading))) continue;
        if (admits && !admits({ site, entering: enteringOf(node), leaving: heading })) continue;
      }
      // A planned bridge head is still bare land, whose outer edge is where the head's will be.
      const next = siteBeside(job, site, heading);
      if (next === NO_GROUND || (corridor && !corridor.has(squareOfSite(world, next)))) continue;

      const hand = ((heading - headingOf(node)) & 3) === 1 ? AFTER_RIGHT_TURN : AFTER_LEFT_TURN;
      const turning = bends ? (diagonal ? diagonalCost(arrival, hand) : COST.bend) : 0;
      visit(nodeOf(next, bends && diagonal ? hand : BY_LAND, heading), turning + tileCost(job, next));
      const bridge = bridgeFrom(next, heading);
      if (!bridge || (corridor && !bridge.squares.every((square) => corridor.has(square)))) continue;
      const farHead = bridge.squares[bridge.squares.length - 1];
      if (admits && !admits({ site: farHead, entering: heading, leaving: heading, bridge })) continue;
      visit(
        nodeOf(farHead, BY_BRIDGE, heading),
        turning + COST.bridge + COST.bridgeTile * bridge.squares.length,
      );
    }
  }

  const distance = manhattan(pointOf(from), goal);
  const nodes = search({
    start: (visit) => visit(nodeOf(from, AT_START, 0), 0),
    expand,
    estimate: (node) => ESTIMATE_PER_TILE * manhattan(pointOf(siteOf(node)), goal),
    isGoal: (node) =>
      siteOf(node) === to && arrivalOf(node) !== BY_BRIDGE && !obstacleTo(job, to, entranceOf(node)),
    budget: Math.min(BUDGET.most, BUDGET.base + BUDGET.perTile * distance),
  });
  if (!nodes) return null;

  const course = nodes.map((node, index): Leg => {
    const leaving = index + 1 < nodes.length ? headingOf(nodes[index + 1]) : null;
    const leg = { site: siteOf(node), entering: enteringOf(node), leaving };
    if (arrivalOf(node) !== BY_BRIDGE) return leg;
    const head = siteBeside(job, siteOf(nodes[index - 1]), headingOf(node));
    return { ...leg, bridge: bridgeFrom(head, headingOf(node)) ?? undefined };
  });
  const used = sitesOf(course);
  return new Set(used).size === used.length ? course : null;
}

function diagonalCost(arrival: number, hand: number): number {
  if (arrival < AFTER_RIGHT_TURN) return DIAGONAL_COST.first;
  return arrival === hand ? DIAGONAL_COST.hairpin : DIAGONAL_COST.onward;
}

function tileCost({ world, type }: WayJob, site: Site): number {
  const { map } = world;
  const { kind, slope, firstObject, firstWay } = map.grounds;
  const ground: GroundId = isPlanned(site) ? squareOfSite(world, site) : site;
  const climb = slope[ground] === FLAT ? 0 : COST.slope;
  if (isPlanned(site)) return COST.tile + climb;
  if (findWay(map, ground, type.mode) !== 0 || kind[ground] === WATER) return COST.existing;
  if (isTramTrack(type) && findWay(map, ground, 'road') !== 0) return COST.street;
  return (
    COST.tile +
    climb +
    (firstObject[ground] === 0 ? 0 : COST.trees) +
    (firstWay[ground] === 0 ? 0 : COST.crossing)
  );
}

/** A run along the longer axis that ends in a diagonal, each point with the heading on which it is reached. */
export function directLine(from: Point, goal: Point): (Point & { heading: Direction | null })[] {
  let { x, y } = from;
  const line: (Point & { heading: Direction | null })[] = [{ x, y, heading: null }];
  while (x !== goal.x || y !== goal.y) {
    const goesAcross = Math.abs(goal.x - x) >= Math.abs(goal.y - y);
    const heading = goesAcross ? (goal.x > x ? EAST : WEST) : goal.y > y ? SOUTH : NORTH;
    x += DX[heading];
    y += DY[heading];
    line.push({ x, y, heading });
  }
  return line;
}
