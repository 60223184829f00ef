// What happens while a convoy stands at a stop: fares are paid, and cargo gets off and on.

import { bookService } from '../finance/books.ts';
import { stopOfCall } from '../traffic/calls.ts';
import { mediumOf } from '../traffic/modes.ts';
import { groundOf, STEPS_PER_LENGTH, STEPS_PER_TILE } from '../traffic/path.ts';
import type { VehicleType } from '../../pak/types/index.ts';
import type { Convoy, Line, Load, Packet, Stop, Vehicle } from '../world/entities.ts';
import type { StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { categoryOf, kindOf } from './goods.ts';
import { addWaiting, deliver, isSameConsignment } from './packets.ts';
import { stopOn } from './stops.ts';

const FARE_ACCOUNTS = { passengers: 'passengerFares', mail: 'mailFares', freight: 'freightFares' } as const;

interface Carrier {
  vehicle: Vehicle;
  type: VehicleType;
}

export function amountOnBoard(vehicle: Vehicle): number {
  return vehicle.loads.reduce((total, load) => total + load.amount, 0);
}

/** Those of its vehicles that have room for cargo and stand wholly at the platform; the first always does. */
function carriersAtPlatform(world: World, convoy: Convoy, stop: Stop): Carrier[] {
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

function handlingTicks(type: VehicleType, amount: number): number {
  return amount === 0 ? 0 : Math.max(1, Math.ceil((type.loadingTicks * amount) / type.capacity));
}

/** Collects the fares for the leg just driven and lets cargo off. Returns how long that takes. */
export function alight(world: World, convoy: Convoy, line: Line, stop: Stop): number {
  collectFares(world, convoy);
  stop.months[0].convoys++;
  const served = new Set(line.entries.map((entry) => stopOfCall(world, line, entry)?.id));
  const getsOff = (load: Load): boolean =>
    load.via === stop.id || load.destination === stop.id || !served.has(load.via);

  let ticks = 0;
  // Nobody is carried past their stop for being in a vehicle that overhangs the platform.
  world.caches.consists.of(convoy).types.forEach((type, index) => {
    const vehicle = convoy.vehicles[index];
    const before = amountOnBoard(vehicle);
    for (const load of vehicle.loads.filter(getsOff)) unload(world, convoy, stop, load);
    vehicle.loads = vehicle.loads.filter((load) => !getsOff(load));
    ticks = Math.max(ticks, handlingTicks(type, before - amountOnBoard(vehicle)));
  });
  if (ticks > 0) world.caches.consists.forget(convoy);
  return ticks;
}

function unload(world: World, convoy: Convoy, stop: Stop, load: Load): void {
  const kind = kindOf(load.good);
  stop.months[0].arrived += load.amount;
  world.company(convoy.owner).months[0][kind] += load.amount;
  bookService(world, convoy, FARE_ACCOUNTS[kind], 0, 'carried', load.amount);
  if (load.destination === stop.id) return deliver(world, load);
  stop.months[0].transferred += load.amount;
  addWaiting(world, stop, load);
}

function collectFares(world: World, convoy: Convoy): void {
  const { map, content } = world;
  const { leg, mode } = convoy;
  const ground = groundOf(convoy.path[convoy.head]);
  const to = { x: map.xOf(ground), y: map.yOf(ground) };
  const meanLimitKmh = leg.tiles === 0 ? Infinity : Math.floor(leg.limitSumKmh / leg.tiles);
  const speedKmh = Math.min(world.caches.consists.of(convoy).loadedSpeedKmh, meanLimitKmh);

  let total = 0;
  for (const { loads } of convoy.vehicles) {
    if (loads.length === 0) continue;
    const cargo = loads.map(({ good, amount }) => ({ good: content.get('good', good), amount }));
    const fare = world.rules.fare(world, { mode, from: leg.from, to, speedKmh, cargo });
    bookService(world, convoy, FARE_ACCOUNTS[kindOf(loads[0].good)], fare, 'carried', 0);
    total += fare;
  }
  convoy.leg = { from: to, limitSumKmh: 0, tiles: 0 };
  if (total > 0) world.onFare?.(convoy, total);
}

/** Takes on what this convoy brings nearer, those for the nearest stops first. Returns how long that takes. */
export function board(world: World, convoy: Convoy, line: Line, stop: Stop): number {
  if (stop.waiting.length === 0) return 0;
  const queue = boardingQueue(world, upcomingStops(world, convoy, line, stop), stop);
  let ticks = 0;
  for (const { vehicle, type } of queue.length > 0 ? carriersAtPlatform(world, convoy, stop) : []) {
    const category = categoryOf(world, type.good);
    const room = type.capacity - amountOnBoard(vehicle);
    let taken = 0;
    for (const { packet, via, category: wanted } of queue) {
      const amount = wanted === category ? Math.min(room - taken, packet.amount) : 0;
      if (amount <= 0) continue;
      stow(vehicle, packet, via, amount);
      taken += amount;
    }
    stop.months[0].departed += taken;
    ticks = Math.max(ticks, handlingTicks(type, taken));
  }
  if (ticks === 0) return 0;
  stop.waiting = stop.waiting.filter((packet) => packet.amount > 0);
  world.caches.consists.forget(convoy);
  return ticks;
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

interface Queued {
  packet: Packet;
  category: number;
  via: StopId;
}

function boardingQueue(world: World, upcoming: StopId[], stop: Stop): Queued[] {
  const queue: Queued[] = [];
  for (const packet of stop.waiting) {
    const category = categoryOf(world, packet.good);
    const via = world.caches.networks.hop(category, stop.id, packet.destination)?.next;
    if (via !== undefined && upcoming.includes(via)) queue.push({ packet, category, via });
  }
  return queue.sort((a, b) => upcoming.indexOf(a.via) - upcoming.indexOf(b.via));
}

function stow(vehicle: Vehicle, packet: Packet, via: StopId, amount: number): void {
  packet.amount -= amount;
  const same = vehicle.loads.find((load) => load.via === via && isSameConsignment(load, packet));
  if (same) same.amount += amount;
  else vehicle.loads.push({ ...packet, amount, via });
}

/** Only vehicles that could be filled here count, so that a long train or a mail van does not wait for ever. */
export function isReadyToLeave(world: World, convoy: Convoy, stop: Stop, minLoadPercent: number): boolean {
  if (minLoadPercent === 0) return true;
  let capacity = 0;
  let loaded = 0;
  for (const { vehicle, type } of carriersAtPlatform(world, convoy, stop)) {
    if (!world.caches.stops.accepts(stop, kindOf(type.good))) continue;
    capacity += type.capacity;
    loaded += amountOnBoard(vehicle);
  }
  return loaded * 100 >= capacity * minLoadPercent;
}
