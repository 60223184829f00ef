// Takes a way off some grounds, with all that stands on it, and shortens it on their neighbours.

import { bitOf, countBits, DIRECTIONS, opposite, type DirectionBits } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import type { Ghost } from '../command-types.ts';
import { substationRemoval } from '../power/handlers.ts';
import type { Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { reconsiderPathsOver } from '../traffic/dispatch.ts';
import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import { BRIDGE, ELEVATED, LAND, TUNNEL } from '../world/map.ts';
import { signOn } from '../world/signs.ts';
import { BRIDGE_PART, findObject, removeObjects, TUNNEL_PART } from '../world/tile-objects.ts';
import {
  deleteWay,
  findWay,
  followWay,
  hasTwoWays,
  modeOfWay,
  setDirections,
  wayModeOf,
  waysOn,
} from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { inTurn, shareOf } from './bills.ts';
import { wholeBridge } from './bridges.ts';
import { settleWays } from './crossings.ts';
import { prepareDemolition } from './demolish.ts';
import { prepareSignRemoval, suitsShape } from './fittings/signs.ts';
import { prepareWayObjectRemoval, wayObjectsOn } from './fittings/way-objects.ts';
import { objectCharges, pieceUpkeep, wayUpkeep } from './upkeep.ts';
import { mayAlter } from './way-rules.ts';
import { BUILDABLE_MODES, typeOfWay } from './way-types.ts';

/** The directions to take from a way on each ground. */
export type Cuts = Map<GroundId, DirectionBits>;

export function addCut(cuts: Cuts, ground: GroundId, directions: DirectionBits): void {
  cuts.set(ground, (cuts.get(ground) ?? 0) | directions);
}

/** Whether a way is the one for which its bridge, tunnel or deck was built. */
function bearsStructure({ map }: World, ground: GroundId, mode: Mode): boolean {
  const kind = map.grounds.kind[ground];
  const isStructure = kind === BRIDGE || kind === TUNNEL || kind === ELEVATED;
  return isStructure && map.grounds.firstWay[ground] === findWay(map, ground, mode);
}

export function prepareLifting(
  world: World,
  company: CompanyId,
  mode: Mode,
  grounds: GroundId[],
  cuts: Cuts = new Map(),
): Prepared {
  const { map } = world;
  if (!BUILDABLE_MODES.includes(mode)) throw new Refused('cannotRemove');
  const lifted = new Set<GroundId>();
  for (const ground of grounds) {
    const isBridge = map.grounds.kind[ground] === BRIDGE && bearsStructure(world, ground, mode);
    if (lifted.has(ground)) continue;
    for (const part of isBridge ? wholeBridge(map, ground) : [ground]) lifted.add(part);
  }
  // Tram track goes with the bridge or tunnel that carries it.
  const carried = [...lifted].filter(
    (ground) => bearsStructure(world, ground, mode) && hasTwoWays(map, ground),
  );
  const riderOn = (ground: GroundId): Mode => modeOfWay(map, waysOn(map, ground)[1]);
  const riders = [...new Set(carried.map(riderOn))].flatMap((rider) => {
    const own = new Set(carried.filter((ground) => riderOn(ground) === rider));
    return liftingSteps(world, company, rider, own, new Map());
  });

  const touched = new Set([...lifted, ...cuts.keys()]);
  const demolitions = [...lifted].flatMap((ground) => {
    const building = buildingOn(world, ground);
    if (!building) return [];
    const servesOtherWay = wayModeOf(typeOfBuilding(world, building).mode) !== wayModeOf(mode);
    const stays = servesOtherWay && hasTwoWays(map, ground) && !carried.includes(ground);
    return stays ? [] : prepareDemolition(world, company, building);
  });
  const steps = [...demolitions, ...riders, ...liftingSteps(world, company, mode, lifted, cuts)];
  const ghosts = [...touched].map((ground): Ghost => ({ ...map.placeOf(ground), kind: 'removal' }));
  return { ...inTurn(steps), ghosts };
}

function liftingSteps(
  world: World,
  company: CompanyId,
  mode: Mode,
  lifted: Set<GroundId>,
  cuts: Cuts,
): Prepared[] {
  const { map } = world;
  const touched = new Set([...lifted, ...cuts.keys()]);
  for (const ground of touched) requireRemovable(world, company, mode, ground, lifted.has(ground));
  for (const ground of lifted) {
    for (const side of DIRECTIONS) {
      const next = followWay(map, ground, mode, side);
      if (next !== NO_GROUND) addCut(cuts, next, bitOf(opposite(side)));
    }
  }
  return [
    { perform: () => reconsiderPathsOver(world, touched) },
    ...[...cuts].flatMap(([ground, cut]) =>
      lifted.has(ground) ? [] : shorten(world, company, mode, ground, cut),
    ),
    ...[...lifted].flatMap((ground) => lift(world, company, mode, ground)),
  ];
}

function requireRemovable(
  world: World,
  company: CompanyId,
  mode: Mode,
  ground: GroundId,
  goes: boolean,
): void {
  const { map } = world;
  const way = findWay(map, ground, mode);
  const at = map.placeOf(ground);
  if (goes && typeOfWay(world, way).system === 'river') throw new Refused('cannotRemove', at);
  if (!mayAlter(company, map.ways.columns.owner[way])) throw new Refused('notYours', at);
  if (world.caches.occupancy.isStoodOn(ground)) throw new Refused('vehicleInTheWay', at);
}

/** A way keeps its last direction, and a bridge's deck both of its own, so that each still has a shape. */
function shorten(
  world: World,
  company: CompanyId,
  mode: Mode,
  ground: GroundId,
  cut: DirectionBits,
): Prepared[] {
  const { map } = world;
  const way = findWay(map, ground, mode);
  const { directions, flags, owner } = map.ways.columns;
  const rest = directions[way] & ~cut;
  const isDeck = map.grounds.kind[ground] === BRIDGE && !map.isSurface(ground);
  if (rest === 0 || (isDeck && bearsStructure(world, ground, mode))) return [];

  const sign = signOn(world, ground, mode);
  const keepsSign =
    !sign || ((sign.governs & rest) !== 0 && (suitsShape(sign.type, rest) || countBits(rest) >= 3));
  const change = pieceUpkeep(world, typeOfWay(world, way), rest, flags[way]) - wayUpkeep(world, way);
  const perform = (): void => {
    setDirections(map, ground, mode, rest);
    map.ways.columns.barred[way] &= rest;
    for (const object of wayObjectsOn(world, ground, mode)) {
      map.objects.columns.variant[object.row] = object.directions & rest || rest;
    }
  };
  return [
    ...(keepsSign ? [] : [prepareSignRemoval(world, company, ground, sign)]),
    { upkeep: shareOf(company, owner[way], change), perform },
  ];
}

function lift(world: World, company: CompanyId, mode: Mode, ground: GroundId): Prepared[] {
  const { map } = world;
  const way = findWay(map, ground, mode);
  const sign = signOn(world, ground, mode);
  const takesStructure = bearsStructure(world, ground, mode);
  const part = takesStructure
    ? findObject(map, ground, BRIDGE_PART) || findObject(map, ground, TUNNEL_PART)
    : 0;
  const structure = objectCharges(world, part);
  const upkeep =
    shareOf(company, map.ways.columns.owner[way], wayUpkeep(world, way)) +
    shareOf(company, map.objects.columns.owner[part], structure.upkeep);

  function perform(): void {
    deleteWay(map, ground, mode);
    settleWays(world, ground, company);
    if (!takesStructure) return;
    removeObjects(map, ground, BRIDGE_PART, TUNNEL_PART);
    if (map.isSurface(ground)) map.grounds.kind[ground] = LAND;
    else map.removeGround(ground);
  }

  return [
    ...substationRemoval(world, company, ground),
    ...(sign ? [prepareSignRemoval(world, company, ground, sign)] : []),
    ...wayObjectsOn(world, ground, mode).map((object) =>
      prepareWayObjectRemoval(world, company, ground, object),
    ),
    { cost: part === 0 ? typeOfWay(world, way).price : structure.price, upkeep: -upkeep, perform },
  ];
}
