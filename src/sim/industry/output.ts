// What a factory can do: its stores, its boosts, and the work that it would get through in a round.

import type { FactoryType } from '../../pak/types/index.ts';
import { perMonth, ticksPerMonth } from '../world/calendar.ts';
import type { Factory } from '../world/entities.ts';
import type { World } from '../world/world.ts';

export const PRODUCTION_ROUND_TICKS = 1024;
/** Factors, boosts and paces are in 256ths. */
export const FACTOR_SCALE = 256;
/** Shares of a demand, and of full work, are in 1024ths. */
export const WHOLE = 1024;

export type Visitors = 'passengers' | 'mail';
export type Boosts = Record<keyof FactoryType['boost'], number>;

export function typeOfFactory(world: World, factory: Factory): FactoryType {
  return world.content.get('factory', factory.type);
}

/** It uses goods and makes neither goods nor power: a shop, as far as towns are concerned. */
export function isShop(type: FactoryType): boolean {
  return type.inputs.length > 0 && type.outputs.length === 0 && !type.makesElectricity;
}

/** A figure that the type states for its own productivity, for this factory's. */
function scaled(factory: Factory, type: FactoryType, stated: number): number {
  return type.productivity === 0 ? stated : Math.round((stated * factory.productivity) / type.productivity);
}

/** In whole units. Stores grow with the fields, which share their room among all goods, or else with productivity. */
export function capacityOf(factory: Factory, type: FactoryType, store: { capacity: number }): number {
  const grown = type.fields
    ? store.capacity + Math.floor(factory.fieldStorage / (type.inputs.length + type.outputs.length))
    : scaled(factory, type, store.capacity);
  return Math.max(1, store.capacity, grown);
}

/** Whole units a game month, of a good with this factor, at full work. */
export function monthlyAmount(world: World, factory: Factory, factor: number, boost = 0): number {
  const nominal = (factory.productivity * factor * world.rules.factoryLife.pace(world)) / FACTOR_SCALE;
  return perMonth(world, (nominal * (FACTOR_SCALE + boost)) / (FACTOR_SCALE * FACTOR_SCALE));
}

/** For the whole boost, in a game month. */
export function visitorsWanted(world: World, factory: Factory, type: FactoryType, kind: Visitors): number {
  const { staffing, pace } = world.rules.factoryLife;
  const stated = staffing(world, type)[kind];
  const wanted = perMonth(world, (scaled(factory, type, stated) * pace(world)) / FACTOR_SCALE);
  return stated === 0 ? 0 : Math.max(1, wanted);
}

/** Over the last month's length: this month's, and as much of the previous one as that leaves. */
export function visitorsArrived(world: World, { months }: Factory, kind: Visitors): number {
  const month = ticksPerMonth(world);
  // The round that ends a month still belongs to it.
  const left = month - 1 - ((world.tick + month - 1) % month);
  return months[0][kind] + Math.round(((months[1]?.[kind] ?? 0) * left) / month);
}

function visitorBoost(world: World, factory: Factory, type: FactoryType, kind: Visitors): number {
  const arrived = type.boost[kind] === 0 ? 0 : visitorsArrived(world, factory, kind);
  const wanted = arrived === 0 ? 0 : visitorsWanted(world, factory, type, kind);
  return wanted === 0 ? 0 : Math.round((type.boost[kind] * Math.min(arrived, wanted)) / wanted);
}

/** Each is proportional to the demand that is met. `powerShare` is that of its demand for electricity. */
export function boostsOf(world: World, factory: Factory, type: FactoryType, powerShare: number): Boosts {
  return {
    electricity: Math.round((type.boost.electricity * powerShare) / WHOLE),
    passengers: visitorBoost(world, factory, type, 'passengers'),
    mail: visitorBoost(world, factory, type, 'mail'),
  };
}

export function totalOf({ electricity, passengers, mail }: Boosts): number {
  return electricity + passengers + mail;
}

/** This round's whole part of `total / parts`. Any `parts` rounds in a row add up to the total, with nothing saved. */
export function instalment(world: World, total: number, parts: number): number {
  const round = Math.floor(world.tick / PRODUCTION_ROUND_TICKS) % parts;
  const rest = total % parts;
  return (
    (total - rest) / parts + Math.floor((rest * (round + 1)) / parts) - Math.floor((rest * round) / parts)
  );
}
