// Views of factories.

import { manhattan } from '../../base/direction.ts';
import { boostsOf, capacityOf, monthlyAmount, totalOf } from '../../sim/industry/output.ts';
import { balancePower } from '../../sim/power/balance.ts';
import { groundsOfBuilding } from '../../sim/world/buildings.ts';
import { STOCK_SCALE, type Factory } from '../../sim/world/entities.ts';
import type { FactoryId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import type { World } from '../../sim/world/world.ts';
import { factoryOutlook } from './factory-outlook.ts';
import { copyMonths, factoryLink, nearestTownLink, stopLink } from './links.ts';
import type { FactoryGoods, FactoryRow, FactoryView, Partner } from './types.ts';

export function goodsOfFactory(world: World, factory: Factory): FactoryGoods {
  const { inputs, outputs } = world.content.get('factory', factory.type);
  return {
    factory: factoryLink(factory),
    makes: outputs.map(({ good }) => good),
    needs: inputs.map(({ good }) => good),
  };
}

export function goodsTraded(world: World, supplier: Factory, consumer: Factory): string[] {
  const { needs } = goodsOfFactory(world, consumer);
  return goodsOfFactory(world, supplier).makes.filter((good) => needs.includes(good));
}

function siteOf(world: World, factory: Factory): { at: Place; tiles: Place[] } {
  const tiles = groundsOfBuilding(world, world.buildings.get(factory.building)).map((ground) =>
    world.map.placeOf(ground),
  );
  const last = tiles[tiles.length - 1];
  return { at: { x: (factory.x + last.x + 1) >> 1, y: (factory.y + last.y + 1) >> 1, z: last.z }, tiles };
}

export function factoryView(world: World, id: FactoryId): FactoryView | null {
  const factory = world.factories.find(id);
  if (!factory) return null;
  const type = world.content.get('factory', factory.type);
  const boost = totalOf(boostsOf(world, factory, type, balancePower(world).factories.get(id)?.share ?? 0));
  const monthly = (factor: number): number => monthlyAmount(world, factory, factor, boost);
  const partners = (ids: FactoryId[], goodsWith: (other: Factory) => string[]): Partner[] =>
    ids
      .map((each) => world.factories.get(each))
      .map((other) => ({
        factory: factoryLink(other),
        ...siteOf(world, other),
        goods: goodsWith(other),
        distance: manhattan(factory, other),
      }))
      .sort((a, b) => a.distance - b.distance);
  const { stops } = world.caches;
  return {
    link: factoryLink(factory),
    ...siteOf(world, factory),
    town: nearestTownLink(world, factory),
    activity: factory.activity,
    inputs: type.inputs.map(({ good, capacity, factor }, index) => ({
      good,
      capacity: capacityOf(factory, type, { capacity }),
      amount: Math.floor(factory.inputs[index].stock / STOCK_SCALE),
      perMonth: monthly(factor),
      inTransit: factory.inputs[index].inTransit,
    })),
    outputs: type.outputs.map(({ good, capacity, factor }, index) => ({
      good,
      capacity: capacityOf(factory, type, { capacity }),
      amount: Math.floor(factory.outputs[index].stock / STOCK_SCALE),
      perMonth: monthly(factor),
    })),
    suppliers: partners(factory.suppliers, (other) => goodsTraded(world, other, factory)),
    consumers: partners(factory.consumers, (other) => goodsTraded(world, factory, other)),
    stops: stops
      .serving(id)
      .filter((stop) => stops.accepts(stop, 'freight'))
      .map(stopLink),
    months: copyMonths(factory.months),
    outlook: factoryOutlook(world, factory),
  };
}

export function factoryRows(world: World): FactoryRow[] {
  return [...world.factories].map((factory) => {
    const distances = factory.consumers.map((id) => manhattan(factory, world.factories.get(id)));
    const { makes, needs } = goodsOfFactory(world, factory);
    return {
      link: factoryLink(factory),
      makes,
      needs,
      at: siteOf(world, factory).at,
      town: nearestTownLink(world, factory)?.name ?? '',
      activity: factory.activity,
      nearestConsumer: distances.length === 0 ? null : Math.min(...distances),
    };
  });
}
