// Founds and removes factories, and makes and ends the contracts between them.

import { manhattan, type Point } from '../../base/direction.ts';
import type { FactoryType } from '../../pak/types/index.ts';
import { closeStop, discardLoads } from '../cargo/packets.ts';
import { townsAt } from '../towns/limits.ts';
import { nearestTown } from '../towns/town.ts';
import { reconsiderPathsOver } from '../traffic/dispatch.ts';
import { deleteBuilding, groundsOfBuilding, placeBuilding } from '../world/buildings.ts';
import type { Building, Factory, Packet } from '../world/entities.ts';
import { blankFactoryMonth, blankStopMonth } from '../world/history.ts';
import { PUBLIC_SERVICE } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { areaOfFactory, removeFields } from './fields.ts';

/** The caller has checked that the site is free. */
export function addFactory(world: World, type: FactoryType, { x, y }: Point, layout: number): Factory {
  const building = placeBuilding(world, {
    type: type.name,
    x,
    y,
    layout,
    owner: PUBLIC_SERVICE,
    factory: world.factories.nextId,
  });
  const factory = world.factories.add({
    ...freshWorks(world, type),
    building: building.id,
    x,
    y,
    suppliers: [],
    consumers: [],
    fields: [],
    fieldStorage: 0,
    town: null,
    market: null,
    shipments: 0,
    months: [blankFactoryMonth()],
  });
  if (type.location === 'water') addOffshoreStop(world, building);
  findTowns(world, factory);
  world.caches.townsChanged();
  world.caches.stopsChanged();
  if (type.location === 'water') divertShips(world, building);
  return factory;
}

type Works = Pick<
  Factory,
  | 'type'
  | 'productivity'
  | 'inputs'
  | 'outputs'
  | 'expansions'
  | 'activeRounds'
  | 'idleMonths'
  | 'rate'
  | 'activity'
>;

/** What starts anew when a factory is built, and when it is rebuilt as another type. */
export function freshWorks(world: World, type: FactoryType): Works {
  return {
    type: type.name,
    productivity: type.productivity + world.random.below(type.range),
    inputs: type.inputs.map(() => ({ stock: 0, inTransit: 0 })),
    outputs: type.outputs.map(() => ({ stock: 0 })),
    expansions: 0,
    activeRounds: 0,
    idleMonths: 0,
    rate: 0,
    activity: type.inputs.length > 0 ? 'noInput' : 'working',
  };
}

/** It stands in the innermost town of its first tile that lies in one. Failing that, it sells to the nearest. */
export function findTowns(world: World, factory: Factory): void {
  const { x, y, width, height } = areaOfFactory(world, factory);
  factory.town = null;
  for (let tile = 0; tile < width * height && factory.town === null; tile++) {
    factory.town = townsAt(world, x + (tile % width), y + Math.floor(tile / width))[0]?.id ?? null;
  }
  const nearest = nearestTown(world, factory);
  const isNear = nearest && manhattan(nearest, factory) <= world.settings.factory_worker_radius;
  factory.market = factory.town ?? (isNear ? nearest.id : null);
}

function addOffshoreStop(world: World, building: Building): void {
  const name = `${nearestTown(world, building)?.name ?? 'Sea'} Offshore ${world.stops.nextId}`;
  const stop = {
    name,
    owner: PUBLIC_SERVICE,
    buildings: [building.id],
    waiting: [],
    months: [blankStopMonth()],
  };
  building.stop = world.stops.add(stop).id;
}

function divertShips(world: World, building: Building): void {
  const squares = groundsOfBuilding(world, building);
  reconsiderPathsOver(world, new Set(squares));
  for (const square of squares) world.map.touchWay(square);
}

export function linkFactories(supplier: Factory, consumer: Factory): void {
  if (supplier.consumers.includes(consumer.id)) return;
  supplier.consumers.push(consumer.id);
  consumer.suppliers.push(supplier.id);
}

export function unlinkFactories(supplier: Factory, consumer: Factory): void {
  supplier.consumers = supplier.consumers.filter((id) => id !== consumer.id);
  consumer.suppliers = consumer.suppliers.filter((id) => id !== supplier.id);
}

/** From every stop and vehicle. */
export function dropPackets(world: World, isLost: (packet: Packet) => boolean): void {
  for (const stop of world.stops) stop.waiting = stop.waiting.filter((packet) => !isLost(packet));
  for (const convoy of world.convoys) {
    if (convoy.vehicles.some(({ loads }) => loads.some(isLost))) discardLoads(world, convoy, isLost);
  }
}

/** With its fields, its contracts, all that is bound for it and, at sea, its own stop. */
export function removeFactory(world: World, factory: Factory): void {
  const { factories } = world;
  const building = world.buildings.get(factory.building);
  dropPackets(world, (packet) => packet.factory === factory.id);
  for (const id of factory.suppliers) unlinkFactories(factories.get(id), factory);
  for (const id of factory.consumers) unlinkFactories(factory, factories.get(id));
  removeFields(world, factory, factory.fields);
  const stop = world.stops.find(building.stop);
  if (stop) stop.buildings = stop.buildings.filter((id) => id !== building.id);
  if (stop?.buildings.length === 0) closeStop(world, stop);
  deleteBuilding(world, building);
  factories.delete(factory.id);
  world.caches.townsChanged();
  world.caches.stopsChanged();
}
