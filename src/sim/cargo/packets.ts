// A packet's life outside vehicles: setting out, waiting, arriving, and being given up.

import {
  STOCK_SCALE,
  type Convoy,
  type Factory,
  type Load,
  type Packet,
  type Stop,
  type Trip,
} from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { categoryOf, kindOf } from './goods.ts';
import { ticksOf, walkingSeconds } from './measures.ts';
import type { Hop } from './route-table.ts';

/** Those who begin to wait within so many ticks of each other are counted as having come together. */
const ARRIVING_TOGETHER_TICKS = 8192;

export function isSameConsignment(a: Packet, b: Packet): boolean {
  if (a.destination !== b.destination || a.good !== b.good || a.factory !== b.factory) return false;
  if (!a.trip || !b.trip) return a.trip === b.trip;
  return (
    a.trip.travelClass === b.trip.travelClass &&
    a.trip.paidMetres === b.trip.paidMetres &&
    a.trip.carrier === b.trip.carrier &&
    Math.abs(a.trip.since - b.trip.since) < ARRIVING_TOGETHER_TICKS
  );
}

/** The next part of its route from a stop. */
export function hopOf(world: World, stop: Stop, { good, destination, trip }: Packet): Hop | undefined {
  return world.caches.networks.hop(categoryOf(world, good), stop.id, destination, trip?.travelClass);
}

export function newTrip(world: World, travelClass: number): Trip {
  return { travelClass, since: world.tick, paidMetres: 0, carrier: null };
}

/** `delayTicks` pass before it can board. */
export function addWaiting(world: World, stop: Stop, packet: Packet, delayTicks = 0): void {
  const { good, amount, destination, factory } = packet;
  const added: Packet = { good, amount, destination, factory };
  if (world.rules.carriage.isTimed) {
    added.trip = { ...(packet.trip ?? newTrip(world, 0)), since: world.tick + delayTicks };
  }
  const same = stop.waiting.findLast((other) => isSameConsignment(other, added));
  if (same?.trip && added.trip) {
    same.trip.since += Math.trunc(((added.trip.since - same.trip.since) * amount) / (same.amount + amount));
  }
  if (same) same.amount += amount;
  else stop.waiting.push(added);
  for (const ground of world.caches.stops.factsOf(stop).grounds) world.caches.agenda.wakeWaiters(ground);
}

/** It has reached a stop: it has arrived, or waits there, or walks to a neighbouring one. */
export function setDown(world: World, stop: Stop, packet: Packet): void {
  if (packet.destination === stop.id) return deliver(world, packet);
  const hop = packet.trip && hopOf(world, stop, packet);
  if (!hop?.walks) return addWaiting(world, stop, packet);
  if (hop.next === packet.destination) return deliver(world, packet);
  const { stops } = world.caches;
  const next = world.stops.get(hop.next);
  const seconds = walkingSeconds(world, stops.factsOf(stop).centre, stops.factsOf(next).centre);
  addWaiting(world, next, packet, ticksOf(world, seconds));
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

/** Freight goes into its factory's store. Passengers and mail leave, and count towards a factory's boosts. */
export function deliver(world: World, packet: Omit<Packet, 'destination'>): void {
  const factory = world.factories.find(packet.factory);
  const kind = kindOf(packet.good);
  if (factory && kind !== 'freight') factory.months[0][kind] += packet.amount;
  const input = factory && inputFor(world, factory, packet.good);
  if (!factory || !input) return;
  input.inTransit -= packet.amount;
  input.stock += packet.amount * STOCK_SCALE;
  factory.months[0].received += packet.amount;
}

/** Returns the packets that stay. A factory no longer counts on the others, and orders again. */
export function giveUp<Kind extends Packet>(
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
  stop.waiting = giveUp(world, stop.waiting, (packet) => !hopOf(world, stop, packet));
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
