// Hands a factory's output to the stops near it, for those of its consumers that want it and can be reached.

import type { FactoryOutput, FactoryType } from '../../pak/types/index.ts';
import { categoryOf } from '../cargo/goods.ts';
import { addWaiting, deliver, inputFor } from '../cargo/packets.ts';
import { STOCK_SCALE, type Factory, type Stop } from '../world/entities.ts';
import type { World } from '../world/world.ts';

/** Goods leave in batches of at least this many units, or half the store if that is smaller. */
const BATCH = 10;

export function shipOutputs(world: World, factory: Factory, type: FactoryType): void {
  if (world.caches.stops.serving(factory.id).length === 0) return;
  type.outputs.forEach((output, index) => {
    const store = factory.outputs[index];
    const ready = Math.floor(store.stock / STOCK_SCALE);
    if (ready === 0 || ready < Math.min(BATCH, output.capacity >> 1)) return;
    const shipped = ship(world, factory, output, ready);
    store.stock -= shipped * STOCK_SCALE;
    factory.months[0].shipped += shipped;
  });
}

/** Just in time, a consumer orders nothing while its store is full or too much is on its way. */
export function wantsDelivery(world: World, consumer: Factory, good: string): boolean {
  const input = inputFor(world, consumer, good);
  const wanted = world.content.get('factory', consumer.type).inputs.find((each) => each.good === good);
  if (!input || !wanted) return false;
  const { just_in_time: justInTime, maximum_intransit_percentage: transitPercent } = world.settings;
  if (justInTime === 0) return true;
  const capacity = Math.max(1, wanted.capacity);
  const hasRoom = input.stock < capacity * STOCK_SCALE;
  return hasRoom && (transitPercent === 0 || input.inTransit * 100 < capacity * transitPercent);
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
    if (!input || !wantsDelivery(world, consumer, good)) continue;

    const destinations = stops.serving(consumer.id);
    const shared = origins.find((stop: Stop) => destinations.includes(stop));
    const journey = shared
      ? { from: shared, to: shared }
      : networks.bestJourney(categoryOf(world, good), origins, destinations);
    if (!journey) continue;

    const amount = Math.min(ready, stops.roomFor(journey.from, good));
    const packet = { good, amount, destination: journey.to.id, factory: consumer.id };
    input.inTransit += amount;
    if (shared) deliver(world, packet);
    else addWaiting(world, journey.from, packet);
    factory.shipments += tried + 1;
    return amount;
  }
  return 0;
}
