// A convoy's coming into being, its stays in depots and its end.

import { MAIL, PASSENGERS, type VehicleType } from '../../pak/types/index.ts';
import { discardLoads } from '../cargo/packets.ts';
import { book } from '../finance/books.ts';
import type { Building, Convoy, Vehicle } from '../world/entities.ts';
import { blankServiceMonth } from '../world/history.ts';
import { NO_GROUND } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { ASLEEP } from './agenda.ts';
import { convoyValue, resaleValue } from './consist.ts';
import { halt } from './driving.ts';
import { leaveMap } from './reservations.ts';

const DEPOT_STAY_TICKS = 700;

export function newVehicles(world: World, types: VehicleType[]): Vehicle[] {
  return types.map((type) => ({ type: type.name, bought: world.month, loads: [] }));
}

/** Without a depot's ID, the caller puts it on the map. */
export function addConvoy(
  world: World,
  depot: Pick<Building, 'owner' | 'x' | 'y'> & { id: Convoy['depot'] },
  types: VehicleType[],
): Convoy {
  return world.convoys.add({
    name: `${nounFor(types)} ${world.convoys.nextId}`,
    owner: depot.owner,
    mode: types[0].mode,
    vehicles: newVehicles(world, types),
    hasDriven: false,
    line: null,
    entry: 0,
    state: 'depot',
    depot: depot.id,
    homeward: null,
    withdrawn: false,
    replacement: null,
    path: [],
    tail: 0,
    head: 0,
    reservedTo: -1,
    endStep: 0,
    detour: false,
    waypoints: [],
    heldBeyond: [],
    overtaking: null,
    flight: null,
    fromStep: 0,
    toStep: 0,
    startTick: world.tick,
    wakeTick: ASLEEP,
    startSpeed: 0,
    speed: 0,
    blockedAt: NO_GROUND,
    waitingSince: world.tick,
    delay: null,
    departAt: -1,
    lapTicks: -1,
    leg: { from: { x: depot.x, y: depot.y }, limitSumKmh: 0, tiles: 0, stop: null, since: world.tick },
    months: [blankServiceMonth()],
  });
}

function nounFor(types: VehicleType[]): string {
  const { mode } = types[0];
  if (mode === 'water') return 'Ship';
  if (mode === 'air') return 'Aircraft';
  if (mode !== 'road') return mode === 'tram' ? 'Tram' : 'Train';
  const good = types.find((type) => type.capacity > 0)?.good;
  if (good === PASSENGERS) return 'Bus';
  return good === MAIL ? 'Post van' : 'Lorry';
}

export function isEmpty(convoy: Convoy): boolean {
  return convoy.vehicles.every((vehicle) => vehicle.loads.length === 0);
}

/** Vehicles that stay keep their cargo. */
export function changeVehicles(world: World, convoy: Convoy, vehicles: Vehicle[]): void {
  const leaving = convoy.vehicles
    .filter((vehicle) => !vehicles.includes(vehicle))
    .flatMap(({ loads }) => loads);
  discardLoads(world, convoy, (load) => leaving.includes(load));
  convoy.vehicles = vehicles;
  world.caches.consists.forget(convoy);
  world.caches.servicesChanged();
}

/** With a line it starts again; without one it parks. Its cargo stays on board. */
export function enterDepot(world: World, convoy: Convoy, depot: Building): void {
  leaveMap(world, convoy);
  Object.assign(convoy, {
    toStep: 0,
    depot: depot.id,
    homeward: null,
    delay: null,
    departAt: -1,
    wakeTick: ASLEEP,
  });
  halt(world, convoy, convoy.line === null ? 'depot' : 'leaving');
  if (convoy.line !== null) world.caches.agenda.wakeIn(convoy, DEPOT_STAY_TICKS);
}

/** In a depot: trades an empty convoy's vehicles in for those that were ordered. */
export function takeReplacement(world: World, convoy: Convoy): void {
  if (!convoy.replacement || !isEmpty(convoy)) return;
  for (const vehicle of convoy.vehicles)
    book(world, convoy.owner, 'vehicles', resaleValue(world, convoy, vehicle));
  changeVehicles(world, convoy, convoy.replacement);
  convoy.replacement = null;
}

export function deleteConvoy(world: World, convoy: Convoy): void {
  leaveMap(world, convoy);
  discardLoads(world, convoy, () => true);
  world.caches.servicesChanged();
  world.convoys.delete(convoy.id);
}

export function sellWithdrawn(world: World, convoy: Convoy): void {
  book(world, convoy.owner, 'vehicles', convoyValue(world, convoy));
  deleteConvoy(world, convoy);
}
