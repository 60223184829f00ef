// Why a factory is idle or slow, as plain data.

import { categoryOf } from '../cargo/goods.ts';
import { STOCK_SCALE, type Factory, type Stop } from '../world/entities.ts';
import type { FactoryId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { consumersOf, suppliersOf } from './contracts.ts';
import { capacityOf, typeOfFactory } from './output.ts';
import { amountOrdered } from './shipping.ts';

export type LackCause =
  'onItsWay' | 'noSupplier' | 'noStop' | 'supplierHasNoStop' | 'noRoute' | 'supplierIdle' | 'supplierShort';
export type GlutCause =
  'noConsumer' | 'noStop' | 'consumerHasNoStop' | 'noRoute' | 'consumersFull' | 'stopFull';

/** `partner` is the supplier or consumer with which the trouble lies, or is nearest to being solved. */
export type Hindrance = { good: string; partner: FactoryId | null } & (
  { kind: 'lacks'; cause: LackCause } | { kind: 'glut'; cause: GlutCause }
);

/** An output counts as piling up from this share of its store. */
const GLUT_PERCENT = 25;

function freightStops({ caches: { stops } }: World, factory: Factory): Stop[] {
  return stops.serving(factory.id).filter((stop) => stops.accepts(stop, 'freight'));
}

/** Whether a good could travel from one factory to another today. */
export function isServed(world: World, supplier: Factory, consumer: Factory, good: string): boolean {
  const origins = freightStops(world, supplier);
  const destinations = freightStops(world, consumer);
  return (
    origins.some((stop) => destinations.includes(stop)) ||
    Boolean(world.caches.networks.bestJourney(categoryOf(world, good), origins, destinations))
  );
}

function explainLack(world: World, factory: Factory, good: string, inTransit: number): Hindrance {
  const because = (cause: LackCause, partner?: Factory): Hindrance => {
    return { kind: 'lacks', good, cause, partner: partner?.id ?? null };
  };
  const suppliers = suppliersOf(world, factory, good);
  if (inTransit > 0) return because('onItsWay');
  if (suppliers.length === 0) return because('noSupplier');
  if (freightStops(world, factory).length === 0) return because('noStop');
  const withStop = suppliers.filter((supplier) => freightStops(world, supplier).length > 0);
  if (withStop.length === 0) return because('supplierHasNoStop', suppliers[0]);
  const served = withStop.filter((supplier) => isServed(world, supplier, factory, good));
  if (served.length === 0) return because('noRoute', withStop[0]);
  const working = served.find(({ activity }) => activity !== 'noInput');
  return working ? because('supplierShort', working) : because('supplierIdle', served[0]);
}

function explainGlut(world: World, factory: Factory, good: string): Hindrance {
  const because = (cause: GlutCause, partner?: Factory): Hindrance => {
    return { kind: 'glut', good, cause, partner: partner?.id ?? null };
  };
  const consumers = consumersOf(world, factory, good);
  if (consumers.length === 0) return because('noConsumer');
  if (freightStops(world, factory).length === 0) return because('noStop');
  const withStop = consumers.filter((consumer) => freightStops(world, consumer).length > 0);
  if (withStop.length === 0) return because('consumerHasNoStop', consumers[0]);
  const served = withStop.filter((consumer) => isServed(world, factory, consumer, good));
  if (served.length === 0) return because('noRoute', withStop[0]);
  const ordering = served.find((consumer) => amountOrdered(world, consumer, good) > 0);
  return ordering ? because('stopFull', ordering) : because('consumersFull', served[0]);
}

/** One for each input that has run out and each output that piles up. Never empty for an idle factory. */
export function hindrancesOf(world: World, factory: Factory): Hindrance[] {
  const type = typeOfFactory(world, factory);
  // A delivery may have come since the round in which it stood idle.
  const hasJustArrived = factory.activity === 'noInput' && factory.inputs.every(({ stock }) => stock > 0);
  const lacks = type.inputs.flatMap(({ good }, index) => {
    const { stock, inTransit } = factory.inputs[index];
    return stock === 0 || hasJustArrived ? explainLack(world, factory, good, stock + inTransit) : [];
  });
  const gluts = type.outputs.flatMap((output, index) => {
    const full = capacityOf(factory, type, output) * STOCK_SCALE;
    const pilesUp =
      factory.activity === 'storeFull' || 100 * factory.outputs[index].stock >= GLUT_PERCENT * full;
    return pilesUp ? explainGlut(world, factory, output.good) : [];
  });
  return [...lacks, ...gluts];
}
