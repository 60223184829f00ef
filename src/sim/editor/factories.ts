// The commands that build, link and remove factories.

import { manhattan } from '../../base/direction.ts';
import type { FactoryType } from '../../pak/types/index.ts';
import { closeStop, discardLoads } from '../cargo/packets.ts';
import type { Command, Ghost } from '../command-types.ts';
import { requireSite } from '../estate/sites.ts';
import { ChainTypes } from '../industry/chain-types.ts';
import { addFactory, linkFactories } from '../industry/factory.ts';
import { sowFields } from '../industry/fields.ts';
import { findCountrySite, findTownSite, standsInTown, type FactorySite } from '../industry/siting.ts';
import { markOn } from '../land/obstacles.ts';
import { requireInteger, requireType, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { nearestTown } from '../towns/town.ts';
import { reconsiderPathsOver } from '../traffic/dispatch.ts';
import { deleteBuilding, footprint, groundsOfBuilding } from '../world/buildings.ts';
import type { Building, Factory } from '../world/entities.ts';
import type { CompanyId, FactoryId, GroundId } from '../world/ids.ts';
import { FIELD, findObject, removeObjects } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';
import { removalGhosts } from './towns.ts';

const SUPPLIER_DISTANCE = { nearest: 10, furthest: 60 };
const MAX_PRODUCTIVITY = 1_000_000;

function requireFactory(world: World, id: FactoryId): Factory {
  const factory = world.factories.find(id);
  if (!factory) throw new Refused('gone');
  return factory;
}

function build(world: World, type: FactoryType, site: FactorySite): Factory {
  const factory = addFactory(world, type, site, site.layout);
  if (type.location === 'water') {
    const squares = groundsOfBuilding(world, world.buildings.get(factory.building));
    reconsiderPathsOver(world, new Set(squares));
    for (const square of squares) world.map.touchWay(square);
  }
  sowFields(world, factory, type, site);
  return factory;
}

function findSite(world: World, type: FactoryType, near: Factory, lenient: boolean): FactorySite | undefined {
  const town = nearestTown(world, near);
  if (standsInTown(type)) return town && findTownSite(world, type, town, lenient);
  const accepts = (at: FactorySite): boolean =>
    !requireSite(world, type.building, {
      at,
      layout: at.layout,
      anyClimate: true,
      onWater: type.location === 'water',
    }).refusal;
  return findCountrySite(world, type, { around: near, ...SUPPLIER_DISTANCE, accepts }, lenient);
}

/** Gives each input a new supplier or, where there is no room for one, the nearest that stands already. */
function buildSuppliers(world: World, types: ChainTypes, consumer: Factory): void {
  const consumerType = world.content.get('factory', consumer.type);
  for (const { good } of consumerType.inputs) {
    const producers = types.producersOf(good, consumerType).sort((a, b) => b.chance - a.chance);
    let supplier: Factory | undefined;
    for (const [type, lenient] of [false, true].flatMap((each) =>
      producers.map((one) => [one, each] as const),
    )) {
      const site = findSite(world, type, consumer, lenient);
      if (!site) continue;
      supplier = build(world, type, site);
      buildSuppliers(world, types, supplier);
      break;
    }
    supplier ??= [...world.factories]
      .filter((other) => other !== consumer && producers.some(({ name }) => name === other.type))
      .sort((a, b) => manhattan(a, consumer) - manhattan(b, consumer))[0];
    if (supplier) linkFactories(supplier, consumer);
  }
}

export function prepareBuildFactory(world: World, _: CompanyId, command: Command<'buildFactory'>): Prepared {
  const type = requireType(world, 'factory', command.factory);
  const { place, squares, refusal } = requireSite(world, type.building, {
    ...command,
    onWater: type.location === 'water',
  });
  if (command.productivity !== undefined) requireInteger(command.productivity, 1, MAX_PRODUCTIVITY);
  return {
    refusal,
    ghosts: [
      { ...place, kind: 'factory', factory: type.name },
      ...squares.map((square) => markOn(world.map, square)),
    ],
    reachesFar: command.chain === true || type.fields !== null,
    perform: () => {
      const first = world.factories.nextId;
      const factory = build(world, type, { ...place, ...footprint(type.building, place.layout), yard: null });
      factory.productivity = command.productivity ?? factory.productivity;
      if (command.chain) buildSuppliers(world, new ChainTypes(world), factory);
      return Array.from({ length: world.factories.nextId - first }, (__, index) => first + index);
    },
  };
}

function marksOn({ map }: World, factories: Factory[]): Ghost[] {
  return factories.map(({ x, y }) => markOn(map, map.surfaceAt(x, y)));
}

function bothWays(world: World, ids: [FactoryId, FactoryId]): [supplier: Factory, consumer: Factory][] {
  const [a, b] = [requireFactory(world, ids[0]), requireFactory(world, ids[1])];
  return [
    [a, b],
    [b, a],
  ];
}

export function prepareLinkFactories(
  world: World,
  _: CompanyId,
  command: Command<'linkFactories'>,
): Prepared {
  const typeOf = (factory: Factory): FactoryType => world.content.get('factory', factory.type);
  const possible = bothWays(world, command.factories).filter(
    ([supplier, consumer]) =>
      supplier !== consumer &&
      typeOf(supplier).outputs.some(({ good }) =>
        typeOf(consumer).inputs.some((input) => input.good === good),
      ),
  );
  const pair = possible.find(([supplier, consumer]) => !supplier.consumers.includes(consumer.id));
  if (!pair) throw new Refused(possible.length > 0 ? 'alreadyLinked' : 'noGoodInCommon');
  return { ghosts: marksOn(world, pair), perform: () => linkFactories(...pair) };
}

function unlink(supplier: Factory, consumer: Factory): void {
  supplier.consumers = supplier.consumers.filter((id) => id !== consumer.id);
  consumer.suppliers = consumer.suppliers.filter((id) => id !== supplier.id);
}

/** Freight that is on its way is still delivered. */
export function prepareUnlinkFactories(
  world: World,
  _: CompanyId,
  command: Command<'unlinkFactories'>,
): Prepared {
  const pairs = bothWays(world, command.factories).filter(([supplier, consumer]) =>
    supplier.consumers.includes(consumer.id),
  );
  if (pairs.length === 0) throw new Refused('notLinked');
  return { ghosts: marksOn(world, pairs[0]), perform: () => pairs.forEach((pair) => unlink(...pair)) };
}

export function dropFreightFor(world: World, factory: FactoryId): void {
  for (const stop of world.stops) stop.waiting = stop.waiting.filter((packet) => packet.factory !== factory);
  for (const convoy of world.convoys) discardLoads(world, convoy, (load) => load.factory === factory);
}

/** A factory at sea is part of a stop. */
function leaveStop(world: World, building: Building): void {
  const stop = world.stops.find(building.stop);
  if (!stop) return;
  stop.buildings = stop.buildings.filter((id) => id !== building.id);
  if (stop.buildings.length === 0) closeStop(world, stop);
}

function fieldsOf({ map }: World, factory: Factory): GroundId[] {
  const squares: GroundId[] = [];
  for (let square = 0; square < map.squares; square++) {
    const field = findObject(map, square, FIELD);
    if (field !== 0 && map.objects.columns.data[field] === factory.id) squares.push(square);
  }
  return squares;
}

export function prepareRemoveFactory(
  world: World,
  _: CompanyId,
  command: Command<'removeFactory'>,
): Prepared {
  const { map, factories } = world;
  const factory = requireFactory(world, command.factory);
  const building = world.buildings.get(factory.building);
  const fields = world.content.get('factory', factory.type).fields ? fieldsOf(world, factory) : [];
  return {
    ghosts: [
      ...removalGhosts(world, [building]),
      ...fields.map((square): Ghost => ({ ...map.placeOf(square), kind: 'removal' })),
    ],
    perform: () => {
      dropFreightFor(world, factory.id);
      for (const id of factory.suppliers) unlink(factories.get(id), factory);
      for (const id of factory.consumers) unlink(factory, factories.get(id));
      for (const square of fields) removeObjects(map, square, FIELD);
      leaveStop(world, building);
      deleteBuilding(world, building);
      factories.delete(factory.id);
      world.caches.townsChanged();
      world.caches.stopsChanged();
    },
  };
}
