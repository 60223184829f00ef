// Level crossings, and the speed limits that they and all else on a ground put on its ways.

import type { Mode, WayType } from '../../pak/types/index.ts';
import { isAvailable } from '../world/content.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import {
  addObject,
  BRIDGE_PART,
  CROSSING,
  findObject,
  removeObjects,
  TUNNEL_PART,
} from '../world/tile-objects.ts';
import { modeOfWay, SIDEWALK, wayModeOf, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { isTramTrack, typeOfWay } from './way-types.ts';

/** Tram track lies in a road in any direction, and needs no crossing. */
export function shareStreet(a: WayType, b: WayType): boolean {
  return (isTramTrack(a) && b.mode === 'road') || (isTramTrack(b) && a.mode === 'road');
}

/** A power line hangs above the way that it crosses, and needs no crossing either; but never above aircraft. */
export function passesOverhead(a: WayType, b: WayType): boolean {
  const modes = [a.mode, b.mode];
  return modes.includes('power') && !modes.includes('air');
}

/** The index of the best crossing of the day for two modes, or -1. */
export function crossingFor(world: World, mode: Mode, other: Mode): number {
  let best = -1;
  let bestSpeed = -1;
  world.content.all('crossing').forEach((type, index) => {
    const fits = [mode, other].every((each) => type.modes.map(wayModeOf).includes(wayModeOf(each)));
    const speed = type.speedsKmh[0] + type.speedsKmh[1];
    if (fits && isAvailable(type, world.month) && speed > bestSpeed) [best, bestSpeed] = [index, speed];
  });
  return best;
}

/** What a way of a type may be driven at on a ground, given its pavements, bridge, tunnel or crossing. */
export function speedLimitOn(world: World, ground: GroundId, type: WayType, flags: number): number {
  const { map, content, settings } = world;
  const types = map.objects.columns.type;
  const limits = [type.speedKmh];
  if (flags & SIDEWALK && type.mode === 'road') limits.push(settings.cityroad_speed);
  const bridge = findObject(map, ground, BRIDGE_PART);
  if (bridge !== 0) limits.push(content.all('bridge')[types[bridge]].speedKmh);
  const tunnel = findObject(map, ground, TUNNEL_PART);
  if (tunnel !== 0) limits.push(content.all('tunnel')[types[tunnel]].speedKmh);
  const crossing = findObject(map, ground, CROSSING);
  if (crossing !== 0) {
    const { modes, speedsKmh } = content.all('crossing')[types[crossing]];
    limits.push(speedsKmh[wayModeOf(modes[0]) === wayModeOf(type.mode) ? 0 : 1]);
  }
  return Math.min(...limits);
}

/** Call once a ground's ways have come, gone or changed type: it settles the crossing and the speed limits. */
export function settleWays(world: World, ground: GroundId, company: CompanyId): void {
  const { map } = world;
  const ways = waysOn(map, ground);
  const cross = ways.length === 2 && !shareStreet(typeOfWay(world, ways[0]), typeOfWay(world, ways[1]));
  if (!cross) removeObjects(map, ground, CROSSING);
  else if (findObject(map, ground, CROSSING) === 0) {
    const type = crossingFor(world, modeOfWay(map, ways[0]), modeOfWay(map, ways[1]));
    if (type >= 0) addObject(map, ground, { kind: CROSSING, type, owner: company });
  }
  const { speedKmh, flags } = map.ways.columns;
  for (const way of ways) speedKmh[way] = speedLimitOn(world, ground, typeOfWay(world, way), flags[way]);
  map.touchWay(ground);
}
