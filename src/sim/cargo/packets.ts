// A packet's life outside vehicles: setting out, waiting, arriving, and being given up.

import {
  STOCK_SCALE,
  type Convoy,
  type Factory,
  type Load,
  type Packet,
  type Stop,
} from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { categoryOf } from './goods.ts';

export function isSameConsignment(a: Packet, b: Packet): boolean {
  return a.destination === b.destination && a.good === b.good && a.factory === b.factory;
}

export function addWaiting(world: World, stop: Stop, packet: Packet): void {
  const { good, amount, destination, factory } = packet;
  const same = stop.waiting.find((other) => isSameConsignment(other, packet));
  if (same) same.amount += amount;
  else stop.waiting.push({ good, amount, destination, factory });
  for (const ground of world.caches.stops.factsOf(stop).grounds) world.caches.agenda.wakeWaiters(ground);
}

/** Undefined if the factory does not take the good. */
export function inputFor(
  world: World,
  factory: Factory,
  good: string,
): Factory['inputs'][number] | undefined {
  return factory.inputs[
    world.content.get('factory', factory.type).inputs.findIndex((input) => input.good === good)
  ];
}

/** Passengers and mail simply leave; freight goes into its factory's store. */
export function deliver(world: World, packet: Packet): void {
  const factory = world.factories.find(packet.factory);
  const input = factory && inputFor(world, factory, packet.good);
  if (!factory || !input) return;
  input.inTransit -= packet.amount;
  input.stock += packet.amount * STOCK_SCALE;
  factory.months[0].received += packet.amount;
}

/** Returns the packets that stay. A factory no longer counts on the others, and orders again. */
function giveUp<Kind extends Packet>(
  world: World,
  packets: Kind[],
  isLost: (packet: Kind) => boolean,
): Kind[] {
  return packets.filter((packet) => {
    if (!isLost(packet)) return true;
    const factory = world.factories.find(packet.factory);
    const input = factory && inputFor(world, factory, packet.good);
    if (input) input.inTransit -= packet.amount;
    return false;
  });
}

export function discardLoads(world: World, convoy: Convoy, isLost: (load: Load) => boolean): void {
  for (const vehicle of convoy.vehicles) vehicle.loads = giveUp(world, vehicle.loads, isLost);
  world.caches.consists.forget(convoy);
}

export function discardUnroutable(world: World, stop: Stop): void {
  const isLost = ({ good, destination }: Packet): boolean =>
    !world.caches.networks.hop(categoryOf(world, good), stop.id, destination);
  stop.waiting = giveUp(world, stop.waiting, isLost);
}

/** Deletes a stop with all that waits there or is bound for it. Those who were to change there look again. */
export function closeStop(world: World, closed: Stop): void {
  for (const stop of world.stops) {
    stop.waiting = giveUp(
      world,
      stop.waiting,
      (packet) => stop === closed || packet.destination === closed.id,
    );
  }
  for (const convoy of world.convoys) {
    discardLoads(world, convoy, (load) => load.destination === closed.id);
    for (const load of convoy.vehicles.flatMap((vehicle) => vehicle.loads)) {
      if (load.via === closed.id) load.via = load.destination;
    }
  }
  world.stops.delete(closed.id);
}
