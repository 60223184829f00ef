// The command that builds a stop's buildings: here platforms, bays and gates, which stand on a way.

import {
  countBits,
  EAST,
  firstDirection,
  isStraight,
  NORTH,
  NORTH_SOUTH,
  opposite,
  SOUTH,
  WEST,
  type Direction,
  type DirectionBits,
} from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import type { Command, Ghost } from '../command-types.ts';
import { requireGround, requireOnSale, requireType, type Prepared } from '../preparation.ts';
import { refusal, Refused, type Refusal, type RefusalCode } from '../refusals.ts';
import {
  buildingOn,
  deleteBuilding,
  isDock,
  layoutFacing,
  standsOnWay,
  typeOfBuilding,
} from '../world/buildings.ts';
import type { Stop } from '../world/entities.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import { TUNNEL, WATER } from '../world/map.ts';
import {
  directionsOf,
  findWay,
  groundBeside,
  wayHeight,
  wayModeOf,
  waySlope,
  waysOn,
} from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { obstacleOfLevel } from './build-depot.ts';
import { wayJob } from './build-way.ts';
import { buildingPrice, buildingUpkeep } from './prices.ts';
import { addLink, continuesDeadEnd, spurDirection } from './spur.ts';
import { prepareDock, prepareExtension } from './stops/annexes.ts';
import { addToStop, stopFor } from './stops/membership.ts';
import { isRunway } from './structures/headroom.ts';
import { isTerminal, mayUse, obstacleTo, type WayJob } from './way-rules.ts';
import { BUILDABLE_MODES, missingWay } from './way-types.ts';
import { ghostsOfWorks, layWorks, noWorks, priceWorks, type WayWorks } from './way-works.ts';

interface Row {
  grounds: GroundId[];
  /** Null for a single tile. */
  heading: Direction | null;
}

export function prepareBuildStop(world: World, company: CompanyId, command: Command<'buildStop'>): Prepared {
  const type = requireOnSale(world, requireType(world, 'building', command.building));
  if (isDock(type)) return prepareDock(world, company, type, command);
  if (type.role === 'extension') return prepareExtension(world, company, type, command);
  if (type.role !== 'stop' || !BUILDABLE_MODES.includes(type.mode)) throw new Refused('unknownType');
  return preparePlatforms(world, company, type, command);
}

function preparePlatforms(
  world: World,
  company: CompanyId,
  type: BuildingType,
  command: Command<'buildStop'>,
): Prepared {
  const { map } = world;
  const row = requireRow(world, command);
  const job = command.way === undefined ? null : wayJob(world, company, command.way);
  if (job && wayModeOf(job.type.mode) !== wayModeOf(type.mode)) throw new Refused('wrongMode');
  if (job?.type.system === 'runway') throw new Refused('needsTaxiway');
  if (
    job?.type.system === 'elevated' &&
    row.grounds.some((ground) => findWay(map, ground, type.mode) === 0)
  ) {
    throw new Refused('needsTrack', command.from);
  }

  const works = job && job.type.system !== 'elevated' ? wayUnder(job, row, isTerminal(type)) : null;
  const bill = job && works ? priceWorks(job, works) : { cost: 0, upkeep: 0 };
  const ghosts: Ghost[] = job && works ? ghostsOfWorks(job, works) : [];
  const sites: { ground: GroundId; layout: number }[] = [];
  let refused: Refusal | null = null;

  for (const ground of row.grounds) {
    const added = works?.pieces.get(ground) ?? 0;
    const directions = directionsOf(map, ground, type.mode) | added;
    const obstacle =
      (job && obstacleTo(job, ground, added)) ?? obstacleToStop(world, company, type, ground, directions);
    if (obstacle) refused ??= refusal(obstacle, map.placeOf(ground));

    const old = buildingOn(world, ground);
    if (old?.type === type.name) continue;
    const layout = layoutFor(type, directions);
    sites.push({ ground, layout });
    ghosts.push({
      ...map.placeOf(ground),
      z: wayHeight(map, ground),
      kind: 'building',
      building: type.name,
      layout,
    });
    bill.cost += buildingPrice(world, type);
    bill.upkeep += buildingUpkeep(world, type);
    if (!old || obstacle) continue;
    // Half of what it replaces is credited.
    bill.cost -= Math.floor(buildingPrice(world, typeOfBuilding(world, old)) / 2);
    bill.upkeep -= buildingUpkeep(world, typeOfBuilding(world, old));
  }

  return {
    cost: bill.cost,
    upkeep: bill.upkeep,
    ghosts,
    refusal: refused ?? (sites.length === 0 ? refusal('alreadyBuilt') : null),
    perform: () => {
      if (job && works) layWorks(job, works);
      const stop = stopFor(world, company, type, row.grounds);
      for (const { ground, layout } of sites) addPlatform(world, stop, type, ground, layout);
      return [stop.id];
    },
  };
}

