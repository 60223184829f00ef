// What a route costs: under Standard's rules its stops and changes, under Extended's the time that it takes.

import { kindOfCategory } from '../cargo/goods.ts';
import { metresBetween, secondsOf, secondsToCover, walkingSeconds } from '../cargo/measures.ts';
import type { Link } from '../cargo/route-table.ts';
import type { Service } from '../cargo/services.ts';
import { knownSeconds, rideKey, waitKey } from '../cargo/timings.ts';
import { ticksPerMonth } from '../world/calendar.ts';
import type { Stop } from '../world/entities.ts';
import type { StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

/** Boarding a convoy weighs as much as sitting through this many stops. */
const BOARDING_COST = 8;

/** Until a ride has been timed: ways wind, convoys take time to gather speed, and roads run through towns. */
const WINDING = 1.3;
const SHARE_OF_TOP_SPEED = 0.8;
const ROAD_SPEED_KMH = 60;
const CALL_TICKS = 1200;
/** Finding one's way out of one convoy and into the next. */
export const CHANGE_SECONDS = 60;

/** The cheapest ride between each two stops that one line joins. `costs` are those from each stop to the next. */
function ridesOf(stops: Stop[], costs: number[], takes: (stop: Stop) => boolean): Map<string, Link> {
  const rides = new Map<string, Link>();
  stops.forEach((start, index) => {
    let cost = 0;
    for (let ahead = 1; ahead < stops.length && takes(start); ahead++) {
      const end = stops[(index + ahead) % stops.length];
      cost += costs[(index + ahead - 1) % stops.length];
      if (end === start) break;
      const key = `${start.id}:${end.id}`;
      if (!takes(end) || cost >= (rides.get(key)?.cost ?? Infinity)) continue;
      rides.set(key, { from: start.id, to: end.id, cost, wait: 0, walks: false });
    }
  });
  return rides;
}

export function standardLinks(_: World, __: number, services: Service[]): Link[] {
  const links = new Map<string, Link>();
  for (const { taking } of services) {
    const costs = taking.map(() => 1);
    for (const [key, ride] of ridesOf(taking, costs, () => true)) {
      ride.cost += BOARDING_COST;
      if (ride.cost < (links.get(key)?.cost ?? Infinity)) links.set(key, ride);
    }
  }
  return [...links.values()];
}

/** In seconds. People take whichever convoy comes first, so lines that share two stops shorten the wait. */
export function extendedLinks(world: World, category: number, services: Service[]): Link[] {
  const pairs = new Map<string, { from: StopId; to: StopId; frequency: number; weightedRide: number }>();
  for (const service of services) {
    const { stops, taking } = service;
    const legs = stops.map((stop, index) =>
      legSeconds(world, service, stop, stops[(index + 1) % stops.length]),
    );
    const frequency = 1 / headwaySeconds(world, service, legs);
    for (const [key, { from, to, cost }] of ridesOf(stops, legs, (stop) => taking.includes(stop))) {
      const pair = pairs.get(key) ?? { from, to, frequency: 0, weightedRide: 0 };
      pairs.set(key, pair);
      pair.frequency += frequency;
      pair.weightedRide += frequency * cost;
    }
  }
  const rides = [...pairs.values()].map(({ from, to, frequency, weightedRide }): Link => {
    const measured = knownSeconds(world.people.waits, waitKey(category, from, to)) ?? 0;
    const wait = Math.max(measured, Math.round(0.5 / frequency));
    return {
      from,
      to,
      wait,
      cost: wait + Math.round(weightedRide / frequency) + CHANGE_SECONDS,
      walks: false,
    };
  });
  return kindOfCategory(category) === 'passengers' ? [...rides, ...walksBetween(world, services)] : rides;
}

function legSeconds(world: World, { line, speedKmh }: Service, from: Stop, to: Stop): number {
  const { stops } = world.caches;
  const metres = metresBetween(world, stops.factsOf(from).centre, stops.factsOf(to).centre);
  const topKmh = line.mode === 'road' ? Math.min(ROAD_SPEED_KMH, speedKmh) : speedKmh;
  const estimate = secondsToCover(metres * (line.mode === 'air' ? 1 : WINDING), topKmh * SHARE_OF_TOP_SPEED);
  const seconds = knownSeconds(world.people.rides, rideKey(line.id, from.id, to.id)) ?? estimate;
  return seconds + secondsOf(world, CALL_TICKS);
}

function headwaySeconds(world: World, { line, convoys }: Service, legs: number[]): number {
  const lap = legs.reduce((total, leg) => total + leg);
  const departures = Math.min(...line.entries.map((entry) => entry.departuresPerMonth || Infinity));
  return Math.max(1, lap / convoys, secondsOf(world, ticksPerMonth(world)) / departures);
}

/** Passengers change on foot between stops that lie within each other's catchment. */
function walksBetween(world: World, services: Service[]): Link[] {
  const { stops } = world.caches;
  const served = new Set(services.flatMap((service) => service.taking));
  return [...served].flatMap((from) => {
    const { grounds, centre } = stops.factsOf(from);
    const near = new Set(grounds.flatMap((ground) => stops.covering(world.map.squareOf(ground))));
    return [...near]
      .filter((to) => to !== from && served.has(to))
      .map((to) => {
        const cost = Math.max(1, walkingSeconds(world, centre, stops.factsOf(to).centre));
        return { from: from.id, to: to.id, cost, wait: 0, walks: true };
      });
  });
}
