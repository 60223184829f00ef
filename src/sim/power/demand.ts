// How much electricity factories and towns want, and how much power stations give.

import type { Catalog, FactoryType } from '../../pak/types/index.ts';
import { boostsOf, capacityOf, FACTOR_SCALE, totalOf, WHOLE } from '../industry/output.ts';
import { censusOf } from '../towns/occupants.ts';
import { yearOf } from '../world/calendar.ts';
import { STOCK_SCALE, type Factory, type Town } from '../world/entities.ts';
import { interpolate } from '../world/settings.ts';
import type { World } from '../world/world.ts';

/** A maker draws no power once all its stores are fuller than this. */
const BUSY_BELOW_PERCENT = 75;
const VISITORS_PER_CONSUMER = 4;

export function ratingKw(world: World, factory: Factory, type: FactoryType): number {
  return world.rules.electricity.ratingKw(world, type, factory.productivity);
}

/** A power station gives as much as it works, and more with workers and mail. */
export function generatedKw(world: World, factory: Factory, type: FactoryType): number {
  const boost = FACTOR_SCALE + totalOf(boostsOf(world, factory, type, 0));
  return Math.floor((ratingKw(world, factory, type) * factory.rate * boost) / (WHOLE * FACTOR_SCALE));
}

export function factoryDemandKw(world: World, factory: Factory, type: FactoryType): number {
  const hasRoom = (output: { capacity: number }, index: number): boolean =>
    100 * factory.outputs[index].stock < BUSY_BELOW_PERCENT * capacityOf(factory, type, output) * STOCK_SCALE;
  const isBusy = factory.rate > 0 && (type.outputs.length === 0 || type.outputs.some(hasRoom));
  return isBusy ? ratingKw(world, factory, type) : 0;
}

/** From electricity.tab's list of years and percentages; 100 without one. */
export function consumptionPercent(world: World): number {
  return interpolate(consumptionTimeline(world.content.catalog), yearOf(world)) ?? 100;
}

function consumptionTimeline({ tables }: Catalog): { at: number; value: number }[] {
  const numbers = (tables?.electricity?.electricity_consumption ?? '')
    .split(',')
    .map((part) => Number.parseInt(part, 10));
  return numbers
    .flatMap((at, index) => (index % 2 === 0 ? { at, value: numbers[index + 1] } : []))
    .filter(({ at, value }) => Number.isFinite(at) && value >= 0)
    .sort((a, b) => a.at - b.at);
}

/** A kilowatt for each inhabitant, each job and every four visitors, at 100 percent. Its factories come on top. */
export function townDemandKw(world: World, town: Town, percent: number): number {
  const { jobs, visitors } = censusOf(world, town);
  const consumers =
    town.months[0].population + jobs.total + Math.floor(visitors.total / VISITORS_PER_CONSUMER);
  return Math.floor((consumers * percent) / 100);
}
