// Who gets on a convoy that stands at a stop, and where they sit.

import type { VehicleType } from '../../pak/types/index.ts';
import { stopOfCall } from '../traffic/calls.ts';
import { mediumOf } from '../traffic/modes.ts';
import { groundOf, STEPS_PER_LENGTH, STEPS_PER_TILE } from '../traffic/path.ts';
import type { Convoy, Line, Load, Packet, Stop, Vehicle } from '../world/entities.ts';
import type { StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { categoryOf } from './goods.ts';
import { secondsOf } from './measures.ts';
import { hopOf, isSameConsignment } from './packets.ts';
import { roomsOf, type Room } from './seating.ts';
import { stopOn } from './stops.ts';
import { addSample, waitKey } from './timings.ts';

interface Carrier {
  vehicle: Vehicle;
  type: VehicleType;
}

interface Queued {
  packet: Packet;
  category: number;
  via: StopId;
}

/** Those of its vehicles that have room for cargo and stand wholly at the platform; the first always does. */
export function carriersAtPlatform(world: World, convoy: Convoy, stop: Stop): Carrier[] {
  let room = convoy.toStep;
  for (let index = convoy.head - 1; index >= convoy.tail; index--) {
    if (stopOn(world, groundOf(convoy.path[index])) !== stop) break;
    room += STEPS_PER_TILE;
  }
  const carriers: Carrier[] = [];
  world.caches.consists.of(convoy).types.forEach((type, index) => {
    room -= type.length * STEPS_PER_LENGTH;
    // Only trains can be too long for a stop.
    const isReached = room >= 0 || index === 0 || mediumOf(convoy.mode) !== 'track';
    if (isReached && type.capacity > 0) carriers.push({ vehicle: convoy.vehicles[index], type });
  });
  return carriers;
}

/** Fills the convoy, those for the nearest stops first. Returns what each vehicle took on. */
export function fill(
  world: World,
  convoy: Convoy,
  line: Line,
  stop: Stop,
): { type: VehicleType; taken: number }[] {
  const queue = boardingQueue(world, upcomingStops(world, convoy, line, stop), stop);
  if (queue.length === 0) return [];
  const carriers = carriersAtPlatform(world, convoy, stop).map((carrier) => ({ ...carrier, taken: 0 }));
  const rooms = carriers.flatMap((carrier) =>
    roomsOf(world, carrier.type, carrier.vehicle).map((room) => ({ carrier, room })),
  );
  // Everyone takes the best seat that they can afford, and stands only when the whole convoy has none.
  rooms.sort(
    (a, b) => Number(a.room.standing) - Number(b.room.standing) || b.room.seatClass - a.room.seatClass,
  );
  for (const { carrier, room } of rooms) {
    const category = categoryOf(world, carrier.type.good);
    for (const queued of queue) {
      if (room.free <= 0) break;
      const { packet } = queued;
      if (queued.category !== category || (packet.trip?.travelClass ?? Infinity) < room.seatClass) continue;
      const amount = Math.min(room.free, packet.amount);
      if (amount === 0) continue;
      if (packet.trip) {
        const waited = secondsOf(world, world.tick - packet.trip.since);
        addSample(world.people.waits, waitKey(category, stop.id, queued.via), waited, amount);
      }
      stow(carrier.vehicle, loadOf(world, convoy, queued, room, amount));
      packet.amount -= amount;
      room.free -= amount;
      carrier.taken += amount;
    }
  }
  return carriers;
}

/** The stops that it calls at before it is here again. */
function upcomingStops(world: World, convoy: Convoy, line: Line, here: Stop): StopId[] {
  const { entries } = line;
  const stops: StopId[] = [];
  for (let ahead = 1; ahead < entries.length; ahead++) {
    const stop = stopOfCall(world, line, entries[(convoy.entry + ahead) % entries.length]);
    if (stop === here) break;
    if (stop) stops.push(stop.id);
  }
  return stops;
}

function boardingQueue(world: World, upcoming: StopId[], stop: Stop): Queued[] {
  const queue: Queued[] = [];
  for (const packet of stop.waiting) {
    // Those who change on foot are counted here before they have arrived.
    if (packet.trip && packet.trip.since > world.tick) continue;
    const via = hopOf(world, stop, packet)?.next;
    if (via !== undefined && upcoming.includes(via)) {
      queue.push({ packet, category: categoryOf(world, packet.good), via });
    }
  }
  return queue.sort((a, b) => upcoming.indexOf(a.via) - upcoming.indexOf(b.via));
}

function loadOf(world: World, convoy: Convoy, { packet, via }: Queued, room: Room, amount: number): Load {
  const load: Load = { ...packet, amount, via };
  if (!packet.trip) return load;
  load.trip = { ...packet.trip, since: world.tick, carrier: convoy.owner };
  load.ride = { from: { ...convoy.leg.from }, metres: 0, seatClass: room.seatClass, standing: room.standing };
  return load;
}

function stow(vehicle: Vehicle, load: Load): void {
  const sitsWith = ({ ride }: Load): boolean =>
    ride?.metres === load.ride?.metres &&
    ride?.seatClass === load.ride?.seatClass &&
    ride?.standing === load.ride?.standing;
  const same = vehicle.loads.find(
    (other) => other.via === load.via && isSameConsignment(other, load) && sitsWith(other),
  );
  if (same) same.amount += load.amount;
  else vehicle.loads.push(load);
}
