// Builds substations, switches them between clients, and removes them with their line.

import { bitOf, countBits, DIRECTIONS, opposite } from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import { inTurn, shareOf } from '../build/bills.ts';
import { mayAlter, obstacleTo, type WayJob } from '../build/way-rules.ts';
import { defaultWay } from '../build/way-types.ts';
import { addPiece, noWorks, prepareWorks, type WayWorks } from '../build/way-works.ts';
import type { Command, Ghost } from '../command-types.ts';
import { areaOfFactory } from '../industry/fields.ts';
import { requireGround, type Handlers, type Prepared } from '../preparation.ts';
import { refusal, Refused, type RefusalCode } from '../refusals.ts';
import { grown, squaresOf } from '../towns/plots.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import { LAND, TUNNEL, WATER } from '../world/map.ts';
import { addObject, FIELD, findObject, removeObjects, SUBSTATION } from '../world/tile-objects.ts';
import { directionsOf, findWay, groundBeside, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import type { PowerCommands } from './command-fields.ts';
import {
  CLIENT_KINDS,
  clientsAt,
  isSameClient,
  isSource,
  substationCharges,
  substationOn,
  type Client,
} from './substations.ts';

function obstacleToSubstation({ world, company }: WayJob, ground: GroundId): RefusalCode | null {
  const { map, settings } = world;
  const { kind, slope, building } = map.grounds;
  const line = findWay(map, ground, 'power');
  const isUnderground = kind[ground] === TUNNEL && !map.isSurface(ground);
  if (substationOn(map, ground)) return 'alreadyBuilt';
  if (building[ground] !== 0) return 'buildingInTheWay';
  if (kind[ground] === WATER) return 'onWater';
  if (kind[ground] !== LAND && !(isUnderground && settings.allow_underground_transformers))
    return 'wayInTheWay';
  if (waysOn(map, ground).some((way) => way !== line)) return 'wayInTheWay';
  if (findObject(map, ground, FIELD) !== 0) return 'fieldInTheWay';
  if (slope[ground] !== FLAT) return 'needsFlat';
  return line === 0 || mayAlter(company, map.ways.columns.owner[line]) ? null : 'notYours';
}

/** Whether a substation other than the one on `own` serves a factory already. A town may have many. */
export function isTaken(world: World, client: Client, own: GroundId): boolean {
  if (client.kind === 'town') return false;
  const { map } = world;
  return squaresOf(map, grown(areaOfFactory(world, world.factories.get(client.id)), 1))
    .flatMap((square) => (square === NO_GROUND ? [] : [square, ...map.stackedOn(square)]))
    .some((ground) => {
      const other = ground === own ? undefined : substationOn(map, ground);
      return other !== undefined && isSameClient(other.client, client);
    });
}

function chooseClient(world: World, ground: GroundId, wish: Client | undefined): Client | RefusalCode {
  const all = clientsAt(world, ground);
  const candidates = wish ? all.filter((client) => isSameClient(client, wish)) : all;
  const free = candidates.find((client) => !isTaken(world, client, ground));
  if (free) return free;
  if (candidates.length > 0) return 'hasSubstation';
  if (wish) return 'outOfReach';
  return world.rules.electricity.feedsTowns ? 'needsFactoryOrTown' : 'needsFactory';
}

function lineUnder(job: WayJob, ground: GroundId): WayWorks {
  const { map } = job.world;
  const works = noWorks();
  if (!map.isSurface(ground)) return works;
  addPiece(works, ground, 0);
  for (const side of DIRECTIONS) {
    const next = groundBeside(map, ground, side);
    const back = bitOf(opposite(side));
    const isLooseEnd = next !== NO_GROUND && countBits(directionsOf(map, next, 'power')) === 1;
    if (!isLooseEnd || substationOn(map, next) || obstacleTo(job, next, back)) continue;
    addPiece(works, ground, bitOf(side));
    addPiece(works, next, back);
  }
  return works;
}

function ghostOf(world: World, ground: GroundId, client: Client | undefined): Ghost {
  return { ...world.map.placeOf(ground), kind: 'substation', isSource: !!client && isSource(world, client) };
}

function install({ map }: World, ground: GroundId, owner: CompanyId, { kind, id }: Client): void {
  removeObjects(map, ground, SUBSTATION);
  const type = map.ways.columns.type[findWay(map, ground, 'power')];
  addObject(map, ground, { kind: SUBSTATION, type, owner, variant: CLIENT_KINDS.indexOf(kind), data: id });
  map.touchWay(ground);
}

function prepareBuild(world: World, company: CompanyId, command: Command<'buildSubstation'>): Prepared {
  const ground = requireGround(world, command.at);
  const type = defaultWay(world, 'power');
  if (!type) throw new Refused('notAvailable');
  const job = { world, company, type };
  const { price, upkeep } = substationCharges(world);
  const client =
    obstacleToSubstation(job, ground) ??
    obstacleTo(job, ground, 0) ??
    chooseClient(world, ground, command.client);
  if (typeof client === 'string') {
    const ghosts = [ghostOf(world, ground, undefined)];
    return { cost: price, ghosts, refusal: refusal(client, command.at), perform: () => {} };
  }
  const line = prepareWorks(job, lineUnder(job, ground));
  const { x, y } = world.map.placeOf(ground);
  const joined = (line.ghosts ?? []).filter((ghost) => ghost.x !== x || ghost.y !== y);
  return {
    ...inTurn([line, { cost: price, upkeep, perform: () => install(world, ground, company, client) }]),
    ghosts: [...joined, ghostOf(world, ground, client)],
  };
}

function prepareSwitch(world: World, company: CompanyId, command: Command<'setSubstation'>): Prepared {
  const ground = requireGround(world, command.at);
  const substation = substationOn(world.map, ground);
  if (!substation) throw new Refused('noSubstation', command.at);
  if (!mayAlter(company, substation.owner)) throw new Refused('notYours', command.at);
  const client = chooseClient(world, ground, command.client);
  if (typeof client === 'string') throw new Refused(client, command.at);
  return {
    ghosts: [ghostOf(world, ground, client)],
    perform: () => install(world, ground, substation.owner, client),
  };
}

/** The step, if any, that goes before taking the power line off a ground. */
export function substationRemoval(world: World, company: CompanyId, ground: GroundId): Prepared[] {
  const { map } = world;
  const substation = substationOn(map, ground);
  if (!substation) return [];
  if (!mayAlter(company, substation.owner)) throw new Refused('notYours', map.placeOf(ground));
  const upkeep = -shareOf(company, substation.owner, substationCharges(world).upkeep);
  return [{ upkeep, perform: () => removeObjects(map, ground, SUBSTATION) }];
}

export const POWER_HANDLERS: Handlers<keyof PowerCommands> = {
  buildSubstation: prepareBuild,
  setSubstation: prepareSwitch,
};
