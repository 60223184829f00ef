// Imports convoys with their vehicles, loads and orders.

import type { VehicleType } from '../../../pak/types/index.ts';
import { discardLoads, isSameConsignment } from '../../../sim/cargo/packets.ts';
import { stopOn } from '../../../sim/cargo/stops.ts';
import { book } from '../../../sim/finance/books.ts';
import { addConvoy } from '../../../sim/traffic/fleet.ts';
import { depotOn } from '../../../sim/traffic/navigation.ts';
import type { Convoy, Line, Load } from '../../../sim/world/entities.ts';
import { NO_GROUND } from '../../../sim/world/ids.ts';
import { wayModeOf } from '../../../sim/world/ways.ts';
import type { SavedConvoy, SavedVehicle } from '../layouts/traffic.ts';
import { closest, companyOf, groundAt, lookUp, resolve, type Grounds, type Job } from './job.ts';
import { addLine, groundOfCall, serviceMonthsOf } from './lines.ts';
import { isParked, placeConvoy } from './placing.ts';
import { packetFrom, type StopFinder } from './stops.ts';

export function importConvoys(job: Job, lines: Map<number, Line>, findStop: StopFinder): void {
  const { world, report } = job;
  for (const saved of job.game.convoys) {
    const convoy = convoyFrom(job, saved, findStop);
    if (!convoy) {
      report.note(`"${saved.name}" has no vehicle left, and was left out`);
      continue;
    }
    giveOrders(job, convoy, saved, lines.get(saved.line));
    if (placeConvoy(job, convoy, saved)) continue;
    report.note(`"${saved.name}" stood on no way and had no depot: its price was refunded`);
    discardLoads(world, convoy, () => true);
    for (const { type } of convoy.vehicles)
      book(world, convoy.owner, 'vehicles', world.content.get('vehicle', type).price);
    world.convoys.delete(convoy.id);
  }
}

/** Waybill's depots hold only whole convoys. */
export function refundSpareVehicles(job: Job, grounds: Grounds): void {
  for (const { things } of grounds.values()) {
    const depot = things.find((thing) => thing.kind === 'building');
    for (const spare of depot?.spareVehicles ?? []) {
      const type = resolve(job, 'vehicle', spare.type);
      if (!type || !depot) continue;
      book(job.world, companyOf(job, depot.owner), 'vehicles', type.price);
      job.report.note(`A spare "${type.name}" in a depot was refunded at its full price`);
    }
  }
}

function convoyFrom(job: Job, saved: SavedConvoy, findStop: StopFinder): Convoy | undefined {
  const { world, report } = job;
  const vehicles = saved.vehicles.flatMap((vehicle, index) => {
    const type = resolve(job, 'vehicle', vehicle.type, () => standInFor(job, vehicle, index === 0));
    return type ? [{ ...vehicle, type }] : [];
  });
  if (vehicles.length === 0) return undefined;
  const [front] = vehicles;
  const { x, y } = front.lastStop;
  const lastStop = groundAt(job, { x, y });
  const from = world.map.placeOf(lastStop === NO_GROUND ? Math.max(0, groundAt(job, front.at)) : lastStop);
  const origin = { id: null, owner: companyOf(job, saved.owner), x: from.x, y: from.y };
  const convoy = addConvoy(
    world,
    origin,
    vehicles.map(({ type }) => type),
  );
  convoy.name = saved.name || convoy.name;
  convoy.hasDriven = front.hasDriven ?? true;
  convoy.withdrawn = saved.withdrawn;
  convoy.months = serviceMonthsOf(saved.history);
  convoy.leg.tiles = saved.legTiles ?? 0;
  convoy.leg.limitSumKmh = saved.legLimitSumKmh ?? 0;
  convoy.leg.stop = stopOn(world, lastStop)?.id ?? null;
  vehicles.forEach((vehicle, index) => {
    convoy.vehicles[index].bought = Math.max(0, Math.min(world.month, vehicle.bought));
    convoy.vehicles[index].loads = loadsOf(job, vehicle.loads, findStop);
  });
  if (saved.takesNoLoad && !saved.withdrawn)
    report.note('A convoy that was told not to load will load again');
  return convoy;
}

/** Even an empty vehicle is saved with a packet that tells what it carries. */
function standInFor({ world }: Job, saved: SavedVehicle, isFront: boolean): VehicleType | undefined {
  const { content } = world;
  const good = saved.loads.length > 0 ? lookUp(content, 'good', saved.loads[0].good) : undefined;
  const carries = (type: VehicleType): boolean => {
    if (!good || type.capacity === 0) return !good && type.capacity === 0;
    return (
      type.good === good.name ||
      (good.category > 0 && content.find('good', type.good)?.category === good.category)
    );
  };
  const candidates = content
    .all('vehicle')
    .filter((type) => wayModeOf(type.mode) === saved.mode && carries(type) && (!isFront || type.powerKw > 0));
  // One that needs catenary might be stranded without it.
  return closest(
    candidates,
    (type) => Math.abs(type.introduced - saved.bought) + (type.engine === 'electric' ? 1e6 : 0),
  );
}

function loadsOf(job: Job, saved: SavedVehicle['loads'], findStop: StopFinder): Load[] {
  const loads: Load[] = [];
  for (const each of saved) {
    const packet = packetFrom(job, each, findStop);
    if (!packet) continue;
    const via = findStop(each.via)?.id ?? packet.destination;
    const same = loads.find((load) => load.via === via && isSameConsignment(load, packet));
    if (same) same.amount += packet.amount;
    else loads.push({ ...packet, via });
  }
  return loads;
}

function giveOrders(job: Job, convoy: Convoy, saved: SavedConvoy, savedLine: Line | undefined): void {
  const { world, report } = job;
  const { entries = [], current = 0 } = saved.schedule ?? {};
  if (entries.length === 0) return;
  if (isParked(saved)) return report.note('A convoy parked in a depot has to be given its line again');
  const calls = entries.map((entry) => groundOfCall(job, entry, convoy.mode, convoy.owner));
  const depot = depotOn(world, calls[current] ?? NO_GROUND);
  if (depot) {
    convoy.homeward = depot.id;
    convoy.withdrawn = false;
    return report.note('A convoy on its way to a depot will park there, without its line');
  }

  const reachable = calls.filter((ground) => ground !== NO_GROUND);
  const keepsToLine =
    savedLine !== undefined &&
    wayModeOf(savedLine.mode) === wayModeOf(convoy.mode) &&
    String(savedLine.entries.map(({ ground }) => ground)) === String(reachable);
  const line = keepsToLine ? savedLine : addLine(job, convoy, entries, saved.history);
  if (!keepsToLine) {
    line.isOwnSchedule = true;
    report.note('A convoy with a schedule of its own got a line that is named after it');
  }
  convoy.line = line.id;
  convoy.entry =
    calls.slice(0, current).filter((ground) => ground !== NO_GROUND).length %
    Math.max(1, line.entries.length);
}
