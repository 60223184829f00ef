// Checks that a world's parts refer to each other correctly, so that a bad save fails on loading and not in play.

import { SLOPE_COUNT } from '../base/slope.ts';
import { CLIMATES } from '../pak/types/index.ts';
import { ASLEEP } from './traffic/agenda.ts';
import { isAirborne } from './traffic/modes.ts';
import { isNavigable } from './traffic/navigation.ts';
import { groundOf } from './traffic/path.ts';
import { groundsOfBuilding } from './world/buildings.ts';
import { TICKS_PER_STEP } from './world/calendar.ts';
import type { Convoy, Packet } from './world/entities.ts';
import { PLAYER, type BuildingId } from './world/ids.ts';
import { ELEVATED } from './world/map.ts';
import type { Pool } from './world/pool.ts';
import type { Table } from './world/table.ts';
import { FIELD, findObject } from './world/tile-objects.ts';
import type { World } from './world/world.ts';

type Check = [fault: string, holds: (world: World) => boolean];

/** Each may rely on those before it. */
const CHECKS: Check[] = [
  ['the clock is between two steps', (world) => world.tick % TICKS_PER_STEP === 0],
  ['a company is missing or in the wrong slot', companiesAreSound],
  ['an ID has been given out twice', idsAreSound],
  ['the land has an impossible shape', landIsSound],
  ['the list of ways is broken', ({ map }) => listsAreSound(map.ways, map.grounds.firstWay)],
  ['the list of objects is broken', ({ map }) => listsAreSound(map.objects, map.grounds.firstObject)],
  ['a building does not match its site', buildingsAreSound],
  ['a town refers to something missing', townsAreSound],
  ['a factory does not match its type or partners', factoriesAreSound],
  [
    'a label is misplaced',
    ({ labels, map, companies }) =>
      every(labels, ({ id, x, y, owner }) => id < labels.nextId && map.contains(x, y) && !!companies[owner]),
  ],
  ['a stop refers to something missing', stopsAreSound],
  ['a line calls where it cannot go', linesAreSound],
  [
    'a convoy is somewhere impossible',
    (world) => every(world.convoys, (convoy) => convoyIsSound(world, convoy)),
  ],
];

/** The first thing that is wrong, or null. */
export function findFault(world: World): string | null {
  return CHECKS.find(([, holds]) => !holds(world))?.[0] ?? null;
}

function every<Entity>(entities: Iterable<Entity>, holds: (entity: Entity) => boolean): boolean {
  return [...entities].every(holds);
}

function exists<Entity extends { id: number }>(pool: Pool<Entity>, id: Entity['id'] | null): boolean {
  return id === null || pool.find(id) !== undefined;
}

function companiesAreSound({ companies, stops, lines, convoys }: World): boolean {
  return (
    Boolean(companies[PLAYER]) &&
    companies.every((company, slot) => !company || company.id === slot) &&
    [...stops, ...lines, ...convoys].every(({ owner }) => companies[owner])
  );
}

function idsAreSound({ towns, buildings, factories, stops, lines, convoys }: World): boolean {
  const pools: (Iterable<{ id: number }> & { nextId: number })[] = [
    towns,
    buildings,
    factories,
    stops,
    lines,
    convoys,
  ];
  return pools.every((pool) => every(pool, ({ id }) => id < pool.nextId));
}

function landIsSound({ map, buildings }: World): boolean {
  const { kind, slope, building } = map.grounds;
  for (let ground = 0; ground < map.groundEnd; ground++) {
    if (kind[ground] > ELEVATED || slope[ground] >= SLOPE_COUNT) return false;
    if (building[ground] !== 0 && !exists(buildings, building[ground] as BuildingId)) return false;
  }
  return (
    map.climate.every((climate) => climate < CLIMATES.length) &&
    map.stackedGroundSquares.every((square) => square >= -1 && square < map.squares)
  );
}

/** Every row is either free or in exactly one ground's list. */
function listsAreSound(table: Table<{ next: Int32Array }>, firstRows: Int32Array): boolean {
  const seen = new Uint8Array(table.end);
  const take = (row: number): boolean => row > 0 && row < table.end && seen[row]++ === 0;
  for (let ground = 0; ground < firstRows.length; ground++) {
    for (let row = firstRows[ground]; row !== 0; row = table.columns.next[row]) if (!take(row)) return false;
  }
  return table.freeRows.every(take) && !seen.includes(0, 1);
}

function buildingsAreSound(world: World): boolean {
  return every(
    world.buildings,
    (building) =>
      exists(world.towns, building.town) &&
      exists(world.factories, building.factory) &&
      exists(world.stops, building.stop) &&
      groundsOfBuilding(world, building).every(
        (ground) => world.map.grounds.building[ground] === building.id,
      ),
  );
}

function townsAreSound({ towns, buildings, tick }: World): boolean {
  return every(
    towns,
    (town) => town.nextTripTick >= tick && town.buildings.every((id) => buildings.find(id)?.town === town.id),
  );
}

function factoriesAreSound({ factories, buildings, content, map }: World): boolean {
  return every(factories, (factory) => {
    const type = content.get('factory', factory.type);
    return (
      buildings.find(factory.building)?.factory === factory.id &&
      factory.fields.every((square) => square < map.squares && findObject(map, square, FIELD) !== 0) &&
      factory.inputs.length === type.inputs.length &&
      factory.outputs.length === type.outputs.length &&
      [...factory.suppliers, ...factory.consumers].every((id) => exists(factories, id))
    );
  });
}

function packetIsSound({ stops, factories }: World, packet: Packet): boolean {
  return packet.amount > 0 && exists(stops, packet.destination) && exists(factories, packet.factory);
}

function stopsAreSound(world: World): boolean {
  return every(
    world.stops,
    (stop) =>
      stop.buildings.length > 0 &&
      stop.buildings.every((id) => world.buildings.find(id)?.stop === stop.id) &&
      stop.waiting.every((packet) => packetIsSound(world, packet)),
  );
}

function linesAreSound(world: World): boolean {
  return every(world.lines, ({ entries, mode }) =>
    entries.every(({ ground }) => isNavigable(world, ground, mode)),
  );
}

function convoyIsSound(world: World, convoy: Convoy): boolean {
  const { path, tail, head, reservedTo } = convoy;
  const entries = world.lines.find(convoy.line)?.entries.length ?? 0;
  const isOnWay = (step: number, offset: number): boolean =>
    isAirborne(convoy, tail + offset)
      ? groundOf(step) < world.map.squares
      : isNavigable(world, groundOf(step), convoy.mode);
  const isOnMap =
    tail <= head && head <= reservedTo && reservedTo < path.length && path.slice(tail).every(isOnWay);
  const loads = convoy.vehicles.flatMap((vehicle) => vehicle.loads);
  return (
    exists(world.lines, convoy.line) &&
    exists(world.buildings, convoy.depot) &&
    exists(world.buildings, convoy.homeward) &&
    convoy.entry < Math.max(1, entries) &&
    (convoy.wakeTick === ASLEEP || convoy.wakeTick > world.tick) &&
    (convoy.depot === null ? isOnMap : path.length === 0) &&
    loads.every((load) => packetIsSound(world, load) && exists(world.stops, load.via))
  );
}
