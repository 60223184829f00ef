// Where a way may be laid.

import {
  bitOf,
  countBits,
  DIRECTIONS,
  isStraight,
  NORTH_SOUTH,
  type DirectionBits,
} from '../../base/direction.ts';
import { edgeHeight, FLAT, highestCorner, type Slope } from '../../base/slope.ts';
import type { BuildingType, WayType } from '../../pak/types/index.ts';
import type { RefusalCode } from '../refusals.ts';
import { buildingOn, standsOnWay, typeOfBuilding } from '../world/buildings.ts';
import { NO_GROUND, NOBODY, PUBLIC_SERVICE, type CompanyId, type GroundId } from '../world/ids.ts';
import { BRIDGE, LAND, TUNNEL, WATER } from '../world/map.ts';
import { CROSSING, FIELD, findObject, SUBSTATION } from '../world/tile-objects.ts';
import { findWay, groundBeside } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { crossingFor, passesOverhead, shareStreet } from './crossings.ts';
import { isPlanned, profileOf, squareOfSite, type Site } from './sites.ts';
import { clearsStack, obstacleToDeck } from './structures/headroom.ts';
import { isTramTrack, typeOfWay } from './way-types.ts';

/** Who builds what. */
export interface WayJob {
  world: World;
  company: CompanyId;
  type: WayType;
}

/** Aircraft need this many tiles beyond a runway. */
const RUNWAY_MARGIN = 5;

/** A stop drawn from four sides closes the end of its way; the others let traffic through. */
export function isTerminal(type: BuildingType): boolean {
  return type.role === 'depot' || type.layouts === 4;
}

export function mayUse(company: CompanyId, owner: CompanyId): boolean {
  return owner === company || owner === PUBLIC_SERVICE || owner === NOBODY;
}

/** To replace or remove a way or its fittings. The public service may touch anyone's. */
export function mayAlter(company: CompanyId, owner: CompanyId): boolean {
  return company === PUBLIC_SERVICE || mayUse(company, owner);
}

/** Why a site cannot take the way in these directions, on top of any that it has; null if it can. */
export function obstacleTo(job: WayJob, site: Site, added: DirectionBits): RefusalCode | null {
  const { world, type } = job;
  const { map } = world;
  if (isPlanned(site)) {
    const { z, slope } = profileOf(world, site);
    if (!climbs(type, slope, added)) return 'badSlope';
    return obstacleToDeck(world, squareOfSite(world, site), z, highestCorner(slope));
  }
  const runwayObstacle = type.system === 'runway' ? obstacleToRunway(world, site) : null;
  if (runwayObstacle) return runwayObstacle;

  const { directions, owner, next } = map.ways.columns;
  const way = findWay(map, site, type.mode);
  const wanted = directions[way] | added;
  if (way !== 0 && wanted === directions[way]) return null;
  if (way !== 0 && !mayAlter(job.company, owner[way])) return 'notYours';

  const kind = map.grounds.kind[site];
  if (kind === WATER && type.mode !== 'water') return 'onWater';
  if (kind === WATER) return map.grounds.building[site] === 0 ? null : 'buildingInTheWay';

  const first = map.grounds.firstWay[site];
  const other = first === way ? next[first] : first;
  if (way === 0 && next[other] !== 0) return 'wayInTheWay';
  if (way === 0 && other !== 0 && findObject(map, site, SUBSTATION) !== 0) return 'substationInTheWay';
  const building = buildingOn(world, site);
  if (building) {
    const standing = typeOfBuilding(world, building);
    const passes = standsOnWay(standing) && !isTerminal(standing) && isStraight(wanted | directions[other]);
    if (!passes) return 'buildingInTheWay';
  }
  const obstacle =
    kind === BRIDGE || kind === TUNNEL
      ? obstacleInStructure(job, site, wanted)
      : obstacleOnGround(job, site, wanted);
  return obstacle ?? (other === 0 ? null : obstacleBeside(job, site, other, wanted));
}

