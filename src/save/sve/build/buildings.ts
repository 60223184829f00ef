// Imports towns, and every building but the factories.

import type { BuildingRole, BuildingType } from '../../../pak/types/index.ts';
import { addTown, addTownBuilding, nearestTown } from '../../../sim/towns/town.ts';
import {
  buildingOn,
  footprint,
  isDock,
  placeBuilding,
  squaresUnder,
  standsOnWay,
} from '../../../sim/world/buildings.ts';
import { ticksPerMonth } from '../../../sim/world/calendar.ts';
import type { Building, Town, TownMonth } from '../../../sim/world/entities.ts';
import { blankTownMonth } from '../../../sim/world/history.ts';
import { NO_GROUND, type GroundId } from '../../../sim/world/ids.ts';
import { WATER } from '../../../sim/world/map.ts';
import { findWay, wayHeight } from '../../../sim/world/ways.ts';
import type { ThingOf } from '../layouts/tile-things.ts';
import type { SavedGame } from '../read/game.ts';
import type { SavedGround } from '../read/map.ts';
import { closest, ownerOf, resolve, withoutBlankPast, type Grounds, type Job } from './job.ts';

/** Simutrans counts no attraction among the people of a town that it has loaded. */
const TOWN_ROLES: BuildingRole[] = ['home', 'shop', 'works', 'townHall', 'monument'];
/** Town buildings are customarily named after their kind, and end in their level. */
const ROLES_BY_NAME: [RegExp, BuildingRole][] = [
  [/^res|wohn/i, 'home'],
  [/^com/i, 'shop'],
  [/^ind|^\d+_fab/i, 'works'],
  [/^\d+_city|town_?hall/i, 'townHall'],
  [/^\d+_/, 'shop'],
];

export function importTownsAndBuildings(job: Job, grounds: Grounds): void {
  const { game, world, frame } = job;
  const towns = game.towns.map(({ name, at }) => addTown(world, name, frame.point(at)));
  for (const [ground, saved] of grounds) {
    const thing = saved.things.find((each) => each.kind === 'building');
    // The first of a building's tiles brings all the others.
    if (thing && !buildingOn(world, ground)) addBuilding(job, ground, saved, thing, towns[thing.town]);
  }
  game.towns.forEach(({ citizens, homes, jobs, months }, index) =>
    Object.assign(towns[index], { citizens, homes, jobs, months: withoutBlankPast(months.map(townMonthOf)) }),
  );
}

function townMonthOf(saved: SavedGame['towns'][number]['months'][number]): TownMonth {
  const { passengers, passengersCarried, passengersWalked = 0, mail, mailCarried, mailWalked = 0 } = saved;
  return {
    ...blankTownMonth(saved.population),
    passengers,
    passengersCarried,
    passengersWalked,
    mail,
    mailCarried,
    mailWalked,
    goods: saved.goods,
    goodsWanted: saved.goodsWanted,
  };
}

function addBuilding(
  job: Job,
  ground: GroundId,
  saved: SavedGround,
  thing: ThingOf<'building'>,
  savedTown: Town | undefined,
): void {
  const { world, frame, game } = job;
  const { map } = world;
  const type = resolve(job, 'building', thing.type, () => standInFor(job, ground, thing));
  if (!type) return;
  const area = type.width * type.height;
  const layout = Math.floor(thing.tile / area);
  const { width } = footprint(type, layout);
  const { x, y } = frame.savedPoint(saved.square);
  const corner = { x: x - ((thing.tile % area) % width), y: y - Math.floor((thing.tile % area) / width) };
  const site = frame.site(type, corner, layout % Math.max(1, type.layouts));
  const z =
    isDock(type) || map.grounds.kind[ground] === WATER ? wayHeight(map, ground) : map.grounds.height[ground];

  const covered = standsOnWay(type) ? [map.groundAt({ ...site, z })] : squaresUnder(world, type, site);
  if (!covered.includes(ground) || !isFree(job, covered))
    return job.report.note(`A "${type.name}" did not fit its site, and was left out`);
  const placed = { ...site, type: type.name, z, owner: ownerOf(job, thing.owner) };
  const town = TOWN_ROLES.includes(type.role) ? (savedTown ?? nearestTown(world, site)) : undefined;
  const building: Building = town ? addTownBuilding(world, town, placed) : placeBuilding(world, placed);
  building.built -= Math.floor(((game.clock.ticks - thing.builtTick) >>> 0) / ticksPerMonth(world));
  if (town && type.role === 'townHall') Object.assign(town, { x: building.x, y: building.y });
}

export function isFree({ world }: Job, grounds: GroundId[]): boolean {
  return grounds.every((ground) => ground !== NO_GROUND && !buildingOn(world, ground));
}

/** One tile of the same kind, as far as its site or its name tells. */
function standInFor({ world }: Job, ground: GroundId, saved: ThingOf<'building'>): BuildingType | undefined {
  const { map, content } = world;
  const small = content.all('building').filter((type) => type.width * type.height === 1);
  if (saved.spareVehicles || map.grounds.firstWay[ground] !== 0) {
    const role = saved.spareVehicles ? 'depot' : 'stop';
    const suitsGround = ({ mode }: BuildingType): boolean =>
      map.grounds.kind[ground] === WATER ? mode === 'water' : findWay(map, ground, mode) !== 0;
    const candidates = small.filter((type) => type.role === role && suitsGround(type));
    return closest(candidates, (type) => -type.accepts);
  }
  const role = ROLES_BY_NAME.find(([pattern]) => pattern.test(saved.type))?.[1];
  const level = Number(/^\d+|\d+$/.exec(saved.type)?.[0] ?? 1) - 1;
  return closest(
    small.filter((type) => type.role === role),
    (type) => Math.abs(type.level - level),
  );
}
