// A party of travellers or some mail: where it starts and ends, and the books that are kept on how it went.

import type { Point } from '../../base/direction.ts';
import { MAIL } from '../../pak/types/index.ts';
import { kindOf } from '../cargo/goods.ts';
import { deliver, newTrip, setDown } from '../cargo/packets.ts';
import { buildingOn, groundsOfBuilding, typeOfBuilding } from '../world/buildings.ts';
import type { Building, Packet, Stop, Town } from '../world/entities.ts';
import type { Obstacle, Purpose } from '../world/entities/people.ts';
import type { GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { noteWish } from './wishes.ts';

export interface Party {
  good: string;
  amount: number;
  purpose: Purpose;
  travelClass: number;
  /** The longest that they will travel. */
  toleranceSeconds: number;
  car: 'none' | 'owned' | 'preferred';
}

/** One end of a journey. */
export interface Spot extends Point {
  /** The town in whose figures it counts. */
  town: Town;
  building: Building | undefined;
  /** The stops within reach that take the good. */
  stops: Stop[];
}

/** Times are in seconds, and only under rules that time journeys. */
export type Plan =
  | { by: 'transit'; from: Stop; to: Stop; seconds?: number }
  | { by: 'foot'; seconds?: number }
  /** `obstacle` is null where public transport was possible, but lost. */
  | { by: 'car'; obstacle: Obstacle | null; seconds?: number }
  | { by: 'nothing'; obstacle: Obstacle; seconds?: number };

export function isSight(world: World, building: Building): boolean {
  const { role } = typeOfBuilding(world, building);
  return role === 'townAttraction' || role === 'countryAttraction';
}

function stopsReaching(world: World, squares: GroundId[], good: string): Stop[] {
  const { stops } = world.caches;
  const near: Stop[] = [];
  for (const square of squares) {
    for (const stop of stops.covering(square)) {
      if (!near.includes(stop) && stops.accepts(stop, kindOf(good))) near.push(stop);
    }
  }
  return near;
}

export function spotOnSquare(world: World, town: Town, square: GroundId, good: string): Spot {
  const { map } = world;
  const stops = stopsReaching(world, [square], good);
  return { x: map.xOf(square), y: map.yOf(square), town, building: buildingOn(world, square), stops };
}

/** Any of the building's tiles may lie within a stop's reach. */
export function spotOfBuilding(world: World, town: Town, building: Building, good: string): Spot {
  const stops = stopsReaching(world, groundsOfBuilding(world, building), good);
  return { x: building.x, y: building.y, town, building, stops };
}

const TOWN_FIGURES = {
  noStop: 'noStop',
  noStopThere: 'noRoute',
  noRoute: 'noRoute',
  tooDear: 'noRoute',
  crowded: 'crowded',
  tooSlow: 'tooSlow',
} as const;

/** Carries a plan out, and counts it in the figures of the town and the stop where it begins. */
export function travel(world: World, party: Party, from: Spot, to: Spot, plan: Plan): void {
  const { good, amount, travelClass } = party;
  const month = from.town.months[0];
  const isMail = good === MAIL;
  const factory = to.building?.factory ?? null;
  month[isMail ? 'mail' : 'passengers'] += amount;

  if (plan.by === 'transit') {
    month[isMail ? 'mailCarried' : 'passengersCarried'] += amount;
    if (!isMail) plan.from.months[0].happy += amount;
    const packet: Packet = { good, amount, destination: plan.to.id, factory };
    if (world.rules.carriage.isTimed) packet.trip = newTrip(world, travelClass);
    return setDown(world, plan.from, packet);
  }
  if (plan.by === 'foot') month[isMail ? 'mailWalked' : 'passengersWalked'] += amount;
  if (plan.by === 'car') month.drove += amount;
  if (plan.by !== 'nothing') deliver(world, { good, amount, factory });
  if (plan.by === 'foot' || plan.obstacle === null || isMail) return;

  const figure = TOWN_FIGURES[plan.obstacle];
  if (plan.by === 'nothing') month[figure] += amount;
  const full = from.stops.find((each) => world.caches.stops.roomFor(each, good) <= 0);
  const stop = (plan.obstacle === 'crowded' && full) || from.stops[0];
  if (!stop || figure === 'noStop') return;
  stop.months[0][figure] += amount;
  const { building } = to;
  const landmark = building && (building.factory !== null || building.town === null) ? building.id : null;
  noteWish(world, stop, amount, {
    town: landmark === null ? to.town.id : null,
    building: landmark,
    purpose: party.purpose,
    obstacle: plan.obstacle,
  });
}
