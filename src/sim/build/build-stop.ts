// The command that builds a stop or a row of platforms.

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
import { nameForStop } from '../cargo/stop-names.ts';
import type { Command, Ghost } from '../command-types.ts';
import { requireGround, type Prepared } from '../preparation.ts';
import { refusal, Refused, type Refusal, type RefusalCode } from '../refusals.ts';
import {
  buildingOn,
  deleteBuilding,
  layoutFacing,
  placeBuilding,
  typeOfBuilding,
} from '../world/buildings.ts';
import type { Stop } from '../world/entities.ts';
import { blankStopMonth } from '../world/history.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import { directionsOf, findWay, groundBeside, hasTwoWays, waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { requireWayBuilding } from './build-depot.ts';
import { wayJob } from './build-way.ts';
import { buildingPrice, buildingUpkeep } from './prices.ts';
import { addLink, continuesDeadEnd, spurDirection } from './spur.ts';
import { isTerminal, mayUse, obstacleTo, type WayJob } from './way-rules.ts';
import { ghostsOfWorks, layWorks, priceWorks, type WayWorks } from './way-works.ts';

interface Row {
  grounds: GroundId[];
  /** Null for a single tile. */
  heading: Direction | null;
}

export function prepareBuildStop(world: World, company: CompanyId, command: Command<'buildStop'>): Prepared {
  const { map } = world;
  const type = requireWayBuilding(world, command.building, 'stop');
  const row = requireRow(world, command);
  const job = command.way === undefined ? null : wayJob(world, company, command.way);
  if (job && job.type.mode !== type.mode) throw new Refused('wrongMode');

  const works = job ? wayUnder(job, row, isTerminal(type)) : null;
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
    ghosts.push({ ...map.placeOf(ground), kind: 'building', building: type.name, layout });
    bill.cost += buildingPrice(world, type);
    bill.upkeep += buildingUpkeep(world, type);
    if (old && !obstacle) bill.upkeep -= buildingUpkeep(world, typeOfBuilding(world, old));
  }

  return {
    cost: bill.cost,
    upkeep: bill.upkeep,
    ghosts,
    refusal: refused ?? (sites.length === 0 ? refusal('alreadyBuilt') : null),
    perform: () => {
      if (job && works) layWorks(job, works);
      const stop =
        touchingStop(world, company, row.grounds) ?? foundStop(world, company, type, row.grounds[0]);
      for (const { ground, layout } of sites) addPlatform(world, stop, type, ground, layout);
      return [stop.id];
    },
  };
}

function requireRow(world: World, { from, to = from }: Command<'buildStop'>): Row {
  const { map } = world;
  const grounds = [requireGround(world, from)];
  const last = requireGround(world, to);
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
  const works: WayWorks = { pieces: new Map(), bridges: [], upgrades: false };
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
  if (building && building.stop === null) return 'buildingInTheWay';
  if (directions === 0) return type.mode === 'road' ? 'needsRoad' : 'needsTrack';
  if (building && building.owner !== company) return 'notYours';
  if (way !== 0 && !mayUse(company, map.ways.columns.owner[way])) return 'notYours';
  const isCrossing = way === 0 ? map.grounds.firstWay[ground] !== 0 : hasTwoWays(map, ground);
  if (!isStraight(directions) || isCrossing) return 'needsStraight';
  if (waySlope(map, ground) !== FLAT) return 'needsFlat';
  return isTerminal(type) && countBits(directions) > 1 ? 'needsDeadEnd' : null;
}

function layoutFor(type: BuildingType, directions: DirectionBits): number {
  if (directions === 0) return 0;
  if (isTerminal(type)) return layoutFacing(firstDirection(directions));
  return (directions & NORTH_SOUTH ? 0 : 1) % type.layouts;
}

/** The company's stop on these grounds, or else one that touches them, also at a corner. */
function touchingStop(world: World, company: CompanyId, grounds: GroundId[]): Stop | undefined {
  const { map } = world;
  const around = grounds.flatMap((ground) =>
    [-1, 0, 1].flatMap((dy) =>
      [-1, 0, 1].map((dx) => map.surfaceAt(map.xOf(ground) + dx, map.yOf(ground) + dy)),
    ),
  );
  return [...grounds, ...around.filter((square) => square !== NO_GROUND)]
    .flatMap((ground) => [ground, ...map.stackedOn(ground)])
    .map((ground) => world.stops.find(buildingOn(world, ground)?.stop ?? null))
    .find((stop) => stop?.owner === company);
}

function foundStop(world: World, owner: CompanyId, type: BuildingType, ground: GroundId): Stop {
  const name = nameForStop(world, type, world.map.placeOf(ground));
  return world.stops.add({ name, owner, buildings: [], waiting: [], months: [blankStopMonth()] });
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
  const site = { ...world.map.placeOf(ground), layout, type: type.name, owner: stop.owner, stop: stop.id };
  stop.buildings.push(placeBuilding(world, site).id);
  world.caches.stopsChanged();
}
