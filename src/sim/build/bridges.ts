// Finds where a bridge can stand, and builds and measures bridges.

import { axisOf, bitOf, DIRECTIONS, opposite, type Direction } from '../../base/direction.ts';
import { edgeHeight, FLAT, rampTowards, riseAlong } from '../../base/slope.ts';
import { NO_IMAGE, type BridgeType } from '../../pak/types/index.ts';
import type { Ghost } from '../command-types.ts';
import type { Prepared } from '../preparation.ts';
import type { RefusalCode } from '../refusals.ts';
import { isAvailable } from '../world/content.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { BRIDGE, LAND, WATER, type WorldMap } from '../world/map.ts';
import { BRIDGE_PART, FIELD, findObject } from '../world/tile-objects.ts';
import { groundBeside, modeOfWay, wayModeOf, waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { inTurn } from './bills.ts';
import { obstacleToDeck } from './structures/headroom.ts';
import { preparePart } from './structures/parts.ts';
import type { WayJob } from './way-rules.ts';

export interface BridgeSite {
  type: BridgeType;
  heading: Direction;
  /** The surfaces from end to end. */
  squares: GroundId[];
  deckHeight: number;
  /** For its first and last square; both are joined heads if left out. */
  ends?: [BridgeEnd, BridgeEnd];
}

/** A head from which the way goes on or does not, or deck that abuts on level land or an elevated way. */
export type BridgeEnd = 'joinedHead' | 'looseHead' | 'deck';

/** The way builder spans no more than this, whatever the pakset allows. */
const LONGEST_SPAN = 24;
/** A bridge is only considered this close before water or another mode's way. */
const LOOKAHEAD = 2;
const FIRST_DOUBLE_RAMP_IMAGE = 18;

/** The bridges on sale for a way: first the cheapest that do not slow it, then the fastest. */
export function bridgeTypesFor({ world, type }: WayJob): BridgeType[] {
  if (type.system === 'elevated' || type.mode === 'air' || type.mode === 'water') return [];
  const shortfall = (bridge: BridgeType): number => Math.max(0, type.speedKmh - bridge.speedKmh);
  return world.content
    .all('bridge')
    .filter((bridge) => wayModeOf(bridge.mode) === wayModeOf(type.mode) && isAvailable(bridge, world.month))
    .sort((a, b) => shortfall(a) - shortfall(b) || a.price - b.price);
}

/** The lowest bridge that starts on `head` and clears the obstacle ahead of it. */
export function findBridge(
  job: WayJob,
  types: BridgeType[],
  head: GroundId,
  heading: Direction,
): BridgeSite | null {
  const { map, settings } = job.world;
  if (types.length === 0 || !obstacleAhead(job, head, heading) || !isBare(map, head)) return null;
  for (let lift = 1; lift <= settings.height_conversion_factor; lift++) {
    const deckHeight = map.grounds.height[head] + lift;
    for (const type of types) {
      if (!carriesHead(map, type, head, heading, deckHeight)) continue;
      const squares = spanFrom(job.world, type, head, heading, deckHeight);
      if (squares) return { type, heading, squares, deckHeight };
    }
  }
  return null;
}

function obstacleAhead({ world: { map }, type }: WayJob, head: GroundId, heading: Direction): boolean {
  let square = head;
  for (let distance = 0; distance < LOOKAHEAD; distance++) {
    square = map.surfaceBeside(square, heading);
    if (square === NO_GROUND) return false;
    const way = map.grounds.firstWay[square];
    if (map.grounds.kind[square] === WATER) return true;
    if (way !== 0 && modeOfWay(map, way) !== wayModeOf(type.mode)) return true;
  }
  return false;
}

export function isBare(map: WorldMap, square: GroundId): boolean {
  const { kind, firstWay, building } = map.grounds;
  const isBuiltOn = firstWay[square] !== 0 || building[square] !== 0 || map.stackedOn(square).length > 0;
  return kind[square] === LAND && !isBuiltOn && findObject(map, square, FIELD) === 0;
}

/** A head is a ramp on flat land, or juts level from land that falls towards the span. */
export function carriesHead(
  map: WorldMap,
  type: BridgeType,
  head: GroundId,
  toSpan: Direction,
  deckHeight: number,
): boolean {
  const { height, slope } = map.grounds;
  const lift = deckHeight - height[head];
  if (lift < 1 || lift > 2) return false;
  if (slope[head] !== FLAT)
    return edgeHeight(slope[head], toSpan) >= 0 && riseAlong(slope[head], toSpan) === -lift;
  const { back, front } = type.images.plain;
  return (
    lift === 1 || [back, front].some((images) => (images[FIRST_DOUBLE_RAMP_IMAGE] ?? NO_IMAGE) !== NO_IMAGE)
  );
}

/** The most squares between a bridge's ends. */
export function longestSpan({ settings }: World, type: BridgeType): number {
  return Math.min(settings.way_max_bridge_len, type.maxLength || Infinity);
}

function spanFrom(
  world: World,
  type: BridgeType,
  head: GroundId,
  heading: Direction,
  deckHeight: number,
): GroundId[] | null {
  const { map } = world;
  const longest = Math.min(LONGEST_SPAN, longestSpan(world, type));
  const squares = [head];
  let spansObstacle = false;
  while (squares.length <= longest + 1) {
    const square = map.surfaceBeside(squares[squares.length - 1], heading);
    if (square === NO_GROUND) return null;
    squares.push(square);
    const bare = isBare(map, square);
    if (spansObstacle && bare && carriesHead(map, type, square, opposite(heading), deckHeight))
      return squares;
    // Nobody expects the way builder to go over roofs by itself.
    if (map.grounds.building[square] !== 0 || obstacleToSpan(world, type, square, deckHeight)) return null;
    spansObstacle ||= !bare;
  }
  return null;
}

export function obstacleToSpan(
  world: World,
  type: BridgeType,
  square: GroundId,
  deckHeight: number,
): RefusalCode | null {
  const { kind, height } = world.map.grounds;
  const footing = kind[square] === WATER ? world.map.waterLevel[square] : height[square];
  if (deckHeight - footing > (type.maxHeight || Infinity)) return 'bridgeTooHigh';
  return obstacleToDeck(world, square, deckHeight);
}

export function prepareBridge(job: WayJob, site: BridgeSite): Prepared {
  const { map } = job.world;
  const { type, heading, squares, deckHeight, ends = ['joinedHead', 'joinedHead'] } = site;
  const parts = squares.map((square, index) => {
    const isFirst = index === 0 && ends[0] !== 'deck';
    const end = isFirst ? ends[0] : index === squares.length - 1 ? ends[1] : 'deck';
    const toSpan = isFirst ? heading : opposite(heading);
    const isRamp = end !== 'deck' && map.grounds.slope[square] === FLAT;
    const z = isRamp ? map.grounds.height[square] : deckHeight;
    const slope = isRamp ? rampTowards(toSpan, deckHeight - z) : FLAT;
    const directions = end === 'looseHead' ? bitOf(toSpan) : axisOf(heading);
    const part = end === 'deck' ? 'deck' : 'head';
    const ghost: Ghost = {
      ...map.placeOf(square),
      z,
      kind: 'bridge',
      bridge: type.name,
      slope,
      directions,
      part,
    };
    const place = { square, z: end === 'deck' ? deckHeight : null, slope, directions };
    return { ...preparePart(job, type, place), ghosts: [ghost] };
  });
  return inTurn(parts);
}

/** The side on which a head meets its bridge. */
export function spanSideOf(map: WorldMap, head: GroundId): Direction | undefined {
  const land = map.grounds.slope[head];
  return DIRECTIONS.find((side) =>
    land === FLAT ? riseAlong(waySlope(map, head), side) > 0 : riseAlong(land, side) < 0,
  );
}

/** Every ground of the bridge to which one of them belongs. */
export function wholeBridge(map: WorldMap, start: GroundId): Set<GroundId> {
  const spans = (ground: GroundId, side: Direction): boolean =>
    map.isSurface(ground)
      ? spanSideOf(map, ground) === side
      : (map.ways.columns.directions[map.grounds.firstWay[ground]] & axisOf(side)) !== 0;
  const grounds = new Set([start]);
  for (const ground of grounds) {
    for (const side of DIRECTIONS.filter((each) => spans(ground, each))) {
      const next = groundBeside(map, ground, side);
      const isPart = next !== NO_GROUND && map.grounds.kind[next] === BRIDGE;
      if (isPart && findObject(map, next, BRIDGE_PART) !== 0 && spans(next, opposite(side)))
        grounds.add(next);
    }
  }
  return grounds;
}