function requireRow(world: World, { from, to = from }: Command<'buildStop'>): Row {
  const { map } = world;
  const grounds = [requireGround(world, from)];
  const last = requireGround(world, { x: to.x, y: to.y });
  if (from.x !== to.x && from.y !== to.y) throw new Refused('needsRow');
  if (from.x === to.x && from.y === to.y) return { grounds, heading: null };

  const across = to.x > from.x ? EAST : WEST;
  const heading = from.x === to.x ? (to.y > from.y ? SOUTH : NORTH) : across;
  for (let ground = grounds[0]; map.squareOf(ground) !== map.squareOf(last);) {
    const next = groundBeside(map, ground, heading);
    if (next === NO_GROUND) throw new Refused('needsFlat', map.placeOf(map.surfaceBeside(ground, heading)));
    grounds.push(next);
    ground = next;
  }
  return { grounds, heading };
}

/** The way that the row still needs, joined to dead ends that point at it. */
function wayUnder(job: WayJob, { grounds, heading }: Row, terminal: boolean): WayWorks {
  const works = noWorks();
  const isBare = (ground: GroundId): boolean => findWay(job.world.map, ground, job.type.mode) === 0;
  if (heading === null) {
    const spur = isBare(grounds[0]) ? spurDirection(job, grounds[0]) : undefined;
    if (spur !== undefined) addLink(job, works, grounds[0], spur);
    return works;
  }
  for (const ground of grounds.slice(0, -1)) addLink(job, works, ground, heading);
  const ends: [GroundId, Direction][] = [
    [grounds[0], opposite(heading)],
    [grounds[grounds.length - 1], heading],
  ];
  for (const [end, outwards] of ends) {
    if (!terminal && isBare(end) && continuesDeadEnd(job, end, outwards)) addLink(job, works, end, outwards);
  }
  return works;
}

function obstacleToStop(
  world: World,
  company: CompanyId,
  type: BuildingType,
  ground: GroundId,
  directions: DirectionBits,
): RefusalCode | null {
  const { map } = world;
  const building = buildingOn(world, ground);
  const way = findWay(map, ground, type.mode);
  const { kind } = map.grounds;
  if (building && (building.stop === null || !standsOnWay(typeOfBuilding(world, building)))) {
    return 'buildingInTheWay';
  }
  if (directions === 0 || kind[ground] === WATER || isRunway(world, ground)) return missingWay(type.mode);
  if (building && building.owner !== company) return 'notYours';
  if (way !== 0 && !mayUse(company, map.ways.columns.owner[way])) return 'notYours';
  // Tram track may run along the street through it.
  const all = waysOn(map, ground).reduce((bits, row) => bits | map.ways.columns.directions[row], directions);
  if (!isStraight(all)) return 'needsStraight';
  const isPortal = kind[ground] === TUNNEL && map.isSurface(ground);
  if (isPortal || waySlope(map, ground) !== FLAT) return 'needsFlat';
  if (isTerminal(type) && countBits(all) > 1) return 'needsDeadEnd';
  return obstacleOfLevel(world, type, ground);
}

function layoutFor(type: BuildingType, directions: DirectionBits): number {
  if (directions === 0) return 0;
  if (isTerminal(type)) return layoutFacing(firstDirection(directions));
  return (directions & NORTH_SOUTH ? 0 : 1) % type.layouts;
}

/** A platform that replaces another stays with that one's stop, so that no stop loses its last tile. */
function addPlatform(
  world: World,
  newStop: Stop,
  type: BuildingType,
  ground: GroundId,
  layout: number,
): void {
  const old = buildingOn(world, ground);
  const stop = world.stops.find(old?.stop ?? null) ?? newStop;
  if (old) {
    stop.buildings.splice(stop.buildings.indexOf(old.id), 1);
    deleteBuilding(world, old);
  }
  addToStop(world, stop, { ...world.map.placeOf(ground), layout, type: type.name });
}
