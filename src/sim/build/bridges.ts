// Finds where a bridge can stand, and builds and measures bridges.

import { axisOf, DIRECTIONS, bitOf, opposite, type Direction } from '../../base/direction.ts';
import { edgeHeight, FLAT, highestCorner, rampTowards, riseAlong, type Slope } from '../../base/slope.ts';
import { NO_IMAGE, type BridgeType } from '../../pak/types/index.ts';
import { isAvailable } from '../world/content.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { BRIDGE, LAND, WATER, type WorldMap } from '../world/map.ts';
import { addObject, BRIDGE_PART, clearVegetation, FIELD, findObject } from '../world/tile-objects.ts';
import { addWay, groundBeside, modeOfWay, ON_BRIDGE } from '../world/ways.ts';
import type { WayJob } from './way-rules.ts';

export interface BridgeSite {
  type: BridgeType;
  heading: Direction;
  /** The surfaces from head to head. */
  squares: GroundId[];
  deckHeight: number;
}

/** The way builder spans no more than this, whatever the pakset allows. */
const LONGEST_SPAN = 24;
/** A bridge is only considered this close before water or another mode's way. */
const LOOKAHEAD = 2;
const FIRST_DOUBLE_RAMP_IMAGE = 18;

/** The bridges on sale for a way: first the cheapest that do not slow it, then the fastest. */
export function bridgeTypesFor({ world, type }: WayJob): BridgeType[] {
  const shortfall = (bridge: BridgeType): number => Math.max(0, type.speedKmh - bridge.speedKmh);
  return world.content
    .all('bridge')
    .filter((bridge) => bridge.mode === type.mode && isAvailable(bridge, world.month))
    .sort((a, b) => shortfall(a) - shortfall(b) || a.price - b.price);
}

/** The lowest bridge that starts on `head` and clears the obstacle ahead of it. */
export function findBridge(
  job: WayJob,
  types: BridgeType[],
  head: GroundId,
  heading: Direction,
): BridgeSite | null {
  const { map } = job.world;
  if (!obstacleAhead(job, head, heading) || !isBare(map, head)) return null;
  for (const lift of [1, 2]) {
    const deckHeight = map.grounds.height[head] + lift;
    for (const type of types) {
      if (!carriesHead(job, type, head, heading, deckHeight)) continue;
      const squares = spanFrom(job, type, head, heading, deckHeight);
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
    if (map.grounds.kind[square] === WATER || (way !== 0 && modeOfWay(map, way) !== type.mode)) return true;
  }
  return false;
}

function isBare(map: WorldMap, square: GroundId): boolean {
  const { kind, firstWay, building } = map.grounds;
  const isBuiltOn = firstWay[square] !== 0 || building[square] !== 0 || map.stackedOn(square).length > 0;
  return kind[square] === LAND && !isBuiltOn && findObject(map, square, FIELD) === 0;
}

/** A head is a ramp on flat land, or juts level from land that falls towards the span. */
function carriesHead(
  job: WayJob,
  type: BridgeType,
  head: GroundId,
  toSpan: Direction,
  deckHeight: number,
): boolean {
  const { height, slope } = job.world.map.grounds;
  const lift = deckHeight - height[head];
  if (lift < 1 || lift > job.world.settings.height_conversion_factor) return false;
  if (slope[head] !== FLAT)
    return edgeHeight(slope[head], toSpan) >= 0 && riseAlong(slope[head], toSpan) === -lift;
  const { back, front } = type.images.plain;
  return (
    lift === 1 || [back, front].some((images) => (images[FIRST_DOUBLE_RAMP_IMAGE] ?? NO_IMAGE) !== NO_IMAGE)
  );
}

function spanFrom(
  job: WayJob,
  type: BridgeType,
  head: GroundId,
  heading: Direction,
  deckHeight: number,
): GroundId[] | null {
  const { map, settings } = job.world;
  const longest = Math.min(LONGEST_SPAN, settings.way_max_bridge_len, type.maxLength || Infinity);
  const squares = [head];
  let spansObstacle = false;
  while (squares.length <= longest + 1) {
    const square = map.surfaceBeside(squares[squares.length - 1], heading);
    if (square === NO_GROUND) return null;
    squares.push(square);
    const bare = isBare(map, square);
    if (spansObstacle && bare && carriesHead(job, type, square, opposite(heading), deckHeight))
      return squares;
    if (!passesOver(job, type, square, deckHeight)) return null;
    spansObstacle ||= !bare;
  }
  return null;
}

function passesOver({ world }: WayJob, type: BridgeType, square: GroundId, deckHeight: number): boolean {
  const { map, settings } = world;
  const { kind, height, slope, firstWay, building } = map.grounds;
  if (building[square] !== 0 || kind[square] === BRIDGE || map.stackedOn(square).length > 0) return false;
  if (kind[square] === WATER) return deckHeight > map.waterLevel[square];
  if (deckHeight <= height[square] || deckHeight - height[square] > (type.maxHeight || Infinity))
    return false;
  const headroom = firstWay[square] === 0 ? 0 : settings.height_conversion_factor;
  return deckHeight >= height[square] + highestCorner(slope[square]) + headroom;
}

/** How vehicles meet each square of a planned bridge. */
export function bridgeProfile(
  map: WorldMap,
  site: BridgeSite,
): { z: number; slope: Slope; isHead: boolean }[] {
  const { height, slope } = map.grounds;
  return site.squares.map((square, index) => {
    const isHead = index === 0 || index === site.squares.length - 1;
    if (!isHead || slope[square] !== FLAT) return { z: site.deckHeight, slope: FLAT, isHead };
    const toSpan = index === 0 ? site.heading : opposite(site.heading);
    return { z: height[square], slope: rampTowards(toSpan, site.deckHeight - height[square]), isHead };
  });
}

export function buildBridge({ world, company, type }: WayJob, site: BridgeSite): void {
  const { map, content } = world;
  bridgeProfile(map, site).forEach(({ slope, isHead }, index) => {
    const square = site.squares[index];
    const ground = isHead ? square : map.addGround(square, BRIDGE, site.deckHeight);
    clearVegetation(map, square);
    map.grounds.kind[ground] = BRIDGE;
    const bridge = content.indexOf('bridge', site.type.name);
    addObject(map, ground, { kind: BRIDGE_PART, type: bridge, owner: company, variant: slope });
    addWay(map, ground, {
      type: content.indexOf('way', type.name),
      mode: type.mode,
      speedKmh: Math.min(type.speedKmh, site.type.speedKmh),
      owner: company,
      directions: axisOf(site.heading),
      flags: ON_BRIDGE,
    });
  });
}

/** Every ground of the bridge to which one of them belongs. */
export function wholeBridge(map: WorldMap, start: GroundId): Set<GroundId> {
  const grounds = new Set([start]);
  for (const ground of grounds) {
    const directions = map.ways.columns.directions[map.grounds.firstWay[ground]];
    for (const direction of DIRECTIONS.filter((each) => directions & bitOf(each))) {
      const next = groundBeside(map, ground, direction);
      // Two heads that touch belong to different bridges.
      if (next === NO_GROUND || (map.isSurface(ground) && map.isSurface(next))) continue;
      if (map.grounds.kind[next] === BRIDGE) grounds.add(next);
    }
  }
  return grounds;
}
