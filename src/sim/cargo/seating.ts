// Who may sit or stand where in a vehicle, and how comfortable that is.

import { PASSENGERS, type VehicleType } from '../../pak/types/index.ts';
import type { Ride, Vehicle } from '../world/entities.ts';
import type { World } from '../world/world.ts';

const STANDING_COMFORT = 10;

export interface Room extends Pick<Ride, 'seatClass' | 'standing'> {
  free: number;
}

/** Freight, and everything in a Standard pakset, has one. */
export function classCount(world: World, good: string): number {
  return Math.max(1, world.content.find('good', good)?.classRevenuePercent?.length ?? 1);
}

/** From the lowest class up. Places of a class that the good does not have count as its highest. */
export function seatsOf(world: World, type: VehicleType): number[] {
  const seats = Array.from({ length: classCount(world, type.good) }, () => 0);
  (type.extended?.classCapacities ?? [type.capacity]).forEach((capacity, index) => {
    seats[Math.min(index, seats.length - 1)] += capacity;
  });
  return seats;
}

/** Those of a lower class cannot afford it. */
export function lowestClassOf(world: World, type: VehicleType): number {
  return Math.max(
    0,
    seatsOf(world, type).findIndex((seats) => seats > 0),
  );
}

/** The free seats, best first, and then the standing room. */
export function roomsOf(world: World, type: VehicleType, { loads }: Vehicle): Room[] {
  const seats = seatsOf(world, type).map((free, seatClass) => ({ seatClass, standing: false, free }));
  const free = type.good === PASSENGERS ? (type.extended?.standingCapacity ?? 0) : 0;
  const floor = { seatClass: lowestClassOf(world, type), standing: true, free };
  for (const { ride, amount } of loads) {
    (ride?.standing ? floor : (seats[ride?.seatClass ?? 0] ?? floor)).free -= amount;
  }
  return [...seats.reverse(), floor];
}

/** Undefined for a vehicle that says nothing of comfort. */
export function comfortOf(type: VehicleType, { seatClass, standing }: Ride): number | undefined {
  const comfort = type.extended?.comfort;
  return standing ? STANDING_COMFORT : (comfort?.[seatClass] ?? comfort?.at(-1));
}
