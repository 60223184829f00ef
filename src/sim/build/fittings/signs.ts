// Puts up, turns, sets and takes down single signs and signals.

import {
  ALL_DIRECTIONS,
  bitOf,
  countBits,
  firstDirection,
  type Direction,
  type DirectionBits,
} from '../../../base/direction.ts';
import type { SignType } from '../../../pak/types/index.ts';
import type { Command } from '../../command-types.ts';
import {
  requireGround,
  requireInteger,
  requireOnSale,
  requireType,
  type Prepared,
} from '../../preparation.ts';
import { Refused } from '../../refusals.ts';
import { reconsiderPathsOver } from '../../traffic/dispatch.ts';
import { COMPANY_SLOTS, PUBLIC_SERVICE, type CompanyId, type GroundId } from '../../world/ids.ts';
import { isSignal, isTrafficLight, signOn, type Sign } from '../../world/signs.ts';
import { addObject, removeObject, SIGN } from '../../world/tile-objects.ts';
import { directionsOf, findWay, modeOfWay, SIGNED, wayModeOf, waysOn } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { shareOf } from '../bills.ts';
import { groundOfSite, isPlanned, profileOf, type Site } from '../sites.ts';
import { mayAlter } from '../way-rules.ts';
import { BUILDABLE_MODES, missingWay } from '../way-types.ts';

const MAX_GREEN_UNITS = 255;

export function requireSignType(world: World, name: string): SignType {
  const type = requireType(world, 'roadsign', name);
  if (!BUILDABLE_MODES.includes(type.mode)) throw new Refused('unknownType');
  return requireOnSale(world, type);
}

export function signsOn(world: World, ground: GroundId): Sign[] {
  return waysOn(world.map, ground).flatMap((way) => signOn(world, ground, modeOfWay(world.map, way)) ?? []);
}

/** Whether a way of this shape can carry the sign. */
export function suitsShape(type: SignType, directions: DirectionBits): boolean {
  return isTrafficLight(type) ? countBits(directions) >= 3 : countBits(directions) === 2;
}

/** What a sign can govern on a way, in the order in which building it again goes through them. */
function aspectsOf(type: SignType, directions: DirectionBits): DirectionBits[] {
  if (isTrafficLight(type)) return [ALL_DIRECTIONS];
  if (type.role === 'private') return [directions];
  const first = bitOf(firstDirection(directions));
  const single = [directions & ~first, first];
  return type.role === 'oneWay' ? single : [directions, ...single];
}

export function prepareBuildSign(world: World, company: CompanyId, command: Command<'buildSign'>): Prepared {
  const { map } = world;
  const { at, heading } = command;
  const type = requireSignType(world, command.sign);
  const ground = requireGround(world, at);
  const way = findWay(map, ground, type.mode);
  if (way === 0) throw new Refused(missingWay(type.mode), at);
  const directions = map.ways.columns.directions[way];
  if (!suitsShape(type, directions)) {
    throw new Refused(isTrafficLight(type) ? 'needsJunction' : 'needsPlainWay', at);
  }
  const old = signOn(world, ground, type.mode);
  if (!mayAlter(company, map.ways.columns.owner[way]) || (old && !mayChange(company, old))) {
    throw new Refused('notYours', at);
  }

  const aspects = aspectsOf(type, directions);
  const present = aspects.indexOf(old?.governs ?? 0);
  const usual = aspects[old?.type === type ? (present + 1) % aspects.length : Math.max(0, present)];
  const governs = heading === undefined || aspects.length === 1 ? usual : aspectFor(heading, directions);
  if (!aspects.includes(governs)) throw new Refused('badValue', at);
  const prepared = prepareSign(world, company, type, { site: ground, directions, governs });
  if (!prepared) throw new Refused('alreadyBuilt', at);
  return prepared;
}

function aspectFor(heading: Direction | 'both', directions: DirectionBits): DirectionBits {
  return heading === 'both' ? directions : bitOf(requireInteger(heading, 0, 3) as Direction);
}

