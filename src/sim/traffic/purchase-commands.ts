// The commands that buy vehicles: for new convoys, as copies, and in place of old ones.

import type { Mode, VehicleType } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import { requireInteger, requireOnSale, requireOwn, requireType, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import type { Building, Line } from '../world/entities.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { travellerFor, travellerOf, type Traveller } from './access.ts';
import { consistFault, measureConsist, resaleValue } from './consist.ts';
import { canReach, depotServing, depotsNear } from './depots.ts';
import { addConvoy, changeVehicles, newVehicles } from './fleet.ts';
import { startAt } from './itinerary.ts';
import { joinLine, requireEntrances } from './line-joining.ts';
import { convoysOfLine } from './schedules.ts';

const MAX_BOUGHT_AT_ONCE = 1000;

function requireConsist(world: World, mode: Mode, names: string[]): VehicleType[] {
  const types = names.map((name) => requireType(world, 'vehicle', name));
  const fault = consistFault(world, mode, types);
  if (fault) throw new Refused(fault);
  return types;
}

function total(types: VehicleType[], part: 'price' | 'upkeep'): number {
  return types.reduce((sum, type) => sum + type[part], 0);
}

function preparePurchase(
  world: World,
  depot: Building,
  names: string[],
  line: Line | null,
  count = 1,
): Prepared {
  const { role, mode } = typeOfBuilding(world, depot);
  if (role !== 'depot') throw new Refused('gone');
  const types = requireConsist(world, mode, names).map((type) => requireOnSale(world, type));
  requireInteger(count, 1, MAX_BOUGHT_AT_ONCE);
  const start = {
    ...travellerFor(depot.owner, measureConsist(world, types)),
    ...startAt(world, depot, mode),
  };
  const reaches = (to: GroundId): boolean => canReach(world, start, to);
  const entrances = line ? requireEntrances(world, line, start, reaches) : [];
  return {
    cost: count * total(types, 'price'),
    account: 'vehicles',
    upkeep: count * total(types, 'upkeep'),
    perform: () =>
      Array.from({ length: count }, (_, index) => {
        const convoy = addConvoy(world, depot, types);
        // Convoys bought together start at different stops, so as not to run in a bunch.
        const entry = entrances[Math.floor((index * entrances.length) / count)];
        if (line) joinLine(world, convoy, line, reaches(line.entries[entry].ground) ? entry : entrances[0]);
        return convoy.id;
      }),
  };
}

export function prepareBuyConvoy(world: World, company: CompanyId, command: Command<'buyConvoy'>): Prepared {
  const depot = requireOwn(world.buildings, command.depot, company);
  const line = command.line === undefined ? null : requireOwn(world.lines, command.line, company);
  return preparePurchase(world, depot, command.vehicles, line, command.count);
}

/** Where none serves the line, the nearest, so that the refusal can say what is in the way. */
function requireDepotFor(world: World, line: Line, traveller: Traveller): Building {
  if (line.entries.length < 2) throw new Refused('tooFewStops');
  const { ground } = line.entries[0];
  const depot =
    depotServing(world, line.owner, traveller, ground) ??
    depotsNear(world, line.owner, line.mode, ground).at(0);
  if (!depot) throw new Refused('noDepot');
  return depot;
}

export function prepareCloneConvoy(
  world: World,
  company: CompanyId,
  command: Command<'cloneConvoy'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  const line = world.lines.find(convoy.line) ?? null;
  const depot = line
    ? requireDepotFor(world, line, travellerOf(world, convoy))
    : world.buildings.find(convoy.depot);
  if (!depot) throw new Refused('noLine');
  const names = convoy.vehicles.map((vehicle) => vehicle.type);
  return preparePurchase(world, depot, names, line, command.count);
}

export function prepareReplaceFleet(
  world: World,
  company: CompanyId,
  command: Command<'replaceFleet'>,
): Prepared {
  const line = requireOwn(world.lines, command.line, company);
  const convoys = convoysOfLine(world, line).filter((convoy) => !convoy.withdrawn);
  if (convoys.length === 0) throw new Refused('noConvoys');
  const types = requireConsist(world, line.mode, command.vehicles);
  const depot = requireDepotFor(world, line, travellerFor(company, measureConsist(world, types)));
  let cost = convoys.length * (preparePurchase(world, depot, command.vehicles, line).cost ?? 0);
  // An earlier order that has not been carried out is taken back.
  for (const convoy of convoys) {
    for (const vehicle of convoy.replacement ?? []) cost -= resaleValue(world, convoy, vehicle);
  }
  return {
    cost,
    account: 'vehicles',
    perform: () => {
      for (const convoy of convoys) {
        convoy.replacement = newVehicles(world, types);
        world.caches.agenda.wakeWaiters(convoy.blockedAt);
      }
    },
  };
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
  const vehicles = types.flatMap((type) => {
    const kept = spare.findIndex((vehicle) => vehicle.type === type.name);
    if (kept >= 0) return spare.splice(kept, 1);
    cost += requireOnSale(world, type).price;
    return newVehicles(world, [type]);
  });
  for (const vehicle of spare) cost -= resaleValue(world, convoy, vehicle);

  return {
    cost,
    account: 'vehicles',
    upkeep: total(types, 'upkeep') - world.caches.consists.of(convoy).upkeep,
    perform: () => changeVehicles(world, convoy, vehicles),
  };
}
