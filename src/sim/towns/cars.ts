// Private cars: who owns one, where the roads lead, and how they jam a town's streets.

import { DIRECTIONS, type Point } from '../../base/direction.ts';
import { PASSENGERS } from '../../pak/types/index.ts';
import { metresBetween, secondsOf, secondsToCover } from '../cargo/measures.ts';
import { classCount } from '../cargo/seating.ts';
import { ticksPerMonth, yearOf } from '../world/calendar.ts';
import type { Town } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { interpolate } from '../world/settings.ts';
import { followWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { mainStreetsOf } from './streets.ts';

/** Years and percentages in turn, as in privatecar.tab, for a pakset without one. */
const DEFAULT_OWNERSHIP = '1900,0,1930,5,1950,12,1970,35,2000,55';
const PARKING_SECONDS = 180;
const WINDING = 1.4;
/** The first part of any drive leads through streets. */
const STREET_METRES = 4000;
const STREET_SPEED_KMH = 25;
const COUNTRY_SPEED_KMH = 55;

/** By class. Without a figure for each, the higher classes own more than the mean and the lower ones less. */
function carOwnership(world: World): number[] {
  const table = world.content.catalog.tables?.privatecar ?? {};
  const classes = classCount(world, PASSENGERS);
  return Array.from({ length: classes }, (_, travelClass) => {
    const stated = table[`car_ownership[${travelClass}]`];
    const numbers = (stated ?? table.car_ownership ?? DEFAULT_OWNERSHIP).split(',').map(Number);
    const points = numbers
      .flatMap((at, index) => (index % 2 === 0 ? { at, value: numbers[index + 1] } : []))
      .filter(({ at, value }) => Number.isFinite(at + value))
      .sort((a, b) => a.at - b.at);
    const wealth = stated === undefined ? (2 * (travelClass + 1)) / (classes + 1) : 1;
    return Math.min(100, Math.floor(wealth * (interpolate(points, yearOf(world)) ?? 0)));
  });
}

export function carOwnersPercent(world: World, travelClass: number): number {
  return world.caches.trips.ofWorld(carOwnership)[travelClass] ?? 0;
}

/** From 0 to 100, by the last month's car trips for each building and hour. At 100, driving takes twice as long. */
export function congestionOf(world: World, town: Town): number {
  const hours = Math.max(1, secondsOf(world, ticksPerMonth(world))) / 3600;
  const density = (town.months[1]?.drove ?? 0) / Math.max(1, town.buildings.length) / hours;
  return Math.min(100, Math.floor(density * world.settings.congestion_density_factor));
}

/** Infinity where no road joins the two towns. */
export function drivingSeconds(
  world: World,
  from: Point & { town: Town },
  to: Point & { town: Town },
): number {
  const { roadNetworks } = world.people;
  const networkOf = ({ id }: Town): number => roadNetworks.get(id) ?? id;
  if (networkOf(from.town) !== networkOf(to.town)) return Infinity;
  const metres = WINDING * metresBetween(world, from, to);
  const streets = Math.min(metres, STREET_METRES);
  const congestion = (congestionOf(world, from.town) + congestionOf(world, to.town)) / 2;
  const inTown = (PARKING_SECONDS + secondsToCover(streets, STREET_SPEED_KMH)) * (1 + congestion / 100);
  return Math.round(inTown) + secondsToCover(metres - streets, COUNTRY_SPEED_KMH);
}

/** Finds out which towns are joined by road. */
export function surveyRoads(world: World): void {
  const { map, people } = world;
  const networkOf = new Map<GroundId, number>();
  people.roadNetworks.clear();
  for (const town of world.towns) {
    const [start] = mainStreetsOf(world, town);
    if (start === undefined) continue;
    const open = networkOf.has(start) ? [] : [start];
    if (open.length > 0) networkOf.set(start, town.id);
    for (let ground = open.pop(); ground !== undefined; ground = open.pop()) {
      for (const side of DIRECTIONS) {
        const next = followWay(map, ground, 'road', side);
        if (next === NO_GROUND || networkOf.has(next)) continue;
        networkOf.set(next, town.id);
        open.push(next);
      }
    }
    people.roadNetworks.set(town.id, networkOf.get(start) ?? town.id);
  }
}
