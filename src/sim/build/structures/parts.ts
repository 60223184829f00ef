// One ground of a bridge or tunnel: building it, and changing its type.

import { bitOf, opposite, type Direction, type DirectionBits } from '../../../base/direction.ts';
import type { Slope } from '../../../base/slope.ts';
import type { BridgeType, TunnelType, WayType } from '../../../pak/types/index.ts';
import { wayleavePrice } from '../../industry/wayleaves.ts';
import type { Prepared } from '../../preparation.ts';
import { Refused, type RefusalCode } from '../../refusals.ts';
import type { CompanyId, GroundId } from '../../world/ids.ts';
import { BRIDGE, LAND, TUNNEL, WATER } from '../../world/map.ts';
import {
  addObject,
  BRIDGE_PART,
  clearVegetation,
  FIELD,
  findObject,
  SUBSTATION,
  TUNNEL_PART,
} from '../../world/tile-objects.ts';
import { addWay, findWay, hasTwoWays, IN_TUNNEL, ON_BRIDGE, SIDEWALK, wayModeOf } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { shareOf } from '../bills.ts';
import { settleWays } from '../crossings.ts';
import { clearingPrice } from '../prices.ts';
import { objectCharges, wayUpkeep } from '../upkeep.ts';
import { mayAlter, type WayJob } from '../way-rules.ts';
import { defaultWay, requireWayType } from '../way-types.ts';

export type StructureType = BridgeType | TunnelType;

const STRUCTURES = {
  bridge: { groundKind: BRIDGE, objectKind: BRIDGE_PART, flag: ON_BRIDGE },
  tunnel: { groundKind: TUNNEL, objectKind: TUNNEL_PART, flag: IN_TUNNEL },
};

export interface PartPlace {
  square: GroundId;
  /** Null for a head or portal, which is the surface itself and takes over a way that ends there. */
  z: number | null;
  /** That of a head's ramp, or of a tunnel's inside. */
  slope: Slope;
  directions: DirectionBits;
}

/** Why a surface cannot become a head or portal. A way may lead up to it from behind, but not on. */
export function obstacleToEntrance(job: WayJob, square: GroundId, inwards: Direction): RefusalCode | null {
  const { map, caches } = job.world;
  const { kind, building, firstWay } = map.grounds;
  if (building[square] !== 0) return 'buildingInTheWay';
  if (kind[square] === WATER) return 'onWater';
  if (kind[square] !== LAND) return 'wayInTheWay';
  if (findObject(map, square, FIELD) !== 0) return 'fieldInTheWay';
  if (findObject(map, square, SUBSTATION) !== 0) return 'substationInTheWay';
  if (firstWay[square] === 0) return null;
  const way = findWay(map, square, job.type.mode);
  const { directions, owner } = map.ways.columns;
  if (hasTwoWays(map, square) || directions[way] !== bitOf(opposite(inwards))) return 'wayInTheWay';
  if (!mayAlter(job.company, owner[way])) return 'notYours';
  return caches.occupancy.isHeld(square) ? 'vehicleInTheWay' : null;
}

export function preparePart(job: WayJob, structure: StructureType, place: PartPlace): Prepared {
  const { world, company, type } = job;
  const { map, content } = world;
  const { square, z, slope, directions } = place;
  const { groundKind, objectKind, flag } = STRUCTURES[structure.type];
  const old = z === null ? findWay(map, square, type.mode) : 0;
  const fellsTrees = z === null || structure.type === 'bridge';
  const saved = old === 0 ? 0 : shareOf(company, map.ways.columns.owner[old], wayUpkeep(world, old));

  function perform(): void {
    const ground = z === null ? square : map.addGround(square, groundKind, z);
    if (fellsTrees) clearVegetation(map, square);
    map.grounds.kind[ground] = groundKind;
    if (z !== null) map.grounds.slope[ground] = slope;
    const index = content.indexOf(structure.type, structure.name);
    addObject(map, ground, {
      kind: objectKind,
      type: index,
      owner: company,
      variant: z === null ? slope : 0,
    });
    const laid = { type: content.indexOf('way', type.name), mode: type.mode, speedKmh: 0, owner: company };
    const way = old || addWay(map, ground, { ...laid, directions });
    const columns = map.ways.columns;
    columns.type[way] = laid.type;
    columns.owner[way] = company;
    columns.directions[way] |= directions;
    columns.flags[way] = (columns.flags[way] & ~SIDEWALK) | flag;
    settleWays(world, ground, company);
  }

  const clearing = fellsTrees ? clearingPrice(world, square) : 0;
  return {
    cost: structure.price + clearing + wayleavePrice(world, company, square),
    upkeep: structure.upkeep - saved,
    perform,
  };
}

/** Gives a ground of a bridge or tunnel another type, and the job's way. Null if it has that type already. */
export function prepareConversion(job: WayJob, structure: StructureType, ground: GroundId): Prepared | null {
  const { world, company, type } = job;
  const { map, content } = world;
  const row = findObject(map, ground, STRUCTURES[structure.type].objectKind);
  const index = content.indexOf(structure.type, structure.name);
  if (map.objects.columns.type[row] === index) return null;
  const owner = map.objects.columns.owner[row];
  if (!mayAlter(company, owner)) throw new Refused('notYours', map.placeOf(ground));
  return {
    cost: structure.price,
    upkeep: structure.upkeep - shareOf(company, owner, objectCharges(world, row).upkeep),
    perform: () => {
      const way = map.grounds.firstWay[ground];
      map.objects.columns.type[row] = index;
      map.objects.columns.owner[row] = company;
      map.ways.columns.type[way] = content.indexOf('way', type.name);
      map.ways.columns.owner[way] = company;
      settleWays(world, ground, company);
    },
  };
}

/** The job of laying a structure's way: the one named, or its own, or one that does not slow it. */
export function structureJob(
  world: World,
  company: CompanyId,
  structure: StructureType,
  named: string | undefined,
): WayJob {
  const own = structure.type === 'tunnel' ? world.content.find('way', structure.way ?? '') : undefined;
  const type: WayType | undefined =
    named === undefined
      ? (own ?? defaultWay(world, structure.mode, structure.speedKmh))
      : requireWayType(world, named);
  if (!type) throw new Refused('notAvailable');
  const isPlain = type.system === 'flat' || type.system === 'tram';
  if (!isPlain || wayModeOf(type.mode) !== wayModeOf(structure.mode)) throw new Refused('wrongMode');
  return { world, company, type };
}