/** Unlike a public way, a public sign is not anyone's to change. */
export function mayChange(company: CompanyId, { owner }: Sign): boolean {
  return owner === PUBLIC_SERVICE ? company === owner : mayAlter(company, owner);
}

export interface SignPlace {
  site: Site;
  /** The way's, once it has been laid. */
  directions: DirectionBits;
  governs: DirectionBits;
}

/** Turning a sign is free; replacing one also pays for its removal. Null if nothing would change. */
export function prepareSign(
  world: World,
  company: CompanyId,
  type: SignType,
  place: SignPlace,
): Prepared | null {
  const { map, content } = world;
  const { site, directions, governs } = place;
  const old = isPlanned(site) ? undefined : signOn(world, site, type.mode);
  const isTurned = old?.type === type;
  if (isTurned && old.governs === governs) return null;
  const removal = old && !isTurned ? prepareSignRemoval(world, company, site, old) : null;
  return {
    cost: isTurned ? 0 : type.price + (removal?.cost ?? 0),
    upkeep: isTurned ? 0 : type.upkeep + (removal?.upkeep ?? 0),
    ghosts: [{ ...profileOf(world, site), kind: 'sign', sign: type.name, directions, governs }],
    perform: () => {
      const ground = groundOfSite(world, site);
      reconsiderPathsOver(world, new Set([ground]));
      removal?.perform();
      const data = type.role === 'private' ? 1 << company : 0;
      const index = content.indexOf('roadsign', type.name);
      const row = isTurned
        ? old.row
        : addObject(map, ground, { kind: SIGN, type: index, owner: company, data });
      const way = findWay(map, ground, type.mode);
      map.objects.columns.variant[row] = governs;
      map.ways.columns.flags[way] |= SIGNED;
      map.ways.columns.barred[way] = type.role === 'oneWay' || isSignal(type) ? directions & ~governs : 0;
      map.touchWay(ground);
    },
  };
}

export function prepareSignRemoval(world: World, company: CompanyId, ground: GroundId, sign: Sign): Prepared {
  const { map } = world;
  return {
    cost: sign.type.price,
    upkeep: -shareOf(company, sign.owner, sign.type.upkeep),
    perform: () => {
      const way = findWay(map, ground, sign.type.mode);
      reconsiderPathsOver(world, new Set([ground]));
      removeObject(map, ground, sign.row);
      map.ways.columns.flags[way] &= ~SIGNED;
      map.ways.columns.barred[way] = 0;
      map.touchWay(ground);
    },
  };
}

export function prepareSetSign(world: World, company: CompanyId, command: Command<'setSign'>): Prepared {
  const { at, mode, companies, green } = command;
  const ground = requireGround(world, at);
  const takesSetting = ({ type }: Sign): boolean =>
    (mode === undefined || wayModeOf(mode) === wayModeOf(type.mode)) &&
    (green ? isTrafficLight(type) : companies !== undefined && type.role === 'private');
  const sign = signsOn(world, ground).find(takesSetting);
  if (!sign) throw new Refused('nothingToSet', at);
  if (!mayChange(company, sign)) throw new Refused('notYours', at);
  const units = (value: number): number => requireInteger(value, 1, MAX_GREEN_UNITS);
  const setting = green
    ? units(green.northSouth) | (units(green.eastWest) << 8)
    : (companies ?? []).reduce((bits, each) => bits | (1 << requireInteger(each, 0, COMPANY_SLOTS - 1)), 0);
  const directions = directionsOf(world.map, ground, sign.type.mode);
  return {
    ghosts: [
      { ...profileOf(world, ground), kind: 'sign', sign: sign.type.name, directions, governs: sign.governs },
    ],
    perform: () => {
      reconsiderPathsOver(world, new Set([ground]));
      world.map.objects.columns.data[sign.row] = setting;
      world.map.touchWay(ground);
    },
  };
}
