// What each line offers to each category of cargo.

import { stopOfCall } from '../traffic/calls.ts';
import type { Line, Stop } from '../world/entities.ts';
import type { LineId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { categoryOf, kindOfCategory } from './goods.ts';
import { lowestClassOf } from './seating.ts';

export interface Service {
  line: Line;
  /** All its stops in order, and those of them that take the category. */
  stops: Stop[];
  taking: Stop[];
  /** The convoys with room for the category, and their mean top speed. */
  convoys: number;
  speedKmh: number;
  lowestClass: number;
}

interface Fleet {
  convoys: number;
  speedSumKmh: number;
  lowestClass: number;
}

/** A line serves the categories that any of its convoys has room for. */
export function servicesByCategory(world: World): Map<number, Service[]> {
  const fleets = fleetsByLine(world);
  const services = new Map<number, Service[]>();
  for (const line of world.lines) {
    const stops = line.entries.flatMap((entry) => stopOfCall(world, line, entry) ?? []);
    for (const [category, { convoys, speedSumKmh, lowestClass }] of fleets.get(line.id) ?? []) {
      const taking = stops.filter((stop) => world.caches.stops.accepts(stop, kindOfCategory(category)));
      if (taking.length < 2) continue;
      const known = services.get(category) ?? [];
      known.push({ line, stops, taking, convoys, speedKmh: speedSumKmh / convoys, lowestClass });
      services.set(category, known);
    }
  }
  return services;
}

function fleetsByLine(world: World): Map<LineId, Map<number, Fleet>> {
  const fleets = new Map<LineId, Map<number, Fleet>>();
  for (const convoy of world.convoys) {
    if (convoy.line === null) continue;
    const { categories, types, topSpeedKmh } = world.caches.consists.of(convoy);
    const byCategory = fleets.get(convoy.line) ?? new Map<number, Fleet>();
    fleets.set(convoy.line, byCategory);
    for (const category of categories) {
      const fleet = byCategory.get(category) ?? { convoys: 0, speedSumKmh: 0, lowestClass: Infinity };
      byCategory.set(category, fleet);
      fleet.convoys++;
      fleet.speedSumKmh += topSpeedKmh;
      for (const type of types) {
        if (type.capacity === 0 || categoryOf(world, type.good) !== category) continue;
        fleet.lowestClass = Math.min(fleet.lowestClass, lowestClassOf(world, type));
      }
    }
  }
  return fleets;
}
