// Which factories trade which goods, and which could.

import { manhattan } from '../../base/direction.ts';
import type { FactoryType } from '../../pak/types/index.ts';
import { suitsRegion } from '../regions/regions.ts';
import type { Factory } from '../world/entities.ts';
import type { FactoryId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { typeOfFactory } from './output.ts';

export function makes(type: FactoryType, good: string): boolean {
  return type.outputs.some((output) => output.good === good);
}

export function needs(type: FactoryType, good: string): boolean {
  return type.inputs.some((input) => input.good === good);
}

export function suppliersOf(world: World, factory: Factory, good: string): Factory[] {
  const all = factory.suppliers.map((id) => world.factories.get(id));
  return all.filter((other) => makes(typeOfFactory(world, other), good));
}

export function consumersOf(world: World, factory: Factory, good: string): Factory[] {
  const all = factory.consumers.map((id) => world.factories.get(id));
  return all.filter((other) => needs(typeOfFactory(world, other), good));
}

/** The factory itself, and all that its goods reach. */
export function downstreamOf(world: World, factory: Factory): Set<FactoryId> {
  const reached = new Set([factory.id]);
  for (const id of reached) for (const next of world.factories.get(id).consumers) reached.add(next);
  return reached;
}

/** A factory that stands, or one that might. */
export interface Located {
  type: FactoryType;
  x: number;
  y: number;
}

export function located(world: World, factory: Factory): Located {
  return { type: typeOfFactory(world, factory), x: factory.x, y: factory.y };
}

/** In tiles. The consumer's own limit lapses where nothing that makes the good may stand in its region. */
export function furthestApart(world: World, supplier: FactoryType, consumer: Located, good: string): number {
  const tiles = (km: number | null | undefined): number =>
    typeof km === 'number' ? Math.floor((km * 1000) / world.settings.meters_per_tile) : Infinity;
  const own = tiles(consumer.type.extended?.maxSupplierDistanceKm);
  const applies =
    own !== Infinity &&
    world.content
      .all('factory')
      .some((type) => makes(type, good) && suitsRegion(world, type.building, consumer.x, consumer.y));
  return Math.min(tiles(supplier.extended?.maxConsumerDistanceKm), applies ? own : Infinity);
}

export function mayTrade(world: World, supplier: Located, consumer: Located, good: string): boolean {
  return (
    makes(supplier.type, good) &&
    needs(consumer.type, good) &&
    manhattan(supplier, consumer) <= furthestApart(world, supplier.type, consumer, good)
  );
}

/** What no consumer has claimed, in 256ths of a unit a nominal month. Suppliers share a consumer's demand evenly. */
export function spareOutput(world: World, factory: Factory, good: string): number {
  const factorOf = (goods: { good: string; factor: number }[]): number =>
    goods.find((each) => each.good === good)?.factor ?? 0;
  let spare = factory.productivity * factorOf(typeOfFactory(world, factory).outputs);
  for (const consumer of consumersOf(world, factory, good)) {
    const demand = consumer.productivity * factorOf(typeOfFactory(world, consumer).inputs);
    spare -= Math.floor(demand / suppliersOf(world, consumer, good).length);
  }
  return Math.max(0, spare);
}
