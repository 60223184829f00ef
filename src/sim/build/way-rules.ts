// Where a way may be laid.

import {
  bitOf,
  countBits,
  DIRECTIONS,
  isStraight,
  NORTH_SOUTH,
  type DirectionBits,
} from '../../base/direction.ts';
import { edgeHeight, FLAT, highestCorner } from '../../base/slope.ts';
import type { BuildingType, Mode, WayType } from '../../pak/types/index.ts';
import type { RefusalCode } from '../refusals.ts';
import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import { NOBODY, PUBLIC_SERVICE, type CompanyId, type GroundId } from '../world/ids.ts';
import { BRIDGE, TUNNEL, WATER } from '../world/map.ts';
import { FIELD, findObject } from '../world/tile-objects.ts';
import { findWay, modeOfWay, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';

/** Who builds what. */
export interface WayJob {
  world: World;
  company: CompanyId;
  type: WayType;
}

/** The modes that can be built and driven. */
export const PLAYABLE_MODES: readonly Mode[] = ['road', 'rail'];

/** A stop drawn from four sides closes the end of its way; the others let traffic through. */
export function isTerminal(type: BuildingType): boolean {
  return type.role === 'depot' || type.layouts === 4;
}

export function mayUse(company: CompanyId, owner: CompanyId): boolean {
  return owner === company || owner === PUBLIC_SERVICE || owner === NOBODY;
}

/** Why a ground cannot take the way in these directions, on top of any that it has; null if it can. */
export function obstacleTo(job: WayJob, ground: GroundId, added: DirectionBits): RefusalCode | null {
  const { map } = job.world;
  const { directions, owner } = map.ways.columns;
  const way = findWay(map, ground, job.type.mode);
  const wanted = directions[way] | added;
  if (way !== 0 && wanted === directions[way]) return null;
  if (way !== 0 && !mayUse(job.company, owner[way])) return 'notYours';

  const kind = map.grounds.kind[ground];
  if (kind === WATER) return 'onWater';
  if (kind === BRIDGE || kind === TUNNEL) return way !== 0 && isStraight(wanted) ? null : 'wayInTheWay';

  const building = buildingOn(job.world, ground);
  if (building) {
    const passes = way !== 0 && isStraight(wanted) && !isTerminal(typeOfBuilding(job.world, building));
    return passes ? null : 'buildingInTheWay';
  }
  if (findObject(map, ground, FIELD) !== 0) return 'fieldInTheWay';
  if (!climbs(job.type, map.grounds.slope[ground], wanted)) return 'badSlope';

  const first = map.grounds.firstWay[ground];
  if (first === 0 || (first === way && map.ways.columns.next[way] === 0)) return null;
  return crosses(job, ground, wanted) ? null : 'wayInTheWay';
}

function climbs(type: WayType, slope: number, directions: DirectionBits): boolean {
  if (slope === FLAT) return true;
  if (highestCorner(slope) > 1 && type.images.plain.back.slope.length <= 4) return false;
  const open = DIRECTIONS.reduce<number>(
    (bits, side) => bits | (edgeHeight(slope, side) < 0 ? 0 : bitOf(side)),
    0,
  );
  return open !== 0 && (directions & ~open) === 0;
}

/** A level crossing needs both ways to run right through it, at right angles and on the level. */
function crosses(job: WayJob, ground: GroundId, directions: DirectionBits): boolean {
  const { map } = job.world;
  const others = waysOn(map, ground).filter((way) => modeOfWay(map, way) !== job.type.mode);
  const crossed = map.ways.columns.directions[others[0]];
  return (
    others.length === 1 &&
    map.grounds.slope[ground] === FLAT &&
    countBits(directions) === 2 &&
    isStraight(directions) &&
    isStraight(crossed) &&
    Boolean(directions & NORTH_SOUTH) !== Boolean(crossed & NORTH_SOUTH) &&
    crossingFor(job.world, job.type.mode, modeOfWay(map, others[0])) >= 0
  );
}

/** The index of the best crossing of the day for two modes, or -1. Rivers are bridged, never forded. */
export function crossingFor(world: World, mode: Mode, other: Mode): number {
  if (!PLAYABLE_MODES.includes(other)) return -1;
  let best = -1;
  let bestSpeed = -1;
  world.content.all('crossing').forEach((type, index) => {
    const fits = type.modes.includes(mode) && type.modes.includes(other) && isAvailable(type, world.month);
    const speed = type.speedsKmh[0] + type.speedsKmh[1];
    if (fits && speed > bestSpeed) [best, bestSpeed] = [index, speed];
  });
  return best;
}
