// Makes the difference that a step records. Undoing is replaying the reversed step.

import { addWaiting, closeStop, deliver } from '../cargo/packets.ts';
import type { Ghost } from '../command-types.ts';
import { book } from '../finance/books.ts';
import { dropPackets, findTowns } from '../industry/factory.ts';
import type { Prepared } from '../preparation.ts';
import { populationOf } from '../towns/town.ts';
import { findNewDepots, reconsiderPathsOver } from '../traffic/dispatch.ts';
import type { Load, Packet, Stop } from '../world/entities.ts';
import type { BuildingId, CompanyId, FactoryId, StopId, TownId } from '../world/ids.ts';
import { WATER } from '../world/map.ts';
import { copyOf } from '../world/pool.ts';
import type { World } from '../world/world.ts';
import { findDependence, type Altered } from './dependence.ts';
import { alter, POOL_NAMES, poolOf, type PoolName } from './entities.ts';
import { isUnedited, setCalls } from './schedules.ts';
import { counterpartOf, groundsAlteredBy, isSame, writeSquare, type GroundState } from './squares.ts';
import { placeOfStep, type Built, type EntityChange, type SquareChange, type Step } from './steps.ts';

export function prepareStep(world: World, company: CompanyId, step: Step): Prepared {
  const { map } = world;
  const altered: Altered = new Map();
  for (const { square, after } of step.squares) {
    for (const ground of groundsAlteredBy(map, square, after))
      altered.set(ground, counterpartOf(map, ground, after));
  }
  return {
    cost: step.costs[company],
    upkeep: step.upkeep,
    ghosts: ghostsOfStep(world, step),
    refusal: findDependence(world, step, altered),
    perform: () => {
      replay(world, step, altered);
      step.costs.forEach((cost, other) => {
        if (other !== company && cost !== 0) book(world, other, 'construction', -cost);
      });
    },
  };
}

function replay(world: World, step: Step, altered: Altered): void {
  const { entities } = step;
  const going = (name: PoolName): number[] =>
    entities[name].filter(({ after }) => !after).map(({ id }) => id);
  const lines = step.lines.filter((change) => isUnedited(world, change));
  reconsiderPathsOver(world, new Set(altered.keys()));
  for (const id of going('stops')) retireStop(world, step, world.stops.get(id as StopId));
  for (const id of going('factories')) dropPackets(world, ({ factory }) => factory === id);

  for (const { square, after } of step.squares) writeSquare(world.map, square, after);
  for (const name of POOL_NAMES) replayPool(world, name, entities[name]);
  for (const { id, before, after } of entities.towns) {
    if (before || !after) continue;
    const town = world.towns.get(id as TownId);
    town.nextTripTick = world.tick;
    town.months[0].population = populationOf(world, town);
  }
  // A building may have a new owner or stop on a square that is otherwise the same.
  for (const { after } of entities.buildings)
    if (after) world.map.touchWay(world.map.surfaceAt(after.x, after.y));
  if (POOL_NAMES.some((name) => entities[name].length > 0)) {
    world.caches.townsChanged();
    world.caches.stopsChanged();
  }
  for (const { id, before } of entities.factories)
    if (!before) findTowns(world, world.factories.get(id as FactoryId));
  for (const change of lines) setCalls(world, change);
  for (const id of going('buildings')) findNewDepots(world, id as BuildingId);
}

/** A stop whose buildings pass to another leaves that one its cargo too. */
function retireStop(world: World, { entities }: Step, stop: Stop): void {
  const heirId = entities.buildings.find(({ id }) => id === stop.buildings[0])?.after?.stop;
  const heir = world.stops.find(heirId ?? null);
  if (!heir) return closeStop(world, stop);
  for (const packet of packetsOf(world)) {
    if (packet.destination === stop.id) packet.destination = heir.id;
    if ('via' in packet && packet.via === stop.id) packet.via = heir.id;
  }
  for (const packet of [...heir.waiting.splice(0), ...stop.waiting]) {
    if (packet.destination === heir.id) deliver(world, packet);
    else addWaiting(world, heir, packet);
  }
}

function packetsOf({ stops, convoys }: World): (Packet | Load)[] {
  const loads = [...convoys].flatMap(({ vehicles }) => vehicles.flatMap((vehicle) => vehicle.loads));
  return [...[...stops].flatMap(({ waiting }) => waiting), ...loads];
}

function replayPool<Name extends PoolName>(
  world: World,
  name: Name,
  changes: EntityChange<Built[Name]>[],
): void {
  const pool = poolOf(world, name);
  for (const { id, before, after } of changes) {
    if (!after) pool.delete(id as Built[Name]['id']);
    else if (before) alter(pool.get(after.id), before, after);
  }
  pool.revive(changes.flatMap(({ before, after }) => (after && !before ? [copyOf(after)] : [])));
}

function ghostsOfStep(world: World, step: Step): Ghost[] {
  if (step.squares.length > 0) return step.squares.flatMap((change) => ghostsOfSquare(world, change));
  const at = placeOfStep(world, step);
  return at ? [{ ...world.map.placeOf(world.map.surfaceAt(at.x, at.y)), kind: 'mark' }] : [];
}

function ghostsOfSquare({ map }: World, { square, before, after }: SquareChange): Ghost[] {
  const { x, y } = map.placeOf(square);
  const [was, becomes] = [before.grounds[0], after.grounds[0]];
  const works = (ground: GroundState): number => ground.ways.length + Math.sign(ground.building);
  const lacking = (some: GroundState[], others: GroundState[]): GroundState[] =>
    some.slice(1).filter((ground) => !others.some((other) => isSame(ground, other)));
  const stacked = new Map<number, Ghost>();
  for (const { height: z } of lacking(before.grounds, after.grounds))
    stacked.set(z, { x, y, z, kind: 'removal' });
  for (const { height: z } of lacking(after.grounds, before.grounds))
    stacked.set(z, { x, y, z, kind: 'mark' });
  if (stacked.size > 0) return [...stacked.values()];

  if (works(becomes) < works(was)) return [{ x, y, z: was.height, kind: 'removal' }];
  const water = becomes.kind === WATER;
  if (water) return [{ x, y, z: after.waterLevel, kind: 'land', slope: 0, water }];
  const isReshaped = was.kind === WATER || was.height !== becomes.height || was.slope !== becomes.slope;
  const place = { x, y, z: becomes.height };
  return [isReshaped ? { ...place, kind: 'land', slope: becomes.slope, water } : { ...place, kind: 'mark' }];
}
