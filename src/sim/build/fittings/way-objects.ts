// Builds and removes catenary and fences along ways.

import { bitOf, countBits, DIRECTIONS, type DirectionBits } from '../../../base/direction.ts';
import type { Mode, WayObjectType } from '../../../pak/types/index.ts';
import type { Command } from '../../command-types.ts';
import { requireOnSale, requireType, type Prepared } from '../../preparation.ts';
import { Refused } from '../../refusals.ts';
import { reconsiderPathsOver } from '../../traffic/dispatch.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../../world/ids.ts';
import { addObject, objectsOn, removeObject, WAY_OBJECT } from '../../world/tile-objects.ts';
import { directionsOf, ELECTRIFIED, findWay, followWay, wayModeOf } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { inTurn, shareOf } from '../bills.ts';
import { directionsOfLeg, requireCourse, type Leg } from '../courses.ts';
import { groundOfSite, isPlanned, profileOf, type Site } from '../sites.ts';
import { mayAlter } from '../way-rules.ts';

export interface WayObject {
  row: number;
  type: WayObjectType;
  owner: CompanyId;
  directions: DirectionBits;
}

export function isCatenary(type: WayObjectType): boolean {
  return type.ownMode === 'overhead';
}

/** A way has at most one catenary and one other object. */
export function wayObjectsOn({ map, content }: World, ground: GroundId, mode?: Mode): WayObject[] {
  const { kind, type, owner, variant } = map.objects.columns;
  return objectsOn(map, ground)
    .filter((row) => kind[row] === WAY_OBJECT)
    .map((row) => ({
      row,
      type: content.all('way-object')[type[row]],
      owner: owner[row],
      directions: variant[row],
    }))
    .filter((object) => mode === undefined || wayModeOf(object.type.mode) === wayModeOf(mode));
}

function objectLike(world: World, site: Site, type: WayObjectType): WayObject | undefined {
  if (isPlanned(site) || site === NO_GROUND) return undefined;
  return wayObjectsOn(world, site, type.mode).find((object) => isCatenary(object.type) === isCatenary(type));
}

export function prepareBuildWayObject(
  world: World,
  company: CompanyId,
  command: Command<'buildWayObject'>,
): Prepared {
  const { map } = world;
  const type = requireOnSale(world, requireType(world, 'way-object', command.wayObject));
  const steps = requireCourse(world, type.mode, command.from, command.to).flatMap((leg) => {
    const owner = map.ways.columns.owner[findWay(map, leg.site, type.mode)];
    if (!mayAlter(company, owner)) throw new Refused('notYours', map.placeOf(leg.site));
    return prepareWayObject(world, company, type, leg.site, reachOn(world, type, leg), command.replace) ?? [];
  });
  if (steps.length === 0) throw new Refused('alreadyBuilt');
  return inTurn(steps);
}

/** On a junction it follows the course, and meets what the other branches have. */
function reachOn(world: World, type: WayObjectType, leg: Leg): DirectionBits {
  const directions = directionsOf(world.map, leg.site, type.mode);
  if (countBits(directions) <= 2 || directionsOfLeg(leg) === 0) return directions;
  return DIRECTIONS.filter((side) =>
    objectLike(world, followWay(world.map, leg.site, type.mode, side), type),
  ).reduce<number>((bits, side) => bits | bitOf(side), directionsOfLeg(leg));
}

/** Extends what is there for nothing, and replaces a slower type. Null if nothing would change. */
export function prepareWayObject(
  world: World,
  company: CompanyId,
  type: WayObjectType,
  site: Site,
  added: DirectionBits,
  replace = false,
): Prepared | null {
  const { map, content } = world;
  const old = objectLike(world, site, type);
  const directions = added | (old?.directions ?? 0);
  const isNew =
    !old ||
    (old.type !== type && (replace || old.type.speedKmh < type.speedKmh) && mayAlter(company, old.owner));
  if (!isNew && directions === old.directions) return null;
  const wayObject = (isNew ? type : old.type).name;
  return {
    cost: isNew ? type.price : 0,
    upkeep: isNew ? type.upkeep - (old ? shareOf(company, old.owner, old.type.upkeep) : 0) : 0,
    ghosts: [{ ...profileOf(world, site), kind: 'wayObject', wayObject, directions }],
    perform: () => {
      const ground = groundOfSite(world, site);
      const row = old?.row ?? addObject(map, ground, { kind: WAY_OBJECT, type: 0 });
      const columns = map.objects.columns;
      columns.type[row] = content.indexOf('way-object', wayObject);
      columns.variant[row] = directions;
      if (isNew) columns.owner[row] = company;
      if (isCatenary(type)) map.ways.columns.flags[findWay(map, ground, type.mode)] |= ELECTRIFIED;
      map.touchWay(ground);
    },
  };
}

export function prepareRemoveWayObject(
  world: World,
  company: CompanyId,
  { mode, from, to }: Command<'removeWayObject'>,
): Prepared {
  const steps = requireCourse(world, mode, from, to).flatMap(({ site }) =>
    wayObjectsOn(world, site, mode).map((object) => requireWayObjectRemoval(world, company, site, object)),
  );
  if (steps.length === 0) throw new Refused('nothingToRemove');
  return inTurn(steps);
}

export function requireWayObjectRemoval(
  world: World,
  company: CompanyId,
  ground: GroundId,
  object: WayObject,
): Prepared {
  const at = world.map.placeOf(ground);
  if (!mayAlter(company, object.owner)) throw new Refused('notYours', at);
  return { ...prepareWayObjectRemoval(world, company, ground, object), ghosts: [{ ...at, kind: 'removal' }] };
}

export function prepareWayObjectRemoval(
  world: World,
  company: CompanyId,
  ground: GroundId,
  { row, type, owner }: WayObject,
): Prepared {
  const { map } = world;
  return {
    cost: type.price,
    upkeep: -shareOf(company, owner, type.upkeep),
    perform: () => {
      if (isCatenary(type)) {
        reconsiderPathsOver(world, new Set([ground]));
        map.ways.columns.flags[findWay(map, ground, type.mode)] &= ~ELECTRIFIED;
      }
      removeObject(map, ground, row);
      map.touchWay(ground);
    },
  };
}
