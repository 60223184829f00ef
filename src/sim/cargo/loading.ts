// What happens while a convoy stands at a stop: fares are paid, and cargo gets off and on.

import type { VehicleType } from '../../pak/types/index.ts';
import { bookService } from '../finance/books.ts';
import { stopOfCall } from '../traffic/calls.ts';
import { groundOf } from '../traffic/path.ts';
import type { Convoy, Line, Load, Stop, Vehicle } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { carriersAtPlatform, fill } from './boarding.ts';
import { FARE_ACCOUNTS, kindOf } from './goods.ts';
import { secondsOf } from './measures.ts';
import { setDown } from './packets.ts';
import { addSample, rideKey } from './timings.ts';

export function amountOnBoard(vehicle: Vehicle): number {
  return vehicle.loads.reduce((total, load) => total + load.amount, 0);
}

function handlingTicks(type: VehicleType, amount: number): number {
  return amount === 0 ? 0 : Math.max(1, Math.ceil((type.loadingTicks * amount) / Math.max(1, type.capacity)));
}

/** Collects the fares for the leg just driven and lets cargo off. Returns how long that takes. */
export function alight(world: World, convoy: Convoy, line: Line, stop: Stop): number {
  const served = new Set(line.entries.map((entry) => stopOfCall(world, line, entry)?.id));
  const getsOff = (load: Load): boolean =>
    load.via === stop.id || load.destination === stop.id || !served.has(load.via);
  timeLeg(world, convoy, line, stop);
  collectFares(world, convoy, stop, getsOff);
  stop.months[0].convoys++;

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

function timeLeg(world: World, { leg }: Convoy, line: Line, stop: Stop): void {
  if (!world.rules.carriage.isTimed || leg.stop === null) return;
  addSample(
    world.people.rides,
    rideKey(line.id, leg.stop, stop.id),
    secondsOf(world, world.tick - leg.since),
  );
}

function unload(world: World, convoy: Convoy, stop: Stop, load: Load): void {
  const kind = kindOf(load.good);
  stop.months[0].arrived += load.amount;
  world.company(convoy.owner).months[0][kind] += load.amount;
  bookService(world, convoy, FARE_ACCOUNTS[kind], 0, 'carried', load.amount);
  if (load.destination !== stop.id) stop.months[0].transferred += load.amount;
  setDown(world, stop, load);
}

function collectFares(world: World, convoy: Convoy, stop: Stop, getsOff: (load: Load) => boolean): void {
  const { map } = world;
  const { limitSumKmh, tiles, from } = convoy.leg;
  const { types, loadedSpeedKmh } = world.caches.consists.of(convoy);
  const ground = groundOf(convoy.path[convoy.head]);
  const to = { x: map.xOf(ground), y: map.yOf(ground) };
  const speedKmh = Math.min(loadedSpeedKmh, tiles === 0 ? Infinity : Math.floor(limitSumKmh / tiles));
  const leg = { mode: convoy.mode, from, to, speedKmh };

  let total = 0;
  convoy.vehicles.forEach(({ loads }, index) => {
    if (loads.length === 0) return;
    const type = types[index];
    const levels = types.map((each) => (each.good === type.good ? (each.extended?.cateringLevel ?? 0) : 0));
    const arrival = { leg, type, loads, cateringLevel: Math.max(...levels), getsOff };
    const fare = world.rules.carriage.takings(world, arrival);
    bookService(world, convoy, FARE_ACCOUNTS[kindOf(loads[0].good)], fare, 'carried', 0);
    total += fare;
  });
  convoy.leg = { from: to, limitSumKmh: 0, tiles: 0, stop: stop.id, since: world.tick };
  if (total > 0) world.onFare?.(convoy, total);
}

/** Takes on what this convoy brings nearer. Returns how long that takes. */
export function board(world: World, convoy: Convoy, line: Line, stop: Stop): number {
  // It looks for cargo one last time as it leaves, so this ends up as the time of departure.
  convoy.leg.since = world.tick;
  if (stop.waiting.length === 0) return 0;
  let ticks = 0;
  for (const { type, taken } of fill(world, convoy, line, stop)) {
    stop.months[0].departed += taken;
    ticks = Math.max(ticks, handlingTicks(type, taken));
  }
  if (ticks === 0) return 0;
  stop.waiting = stop.waiting.filter((packet) => packet.amount > 0);
  world.caches.consists.forget(convoy);
  return ticks;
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
