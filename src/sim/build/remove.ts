// The commands that take things off the map.

import { bitOf, DIRECTIONS, type DirectionBits } from '../../base/direction.ts';
import { edgeHeight } from '../../base/slope.ts';
import type { Command, Ghost } from '../command-types.ts';
import { requireFieldRemoval } from '../industry/fields.ts';
import { requireGround, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { buildingOn } from '../world/buildings.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import { BRIDGE, TUNNEL, type WorldMap } from '../world/map.ts';
import { clearVegetation, FIELD, findObject, GROUND_OBJECT, TREE } from '../world/tile-objects.ts';
import { findWay, followWay, modeOfWay, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { REMOVABLES, type Removable } from './command-fields.ts';
import { directionsOfLeg, requireCourse } from './courses.ts';
import { prepareDemolition } from './demolish.ts';
import { mayChange, prepareSignRemoval, signsOn } from './fittings/signs.ts';
import { requireWayObjectRemoval, wayObjectsOn } from './fittings/way-objects.ts';
import { prepareLifting, type Cuts } from './lifting.ts';
import { clearingPrice, fieldRemovalPrice } from './prices.ts';
import { typeOfWay } from './way-types.ts';

/** Null if the ground has nothing of its kind. */
type Remover = (
  world: World,
  company: CompanyId,
  ground: GroundId,
  command: Command<'remove'>,
) => Prepared | null;

const markOn = ({ map }: World, ground: GroundId): Ghost[] => [{ ...map.placeOf(ground), kind: 'removal' }];

const REMOVERS: Record<Removable, Remover> = {
  sign(world, company, ground, { at }) {
    const signs = signsOn(world, ground);
    if (signs.length === 0) return null;
    const sign = signs.find((each) => mayChange(company, each));
    if (!sign) throw new Refused('notYours', at);
    return { ...prepareSignRemoval(world, company, ground, sign), ghosts: markOn(world, ground) };
  },
  wayObject(world, company, ground) {
    const objects = wayObjectsOn(world, ground);
    const object = objects.find(({ owner }) => owner === company) ?? objects.at(0);
    return object ? requireWayObjectRemoval(world, company, ground, object) : null;
  },
  building(world, company, ground) {
    const building = buildingOn(world, ground);
    return building ? prepareDemolition(world, company, building) : null;
  },
  way(world, company, ground, { at, wholeTunnel }) {
    const { map } = world;
    const kind = map.grounds.kind[ground];
    const ways = waysOn(map, ground);
    if (ways.length === 0) return null;
    const isPortal = kind === TUNNEL && map.isSurface(ground);
    if (isPortal || (kind === TUNNEL && wholeTunnel)) {
      const tunnel = tunnelFrom(map, ground);
      const portals = tunnel.filter((each) => map.isSurface(each));
      if (portals.length > 2 && !wholeTunnel) throw new Refused('tunnelBranches', at);
      return prepareLifting(world, company, modeOfWay(map, ways[0]), tunnel);
    }
    const own = ways.findLast((row) => map.ways.columns.owner[row] === company);
    const way = kind === BRIDGE ? ways[0] : (own ?? ways[ways.length - 1]);
    return prepareLifting(world, company, modeOfWay(map, way), [ground]);
  },
  vegetation(world, _company, ground) {
    const { map } = world;
    const ghosts = markOn(world, ground);
    if (findObject(map, ground, FIELD) !== 0) {
      return { cost: fieldRemovalPrice(world), ghosts, perform: requireFieldRemoval(world, ground) };
    }
    if (findObject(map, ground, TREE) === 0 && findObject(map, ground, GROUND_OBJECT) === 0) return null;
    return { cost: clearingPrice(world, ground), ghosts, perform: () => clearVegetation(map, ground) };
  },
};

export function prepareRemove(world: World, company: CompanyId, command: Command<'remove'>): Prepared {
  const ground = requireGround(world, command.at);
  for (const what of REMOVABLES) {
    const prepared = (command.what ?? what) === what ? REMOVERS[what](world, company, ground, command) : null;
    if (prepared) return prepared;
  }
  throw new Refused('nothingToRemove');
}

/** Every ground of the tunnel to which one of them belongs. */
function tunnelFrom(map: WorldMap, start: GroundId): GroundId[] {
  const mode = modeOfWay(map, map.grounds.firstWay[start]);
  const grounds = new Set([start]);
  for (const ground of grounds) {
    for (const side of DIRECTIONS) {
      const next = followWay(map, ground, mode, side);
      if (next === NO_GROUND || map.grounds.kind[next] !== TUNNEL) continue;
      // Two portals that face each other in the open belong to different tunnels.
      const isOutside = map.isSurface(ground) && edgeHeight(map.grounds.slope[ground], side) === 0;
      if (!isOutside) grounds.add(next);
    }
  }
  return [...grounds];
}

export function prepareRemoveWay(world: World, company: CompanyId, command: Command<'removeWay'>): Prepared {
  const { map } = world;
  const { mode } = command;
  const from = requireGround(world, command.from);
  if (findWay(map, from, mode) === 0) throw new Refused('nothingToRemove', command.from);
  const course = requireCourse(world, mode, command.from, command.to);
  if (course.length === 1) return prepareLifting(world, company, mode, [from]);
  const isRiver = (ground: GroundId): boolean =>
    typeOfWay(world, findWay(map, ground, mode)).system === 'river';
  if (course.some((leg, index) => index > 0 && isRiver(leg.site) && isRiver(course[index - 1].site))) {
    throw new Refused('cannotRemove');
  }

  const cuts: Cuts = new Map(course.map((leg) => [leg.site, directionsOfLeg(leg)]));
  // A tile from which another branch leads on stays.
  const leadsOn = (ground: GroundId, cut: DirectionBits): boolean =>
    DIRECTIONS.some((side) => !(cut & bitOf(side)) && followWay(map, ground, mode, side) !== NO_GROUND);
  const lifted = [...cuts].filter(([ground, cut]) => !leadsOn(ground, cut)).map(([ground]) => ground);
  return prepareLifting(world, company, mode, lifted, cuts);
}
