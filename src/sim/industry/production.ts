// Factories turn inputs into outputs, a round at a time.

import type { FactoryType } from '../../pak/types/index.ts';
import { balancePower, settlePower } from '../power/balance.ts';
import { NOMINAL_MONTH_TICKS } from '../world/calendar.ts';
import { STOCK_SCALE, type Factory } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { countActiveRound } from './expansion.ts';
import {
  boostsOf,
  capacityOf,
  FACTOR_SCALE,
  instalment,
  isShop,
  PRODUCTION_ROUND_TICKS,
  totalOf,
  typeOfFactory,
  WHOLE,
} from './output.ts';
import { batchOf, shipOutputs } from './shipping.ts';

export { PRODUCTION_ROUND_TICKS };

/** A round's work for each unit of productivity, in the units of a stock. */
const WORK_PER_ROUND = (STOCK_SCALE * PRODUCTION_ROUND_TICKS) / NOMINAL_MONTH_TICKS;
/** A filling store slows the work to no less than one part in so many, so that it does get full. */
const SLOWEST = 16;

export function runFactories(world: World): void {
  const power = balancePower(world);
  settlePower(world, power);
  const pace = world.rules.factoryLife.pace(world);
  for (const factory of world.factories) {
    const type = typeOfFactory(world, factory);
    const boost = totalOf(boostsOf(world, factory, type, power.factories.get(factory.id)?.share ?? 0));
    const exact = factory.productivity * WORK_PER_ROUND * (FACTOR_SCALE + boost) * pace;
    const work = instalment(world, exact, FACTOR_SCALE * FACTOR_SCALE);
    if (isShop(type)) reportToMarket(world, factory);
    if (work > 0) {
      const done =
        type.outputs.length === 0 ? consume(factory, type, work) : manufacture(factory, type, work);
      factory.months[0].produced += done;
      factory.rate = Math.ceil((done * WHOLE) / work);
      if (done > 0) countActiveRound(world, factory, type);
    }
    shipOutputs(world, factory, type);
  }
}

/** A town has its goods for as long as its shops have them in stock. */
function reportToMarket(world: World, { market, inputs }: Factory): void {
  const month = world.towns.find(market)?.months[0];
  if (!month) return;
  month.goodsWanted += inputs.length;
  for (const { stock } of inputs) if (stock > 0) month.goods++;
}

/** How much work a stock or a space allows, at so many 256ths of a unit for each unit of work. */
function workAllowedBy(amount: number, factor: number): number {
  return factor === 0 ? Infinity : Math.max(0, Math.ceil((amount * FACTOR_SCALE) / factor));
}

/** Never nothing for some work, so that no good is made from thin air. */
function amountFor(work: number, factor: number): number {
  return work === 0 || factor === 0 ? 0 : Math.max(1, Math.round((work * factor) / FACTOR_SCALE));
}

/** An end consumer uses each of its inputs whether or not it has the others. Returns the work done. */
function consume(factory: Factory, type: FactoryType, work: number): number {
  let done = type.inputs.length === 0 ? work : 0;
  type.inputs.forEach(({ factor }, index) => {
    const input = factory.inputs[index];
    const possible = Math.min(work, workAllowedBy(input.stock, factor));
    input.stock = Math.max(0, input.stock - amountFor(possible, factor));
    done = Math.max(done, possible);
  });
  factory.activity = done > 0 ? 'working' : 'noInput';
  return done;
}

/** Once two batches lie ready, work slows in proportion to the room that is left. */
function workWorthDoing(work: number, stock: number, capacity: number): number {
  if (stock < 2 * batchOf(capacity) * STOCK_SCALE) return work;
  const full = capacity * STOCK_SCALE;
  return Math.max(Math.ceil(work / SLOWEST), Math.round((work * (full - stock)) / full));
}

/** A maker needs all its inputs, and works while any of its outputs has room. Returns the work done. */
function manufacture(factory: Factory, type: FactoryType, work: number): number {
  let supplied = work;
  type.inputs.forEach(({ factor }, index) => {
    supplied = Math.min(supplied, workAllowedBy(factory.inputs[index].stock, factor));
  });
  let done = 0;
  type.outputs.forEach((product, index) => {
    const output = factory.outputs[index];
    const capacity = capacityOf(factory, type, product);
    const room = Math.max(0, capacity * STOCK_SCALE - output.stock);
    const wanted = workWorthDoing(work, output.stock, capacity);
    const possible = Math.min(supplied, wanted, workAllowedBy(room, product.factor));
    output.stock += Math.min(room, amountFor(possible, product.factor));
    done = Math.max(done, possible);
  });
  type.inputs.forEach(({ factor }, index) => {
    const input = factory.inputs[index];
    input.stock = Math.max(0, input.stock - amountFor(done, factor));
  });
  if (done > 0) factory.activity = 'working';
  else factory.activity = supplied === 0 ? 'noInput' : 'storeFull';
  return done;
}
