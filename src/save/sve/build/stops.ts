// Imports stops, and the cargo that waits at them or is bound for them.

import { PASSENGERS, MAIL } from '../../../pak/types/index.ts';
import { addWaiting, inputFor } from '../../../sim/cargo/packets.ts';
import { buildingOn } from '../../../sim/world/buildings.ts';
import type { Packet, Stop } from '../../../sim/world/entities.ts';
import { blankStopMonth } from '../../../sim/world/history.ts';
import { PUBLIC_SERVICE } from '../../../sim/world/ids.ts';
import type { SavedPacket, StopReference } from '../layouts/economy.ts';
import type { SavedGame } from '../read/game.ts';
import { companyOf, factoryAt, groundAt, lookUp, withoutBlankPast, type Grounds, type Job } from './job.ts';

type SavedStop = SavedGame['stops'][number];
export type StopFinder = (reference: StopReference) => Stop | undefined;

function keyOf(reference: StopReference): string {
  return typeof reference === 'number' ? String(reference) : `${reference.x},${reference.y}`;
}

export function importStops(job: Job, grounds: Grounds): StopFinder {
  const { game, world, report } = job;
  const known = new Map<string, Stop>();
  const stops = game.stops.map((saved) => {
    const stop = stopFrom(job, grounds, saved);
    if (stop)
      for (const reference of saved.id === undefined ? saved.tiles : [saved.id])
        known.set(keyOf(reference), stop);
    return stop;
  });
  world.caches.stopsChanged();

  const findStop: StopFinder = (reference) => known.get(keyOf(reference));
  game.stops.forEach(({ waiting }, index) => {
    const stop = stops[index];
    for (const saved of waiting) {
      const packet = stop && packetFrom(job, saved, findStop);
      if (packet) addWaiting(world, stop, packet);
      if (!stop) report.note(`Units of "${saved.good}" were lost with their stop`, saved.amount);
    }
  });
  return findStop;
}

function stopFrom(job: Job, grounds: Grounds, saved: SavedStop): Stop | undefined {
  const { world, report } = job;
  const tiles = saved.tiles.map((tile) => groundAt(job, tile));
  const buildings = [...new Set(tiles.flatMap((ground) => buildingOn(world, ground) ?? []))].filter(
    ({ stop }) => stop === null,
  );
  // Its name is written on the ground of its first tile.
  const name = tiles.map((ground) => grounds.get(ground)?.text).find(Boolean) ?? `Stop ${world.stops.nextId}`;
  if (buildings.length === 0) {
    report.note(`The stop "${name}" has no building left, and was closed`);
    return undefined;
  }
  const months = saved.arrived.map((arrived, age) => ({
    ...blankStopMonth(),
    arrived,
    departed: saved.departed[age],
    convoys: saved.convoys[age],
    happy: saved.happy[age],
    crowded: saved.crowded[age],
    noRoute: saved.noRoute[age],
  }));
  const stop = world.stops.add({
    name,
    owner: companyOf(job, saved.owner),
    buildings: buildings.map(({ id }) => id),
    waiting: [],
    months: withoutBlankPast(months),
  });
  for (const building of buildings) building.stop = stop.id;
  if (stop.owner !== PUBLIC_SERVICE && (saved.permissions ?? 0) & ~(1 << stop.owner) & ~(1 << PUBLIC_SERVICE))
    report.note('A stop that was shared with other companies now serves only its owner');
  return stop;
}

/** Its factory counts on it from now on. Undefined for an empty packet, and for one that is reported as lost. */
export function packetFrom(job: Job, saved: SavedPacket, findStop: StopFinder): Packet | undefined {
  const { world, report } = job;
  const { amount } = saved;
  if (amount <= 0) return undefined;
  const good = lookUp(world.content, 'good', saved.good)?.name;
  const destination = findStop(saved.destination);
  if (good === undefined || !destination) {
    report.note(
      `Units of "${saved.good}" were left out, as ${good ? 'their destination is gone' : 'the pakset lacks that good'}`,
      amount,
    );
    return undefined;
  }
  const isFreight = good !== PASSENGERS && good !== MAIL;
  const factory = isFreight || saved.isForFactory !== false ? factoryAt(job, saved.target) : undefined;
  const input = factory && inputFor(world, factory, good);
  if (input) input.inTransit += amount;
  return { good, amount, destination: destination.id, factory: factory?.id ?? null };
}