function obstacleToRunway({ map }: World, ground: GroundId): RefusalCode | null {
  const { x, y, z } = map.placeOf(ground);
  if (Math.min(x, y, map.width - 1 - x, map.height - 1 - y) < RUNWAY_MARGIN) return 'runwayAtEdge';
  if (map.grounds.building[ground] !== 0) return 'buildingInTheWay';
  return map.stackedOn(ground).some((other) => map.grounds.height[other] > z) ? 'overRunway' : null;
}

function obstacleOnGround(
  { world, type }: WayJob,
  ground: GroundId,
  wanted: DirectionBits,
): RefusalCode | null {
  const { map } = world;
  const { height, slope, firstWay } = map.grounds;
  if (findObject(map, ground, FIELD) !== 0) return 'fieldInTheWay';
  if (type.mode === 'air' && slope[ground] !== FLAT) return 'needsFlat';
  if (!climbs(type, slope[ground], wanted)) return 'badSlope';
  if (firstWay[ground] !== 0 || map.stackedOn(ground).length === 0) return null;
  const top = height[ground] + highestCorner(slope[ground]);
  return clearsStack(world, ground, height[ground], top) ? null : 'noHeadroom';
}

/** Bridges and portals carry ways along their axis alone; a tunnel's inside only leads to more tunnel. */
function obstacleInStructure(job: WayJob, ground: GroundId, wanted: DirectionBits): RefusalCode | null {
  const { map } = job.world;
  const { kind, firstWay } = map.grounds;
  const own = map.ways.columns.directions[firstWay[ground]];
  if (kind[ground] === BRIDGE || map.isSurface(ground))
    return isStraight(wanted | own) ? null : 'wayInTheWay';
  const staysInside = DIRECTIONS.filter((side) => wanted & ~own & bitOf(side))
    .map((side) => groundBeside(map, ground, side))
    .every((next) => next !== NO_GROUND && kind[next] === TUNNEL);
  return staysInside ? null : 'wayInTheWay';
}

export function climbs(type: WayType, slope: Slope, directions: DirectionBits): boolean {
  if (slope === FLAT) return true;
  if (highestCorner(slope) > 1 && type.images.plain.back.slope.length <= 4) return false;
  const open = DIRECTIONS.reduce<number>(
    (bits, side) => bits | (edgeHeight(slope, side) < 0 ? 0 : bitOf(side)),
    0,
  );
  return open !== 0 && (directions & ~open) === 0;
}

/** Tram track that turns or branches on a level crossing makes its rails part of the street. */
export function paves({ world: { map }, type }: WayJob, ground: GroundId, wanted: DirectionBits): boolean {
  const isOnRoadCrossing = findObject(map, ground, CROSSING) !== 0 && findWay(map, ground, 'road') !== 0;
  return isTramTrack(type) && isOnRoadCrossing && !isStraight(wanted);
}

/** A level crossing needs both ways to run right through it, at right angles and on the level. */
function obstacleBeside(
  job: WayJob,
  ground: GroundId,
  other: number,
  wanted: DirectionBits,
): RefusalCode | null {
  const { world, company } = job;
  const { map } = world;
  const way = findWay(map, ground, job.type.mode);
  const crossedType = typeOfWay(world, other);
  const type = way === 0 || paves(job, ground, wanted) ? job.type : typeOfWay(world, way);
  if (shareStreet(type, crossedType)) {
    return way !== 0 || mayAlter(company, map.ways.columns.owner[other]) ? null : 'notYours';
  }
  const crossed = map.ways.columns.directions[other];
  const crosses =
    map.grounds.kind[ground] === LAND &&
    map.grounds.slope[ground] === FLAT &&
    countBits(wanted) === 2 &&
    isStraight(wanted) &&
    isStraight(crossed) &&
    Boolean(wanted & NORTH_SOUTH) !== Boolean(crossed & NORTH_SOUTH) &&
    // The world's own roads bridge rivers, and leave them to ships.
    !(company === NOBODY && crossedType.mode === 'water') &&
    (passesOverhead(type, crossedType) || crossingFor(world, type.mode, crossedType.mode) >= 0);
  return crosses ? null : 'wayInTheWay';
}
