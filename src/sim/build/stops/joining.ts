// Joins stops, and hands stops and ways to the public service.

import { addWaiting, deliver } from '../../cargo/packets.ts';
import { stopOn } from '../../cargo/stops.ts';
import type { Command } from '../../command-types.ts';
import { requireGround, requireOwn, type Prepared } from '../../preparation.ts';
import { Refused } from '../../refusals.ts';
import { groundsOfBuilding, typeOfBuilding } from '../../world/buildings.ts';
import { perMonth } from '../../world/calendar.ts';
import type { Stop, StopMonth } from '../../world/entities.ts';
import { NOBODY, PUBLIC_SERVICE, type CompanyId, type GroundId } from '../../world/ids.ts';
import { objectsOn, SIGN } from '../../world/tile-objects.ts';
import { waysOn } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { buildingUpkeep, joiningPrice } from '../prices.ts';
import { objectCharges, wayUpkeep } from '../upkeep.ts';
import { touchingStops } from './membership.ts';

function groundsOfStop(world: World, stop: Stop): GroundId[] {
  return stop.buildings.flatMap((id) => groundsOfBuilding(world, world.buildings.get(id)));
}

/** Tiles that touch at a corner are one apart. */
function distanceBetween(world: World, a: Stop, b: Stop): number {
  const { map } = world;
  const others = groundsOfStop(world, b).map((ground) => map.placeOf(ground));
  let least = Infinity;
  for (const { x, y } of groundsOfStop(world, a).map((ground) => map.placeOf(ground))) {
    for (const other of others) {
      const [dx, dy] = [Math.abs(x - other.x), Math.abs(y - other.y)];
      least = Math.min(least, dx + dy - Number(dx > 0 && dy > 0));
    }
  }
  return least;
}

export function prepareJoinStops(world: World, company: CompanyId, command: Command<'joinStops'>): Prepared {
  const stop = requireOwn(world.stops, command.stop, company);
  const other = requireOwn(world.stops, command.other, company);
  if (stop === other) throw new Refused('needsTwoStops');
  const distance = distanceBetween(world, stop, other);
  if (distance >= Math.max(2, world.settings.allow_merge_distant_halt)) throw new Refused('stopsTooFarApart');
  return { cost: joiningPrice(world, distance), perform: () => absorb(world, stop, other) };
}

/** What waited at one of the two for the other has arrived. */
function absorb(world: World, stop: Stop, other: Stop): void {
  for (const id of other.buildings) world.buildings.get(id).stop = stop.id;
  stop.buildings.push(...other.buildings);
  for (const ground of groundsOfStop(world, stop)) world.map.touchWay(ground);
  other.months.forEach((month, index) => {
    const sum = stop.months.at(index);
    if (!sum) stop.months.push(month);
    else for (const key of Object.keys(month) as (keyof StopMonth)[]) sum[key] += month[key];
  });
  stop.waiting.push(...other.waiting);
  world.stops.delete(other.id);
  world.caches.stopsChanged();

  for (const each of world.stops) {
    if (each !== stop && !each.waiting.some(({ destination }) => destination === other.id)) continue;
    for (const packet of each.waiting.splice(0)) {
      if (packet.destination === other.id) packet.destination = stop.id;
      if (packet.destination === each.id) deliver(world, packet);
      else addWaiting(world, each, packet);
    }
  }
  for (const convoy of world.convoys) {
    for (const load of convoy.vehicles.flatMap((vehicle) => vehicle.loads)) {
      if (load.destination === other.id) load.destination = stop.id;
      if (load.via === other.id) load.via = stop.id;
    }
  }
}

/** The giver pays the upkeep of many months in advance. Signs stay their owner's. */
export function prepareMakePublic(world: World, company: CompanyId, { at }: Command<'makePublic'>): Prepared {
  const { map } = world;
  const ground = requireGround(world, at);
  const isGiven = (owner: CompanyId): boolean =>
    company === PUBLIC_SERVICE ? owner !== PUBLIC_SERVICE && owner !== NOBODY : owner === company;
  const found = stopOn(world, ground);
  const stop = found && isGiven(found.owner) ? found : undefined;
  const grounds = stop ? groundsOfStop(world, stop) : [ground];
  const buildings = stop?.buildings.map((id) => world.buildings.get(id)) ?? [];
  const ways = grounds
    .flatMap((each) => waysOn(map, each))
    .filter((way) => isGiven(map.ways.columns.owner[way]));
  if (!stop && ways.length === 0) throw new Refused('nothingToHandOver', at);
  const { kind, owner } = map.objects.columns;
  const objects = grounds
    .flatMap((each) => objectsOn(map, each))
    .filter((row) => kind[row] !== SIGN && isGiven(owner[row]));

  const upkeep = [
    ...buildings.map((building) => buildingUpkeep(world, typeOfBuilding(world, building))),
    ...ways.map((way) => wayUpkeep(world, way)),
    ...objects.map((row) => objectCharges(world, row).upkeep),
  ].reduce((sum, each) => sum + each, 0);
  const isTaken = company === PUBLIC_SERVICE;
  return {
    cost: isTaken ? 0 : perMonth(world, upkeep * world.settings.cost_make_public_months),
    upkeep: isTaken ? upkeep : -upkeep,
    perform: () => {
      const neighbours = touchingStops(world, PUBLIC_SERVICE, grounds);
      for (const way of ways) map.ways.columns.owner[way] = PUBLIC_SERVICE;
      for (const row of objects) map.objects.columns.owner[row] = PUBLIC_SERVICE;
      for (const each of grounds) map.touchWay(each);
      if (!stop) return;
      for (const each of [stop, ...buildings]) each.owner = PUBLIC_SERVICE;
      world.caches.stopsChanged();
      for (const neighbour of neighbours) absorb(world, stop, neighbour);
    },
  };
}
