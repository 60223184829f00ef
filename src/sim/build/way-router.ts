// Chooses the course of a new way between two grounds: straight, level and along what exists, where it can be.

import { bitOf, DIRECTIONS, manhattan, opposite, type Direction } from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import type { WorldMap } from '../world/map.ts';
import { search, type Visit } from '../world/search.ts';
import { findWay, groundBeside } from '../world/ways.ts';
import { bridgeTypesFor, findBridge, type BridgeSite } from './bridges.ts';
import { obstacleTo, type WayJob } from './way-rules.ts';
import { addPiece, type WayWorks } from './way-works.ts';

const COST = {
  tile: 10,
  existing: 5,
  bend: 12,
  slope: 12,
  trees: 2,
  crossing: 15,
  bridge: 70,
  bridgeTile: 25,
};
/** Between the costs of an old and a new tile, so that nearby ways are reused without searching far for them. */
const ESTIMATE_PER_TILE = 9;
const BUDGET = { base: 6000, perTile: 500, most: 300_000 };

/** A node is a ground, the heading on which it was reached, and how. */
const BY_LAND = 0;
const BY_BRIDGE = 4;
const AT_START = 8;

const nodeOf = (ground: GroundId, arrival: number, heading: Direction): number =>
  ground * 16 + arrival + heading;
const groundOf = (node: number): GroundId => node >> 4;
const arrivalOf = (node: number): number => node & 12;
const headingOf = (node: number): Direction => (node & 3) as Direction;

function entranceOf(node: number): number {
  return arrivalOf(node) === AT_START ? 0 : bitOf(opposite(headingOf(node)));
}

export function routeWay(job: WayJob, from: GroundId, to: GroundId, straight: boolean): WayWorks | null {
  const { map } = job.world;
  const goal = map.placeOf(to);
  const corridor = straight ? directLine(map, from, to) : null;
  const bridgeTypes = bridgeTypesFor(job);
  const bridgeFrom = (head: GroundId, heading: Direction): BridgeSite | null =>
    map.isSurface(head) ? findBridge(job, bridgeTypes, head, heading) : null;

  function expand(node: number, visit: Visit): void {
    const ground = groundOf(node);
    const arrival = arrivalOf(node);
    for (const heading of DIRECTIONS) {
      const bends = arrival !== AT_START && heading !== headingOf(node);
      if (bends && (arrival === BY_BRIDGE || heading === opposite(headingOf(node)))) continue;
      if (arrival !== BY_BRIDGE && obstacleTo(job, ground, entranceOf(node) | bitOf(heading))) continue;
      // A planned bridge head is still bare land, whose outer edge is where the head's will be.
      const next = groundBeside(map, ground, heading);
      if (next === NO_GROUND || (corridor && !corridor.has(map.squareOf(next)))) continue;

      const turning = bends ? COST.bend : 0;
      visit(nodeOf(next, BY_LAND, heading), turning + tileCost(job, next));
      const squares = bridgeFrom(next, heading)?.squares;
      if (!squares || (corridor && !squares.every((square) => corridor.has(square)))) continue;
      const cost = turning + COST.bridge + COST.bridgeTile * squares.length;
      visit(nodeOf(squares[squares.length - 1], BY_BRIDGE, heading), cost);
    }
  }

  const distance = manhattan(map.placeOf(from), goal);
  const nodes = search({
    start: (visit) => visit(nodeOf(from, AT_START, 0), 0),
    expand,
    estimate: (node) => ESTIMATE_PER_TILE * manhattan(map.placeOf(groundOf(node)), goal),
    isGoal: (node) =>
      groundOf(node) === to && arrivalOf(node) === BY_LAND && !obstacleTo(job, to, entranceOf(node)),
    budget: Math.min(BUDGET.most, BUDGET.base + BUDGET.perTile * distance),
  });
  return nodes && worksAlong(map, nodes, bridgeFrom);
}

function tileCost({ world: { map }, type }: WayJob, ground: GroundId): number {
  if (findWay(map, ground, type.mode) !== 0) return COST.existing;
  const { slope, firstObject, firstWay } = map.grounds;
  return (
    COST.tile +
    (slope[ground] === FLAT ? 0 : COST.slope) +
    (firstObject[ground] === 0 ? 0 : COST.trees) +
    (firstWay[ground] === 0 ? 0 : COST.crossing)
  );
}

/** Null for a course that runs into itself. */
function worksAlong(
  map: WorldMap,
  nodes: number[],
  bridgeFrom: (head: GroundId, heading: Direction) => BridgeSite | null,
): WayWorks | null {
  const works: WayWorks = { pieces: new Map(), bridges: [], upgrades: true };
  const used = [groundOf(nodes[0])];
  for (let index = 1; index < nodes.length; index++) {
    const [previous, node] = [nodes[index - 1], nodes[index]];
    const heading = headingOf(node);
    if (arrivalOf(previous) !== BY_BRIDGE) addPiece(works, groundOf(previous), bitOf(heading));
    const bridge =
      arrivalOf(node) === BY_BRIDGE && bridgeFrom(groundBeside(map, groundOf(previous), heading), heading);
    if (bridge) works.bridges.push(bridge);
    else addPiece(works, groundOf(node), entranceOf(node));
    used.push(...(bridge ? bridge.squares : [groundOf(node)]));
  }
  return new Set(used).size === used.length ? works : null;
}

/** The squares of a run along the longer axis that ends in a diagonal. */
function directLine(map: WorldMap, from: GroundId, to: GroundId): Set<number> {
  let { x, y } = map.placeOf(from);
  const goal = map.placeOf(to);
  const squares = new Set([map.surfaceAt(x, y)]);
  while (x !== goal.x || y !== goal.y) {
    if (Math.abs(goal.x - x) >= Math.abs(goal.y - y)) x += Math.sign(goal.x - x);
    else y += Math.sign(goal.y - y);
    squares.add(map.surfaceAt(x, y));
  }
  return squares;
}
