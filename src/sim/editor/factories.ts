// The commands that build, link and remove factories.

import { manhattan } from '../../base/direction.ts';
import type { FactoryType } from '../../pak/types/index.ts';
import type { Command, Ghost } from '../command-types.ts';
import { requireSite } from '../estate/sites.ts';
import { ChainTypes } from '../industry/chain-types.ts';
import { addFactory, linkFactories, removeFactory, unlinkFactories } from '../industry/factory.ts';
import { sowFields } from '../industry/fields.ts';
import { findCountrySite, findTownSite, standsInTown, type FactorySite } from '../industry/siting.ts';
import { markOn } from '../land/obstacles.ts';
import { requireInteger, requireType, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { nearestTown } from '../towns/town.ts';
import { footprint } from '../world/buildings.ts';
import type { Factory } from '../world/entities.ts';
import type { CompanyId, FactoryId } from '../world/ids.ts';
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
  return {
    ghosts: marksOn(world, pairs[0]),
    perform: () => pairs.forEach((pair) => unlinkFactories(...pair)),
  };
}

export function prepareRemoveFactory(
  world: World,
  _: CompanyId,
  command: Command<'removeFactory'>,
): Prepared {
  const factory = requireFactory(world, command.factory);
  const fields = factory.fields.map((square): Ghost => ({ ...world.map.placeOf(square), kind: 'removal' }));
  return {
    ghosts: [...removalGhosts(world, [world.buildings.get(factory.building)]), ...fields],
    perform: () => removeFactory(world, factory),
  };
}
