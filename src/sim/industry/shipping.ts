// Hands a factory's output to the stops near it, for those of its consumers that want it and can be reached.

import type { FactoryOutput, FactoryType } from '../../pak/types/index.ts';
import { categoryOf } from '../cargo/goods.ts';
import { addWaiting, deliver, inputFor } from '../cargo/packets.ts';
import { STOCK_SCALE, type Factory, type Stop } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { capacityOf, typeOfFactory } from './output.ts';

const LARGEST_BATCH = 10;
const BATCHES_PER_STORE = 4;

/** Goods leave in batches of at least this many units. */
export function batchOf(capacity: number): number {
  return Math.max(1, Math.min(LARGEST_BATCH, Math.floor(capacity / BATCHES_PER_STORE)));
}

export function shipOutputs(world: World, factory: Factory, type: FactoryType): void {
  if (world.caches.stops.serving(factory.id).length === 0) return;
  type.outputs.forEach((output, index) => {
    const store = factory.outputs[index];
    const ready = Math.floor(store.stock / STOCK_SCALE);
    if (ready < batchOf(capacityOf(factory, type, output))) return;
    const shipped = ship(world, factory, output, ready);
    store.stock -= shipped * STOCK_SCALE;
    factory.months[0].shipped += shipped;
  });
}

/**
 * How much a consumer would take now. With `just_in_time` at 0 that is anything. At 1 it orders nothing while its
 * store is full or too much is on its way. From 2 it orders only what would fit if all on its way had arrived.
 */
export function amountOrdered(world: World, consumer: Factory, good: string): number {
  const type = typeOfFactory(world, consumer);
  const index = type.inputs.findIndex((each) => each.good === good);
  if (index < 0) return 0;
  const { just_in_time: justInTime, maximum_intransit_percentage: transitPercent } = world.settings;
  if (justInTime === 0) return Infinity;
  const { stock, inTransit } = consumer.inputs[index];
  const capacity = capacityOf(consumer, type, type.inputs[index]);
  if (stock >= capacity * STOCK_SCALE) return 0;
  if (justInTime === 1)
    return transitPercent === 0 || inTransit * 100 < capacity * transitPercent ? Infinity : 0;
  const allowance = Math.floor((capacity * Math.max(100, transitPercent)) / 100);
  return Math.max(0, allowance - Math.floor(stock / STOCK_SCALE) - inTransit);
}

/** Offers it to each consumer in turn. Returns how much left. */
function ship(world: World, factory: Factory, { good }: FactoryOutput, ready: number): number {
  const { stops, networks } = world.caches;
  const origins = stops.serving(factory.id).filter((stop) => stops.roomFor(stop, good) > 0);
  for (let tried = 0; origins.length > 0 && tried < factory.consumers.length; tried++) {
    const consumer = world.factories.get(
      factory.consumers[(factory.shipments + tried) % factory.consumers.length],
    );
    const input = inputFor(world, consumer, good);
    const ordered = amountOrdered(world, consumer, good);
    if (!input || ordered === 0) continue;

    const destinations = stops.serving(consumer.id);
    const shared = origins.find((stop: Stop) => destinations.includes(stop));
    const journey = shared
      ? { from: shared, to: shared }
      : networks.bestJourney(categoryOf(world, good), origins, destinations);
    if (!journey) continue;

    const amount = Math.min(ready, ordered, stops.roomFor(journey.from, good));
    const packet = { good, amount, destination: journey.to.id, factory: consumer.id };
    input.inTransit += amount;
    if (shared) deliver(world, packet);
    else addWaiting(world, journey.from, packet);
    factory.shipments += tried + 1;
    return amount;
  }
  return 0;
}
