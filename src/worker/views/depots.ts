// Views of depots and of the convoys that can be put together in them.

import { ANY_VEHICLE, type Cents, type Mode, type VehicleType } from '../../pak/types/index.ts';
import { categoryOf } from '../../sim/cargo/goods.ts';
import { refusal } from '../../sim/refusals.ts';
import {
  canCouple,
  consistFault,
  convoyValue,
  maxVehicles,
  measureConsist,
} from '../../sim/traffic/consist.ts';
import { STEPS_PER_LENGTH } from '../../sim/traffic/path.ts';
import { typeOfBuilding } from '../../sim/world/buildings.ts';
import { perMonth } from '../../sim/world/calendar.ts';
import { isAvailable } from '../../sim/world/content.ts';
import type { BuildingId, CompanyId } from '../../sim/world/ids.ts';
import { ELECTRIFIED } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { capacitiesOf } from './convoys.ts';
import { convoyLink, depotLink, lineLink, nearestTownLink, ownedBy, sum } from './links.ts';
import type { ConsistView, DepotView } from './types.ts';

/** Fares per tile are reckoned over a leg of this many. */
const SAMPLE_TILES = 20;

export function depotView(world: World, company: CompanyId, id: BuildingId): DepotView | null {
  const depot = world.buildings.find(id);
  if (!depot) return null;
  const { role, mode } = typeOfBuilding(world, depot);
  if (role !== 'depot') return null;
  return {
    link: depotLink(depot),
    at: { x: depot.x, y: depot.y, z: depot.z },
    mode,
    mine: depot.owner === company,
    town: nearestTownLink(world, depot),
    parked: [...world.convoys]
      .filter((convoy) => convoy.depot === id)
      .map((convoy) => ({
        link: convoyLink(convoy),
        vehicles: convoy.vehicles.map(({ type }) => type),
        value: convoyValue(world, convoy),
        state: convoy.state,
      })),
    lines: ownedBy(world.lines, company)
      .filter((line) => line.mode === mode)
      .map(lineLink),
  };
}

/** Electric vehicles are left out until there are wires, unless the mode has no others; so is what only they pull. */
function vehiclesOnSale(world: World, mode: Mode): VehicleType[] {
  const all = world.content
    .all('vehicle')
    .filter((type) => type.mode === mode && isAvailable(type, world.month))
    .filter((type) => type.capacity === 0 || world.content.find('good', type.good));
  const unwired = all.filter((type) => type.engine !== 'electric' || type.powerKw === 0);
  const hasWires = world.map.ways.columns.flags.some((flags) => flags & ELECTRIFIED);
  const candidates =
    hasWires || mode === 'tram' || !unwired.some(({ powerKw }) => powerKw > 0) ? all : unwired;
  const usable = new Set(candidates.filter((type) => canCouple(null, type)));
  for (const leader of usable) {
    for (const type of candidates) if (!usable.has(type) && canCouple(leader, type)) usable.add(type);
  }
  return candidates.filter((type) => usable.has(type));
}

/** The one vehicle that must come behind another, such as an engine's tender. */
function forcedFollower(world: World, { trailers }: VehicleType): VehicleType | undefined {
  const [only] = trailers;
  if (trailers.length !== 1 || only === null || only === ANY_VEHICLE) return undefined;
  return world.content.find('vehicle', only);
}

function fullFare(world: World, types: VehicleType[], speedKmh: number, goods: string[]): Cents {
  const leg = { from: { x: 0, y: 0 }, to: { x: SAMPLE_TILES, y: 0 }, speedKmh };
  const fares = sum(capacitiesOf(world, types), ({ good, capacity: amount }) => {
    const carried = goods.find((each) => categoryOf(world, each) === categoryOf(world, good)) ?? good;
    const cargo = [{ good: world.content.get('good', carried), amount }];
    return world.rules.fare(world, { ...leg, mode: types[0].mode, cargo });
  });
  return Math.round(fares / SAMPLE_TILES);
}

export function consistView(world: World, mode: Mode, names: string[], goods: string[]): ConsistView {
  const types = names.flatMap((name) => world.content.find('vehicle', name) ?? []);
  const most = maxVehicles(world, mode);
  while (types.length > 0 && types.length < most) {
    const follower = forcedFollower(world, types[types.length - 1]);
    if (!follower) break;
    types.push(follower);
  }
  const last = types.at(-1) ?? null;
  const fault = consistFault(world, mode, types);
  const { loadedSpeedKmh, lengthSteps, runningCost, upkeep } = measureConsist(world, types);
  return {
    vehicles: types.map(({ name }) => name),
    choices: vehiclesOnSale(world, mode).map((type) => ({
      name: type.name,
      // The rules let a wagon lead, but a convoy that starts with one is nearly always a slip.
      fits: types.length < most && canCouple(last, type) && (last !== null || canLead(type)),
    })),
    fault: fault && refusal(fault),
    capacity: capacitiesOf(world, types),
    loadedSpeedKmh,
    length: lengthSteps / STEPS_PER_LENGTH,
    price: sum(types, ({ price }) => price),
    runningCost,
    upkeep: perMonth(world, upkeep),
    fullFare: fullFare(world, types, loadedSpeedKmh, goods),
  };
}

/** It has an engine, or is expressly made for the front, as a driving trailer is. */
function canLead({ powerKw, leaders }: VehicleType): boolean {
  return powerKw > 0 || leaders.includes(null);
}
