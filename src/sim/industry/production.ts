// Factories turn inputs into outputs, a round at a time.

import type { FactoryType } from '../../pak/types/index.ts';
import { NOMINAL_MONTH_TICKS } from '../world/calendar.ts';
import { STOCK_SCALE, type Factory } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { shipOutputs } from './shipping.ts';

export const PRODUCTION_ROUND_TICKS = 1024;
/** A type's input and output factors are in 256ths. */
const FACTOR_SCALE = 256;

export function runFactories(world: World): void {
  for (const factory of world.factories) {
    const type = world.content.get('factory', factory.type);
    const work = (factory.productivity * STOCK_SCALE * PRODUCTION_ROUND_TICKS) / NOMINAL_MONTH_TICKS;
    if (type.outputs.length === 0) consume(factory, type, work);
    else manufacture(factory, type, work);
    shipOutputs(world, factory, type);
  }
}

/** How much work a stock or a space allows, at so many 256ths of a unit for each unit of work. */
function workAllowedBy(amount: number, factor: number): number {
  return factor === 0 ? Infinity : Math.max(0, Math.floor((amount * FACTOR_SCALE) / factor));
}

function amountFor(work: number, factor: number): number {
  return Math.round((work * factor) / FACTOR_SCALE);
}

/** An end consumer uses each of its inputs whether or not it has the others. */
function consume(factory: Factory, type: FactoryType, work: number): void {
  let done = type.inputs.length === 0 ? work : 0;
  type.inputs.forEach(({ factor }, index) => {
    const input = factory.inputs[index];
    const possible = Math.min(work, workAllowedBy(input.stock, factor));
    input.stock -= amountFor(possible, factor);
    done = Math.max(done, possible);
  });
  factory.months[0].produced += done;
  factory.activity = done > 0 ? 'working' : 'noInput';
}

/** A maker needs all its inputs, and works while any of its outputs has room. */
function manufacture(factory: Factory, type: FactoryType, work: number): void {
  let supplied = work;
  type.inputs.forEach(({ factor }, index) => {
    supplied = Math.min(supplied, workAllowedBy(factory.inputs[index].stock, factor));
  });
  let done = 0;
  type.outputs.forEach(({ capacity, factor }, index) => {
    const output = factory.outputs[index];
    const possible = Math.min(supplied, workAllowedBy(capacity * STOCK_SCALE - output.stock, factor));
    output.stock += amountFor(possible, factor);
    done = Math.max(done, possible);
  });
  type.inputs.forEach(({ factor }, index) => {
    factory.inputs[index].stock -= amountFor(done, factor);
  });
  factory.months[0].produced += done;
  if (done > 0) factory.activity = 'working';
  else factory.activity = supplied === 0 ? 'noInput' : 'storeFull';
}
