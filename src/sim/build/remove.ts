// The commands that take things off the map.

import { bitOf, DIRECTIONS, opposite, type DirectionBits } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import type { Command, Ghost } from '../command-types.ts';
import { requireGround, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { reconsiderPathsOver } from '../traffic/dispatch.ts';
import { groundOf, headingOut } from '../traffic/path.ts';
import { routeBetween } from '../traffic/routes.ts';
import { buildingOn } from '../world/buildings.ts';
import { NO_GROUND, NOBODY, type CompanyId, type GroundId } from '../world/ids.ts';
import { BRIDGE, LAND } from '../world/map.ts';
import {
  BRIDGE_PART,
  clearVegetation,
  CROSSING,
  FIELD,
  findObject,
  removeObjects,
} from '../world/tile-objects.ts';
import {
  deleteWay,
  directionsOf,
  findWay,
  followWay,
  modeOfWay,
  setDirections,
  waysOn,
} from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { wholeBridge } from './bridges.ts';
import { prepareDemolition } from './demolish.ts';
import { clearingPrice, fieldRemovalPrice } from './prices.ts';
import { PLAYABLE_MODES } from './way-rules.ts';

export function prepareRemove(world: World, company: CompanyId, { at }: Command<'remove'>): Prepared {
  const { map } = world;
  const ground = requireGround(world, at);
  const building = buildingOn(world, ground);
  if (building) return prepareDemolition(world, company, building);

  const ways = waysOn(map, ground);
  const way = ways.find((row) => map.ways.columns.owner[row] === company) ?? ways.at(-1);
  if (way !== undefined) return prepareLifting(world, company, modeOfWay(map, way), [ground], new Map());

  const ghosts: Ghost[] = [{ ...map.placeOf(ground), kind: 'removal' }];
  if (findObject(map, ground, FIELD) !== 0) {
    return { cost: fieldRemovalPrice(world), ghosts, perform: () => removeObjects(map, ground, FIELD) };
  }
  if (map.grounds.firstObject[ground] === 0) throw new Refused('nothingToRemove');
  return { cost: clearingPrice(world, ground), ghosts, perform: () => clearVegetation(map, ground) };
}

type Cuts = Map<GroundId, DirectionBits>;

function addCut(cuts: Cuts, ground: GroundId, directions: DirectionBits): void {
  cuts.set(ground, (cuts.get(ground) ?? 0) | directions);
}

export function prepareRemoveWay(world: World, company: CompanyId, command: Command<'removeWay'>): Prepared {
  const { map } = world;
  const { mode } = command;
  const from = requireGround(world, command.from);
  const to = requireGround(world, command.to);
  if (findWay(map, from, mode) === 0) throw new Refused('nothingToRemove', command.from);
  if (from === to) return prepareLifting(world, company, mode, [from], new Map());

  const route = routeBetween(world, mode, from, to);
  if (!route) throw new Refused('notConnected', command.to);
  const cuts: Cuts = new Map();
  for (let index = 1; index < route.length; index++) {
    const heading = headingOut(route[index - 1]);
    addCut(cuts, groundOf(route[index - 1]), bitOf(heading));
    addCut(cuts, groundOf(route[index]), bitOf(opposite(heading)));
  }
  // A tile from which another branch leads on stays.
  const leadsOn = (ground: GroundId, cut: DirectionBits): boolean =>
    DIRECTIONS.some((side) => !(cut & bitOf(side)) && followWay(map, ground, mode, side) !== NO_GROUND);
  const lifted = [...cuts].filter(([ground, cut]) => !leadsOn(ground, cut)).map(([ground]) => ground);
  return prepareLifting(world, company, mode, lifted, cuts);
}

/** Takes the way off some grounds, with their bridges, stops and depots, and shortens it on others. */
function prepareLifting(
  world: World,
  company: CompanyId,
  mode: Mode,
  grounds: GroundId[],
  cuts: Cuts,
): Prepared {
  const { map } = world;
  if (!PLAYABLE_MODES.includes(mode)) throw new Refused('cannotRemove');
  const isBridge = (ground: GroundId): boolean => map.grounds.kind[ground] === BRIDGE;
  const lifted = new Set(
    grounds.flatMap((ground) => (isBridge(ground) ? [...wholeBridge(map, ground)] : ground)),
  );
  const touched = new Set([...lifted, ...cuts.keys()]);
  for (const ground of touched) requireRemovable(world, company, mode, ground);

  const demolitions = [...lifted]
    .flatMap((ground) => buildingOn(world, ground) ?? [])
    .map((building) => prepareDemolition(world, company, building));
  const bill = { cost: 0, upkeep: 0 };
  for (const { cost = 0, upkeep = 0 } of [...demolitions, ...[...lifted].map(wayBill)]) {
    bill.cost += cost;
    bill.upkeep += upkeep;
  }
  for (const ground of lifted) {
    for (const side of DIRECTIONS) {
      const next = followWay(map, ground, mode, side);
      if (next !== NO_GROUND) addCut(cuts, next, bitOf(opposite(side)));
    }
  }

  function wayBill(ground: GroundId): { cost: number; upkeep: number } {
    const way = findWay(map, ground, mode);
    const part = findObject(map, ground, BRIDGE_PART);
    const type =
      part === 0
        ? world.content.all('way')[map.ways.columns.type[way]]
        : world.content.all('bridge')[map.objects.columns.type[part]];
    return { cost: type.price, upkeep: map.ways.columns.owner[way] === company ? -type.upkeep : 0 };
  }

  return {
    ...bill,
    ghosts: [...touched].map((ground) => ({ ...map.placeOf(ground), kind: 'removal' })),
    perform: () => {
      reconsiderPathsOver(world, touched);
      for (const demolition of demolitions) demolition.perform();
      for (const [ground, cut] of cuts) if (!lifted.has(ground)) shorten(world, mode, ground, cut);
      for (const ground of lifted) lift(world, mode, ground);
    },
  };
}

function requireRemovable(world: World, company: CompanyId, mode: Mode, ground: GroundId): void {
  const { map } = world;
  const owner = map.ways.columns.owner[findWay(map, ground, mode)];
  if (owner !== company && owner !== NOBODY) throw new Refused('notYours', map.placeOf(ground));
  if (world.caches.occupancy.isStoodOn(ground)) throw new Refused('vehicleInTheWay', map.placeOf(ground));
}

/** A way keeps its last direction, and a bridge both of its own, so that each still has a shape. */
function shorten({ map }: World, mode: Mode, ground: GroundId, cut: DirectionBits): void {
  const rest = directionsOf(map, ground, mode) & ~cut;
  if (rest !== 0 && map.grounds.kind[ground] !== BRIDGE) setDirections(map, ground, mode, rest);
}

function lift({ map }: World, mode: Mode, ground: GroundId): void {
  deleteWay(map, ground, mode);
  removeObjects(map, ground, BRIDGE_PART, CROSSING);
  if (!map.isSurface(ground)) map.removeGround(ground);
  else if (map.grounds.kind[ground] === BRIDGE) map.grounds.kind[ground] = LAND;
}
