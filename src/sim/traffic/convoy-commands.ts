// The commands that buy, change, direct and sell convoys.

import { MAIL, PASSENGERS, type Mode, type VehicleType } from '../../pak/types/index.ts';
import { discardLoads } from '../cargo/packets.ts';
import type { Command } from '../command-types.ts';
import { requireInteger, requireOnSale, requireOwn, requireType, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import type { Building, Convoy, Line, Vehicle } from '../world/entities.ts';
import { blankServiceMonth } from '../world/history.ts';
import { NO_GROUND, type CompanyId, type LineId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { ASLEEP } from './agenda.ts';
import { consistFault, convoyValue, resaleValue } from './consist.ts';
import { doorOf, frontOf } from './departure.ts';
import { nearestDepot, reconsider, sendHome } from './dispatch.ts';
import type { Passage } from './path.ts';
import { leaveMap } from './reservations.ts';

const MAX_BOUGHT_AT_ONCE = 1000;

function requireConsist(world: World, mode: Mode, names: string[]): VehicleType[] {
  const types = names.map((name) => requireType(world, 'vehicle', name));
  const fault = consistFault(world, mode, types);
  if (fault) throw new Refused(fault);
  return types;
}

function requireLine(world: World, company: CompanyId, id: LineId, mode: Mode, from: Passage): Line {
  const line = requireOwn(world.lines, id, company);
  if (line.mode !== mode) throw new Refused('wrongMode');
  if (line.entries.length < 2) throw new Refused('tooFewStops');
  const to = line.entries[0].ground;
  if (!world.caches.routes.find({ mode, speedKmh: 1, from, to })) {
    throw new Refused('lineUnreachable', world.map.placeOf(to));
  }
  return line;
}

function newVehicle(world: World, type: VehicleType): Vehicle {
  return { type: type.name, bought: world.month, loads: [] };
}

function total(types: VehicleType[], part: 'price' | 'upkeep'): number {
  return types.reduce((sum, type) => sum + type[part], 0);
}

export function prepareBuyConvoy(world: World, company: CompanyId, command: Command<'buyConvoy'>): Prepared {
  const depot = requireOwn(world.buildings, command.depot, company);
  const { role, mode } = typeOfBuilding(world, depot);
  if (role !== 'depot') throw new Refused('gone');
  const types = requireConsist(world, mode, command.vehicles).map((type) => requireOnSale(world, type));
  const count = requireInteger(command.count ?? 1, 1, MAX_BOUGHT_AT_ONCE);
  const door = doorOf(world, depot, mode);
  const line = command.line === undefined ? null : requireLine(world, company, command.line, mode, door);
  return {
    cost: count * total(types, 'price'),
    account: 'vehicles',
    upkeep: count * total(types, 'upkeep'),
    perform: () =>
      Array.from({ length: count }, (_, index) => {
        const convoy = addConvoy(world, depot, types);
        if (line) joinLine(world, convoy, line, startingEntry(world, line, door, index, count));
        return convoy.id;
      }),
  };
}

/** Convoys bought together start at different stops, so as not to run in a bunch, unless they wait for a load. */
function startingEntry(world: World, line: Line, from: Passage, index: number, count: number): number {
  const loading = line.entries.findIndex((entry) => entry.minLoadPercent > 0);
  const entry = loading >= 0 ? loading : Math.floor((index * line.entries.length) / count);
  const to = line.entries[entry].ground;
  return world.caches.routes.find({ mode: line.mode, speedKmh: 1, from, to }) ? entry : 0;
}

function addConvoy(world: World, depot: Building, types: VehicleType[]): Convoy {
  return world.convoys.add({
    name: `${nounFor(types)} ${world.convoys.nextId}`,
    owner: depot.owner,
    mode: types[0].mode,
    vehicles: types.map((type) => newVehicle(world, type)),
    hasDriven: false,
    line: null,
    entry: 0,
    state: 'depot',
    depot: depot.id,
    homeward: null,
    path: [],
    tail: 0,
    head: 0,
    reservedTo: -1,
    endStep: 0,
    detour: false,
    fromStep: 0,
    toStep: 0,
    startTick: world.tick,
    wakeTick: ASLEEP,
    startSpeed: 0,
    speed: 0,
    blockedAt: NO_GROUND,
    waitingSince: world.tick,
    leg: { from: { x: depot.x, y: depot.y }, limitSumKmh: 0, tiles: 0 },
    months: [blankServiceMonth()],
  });
}

function nounFor(types: VehicleType[]): string {
  if (types[0].mode !== 'road') return 'Train';
  const good = types.find((type) => type.capacity > 0)?.good;
  if (good === PASSENGERS) return 'Bus';
  return good === MAIL ? 'Post van' : 'Lorry';
}

function joinLine(world: World, convoy: Convoy, line: Line, entry: number): void {
  convoy.line = line.id;
  convoy.entry = entry;
  convoy.homeward = null;
  world.caches.servicesChanged();
  reconsider(world, convoy);
}

export function prepareRefitConvoy(
  world: World,
  company: CompanyId,
  command: Command<'refitConvoy'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  if (convoy.state !== 'depot') throw new Refused('notParked');
  const types = requireConsist(world, convoy.mode, command.vehicles);

  const spare = [...convoy.vehicles];
  let cost = 0;
  const vehicles = types.map((type) => {
    const kept = spare.findIndex((vehicle) => vehicle.type === type.name);
    if (kept >= 0) return spare.splice(kept, 1)[0];
    cost += requireOnSale(world, type).price;
    return newVehicle(world, type);
  });
  for (const vehicle of spare) cost -= resaleValue(world, convoy, vehicle);

  return {
    cost,
    account: 'vehicles',
    upkeep: total(types, 'upkeep') - world.caches.consists.of(convoy).upkeep,
    perform: () => {
      convoy.vehicles = vehicles;
      world.caches.consists.forget(convoy);
    },
  };
}

export function prepareAssignLine(
  world: World,
  company: CompanyId,
  command: Command<'assignLine'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  const front = frontOf(world, convoy);
  const line = requireLine(world, company, command.line, convoy.mode, front);
  return { perform: () => joinLine(world, convoy, line, startingEntry(world, line, front, 0, 1)) };
}

export function prepareSendToDepot(
  world: World,
  company: CompanyId,
  command: Command<'sendToDepot'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  if (convoy.state === 'depot') throw new Refused('alreadyParked');
  if (!nearestDepot(world, convoy)) throw new Refused('noDepot');
  return { perform: () => sendHome(world, convoy) };
}

export function prepareSellConvoy(
  world: World,
  company: CompanyId,
  command: Command<'sellConvoy'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  const { caches } = world;
  return {
    cost: -convoyValue(world, convoy),
    account: 'vehicles',
    upkeep: -caches.consists.of(convoy).upkeep,
    perform: () => {
      caches.agenda.stopWaiting(convoy);
      leaveMap(world, convoy);
      discardLoads(world, convoy, () => true);
      caches.consists.forget(convoy);
      caches.servicesChanged();
      world.convoys.delete(convoy.id);
    },
  };
}
