// An airport's runways, and the taxi routes between them and its gates.

import { DIRECTIONS, DX, DY, opposite, type Direction } from '../../base/direction.ts';
import { isRunway } from '../build/structures/headroom.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { followWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import type { Traveller } from './access.ts';
import { CLIMB_TILES } from './modes.ts';
import { groundOf, headingIn, joined, passage, type Passage } from './path.ts';
import type { Start } from './survey.ts';

const SHORTEST_RUNWAY = 3;

/** A runway used in one direction, from end to end. */
type Runway = Passage[];

function runwaysNear(world: World, start: GroundId): Runway[] {
  const next = (ground: GroundId, side: Direction): GroundId => followWay(world.map, ground, 'air', side);
  const isOnRunway = (ground: GroundId): boolean => ground !== NO_GROUND && isRunway(world, ground);
  const runways: Runway[] = [];
  const airport = new Set([start]);
  for (const ground of airport) {
    for (const heading of DIRECTIONS) {
      if (next(ground, heading) !== NO_GROUND) airport.add(next(ground, heading));
      if (!isOnRunway(ground) || isOnRunway(next(ground, opposite(heading)))) continue;
      const runway: Runway = [];
      for (let at = ground; isOnRunway(at); at = next(at, heading))
        runway.push(passage(at, heading, heading));
      if (runway.length >= SHORTEST_RUNWAY) runways.push(runway);
    }
  }
  return runways;
}

/** Each way of getting airborne from where an aircraft stands: the taxi route, then the whole runway. */
export function takeOffs(world: World, start: Start): Passage[][] {
  return runwaysNear(world, groundOf(start.from)).flatMap(([threshold, ...rest]) => {
    const taxi = world.caches.routes.find({ ...start, to: groundOf(threshold) });
    if (!taxi) return [];
    const arriving = headingIn(taxi[taxi.length - 1]);
    const heading = headingIn(threshold);
    const lineUp =
      arriving === opposite(heading)
        ? [passage(groundOf(threshold), arriving, arriving), threshold]
        : [passage(groundOf(threshold), arriving, heading)];
    return [[...taxi.slice(0, -1), ...lineUp, ...rest]];
  });
}

export interface Landing {
  /** In the air, in line with the runway. Its first passage is where aircraft are cleared or sent round. */
  approach: Passage[];
  /** The runway, then the taxi route. */
  rollOut: Passage[];
}

export function landings(world: World, traveller: Traveller, to: GroundId): Landing[] {
  return runwaysNear(world, to).flatMap((runway) => {
    const approach = approachTo(world, runway[0]);
    const taxi = world.caches.routes.find({ ...traveller, from: runway[runway.length - 1], to, exit: 'any' });
    return taxi && approach.length > 0 ? [{ approach, rollOut: joined(runway, taxi) }] : [];
  });
}

/** Shorter near the map's edge, where room to turn must be left. */
function approachTo({ map }: World, threshold: Passage): Passage[] {
  const heading = headingIn(threshold);
  const { x, y } = map.placeOf(groundOf(threshold));
  const back = (tiles: number): GroundId => map.surfaceAt(x - tiles * DX[heading], y - tiles * DY[heading]);
  const approach: Passage[] = [];
  for (let tiles = 1; tiles <= CLIMB_TILES + 1 && back(tiles + 1) !== NO_GROUND; tiles++) {
    approach.unshift(passage(back(tiles), heading, heading));
  }
  return approach;
}
